import { checkLimit } from '../../common/arguments.js';
import { chunksOf, compareText, distinct, groupBy, roundScore } from '../../common/collections.js';
import { Pacer } from '../../common/pacer.js';
import { fetching } from '../../common/steps.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import type { Expansion } from '../../expansion/expansion.js';
import { FOR_QUERIES, settingsFrom, type ExpansionOptions } from '../../expansion/options.js';
import { neighboursOf } from '../../thesaurus/neighbours.js';
import type { ThesaurusIndex } from '../../thesaurus/thesaurus-index.js';
import { allTerms, BATCH_SIZE, type ExportedRule } from './rules.js';

function rulesOf(index: ThesaurusIndex, keys: string[], weight: number): ExportedRule[] {
  const readings = index
    .membershipsOf(keys)
    .filter(({ isOwnRule, role }) => isOwnRule && role !== 'target')
    .map((membership) => ({ membership, inflections: [], likelihood: 1 }));
  const neighbours = neighboursOf(index, readings, ['same']).filter(
    ({ from, to }) =>
      to.weight > 0 && !to.offensive && !index.isBlockedPair(from.membership.key, to.key),
  );
  return Array.from(groupBy(neighbours, ({ from }) => from.membership.key).values(), (paths) => {
    const targets = paths.map(({ to }) => to).sort((a, b) => b.weight - a.weight);
    return {
      term: paths[0].from.membership.term,
      alternatives: Array.from(
        groupBy(targets, ({ key }) => key).values(),
        ([best]): Expansion => ({
          term: best.term,
          score: roundScore(weight * Math.min(1, best.weight)),
          kind: 'synonym',
        }),
      ),
    };
  });
}

/** The user's rules as written, one for each term, in alphabetical order. No word is expanded. */
export async function ownRules(
  ds: DictoSaurus,
  options?: ExpansionOptions,
): Promise<ExportedRule[]> {
  const weight = settingsFrom(options, FOR_QUERIES).weights.synonym;
  const limit = checkLimit(options?.limit, Infinity);
  if (weight === 0) return [];
  const { access } = ds.thesaurus;
  const listed = await access.readAsync(async (index) => index.ownRuleKeys?.());
  const keys = distinct(listed ?? (await allTerms(ds)).map(ds.configuration.fold));
  const rules: ExportedRule[] = [];
  const pacer = new Pacer();
  for (const batch of chunksOf(keys.sort(compareText), BATCH_SIZE)) {
    for (const { term, alternatives } of await access.read((index) =>
      fetching(() => rulesOf(index, batch, weight)),
    ))
      rules.push({ term, alternatives: alternatives.slice(0, limit - 1) });
    await pacer.pause();
  }
  return rules.sort((a, b) => compareText(a.term, b.term));
}
