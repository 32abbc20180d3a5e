import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { dictosaurus } from '../support/command.js';
import { terms } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

describe('editing a vocabulary made from English', () => {
  const path = scratchPath();
  let v: Vocabulary;
  let ds: DictoSaurus;
  before(async () => {
    v = await Vocabulary.create(path, { english: true });
    ds = await DictoSaurus.open(path);
    await ds.expandTerm('kuberctl');
  });
  after(() => Promise.all([v.close(), ds.close()]));

  it('adds and removes a word, which an open reader sees in every index', async () => {
    await v.addWords('kuberctl');
    for (const found of [
      ds.suggestionsFor('kubercl'),
      ds.startsWith('kuberc'),
      ds.wordsMatching('*berctl'),
      ds.expandTerm('kuberctl'),
    ]) {
      expect(await terms(found)).to.include('kuberctl');
    }
    expect(await v.remove('KUBERCTL')).to.equal(true);
    expect(await ds.startsWith('kuberc')).to.deep.equal([]);
    expect(await v.remove('kuberctl')).to.equal(false);
  });

  it('sees an edit by another process', async () => {
    expect(dictosaurus(['add', 'zorblat', '--db', path]).status).to.equal(0);
    expect(await ds.isWord('zorblat')).to.equal(true);
  });

  it('leaves a built-in word when its addition is undone', async () => {
    await v.addWords(['cat']);
    await v.remove('cat');
    expect(await ds.definitionsOf('cat')).not.to.be.empty;
    expect(await ds.isWord('cat')).to.equal(true);
  });

  it('puts own definitions and synonyms first, once, and takes them back', async () => {
    const before = await ds.getEntry('pod');
    for (let time = 0; time < 2; time++) {
      await v.define('pod', 'a group of containers', {
        partOfSpeech: 'noun',
        examples: ['the pod restarted'],
      });
      await v.addSynonyms('pod', ['workload']);
    }
    const after = (await ds.getEntry('pod'))!;
    expect(after.definitions).to.have.length(before!.definitions.length + 1);
    expect(after.definitions[0]).to.deep.include({
      definition: 'a group of containers',
      examples: ['the pod restarted'],
    });
    expect(after.synonyms[0].term).to.equal('workload');
    await v.remove('pod', { definition: 'a group of containers' });
    await v.remove('pod', { synonym: 'workload' });
    expect((await ds.getEntry('pod'))!).to.deep.include({
      definitions: before!.definitions,
      synonyms: before!.synonyms,
    });
  });

  it('parts one pair of a set, and follows a one-way rule one way', async () => {
    await v.addSynonyms(['alphx', 'betx', 'gammx']);
    await v.remove('alphx', { synonym: 'betx' });
    await v.addSynonyms('deltx', 'gammx', { oneWay: true });
    const found = await Promise.all(
      ['alphx', 'betx', 'gammx', 'deltx'].map((word) => terms(ds.synonymsOf(word))),
    );
    expect(found).to.deep.equal([['gammx'], ['gammx'], ['alphx', 'betx'], ['gammx']]);
  });

  it('blocks a word or a pair of another source, and undoes that', async () => {
    await v.block('couch', 'sofa');
    await v.block('doctor');
    expect(await terms(ds.expandTerm('sofa'))).not.to.include('couch');
    expect(await terms(ds.synonymsOf('couch'))).not.to.include('sofa');
    expect(await ds.getEntry('doctor')).to.equal(null);
    expect([
      ...(await terms(ds.suggestionsFor('docter'))),
      ...(await terms(ds.synonymsOf('physician'))),
    ]).not.to.include('doctor');
    expect([
      await v.unblock('sofa', 'couch'),
      await v.unblock('doctor'),
      await v.unblock('doctor'),
    ]).to.deep.equal([true, true, false]);
    expect((await terms(ds.suggestionsFor('docter')))[0]).to.equal('doctor');
    expect(await terms(ds.expandTerm('sofa'))).to.include('couch');
  });

  it("leans toward the user's own text, without learning its typos", async () => {
    expect((await terms(ds.suggestionsFor('pary')))[0]).not.to.equal('parry');
    await v.import(
      scratchFile(
        'fencing.txt',
        `${'You parry the blade, and then you parry again.\n'.repeat(200)}A typpo.`,
      ),
      { format: 'text' },
    );
    expect((await terms(ds.suggestionsFor('pary')))[0]).to.equal('parry');
    expect(await ds.isWord('typpo')).to.equal(false);
  });

  it('refuses to put anything into the built-in sources', () =>
    failsWith(v.addWords('x', { source: 'english/words' }), 'INVALID_ARGUMENT', /block/));

  it('refreshes English without touching own sources @slow', async () => {
    expect(await v.refreshEnglish()).to.equal(false);
    const own = async () => (await v.sources()).filter(({ builtIn }) => !builtIn);
    const before = [
      await own(),
      await ds.getEntry('mice'),
      await ds.relatedTo('hand', 'part'),
      await ds.synonymsOf('gammx'),
    ];
    await v.removeSource('english/pronunciations');
    expect(await ds.pronunciationsOf('mice')).to.deep.equal([]);
    expect(await v.refreshEnglish()).to.equal(true);
    expect([
      await own(),
      await ds.getEntry('mice'),
      await ds.relatedTo('hand', 'part'),
      await ds.synonymsOf('gammx'),
    ]).to.deep.equal(before);
  }).timeout(180_000);
});

