import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { withoutLabels } from '../../src/readers/mythes/labels.js';
import { labelled } from '../../src/readers/wiktextract/tags.js';
import { english, terms } from '../support/databases.js';
import { scratchPath } from '../support/scratch.js';

const pairs = (table: Record<string, string>) =>
  Object.entries(table).map(([word, others]) => [word, others.split(', ')] as const);

describe('usage labels', () => {
  it('are imported, given with each sense, and exported', async () => {
    const [file, exported, path] = ['in.jsonl', 'out.jsonl', 'labels.db'].map((name) =>
      scratchPath(name),
    );
    const members = [
      { term: 'loo', labels: ['UK'] },
      { term: 'lav' },
      { term: 'bog', labels: ['offensive'] },
    ];
    const sense = { type: 'sense', definition: 'a toilet', labels: ['informal'], members };
    writeFileSync(file, `${JSON.stringify(sense)}\n`);
    const vocabulary = await Vocabulary.create(path);
    await vocabulary.import(file);
    await vocabulary.export(exported);
    await vocabulary.close();
    expect(readFileSync(exported, 'utf8'))
      .to.include('{"term":"loo","labels":["informal","UK"]}')
      .and.include('{"term":"bog","offensive":true,"labels":["informal"]}');

    const ds = await DictoSaurus.open(path);
    expect((await ds.definitionsOf('loo'))[0]).to.deep.include({
      labels: ['informal', 'UK'],
      synonyms: ['lav'],
    });
    expect((await ds.definitionsOf('loo', { offensive: true }))[0].synonyms).to.eql(['lav', 'bog']);
    expect((await ds.definitionsOf('bog'))[0].labels).to.eql(['informal', 'offensive']);
    await ds.close();
  });

  it('are read from the notes of MyThes and the tags of Wiktextract', () => {
    expect(withoutLabels('Klo (ugs.)').labels).to.eql(['informal']);
    expect(withoutLabels('Abort (veraltet)').labels).to.eql(['dated']);
    expect(labelled({ tags: ['British', 'slang', 'countable'] })).to.eql({
      labels: ['slang', 'UK'],
    });
  });

  it('hold for a word in one sense', async () => {
    const senses = await english.definitionsOf('tit');
    const labelsOf = (text: string) =>
      senses.find((each) => each.definition.includes(text))!.labels;
    expect(labelsOf('milk')).to.include('offensive');
    expect(labelsOf('bird')).to.eql([]);
  });

  it('keep what is demeaning, far broader or far-fetched out of synonyms', async () => {
    for (const [word, unwanted] of pairs({
      autistic: 'sick, ill',
      female: 'animal, beast, person',
      breast: 'tit, boob, knocker',
      woman: 'broad, wench, prostitute',
      dwarf: 'midget',
      disabled: 'unfit, crippled',
      cat: 'guy',
      bank: 'cant, array',
      fifty: 'eight',
    })) {
      const given = await terms(english.synonymsOf(word, { limit: Infinity }));
      expect(
        given.filter((term) => unwanted.includes(term)),
        word,
      ).to.eql([]);
    }
    expect(await terms(english.synonymsOf('breast', { offensive: true, limit: 50 }))).to.include(
      'tit',
    );
  });

  const expanded = async (word: string) =>
    (await english.expandQuery(word)).groups[0].alternatives.map(({ term }) => term);

  it('keep such words out of a search', async () => {
    for (const [word, unwanted] of pairs({
      hooks: 'hooker, hookers',
      std: 'Doctor of Sacred Theology',
      gay: 'sunny, cheery',
      disabled: 'handicapped',
      toilet: 'john',
      breast: 'tit',
      mens: 'manpower',
      gb: 'sarin',
      dress: 'dresser',
      trainers: 'train',
      erection: 'hard-on',
      bank: 'lender',
    }))
      expect(
        (await expanded(word)).filter((term) => unwanted.includes(term)),
        word,
      ).to.eql([]);
  });

  it('leave a search its short forms and plain derivations', async () => {
    for (const [word, wanted] of pairs({
      js: 'JavaScript',
      k8s: 'Kubernetes',
      db: 'database',
      directory: 'folder',
      depression: 'depressive disorder',
      teach: 'teacher',
    }))
      expect(await expanded(word)).to.include.members(wanted);
  });
});
