import { existsSync, readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { MIGRATIONS } from '../../migrations/index.js';
import { packageFile } from '../../src/files/package-files.js';
import { DictoSaurus, Vocabulary, type Scored } from '../../src/index.js';
import { jsonLines } from '../support/command.js';
import { failsWith } from '../support/failure.js';
import { fixtureInPostgres, fixtureInSqlite, readOnlyRole } from '../support/old-formats.js';
import { scratchFolder, scratchPath } from '../support/scratch.js';

const terms = async (found: Promise<Scored[]>) => (await found).map(({ term }) => term);
const recordsIn = (path: string) => jsonLines(readFileSync(path, 'utf8'));

/** None of this depends on how results are ranked or scored. */
async function expectLookups(ds: DictoSaurus) {
  expect(ds.configuration.language).to.equal('en-GB');
  expect([...ds.configuration.stopWords]).to.have.members(['the', 'zuzurn']);

  for (const word of ['the', 'ZÜRICH', 'ice cream', 'zebra', 'kilorn', 'kubectl', 'quokka'])
    expect(await ds.isWord(word), word).to.be.true;
  for (const word of ['blorp', 'hidden', 'babarn', 'fotograph'])
    expect(await ds.isWord(word), word).to.be.false;

  expect(await ds.definitionsOf('sofas')).to.have.length(1);
  expect((await ds.definitionsOf('sofas'))[0]).to.deep.include({
    lemma: 'sofa',
    partOfSpeech: 'noun',
    definition: 'a long soft seat',
    examples: ['he slept on the sofa', 'a red couch'],
  });
  expect((await ds.definitionsOf('quokka'))[0].definition).to.equal('a small wallaby');
  expect(await ds.inflectionsOf('sofa')).to.deep.equal(['sofas']);
  expect(await ds.pronunciationsOf('sofa')).to.deep.equal(['ˈsoʊfə', 'ˈsəʊfə']);
  expect((await ds.getEntry('color'))!.variants).to.deep.equal(['colour']);
  expect((await ds.getEntry('darn'))!.offensive).to.be.true;

  const synonyms = await terms(ds.synonymsOf('sofa'));
  expect(synonyms).to.include('couch').and.not.include('divan').and.not.include('lazybox');
  expect(await terms(ds.synonymsOf('sofa', { offensive: true }))).to.include('lazybox');
  expect(await terms(ds.synonymsOf('settee'))).to.include('couch');
  expect(await terms(ds.synonymsOf('tv'))).to.include('television');
  expect(await terms(ds.synonymsOf('television'))).not.to.include('tv');
  expect(await terms(ds.antonymsOf('sofa'))).to.deep.equal(['stool']);
  expect(await terms(ds.relatedTo('sofa', 'broader'))).to.deep.equal(['furniture']);

  // The first three are in the stored index, and the last two among the edits.
  const typos = { fotograph: 'photograph', zurich: 'Zürich', 'ice craem': 'ice cream' };
  for (const [typo, word] of Object.entries({ ...typos, qokka: 'quokka', kubetcl: 'kubectl' }))
    expect(await terms(ds.suggestionsFor(typo)), typo).to.include(word);
  expect(await terms(ds.suggestionsFor('furnitur', { scorer: 'similarity' }))).to.include(
    'furniture',
  );
  expect(await terms(ds.startsWith('sof', { typos: 0 }))).to.have.members(['sofa', 'sofas']);
  expect(await terms(ds.wordsMatching('*otogra*'))).to.deep.equal(['photograph']);
  expect(await terms(ds.wordsMatching('ba??rn', { limit: 20 }))).to.have.length(11);
}

/** One for each format, and one that the release of format 2 made itself. */
const FIXTURES = [...Object.keys(MIGRATIONS).map((name) => name.split('-')[0]), '002-ba7e4e7'];

for (const version of FIXTURES) {
  const fixture = packageFile(`test/fixtures/format-${version}`);

  describe(`a database of format ${version}`, () => {
    let path: string, ds: DictoSaurus, vocabulary: Vocabulary;

    beforeEach(async () => {
      expect(existsSync(fixture), 'Every format needs a fixture: see docs/development.md').to.be
        .true;
      path = fixtureInSqlite(version);
      ds = await DictoSaurus.open(path);
      vocabulary = await Vocabulary.open(path);
    });
    afterEach(() => Promise.all([ds?.close(), vocabulary?.close()]));

    it('is a fixture with rows in every table', () => {
      const db = new Database(fixtureInSqlite(version));
      const tables = db.prepare(`select name from sqlite_master where type = 'table'`).pluck();
      for (const table of tables.all())
        expect(db.prepare(`select count(*) from ${table}`).pluck().get(), `${table}`).to.be.above(
          0,
        );
      db.close();
    });

    async function expectRecords(vocabulary: Vocabulary) {
      const sources = await vocabulary.sources();
      expect(sources.map(({ name, builtIn, weight }) => [name, builtIn, weight])).to.deep.equal([
        ['invented.txt', false, 0.5],
        ['english/sample', true, 1],
        ['every-kind.jsonl', false, 1],
        ['glossary.csv', false, 1],
        ['edits', false, 1],
      ]);
      const exported = scratchPath('export.jsonl');
      await vocabulary.export(exported, { sources: sources.map(({ name }) => name) });
      expect(recordsIn(exported)).to.have.deep.members(recordsIn(`${fixture}/export.jsonl`));
    }

    it('has all its sources and records', () => expectRecords(vocabulary));

    it('is not changed by being read', async () => {
      await expectLookups(ds);
      await expectRecords(vocabulary);
      await Promise.all([ds.close(), vocabulary.close()]);
      expect(readFileSync(path).equals(readFileSync(`${fixture}/words.db`))).to.be.true;
    });

    it('serves a PostgreSQL role that may only read, before and after an edit', async () => {
      const url = await fixtureInPostgres(version);
      const role = await readOnlyRole(url);
      const reader = await DictoSaurus.open(role);
      const [limited, owner] = [await Vocabulary.open(role), await Vocabulary.open(url)];
      try {
        await expectLookups(reader);
        await expectRecords(limited);
        await failsWith(limited.addWords('wombat'), 'DATABASE_READ_ONLY');
        await owner.addSynonyms(['wombat', 'burrower']);
        await expectLookups(reader);
        expect(await terms(reader.synonymsOf('wombat'))).to.deep.equal(['burrower']);
      } finally {
        await Promise.all([reader.close(), limited.close(), owner.close()]);
      }
    });

    it('answers every kind of lookup', () => expectLookups(ds));

    it('can be edited', async () => {
      await vocabulary.addSynonyms(['wombat', 'burrower']);
      await expectLookups(ds);
      expect(await terms(ds.synonymsOf('wombat'))).to.deep.equal(['burrower']);
      expect(await vocabulary.unblock('babarn')).to.be.true;
      expect(await vocabulary.remove('quokka')).to.be.true;
      await vocabulary.removeSource('glossary.csv');
      const known = await Promise.all(['babarn', 'quokka', 'kubectl'].map((it) => ds.isWord(it)));
      expect(known).to.deep.equal([true, false, false]);
    });

    it('keeps everything when its index is rebuilt', async () => {
      await vocabulary.addWords(Array.from({ length: 200 }, (_, i) => `filler${i}`));
      await expectLookups(ds);
    });

    it('knows which sources a recipe made', async () => {
      const recipe = { language: 'en-GB', k: 2, sources: [{ path: 'new.txt' }] };
      const folder = scratchFolder({ 'recipe.json': JSON.stringify(recipe), 'new.txt': 'numbat' });
      const { removed } = await Vocabulary.build(`${folder}/recipe.json`, { location: path });
      expect(removed).to.have.members(['invented.txt', 'english/sample']);
      for (const word of ['numbat', 'kubectl', 'quokka'])
        expect(await ds.isWord(word), word).to.be.true;
    });
  });
}