describe('a new vocabulary', () => {
  it('saturates counts', async () => {
    const path = scratchPath();
    const v = await Vocabulary.create(path);
    for (let time = 0; time < 2; time++)
      await v.addWords(
        new Map([
          ['cat', Number.MAX_SAFE_INTEGER],
          ['car', 1],
        ]),
      );
    await v.export(`${path}.txt`);
    await v.close();
    expect((await import('node:fs')).readFileSync(`${path}.txt`, 'utf8')).to.include(
      `cat\t${Number.MAX_SAFE_INTEGER}\n`,
    );
  });

  for (const [language, words, typed] of [
    ['tr', ['ışık', 'iyi'], ['Işık', 'İyi']],
    ['de', ['Grüße'], ['GRÜSSE']],
    ['el', ['οδός'], ['ΟΔΌΣ']],
  ] as const) {
    it(`folds case as ${language} does`, async () => {
      const path = scratchPath();
      const v = await Vocabulary.create(path, { language });
      await v.addWords(words);
      const ds = await DictoSaurus.open(path);
      expect(
        await Promise.all(typed.map(async (word) => (await ds.getEntry(word))?.term)),
      ).to.deep.equal(words);
      await Promise.all([v.close(), ds.close()]);
    });
  }

  it('refuses bad input, and changes nothing', async () => {
    const path = scratchPath();
    const v = await Vocabulary.create(path);
    await failsWith(Vocabulary.create(path), 'DATABASE_EXISTS');
    await failsWith(
      Vocabulary.create(scratchPath(), { language: 'de', english: true }),
      'INVALID_ARGUMENT',
    );
    for (const words of [['cat', ' '], ['cat', 7], 7, [{ term: 'cat', count: -1 }]])
      await failsWith(v.addWords(words as any), 'INVALID_ARGUMENT');
    await failsWith(v.addSynonyms(['alone']), 'INVALID_ARGUMENT');
    await failsWith(v.removeSource('nothing'), 'SOURCE_NOT_FOUND');
    expect(await v.sources()).to.deep.equal([]);
    await v.close();
    await failsWith(v.addWords('cat'), 'CLOSED');
  });
});

describe('editing a small vocabulary', () => {
  let v: Vocabulary;
  let ds: DictoSaurus;
  beforeEach(async () => {
    const path = scratchPath();
    v = await Vocabulary.create(path);
    ds = await DictoSaurus.open(path);
  });
  afterEach(() => Promise.all([v.close(), ds.close()]));

  it("keeps every word's frequency in step with its source's total", async () => {
    const frequency = async () => (await ds.getEntry('word0'))!.frequency;
    await v.addWords(
      Array.from({ length: 100 }, (_, i) => `word${i}`),
      { count: 1000 },
    );
    expect(await frequency()).to.equal(10_000);
    await v.addWords('giant', { count: 900_000 });
    expect(await frequency()).to.equal(1000);
    await v.remove('giant');
    expect(await frequency()).to.equal(10_000);
  });

  it('adds new examples to a definition that it holds', async () => {
    for (const examples of [[], ['one'], ['one', 'two']])
      await v.define('cat', 'a pet', { examples });
    expect((await ds.definitionsOf('cat')).map(({ examples }) => examples)).to.deep.equal([
      ['one', 'two'],
    ]);
  });

  it('makes an inflection a base form by a definition, and not by a synonym', async () => {
    await v.import(
      scratchFile('forms.jsonl', '{"type":"form","term":"arms","lemma":"arm","kind":"plural"}'),
    );
    await v.addSynonyms(['arms', 'weapons']);
    expect(await ds.lemmasOf('arms')).to.deep.equal(['arm']);
    await v.define('arms', 'weapons');
    expect(await ds.lemmasOf('arms')).to.deep.equal(['arms', 'arm']);
  });

  it('finishes an import under way before it closes', async () => {
    await Promise.all([v.import(scratchFile('list.txt', 'cat\ndog\n')), v.close()]);
    expect(await ds.isWord('dog')).to.equal(true);
  });

  it('refuses a file URL that is no path', async () => {
    await failsWith(DictoSaurus.open('file:///a%2Fb.db'), 'INVALID_ARGUMENT');
    await failsWith(v.import(new URL('file:///a%2Fb.txt')), 'INVALID_ARGUMENT');
  });
});
