import { expect } from 'chai';
import { solrSynonyms, type SolrSynonymsOptions } from '../../src/engines/index.js';
import { DictoSaurus } from '../../src/index.js';
import { failsWith } from '../support/failure.js';

async function rulesOf(synonymsIndex: Record<string, string[]>, options?: SolrSynonymsOptions) {
  const ds = await DictoSaurus.inMemory({ synonymsIndex });
  const rules: string[] = [];
  const skipped: string[] = [];
  const onSkip = (term: string, reason: string) => skipped.push(`${term}: ${reason}`);
  for await (const line of solrSynonyms(ds, { onSkip, ...options })) rules.push(line.trimEnd());
  return { rules, skipped };
}

describe('a Solr synonyms file', () => {
  it('keeps the original on the right, in lower case', async () => {
    const { rules } = await rulesOf({ TV: ['Telly'], sofa: ['couch', 'day bed'] });
    expect(rules).to.deep.equal(['tv => tv, telly', 'sofa => sofa, couch, day bed']);
  });

  it('writes boosts, and skips terms that hold their delimiter', async () => {
    const { rules, skipped } = await rulesOf({ sofa: ['couch', 'x|y'] }, { boosts: true });
    expect(rules.join()).to.match(/^sofa => sofa, couch\|0\.\d+$/);
    expect(skipped).to.deep.equal(['x|y: symbols']);
  });

  it('escapes its own syntax', async () => {
    const { rules } = await rulesOf({ x: ['1,000', 'p=>q\\r'] });
    expect(rules).to.deep.equal(['x => x, 1\\,000, p\\=>q\\\\r']);
  });

  it('skips what an analyzer would erase, and reports each term once', async () => {
    const synonyms = { plus: ['+', 'more'], sum: ['+'], 'c++': ['cpp'], view: ['point of view'] };
    const { rules, skipped } = await rulesOf(synonyms);
    expect(rules).to.deep.equal(['plus => plus, more']);
    expect(skipped).to.have.members(['+: symbols', 'c++: symbols', 'point of view: stop word']);
    expect((await rulesOf(synonyms, { stopWords: [] })).rules).to.include(
      'view => view, point of view',
    );
  });

  it('leads only to the words of a corpus, from any word that may be typed', async () => {
    const synonyms = { sofa: ['couch', 'settee', 'day bed'], car: ['auto'] };
    for (const corpus of [['A Couch.', 'bed'], 'A Couch. bed'])
      expect((await rulesOf(synonyms, { corpus })).rules).to.deep.equal(['sofa => sofa, couch']);
  });

  it('refuses bad arguments', async () => {
    await failsWith(rulesOf({}, { corpus: 3 as any }), 'INVALID_ARGUMENT', /corpus/);
    await failsWith(rulesOf({}, { corpus: [' '] }), 'INVALID_ARGUMENT', /no words/);
    await failsWith(solrSynonyms({} as any).next(), 'INVALID_ARGUMENT', /DictoSaurus/);
  });
});
