import { expect } from 'chai';
import fc from 'fast-check';
import { learnCorpus } from '../../src/corpus/corpus-counter.js';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { english, terms } from '../support/databases.js';
import { holdsAsync } from '../support/property.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

const TITLES = [
  'Zorvex cordless drill with two batteries',
  'Red couch with three seats',
  'Green couch',
  'Blue couch',
  'Leather sofa',
  'Ice cream maker',
  "Men's boots",
  'A seperate drawer',
  ...Array.from({ length: 300 }, (_, at) => `Drawer ${at} with a separate lid`),
];

const scoresOf = async (ds: DictoSaurus, query: string, options?: object) =>
  Object.fromEntries(
    (await ds.expandQuery(query, options)).groups[0].alternatives.map(({ term, score }) => [
      term,
      score,
    ]),
  );

describe('a corpus', () => {
  it('counts words, pairs and documents as a plain count does', () => {
    const word = fc.stringMatching(/^[a-f]{1,2}$/);
    const documents = fc.array(fc.array(word, { minLength: 1, maxLength: 60, size: 'max' }), {
      maxLength: 40,
      size: 'max',
    });
    return holdsAsync(
      fc.asyncProperty(documents, word, word, async (all, a, b) => {
        const corpus = await learnCorpus(
          all.map((words) => words.join(' ')),
          english.configuration,
        );
        const pairs = all.flatMap((words) =>
          words.filter((each, at) => each === a && words[at + 1] === b),
        );
        expect([
          corpus.documents,
          corpus.length,
          corpus.documentsWith(a),
          corpus.pairCount(a, b),
        ]).to.deep.equal([
          all.length,
          all.flat().length,
          all.filter((words) => words.includes(a)).length,
          pairs.length,
        ]);
      }),
    );
  });

  const homes = {
    async 'in memory'() {
      return english.withCorpus(
        (async function* () {
          yield* TITLES;
        })(),
      );
    },
    async 'in a database'() {
      const path = scratchPath();
      const vocabulary = await Vocabulary.create(path, { english: true });
      await vocabulary.import(scratchFile('titles.txt', TITLES.join('\n')), { format: 'text' });
      await vocabulary.close();
      return DictoSaurus.open(path);
    },
  };
  for (const [home, open] of Object.entries(homes)) {
    describe(home, () => {
      let shop: DictoSaurus;
      before(async () => (shop = await open()));
      after(() => shop.close());

      it('corrects toward its words, and leaves them alone', async () => {
        expect((await shop.expandQuery('zorvx drill')).corrected).to.equal('Zorvex drill');
        expect((await shop.expandQuery('zorvex')).corrected).to.equal('zorvex');
        expect(await terms(shop.expandTerm('zorvex'))).to.deep.equal(['Zorvex']);
      });

      it('offers a rare slip the far commoner word', async () => {
        expect((await shop.expandQuery('seperate')).corrected).to.equal('seperate');
        expect(await scoresOf(shop, 'seperate')).to.have.keys('seperate', 'separate');
      });

      it('drops the alternatives that it lacks, unless told not to', async () => {
        expect(await scoresOf(shop, 'couch')).to.have.keys('couch', 'sofa');
        expect(await scoresOf(shop, 'couch', { useCorpus: false })).to.have.property('couches');
        expect(await scoresOf(shop, 'man')).to.have.property('men');
        const { groups } = await shop.expandDocument('couch');
        expect(groups).to.deep.equal((await english.expandDocument('couch')).groups);
      });

      it('lets no rare alternative count for more than the typed word', async () => {
        const idf = (documents: number) =>
          Math.log(1 + (TITLES.length - documents + 0.5) / (documents + 0.5));
        const plain = await scoresOf(shop, 'couch', { useCorpus: false });
        expect((await scoresOf(shop, 'couch')).sofa).to.be.closeTo(
          (plain.sofa * idf(3)) / idf(1),
          0.001,
        );
      });
    });
  }

  it('leaves the instance that it came from as it was, and open', async () => {
    const shop = await english.withCorpus(TITLES);
    expect(await shop.isWord('zorvex')).to.equal(true);
    expect(await terms(shop.startsWith('zorv'))).to.deep.equal(['Zorvex']);
    expect(await terms(shop.wordsMatching('couc?'))).to.deep.equal(['couch']);
    await shop.close();
    expect(await shop.isWord('a').catch(({ code }) => code)).to.equal('CLOSED');
    expect(await english.isWord('zorvex')).to.equal(false);
    expect(await scoresOf(english, 'couch')).to.have.property('couches');
  });

  it('follows a database whose text is imported again, or removed', async () => {
    const path = scratchPath();
    const vocabulary = await Vocabulary.create(path);
    await vocabulary.addSynonyms(['couch', 'sofa', 'divan']);
    const ds = await DictoSaurus.open(path);
    for (const word of ['sofa', 'divan']) {
      await vocabulary.import(scratchFile('t.txt', `A red ${word}`), {
        format: 'text',
        source: 'text',
      });
      expect(await scoresOf(ds, 'couch')).to.have.keys('couch', word);
    }
    await vocabulary.removeSource('text');
    expect(await scoresOf(ds, 'couch')).to.include.keys('couch', 'sofa', 'divan');
    await Promise.all([ds.close(), vocabulary.close()]);
  });

  it('names the document that is no text', async () => {
    const message = await english
      .withCorpus(['a', { text: 'b' }] as any)
      .catch((error) => error.message);
    expect(message).to.equal('Document 2 of texts must be a string, but is an object.');
  });
});

describe('feedback', () => {
  const feedback = [
    { text: 'The jet wing stalled in the turbulent airflow', score: 10 },
    { text: 'Turbulent airflow over a wing with flaps', score: 9 },
    { text: 'A chicken wing with gravy', score: 3 },
  ];

  it('gives the terms that the best hits share, and not the query’s own', async () => {
    const { related } = await english.expandQuery('wing', { feedback });
    expect(related!.slice(0, 2).map(({ term }) => term)).to.have.members(['turbulent', 'airflow']);
    expect(related!.map(({ term }) => term))
      .to.not.include.members(['wing'])
      .and.not.include('the');
    expect(related!.reduce((total, { score }) => total + score, 0)).to.be.closeTo(0.8, 0.01);
    expect(await english.expandQuery('wing')).to.not.have.property('related');
    expect((await english.expandQuery('wing', { feedback: [] })).related).to.deep.equal([]);
  });

  it('takes from a corpus only terms that could find another document', async () => {
    const ds = await english.withCorpus(feedback.map(({ text }) => text));
    const { related } = await ds.expandQuery('wing', { feedback });
    expect(related!.map(({ term }) => term)).to.have.members(['turbulent', 'airflow']);
  });
});
