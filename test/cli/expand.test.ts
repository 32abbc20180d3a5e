import { expect } from 'chai';
import { toElasticsearch, toFts5, toLucene, toTsquery } from '../../src/engines/index.js';
import { dictosaurus } from '../support/command.js';
import { english } from '../support/databases.js';

const expand = (...args: string[]) => dictosaurus(['expand', ...args]);

describe('the expand command', () => {
  it('reads a word or a known phrase as a term, and other text as a query', async () => {
    const cases: [string[], Promise<unknown>][] = [
      [['ice', 'cream'], english.expandTerm('ice cream')],
      [['red cuoch', '-n', '3'], english.expandQuery('red cuoch', { limit: 3 })],
      [['sofa', '--as', 'query'], english.expandQuery('sofa')],
      [['the sofa', '--as', 'document'], english.expandDocument('the sofa')],
      [
        ['run', '--kinds', 'variant,synonym'],
        english.expandTerm('run', { kinds: ['variant', 'synonym'] }),
      ],
    ];
    for (const [args, result] of cases)
      expect(JSON.parse(expand(...args, '--json').stdout)).to.deep.equal(await result);
  });

  it('shows a query word by word, with its correction', () => {
    expect(expand('the red cuoch').stdout)
      .to.match(/^Read as: the red couch\n\nthe \(stop word\)\nred\n/)
      .and.match(/^cuoch\n {2}cuoch +1.00 +exact\n {2}couch .* correction$/m);
  });

  it("writes each engine's syntax", async () => {
    const query = await english.expandQuery('red sofa');
    const writers = { fts5: toFts5, elasticsearch: toLucene, postgres: toTsquery };
    for (const [engine, written] of Object.entries(writers)) {
      expect(expand('red sofa', '--engine', engine, '--operator', 'or').stdout).to.equal(
        `${written(query, { operator: 'or' })}\n`,
      );
    }
    const { queries } = JSON.parse(expand('sofa', '--engine', 'minisearch').stdout);
    expect(queries[0].queries[0]).to.deep.include({ queries: ['sofa'], boostTerm: 1 });
  });

  it('writes the Query DSL for the given fields', async () => {
    const { stdout } = expand('red sofa', '--engine', 'query-dsl', '--fields', 'title^3,body');
    const query = await english.expandQuery('red sofa');
    expect(JSON.parse(stdout)).to.deep.equal(
      toElasticsearch(query, { fields: ['title^3', 'body'] }),
    );
  });

  it('gives an empty query its defined form, and status 1', () => {
    expect(expand('?!', '--engine', 'lucene')).to.include({ stdout: '(*:* NOT *:*)\n', status: 1 });
  });

  it('refuses flags that make no sense', () => {
    const cases: [string[], RegExp][] = [
      [['--kinds', 'rhyme'], /inflection/],
      [['--engine', 'solr', '--as', 'document'], /--as document/],
      [['--operator', 'or'], /needs --engine/],
      [['--engine', 'postgres', '--fields', 'title'], /takes no fields/],
    ];
    for (const [args, message] of cases) {
      const { status, stderr } = expand('sofa', ...args);
      expect(status).to.equal(2);
      expect(stderr).to.match(message);
    }
  });
});
