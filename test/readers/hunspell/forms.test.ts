import { join } from 'node:path';
import { expect } from 'chai';
import fc from 'fast-check';
import { readHunspell } from '../../../src/readers/hunspell/index.js';
import { holdsAsync } from '../../support/property.js';
import { scratchFolder } from '../../support/scratch.js';
import { readAll } from '../read.js';

const PREFIX_FLAGS = ['P', 'Q'];
const FLAGS = [...PREFIX_FLAGS, 'A', 'B', 'C'];

const letters = (minLength: number, maxLength: number) =>
  fc.string({ unit: fc.constantFrom('a', 'b', 'é'), minLength, maxLength });
const anyRule = fc.record({
  flag: fc.constantFrom(...FLAGS),
  strip: letters(0, 1),
  add: letters(0, 2),
  condition: fc.constantFrom('.', '.', '.', 'a', '[ab]', '[^a]', 'b.', '[^é]a'),
  next: fc.subarray(FLAGS),
});
const anyStem = fc.record({ word: letters(1, 4), flags: fc.subarray(FLAGS) });
type Rule = typeof anyRule extends fc.Arbitrary<infer Value> ? Value : never;

const isPrefix = ({ flag }: Rule) => PREFIX_FLAGS.includes(flag);

function affixed(word: string | undefined, rule?: Rule) {
  if (!rule || word === undefined) return word;
  const { strip, add, condition } = rule;
  const [fits, edge] = isPrefix(rule)
    ? [`^${condition}`, `^${strip}(?=.)`]
    : [`${condition}$`, `(?<=.)${strip}$`];
  return word.match(fits) && word.match(edge) ? word.replace(new RegExp(edge), add) : undefined;
}

/** Tries every prefix with every two suffixes. */
function reference(word: string, flags: string[], rules: Rule[], crossing: string[]) {
  const prefixes = [undefined, ...rules.filter(isPrefix)];
  const suffixes = rules.filter((rule) => !isPrefix(rule));
  const chains = suffixes.flatMap((inner) => [
    [inner],
    ...suffixes.filter(({ flag }) => inner.next.includes(flag)).map((outer) => [inner, outer]),
  ]);
  const crosses = ({ flag }: Rule) => crossing.includes(flag);
  return prefixes.flatMap((prefix) =>
    [[], ...chains].flatMap((chain) => {
      const [inner, outer] = [chain.at(0), chain.at(1)];
      if (inner && ![...flags, ...(prefix?.next ?? [])].includes(inner.flag)) return [];
      if (prefix && ![...flags, ...chain.flatMap(({ next }) => next)].includes(prefix.flag))
        return [];
      if (prefix && inner) {
        const involved = outer?.next.includes(prefix.flag) ? [outer] : chain;
        if (![prefix, ...involved].every(crosses)) return [];
        if (outer?.next.includes(prefix.flag) && !flags.includes(inner.flag)) return [];
        // One of the two must be the stem's own.
        if (!flags.includes(prefix.flag) && !flags.includes(inner.flag)) return [];
      }
      return affixed(affixed(affixed(word, inner), outer), prefix) ?? [];
    }),
  );
}

function affixFile(rules: Rule[], crossing: string[]) {
  const classes = FLAGS.flatMap((flag) => {
    const own = rules.filter((rule) => rule.flag === flag);
    const start = `${PREFIX_FLAGS.includes(flag) ? 'PFX' : 'SFX'} ${flag}`;
    const lines = own.map(
      ({ strip, add, next, condition }) =>
        `${start} ${strip || 0} ${add || 0}${next.length > 0 ? '/' : ''}${next.join('')} ${condition}`,
    );
    return own.length > 0
      ? [`${start} ${crossing.includes(flag) ? 'Y' : 'N'} ${own.length}`, ...lines]
      : [];
  });
  return ['SET UTF-8', ...classes].join('\n');
}

describe('affix expansion', () => {
  it('gives what trying every combination of rules gives', () =>
    holdsAsync(
      fc.asyncProperty(
        fc.array(anyRule, { minLength: 3, maxLength: 10 }),
        fc.subarray(FLAGS, { minLength: 3 }),
        fc.array(anyStem, { minLength: 1, maxLength: 3 }),
        async (rules, crossing, stems) => {
          // Two affixes that allow each other fit every stem. Those forms are accepted, but not indexed.
          const allows = (a: Rule, b: Rule) => a.next.includes(b.flag);
          fc.pre(
            !rules.some(
              (a) => isPrefix(a) && rules.some((b) => !isPrefix(b) && allows(a, b) && allows(b, a)),
            ),
          );
          const entries = stems.map(({ word, flags }) => `${word}/${flags.join('')}`);
          const folder = scratchFolder({
            'x.aff': affixFile(rules, crossing),
            'x.dic': [stems.length, ...entries].join('\n'),
          });
          const { records } = await readAll(readHunspell, join(folder, 'x.dic'));
          const expected = stems.flatMap(({ word, flags }) =>
            reference(word, flags, rules, crossing),
          );
          expect(new Set(records.flatMap(({ term }) => term ?? []))).to.deep.equal(
            new Set(expected),
          );
        },
      ),
      300,
    ));
});
