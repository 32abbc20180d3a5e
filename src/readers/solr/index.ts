import { stat } from 'node:fs/promises';
import { type Line, readLines } from '../../files/input/lines.js';
import { caseFold, type Fold } from '../../text/fold.js';
import type { ReadContext, Reader } from '../reader.js';
import type { Member } from '../records.js';
import { located } from '../shared/located-error.js';
import { bounded } from '../shared/tidying.js';
import { type Notation, notationOf } from './notation.js';
import { parseRule, type SolrRule } from './rule.js';

/** Reads a synonyms file of Solr, Elasticsearch or OpenSearch, as with `expand` on. */
export const readSolr: Reader = async function* (path, context) {
  const fold = bounded(caseFold(context.language));
  const held = await linesOfPipe(path, context);
  const quiet = { ...context, warn() {}, advance() {} };
  const boosted = rulesOf(held ?? readLines(path, quiet), path, quiet, '|');
  const ceilings = await highestBoosts(boosted, fold);
  for await (const { rule, line } of rulesOf(held ?? readLines(path, context), path, context)) {
    const members = membersOf(rule, (head) => ceilings.get(fold(head)) ?? 1);
    yield { type: 'sense', rule: true, members, line };
  }
};

/** The rules are gone over twice, and a pipe can be read only once. */
async function linesOfPipe(path: string, context: ReadContext): Promise<Line[][] | undefined> {
  const stats = await stat(path).catch(() => undefined);
  if (stats?.isFile()) return undefined;
  const batches: Line[][] = [];
  for await (const lines of readLines(path, context)) batches.push(lines);
  return batches;
}

async function* rulesOf(
  batches: AsyncIterable<Line[]> | Line[][],
  path: string,
  context: ReadContext,
  wanted = '',
): AsyncGenerator<{ rule: SolrRule; line: number }> {
  let notation: Notation | undefined;
  for await (const lines of batches) {
    notation ??= notationOf(lines.map(({ text }) => text));
    for (const { number: line, text } of lines) {
      if (!text.includes(wanted)) continue;
      try {
        const rule = parseRule(
          text,
          (message) => context.warn({ file: path, line, message }),
          notation,
        );
        if (rule) yield { rule, line };
      } catch (error) {
        throw located(error, path, line);
      }
    }
  }
}

function ceilingOf({ targets }: SolrRule): number {
  return targets.reduce((highest, { boost }) => Math.max(highest, boost), 1);
}

/** Weights end at 1, so a head's boosts are divided by its highest, in whichever rule that is. */
async function highestBoosts(
  rules: AsyncIterable<{ rule: SolrRule }>,
  fold: Fold,
): Promise<Map<string, number>> {
  const ceilings = new Map<string, number>();
  for await (const { rule } of rules) {
    const ceiling = ceilingOf(rule);
    for (const key of rule.heads.map(fold)) {
      if (ceiling > (ceilings.get(key) ?? 1)) ceilings.set(key, ceiling);
    }
  }
  return ceilings;
}

/**
 * A boost applies only where a term is the target, so a boosted term is stored twice: as a head and
 * as a target.
 */
export function membersOf(
  rule: SolrRule,
  ceilingFor: (head: string) => number = () => ceilingOf(rule),
): Member[] {
  const ceiling = ceilingOf(rule);
  const heads = new Map(rule.heads.map((term) => [term, ceiling / ceilingFor(term)]));
  const found = rule.targets.map(({ term, boost }): Member => {
    const weight = boost / ceiling;
    if (weight < 1 || heads.get(term) !== 1) return { term, role: 'target', weight };
    heads.delete(term);
    return { term };
  });
  return [
    ...Array.from(heads, ([term, weight]): Member => ({ term, role: 'head', weight })),
    ...found,
  ];
}
