import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { build } from '../../src/vocabulary/recipes/build-recipe.js';
import { databaseOf, english, terms } from '../support/databases.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

const scoresOf = async (ds: DictoSaurus, term: string) =>
  Object.fromEntries((await ds.expandTerm(term)).map((each) => [each.term, each.score]));

async function imported(path: string, format?: string) {
  const database = scratchPath();
  await build({ database, sources: [{ name: 'test', path, format }] } as never);
  return database;
}

async function exported(database: string) {
  const path = scratchPath('export.jsonl');
  const vocabulary = await Vocabulary.open(database);
  await vocabulary.export(path);
  await vocabulary.close();
  const lines = readFileSync(path, 'utf8').trim().split('\n');
  const senses = lines.map((line) => JSON.parse(line)).filter(({ type }) => type === 'sense');
  return { path, rules: senses.map(({ rule }) => rule) };
}

describe('what may stand for a term', () => {
  for (const [term, synonym, plural] of [
    ['pants', 'trousers', 'trousers'],
    ['flashlight', 'torch', 'torches'],
    ['shrimp', 'prawn', 'prawns'],
    ['cell phone', 'mobile phone', 'mobile phones'],
    ['heart attack', 'myocardial infarction', 'myocardial infarctions'],
  ]) {
    it(`gives ${synonym} for ${term} at full weight`, async () => {
      const scores = await scoresOf(english, term);
      expect(scores[synonym]).to.equal(0.6);
      expect(scores[plural]).to.be.above(0.5);
    });
  }

  it('gives no rare, slang or dated synonym', async () => {
    for (const term of ['max', 'git', 'cache', 'cheese', 'nuts']) {
      const synonyms = (await english.expandTerm(term)).filter(({ kind }) => kind === 'synonym');
      expect(synonyms.filter(({ score }) => score > 0.15)).to.deep.equal([], term);
    }
    expect(await scoresOf(english, 'down syndrome')).not.to.have.any.keys('mongolism');
    expect(await scoresOf(english, 'mug')).not.to.have.any.keys('patsy', 'chump', 'sucker');
    expect(await scoresOf(english, 'hot dog')).not.to.have.any.keys('weenie', 'red hot');
    expect(await scoresOf(english, 'living')).not.to.have.any.keys('liver', 'livers');
  });

  it("covers the plurals of a user's rules, on both sides", async () => {
    const rules = 'ssd, solid state drive\nlaptop => MacBook\nbol, bill of lading\nhi, hello\n';
    const ds = await DictoSaurus.open(await imported(scratchFile('rules.txt', rules), 'solr'));
    expect(await scoresOf(ds, 'ssds')).to.include({ ssd: 0.9, 'solid state drives': 0.54 });
    expect(await scoresOf(ds, 'solid state drives')).to.include({ ssd: 0.6, ssds: 0.54 });
    expect(await scoresOf(ds, 'laptops')).to.include.keys('MacBook', 'MacBooks');
    expect(await scoresOf(ds, 'macbooks')).not.to.have.any.keys('laptop');
    expect(await scoresOf(ds, 'bol')).to.include.keys('bills of lading');
    expect(await scoresOf(ds, 'hello')).not.to.have.any.keys('his');
    await ds.close();
  });

  it('keeps the everyday list out of base forms', async () => {
    expect(await english.lemmasOf('trainers')).to.deep.equal(['trainer']);
    expect(await terms(english.synonymsOf('flashlight'))).to.include('torch');
  });
});

describe('whether a sense is a rule', () => {
  it('takes the first meaning of MyThes for a guess, also once exported', async () => {
    const file = scratchFile('th.dat', 'UTF-8\nsofa|1\n(noun)|couch|settee\n');
    const { path, rules } = await exported(await imported(file, 'mythes'));
    expect(rules).to.deep.equal([false]);
    expect((await exported(await imported(path))).rules).to.deep.equal([false]);
  });

  it('believes a record, and judges one that does not say by its weights', async () => {
    const members = [{ term: 'sofa' }, { term: 'couch', weight: 0.5 }];
    const database = await databaseOf([
      { type: 'sense', partOfSpeech: 'noun', members, rule: true },
      { type: 'sense', partOfSpeech: 'noun', members },
      { type: 'sense', members },
    ]);
    const stored = new Database(database, { readonly: true });
    const rules = stored.prepare('select is_rule from synonyms where position = 0 order by sense');
    expect(rules.pluck().all()).to.deep.equal([1, 0, 1]);
    stored.close();
    // An export says it only where the weights would mislead.
    expect((await exported(database)).rules).to.deep.equal([true, undefined, undefined]);
    const ds = await DictoSaurus.open(database);
    expect(await scoresOf(ds, 'sofa')).to.include({ couch: 0.3 });
    await ds.close();
  });
});
