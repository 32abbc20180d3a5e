import * as fs from 'node:fs';
import Database from 'better-sqlite3';
import { expect } from 'chai';
import fc from 'fast-check';
import { Vocabulary } from '../../src/index.js';
import { databaseOf, recordsFile, wordRecords } from '../support/databases.js';
import { EVERY_KIND } from '../support/every-kind.js';
import { fixtureInSqlite } from '../support/old-formats.js';
import { scratchPath } from '../support/scratch.js';

const FILLER = wordRecords(...Array.from({ length: 300 }, (_, at) => `word${at}`));

const DERIVED: [string, RegExp][] = [
  ['delete from edited_terms', /neither the word index nor edited_terms: 1, such as "wombat"/],
  [`delete from terms where key = 'word7'`, /no source holds: 1, such as "word7"/],
  [`update terms set term = 'Word7' where key = 'word7'`, /wrong spelling.*"word7"/],
  [`update terms set offensive = 1 where key = 'word7'`, /flag.*"word7"/],
  [`delete from blocks`, /neither.*"hidden"/],
  ['delete from segments', /belong to no segment/],
  ['update segments set costs = zeroblob(length(costs))', /frequency/],
  ['update segments set total_frequency = 2', /total frequency/],
  ['update segments set flags = substr(flags, 2)', /cut short/],
  ['update segments set signatures = zeroblob(length(signatures))', /signatures/],
  [`delete from kgrams where gram like 'w%'`, /kgrams/],
  [`update kgrams set postings = x'7f'`, /kgrams/],
  ['update sources set word_total = word_total + 1', /totals.*"test"/],
  ['update word_pairs set count = 1', /totals/],
  ['delete from models', /model "errors"/],
  ['update models set data = substr(data, 5)', /model "errors"/],
  [`insert into models values ('meanings', x'00')`, /model "meanings"/],
  [`update sources set built_in = 1; insert into models values ('meanings', x'00')`, /"meanings"/],
];

const CONTENT: [string, RegExp][] = [
  [`delete from sources where name = 'test'`, /Rows of hunspell that belong to no source/],
  ['delete from synonyms', /definitions whose sense has no words: 2/],
  [`update settings set value = '1' where name = 'nextSense'`, /yet to be given out/],
  [`delete from settings where name = 'revision'`, /revision is not a number/],
  ['delete from settings', /settings are missing/],
  ['drop table forms', /table forms is missing/],
  ['alter table synonyms drop column labels', /column synonyms.labels is missing/],
];

describe('verify', () => {
  let whole: string;
  before(async () => {
    whole = await databaseOf([...EVERY_KIND, ...FILLER]);
    const vocabulary = await Vocabulary.open(whole);
    await vocabulary.addWords('wombat').finally(() => vocabulary.close());
  });

  function copy() {
    const path = scratchPath();
    fs.copyFileSync(whole, path);
    return path;
  }

  for (const [repairable, harms] of [
    [true, DERIVED],
    [false, CONTENT],
  ] as const) {
    for (const [statement, problem] of harms) {
      it(`finds ${repairable ? 'and repairs ' : ''}"${statement}"`, async () => {
        const path = copy();
        new Database(path).exec(statement).close();
        const report = await Vocabulary.verify(path);
        expect(report).to.include({ ok: false, repairable });
        expect(report.problems.join('\n')).to.match(problem);
        expect(report.remedy).to.match(repairable ? /--repair/ : /restore/);
        const after = await Vocabulary.verify(path, { repair: true });
        expect(after.problems).to.deep.equal(repairable ? [] : report.problems);
      });
    }
  }

  it('finds any page that is overwritten', async () => {
    const bytes = fs.readFileSync(whole);
    const db = new Database(whole);
    const pages = db
      .prepare<[], number>(`select pageno from dbstat where pagetype <> 'overflow'`)
      .pluck()
      .all();
    db.close();
    for (const page of pages) {
      const path = scratchPath();
      fs.writeFileSync(path, Buffer.from(bytes).fill(0xa5, (page - 1) * 4096, page * 4096));
      expect((await Vocabulary.verify(path)).ok, `page ${page}`).to.be.false;
    }
  });

  it('passes every format, and writes nothing', async () => {
    for (const path of [fixtureInSqlite('001'), fixtureInSqlite('002'), copy()]) {
      const { mtimeMs } = fs.statSync(path);
      expect((await Vocabulary.verify(path)).problems).to.deep.equal([]);
      expect(fs.statSync(path).mtimeMs).to.equal(mtimeMs);
    }
  });

  it('passes whatever edits and imports leave', async () => {
    const word = fc.constantFrom(
      'sofa',
      'Couch',
      'ice',
      'ice cream',
      'furniture',
      'moonbeam',
      'the',
      'blorp',
      'emu',
    );
    const source = fc.constantFrom('test', 'other');
    const edit = fc.tuple(fc.nat(8), word, word, source, fc.nat(500_000));
    const property = fc.asyncProperty(fc.array(edit, { minLength: 4 }), async (edits) => {
      const path = copy();
      const vocabulary = await Vocabulary.open(path);
      for (const [kind, term, other, source, count] of edits) {
        const calls = [
          () => vocabulary.addWords(term, { source }),
          () => vocabulary.addWords([{ term, count }], { source }),
          () => vocabulary.define(term, 'a thing', { source }),
          () => vocabulary.addSynonyms([term, `${other}s`], { source }),
          () => vocabulary.remove(term, { source }),
          () => vocabulary.remove(term, { source, synonym: other }),
          () => vocabulary.block(term),
          () => vocabulary.unblock(term),
          () => vocabulary.import(recordsFile([{ type: 'word', term, count }]), { source }),
        ];
        await calls[kind]().catch((error) => expect(error.code).to.equal('SOURCE_NOT_FOUND'));
      }
      await vocabulary.close();
      expect((await Vocabulary.verify(path)).problems).to.deep.equal([]);
    });
    await fc.assert(property, { seed: 1, numRuns: 12 });
  });
});
