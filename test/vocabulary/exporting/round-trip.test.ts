import { readFileSync, writeFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import {
  algoliaSynonyms,
  elasticsearchSynonyms,
  meilisearchSynonyms,
  solrSynonyms,
  typesenseSynonyms,
} from '../../../src/engines/index.js';
import { DictoSaurus, Vocabulary } from '../../../src/index.js';
import { isWrapperName } from '../../../src/readers/json/wrappers.js';
import { recordsFile } from '../../support/databases.js';
import { holdsAsync } from '../../support/property.js';
import { scratchFile, scratchPath } from '../../support/scratch.js';
import { vocabulary } from './vocabularies.js';

const RUNS = 40;

const sorted = (facts: string[]) => [...new Set(facts)].sort();

/** A block holds keys, in no order. */
const blockOf = (...terms: string[]) => terms.sort().join('\t').normalize('NFKC');

/** Each term with each that it finds. */
function linksOf(records: any[]): string[][] {
  return records.flatMap(({ members = [] }) =>
    members.flatMap((from) =>
      members
        .filter((to) => from.role !== 'target' && to.role !== 'head' && to.term !== from.term)
        .map((to) => [from.term, to.term]),
    ),
  );
}

/** What records say, apart from how they say it. */
function factsOf(records: any[]) {
  const counts = new Map<string, number>();
  for (const { term } of records.flatMap(({ members = [] }) => members)) counts.set(term, 0);
  for (const { type, term, count = 0 } of records) if (type === 'word') counts.set(term, count);
  return {
    words: sorted([...counts].map((entry) => entry.join('\t'))),
    links: sorted(linksOf(records).map((link) => link.join('\t'))),
    definitions: sorted(
      records.flatMap(({ definition, members }) =>
        definition
          ? members
              .filter(({ role }) => role !== 'target')
              .map(({ term }) => `${term}\t${definition}`)
          : [],
      ),
    ),
    blocks: sorted(
      records.filter(({ type }) => type === 'block').map((b) => blockOf(b.term, b.synonym)),
    ),
  };
}

function withoutBlocked(records: any[]) {
  const isShown = ({ term }) =>
    !records.some((each) => each.type === 'block' && each.term === term && !each.synonym);
  return records
    .filter((each) => each.type === 'sense' || (each.type === 'word' && isShown(each)))
    .map((each) => ({ ...each, members: each.members?.filter(isShown) }));
}

describe('what is exported imports back the same, with no format named', function () {
  this.timeout(60_000);
  const path = scratchPath();
  let original: Vocabulary;
  let copy: Vocabulary;
  let ds: DictoSaurus;
  before(async () => {
    original = await Vocabulary.create(path);
    copy = await Vocabulary.create(scratchPath());
    ds = await DictoSaurus.open(path);
  });
  after(() => Promise.all([ds, original, copy].map((each) => each.close())));

  const fill = (records: object[]) => original.import(recordsFile(records), { source: 'a' });

  async function importedFrom(file: string) {
    const text = readFileSync(file, 'utf8');
    await copy.import(file, { source: 'a' }).catch((error) => expect.fail(`${error}\n${text}`));
    const dump = scratchPath('dump.jsonl');
    await copy.export(dump);
    const lines = readFileSync(dump, 'utf8').split('\n').filter(Boolean);
    return { text, facts: factsOf(lines.map((line) => JSON.parse(line))) };
  }

  const CARRIED = {
    'words.jsonl': factsOf,
    'words.csv': (records) => factsOf(withoutBlocked(records)),
    'words.txt': (records) => ({ ...factsOf(withoutBlocked(records)), links: [], definitions: [] }),
  };
  for (const [name, carried] of Object.entries(CARRIED)) {
    it(`as ${name}`, () =>
      holdsAsync(
        fc.asyncProperty(vocabulary, async (records) => {
          const expected = carried(records);
          fc.pre(expected.words.length > 0);
          await fill(records);
          const file = scratchPath(name);
          await original.export(file);
          const { text, facts } = await importedFrom(file);
          expect(facts, text).to.deep.equal(expected);
        }),
        RUNS,
      ));
  }

  it('as a list without a header, which the first release wrote for any terms', async () => {
    const lists = [
      Array.from({ length: 60 }, (_, at) => `red ${'a'.repeat(at + 4)}\t${((at * 37) % 61) + 1}`),
      ['a bird in the hand is worth two in the bush\t3', 'better late than never\t9'],
      ['a b c d e f g h', 'cat', 'dog', 'e f g h i j k l', 'fox'],
      ['a - b\t12'],
    ];
    for (const lines of lists) {
      const { facts } = await importedFrom(scratchFile('words.txt', `${lines.join('\n')}\n`));
      expect(facts.words).to.eql(sorted(lines.map((line) => line.replace(/^[^\t]+$/, '$&\t0'))));
    }
  });

  const solr = (boosts: boolean) => async (ds: DictoSaurus, options: object) => {
    let text = '';
    for await (const line of solrSynonyms(ds, { ...options, boosts })) text += line;
    return text;
  };
  const json = (body) => async (ds: DictoSaurus, options: object) =>
    JSON.stringify(await body(ds, options), null, 2);
  const ENGINES = [
    ['Solr', 'synonyms.txt', solr(false)],
    ['Solr with boosts', 'synonyms.txt', solr(true)],
    ['Elasticsearch', 'synonyms.json', json(elasticsearchSynonyms)],
    ['Meilisearch', 'synonyms.json', json(meilisearchSynonyms)],
    ['Typesense', 'synonyms.json', json(typesenseSynonyms)],
    ['Algolia', 'synonyms.json', json(algoliaSynonyms)],
  ] as const;
  for (const [engine, name, write] of ENGINES) {
    it(`as ${name} for ${engine}`, () =>
      holdsAsync(
        fc.asyncProperty(vocabulary, async (records) => {
          await fill(records);
          const skipped = new Map<string, string>();
          const onSkip = (term: string, reason: string) => skipped.set(term, reason);
          const written = await write(ds, { own: true, onSkip }).catch((error: Error) => {
            expect(error.message).to.include('There is no rule');
            return '';
          });
          const { blocks } = factsOf(records);
          const expected = linksOf(withoutBlocked(records)).filter(
            ([from, to]) =>
              !skipped.has(from) &&
              (skipped.get(to) ?? 'too many words') === 'too many words' &&
              !blocks.includes(blockOf(from, to)),
          );
          fc.pre(expected.length > 0);
          // `{ "words": [...] }` and nothing else is a list in a wrapper.
          fc.pre(engine !== 'Meilisearch' || !expected.every(([from]) => isWrapperName(from)));
          const file = scratchPath(name);
          writeFileSync(file, written);
          const { facts } = await importedFrom(file);
          expect(facts.links, written).to.deep.equal(sorted(expected.map((l) => l.join('\t'))));
        }),
        RUNS,
      ));
  }
});
