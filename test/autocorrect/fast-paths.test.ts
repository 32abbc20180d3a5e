import { expect } from 'chai';
import fc from 'fast-check';
import { fragmentOf, SYMBOLS } from '../../src/autocorrect/channel/alphabet.js';
import { Channel } from '../../src/autocorrect/channel/channel.js';
import {
  COST_BITS,
  COST_MASK,
  ErrorModel,
  PLAIN_EDIT,
} from '../../src/autocorrect/channel/error-model.js';
import { trainErrorModel } from '../../src/autocorrect/channel/train.js';
import { probesFor, spellingSignatures } from '../../src/autocorrect/lexicon/signatures.js';
import { ShortPattern } from '../../src/fuzz/metrics/short-pattern.js';
import { DictoSaurus } from '../../src/index.js';
import { plainEdits } from '../fuzz/metrics/plain.js';
import { terms } from '../support/databases.js';
import { holds, holdsAsync } from '../support/property.js';

const plainDistance = (a: string, b: string) => plainEdits(a, b, 'neighbours');

const word = (maxLength = 8, minLength = 1) =>
  fc.string({ unit: fc.constantFrom(...'abcd'), minLength, maxLength, size: 'max' });

/** Tries every rule at every place, on the part where the words differ and two symbols around it. */
function plainCost(model: ErrorModel, intendedWord: string, typedWord: string) {
  let [a, b] = [intendedWord, typedWord].map((each) => model.alphabet.encode(each));
  const shorter = Math.min(a.length, b.length);
  let [head, tail] = [0, 0];
  while (head < shorter && a[head] === b[head]) head++;
  while (head + tail < shorter && a.at(-1 - tail) === b.at(-1 - tail)) tail++;
  [a, b] = [a, b].map((each) =>
    each.slice(Math.max(0, head - 2), each.length - Math.max(0, tail - 2)),
  );

  const stepCost = (from: number[], to: number[]) => {
    if (from.length < 2 && to.length < 2)
      return from[0] === to[0] ? 0 : model.edits[(from[0] ?? 0) * SYMBOLS + (to[0] ?? 0)];
    const at = model.ruleGroups.get(fragmentOf(to, 0, to.length)) ?? -1;
    const rule = model.rules
      .subarray(at + 1, at + 1 + (model.rules[at] ?? 0))
      .find((each) => each >> COST_BITS === fragmentOf(from, 0, from.length));
    const isSwap = from.length === 2 && from.join() === to.toReversed().join();
    return Math.min(
      rule === undefined ? Infinity : rule & COST_MASK,
      isSwap ? PLAIN_EDIT : Infinity,
    );
  };
  const d = Array.from({ length: a.length + 1 }, () => new Array(b.length + 1).fill(Infinity));
  d[0][0] = 0;
  for (let i = 0; i <= a.length; i++)
    for (let j = 0; j <= b.length; j++)
      for (let m = 0; m <= Math.min(3, i); m++)
        for (let n = m === 0 ? 1 : 0; n <= Math.min(3, j); n++)
          d[i][j] = Math.min(
            d[i][j],
            d[i - m][j - n] + stepCost(a.slice(i - m, i), b.slice(j - n, j)),
          );
  return d[a.length][b.length] / 100;
}

describe('the fast paths of spelling', () => {
  it('measure distance as the plain table does', () => {
    const pattern = new ShortPattern();
    holds(
      fc.property(
        word(32, 0),
        word(40, 0),
        (a, b) => (pattern.use(a), pattern.distanceTo(b, 0, b.length) === plainDistance(a, b)),
      ),
      500,
    );
  });

  it('score slips as a search of every rule does', () => {
    const examples = fc.sample(fc.tuple(word(5), word(5)), { seed: 1, numRuns: 2000 });
    const model = ErrorModel.unpack(
      trainErrorModel(
        examples.map(([typed, intended]) => ({ typed, intended, weight: 1 })),
        'en',
      ).pack(),
    )!;
    expect(model.ruleGroups.size).to.be.above(20);
    const channel = new Channel();
    holds(
      fc.property(word(), word(), (intended, typed) => {
        channel.use(model, typed);
        expect(channel.costOf(intended, 0, intended.length)).to.equal(
          plainCost(model, intended, typed),
        );
      }),
    );
  });

  it('find by signature every word within one edit', () => {
    holds(
      fc.property(
        word(20, 2),
        fc.nat(),
        fc.constantFrom('insert', 'delete', 'replace', 'swap'),
        fc.constantFrom('common', 'rare'),
        (meant, place, edit, tier: any) => {
          const at = place % meant.length;
          const [before, here, after] = [meant.slice(0, at), meant[at], meant.slice(at + 1)];
          const typed = {
            insert: `${before}x${here}${after}`,
            delete: before + after,
            replace: `${before}x${after}`,
            swap: before + after.slice(0, 1) + here + after.slice(1),
          }[edit]!;
          const probes = probesFor(typed, tier);
          return spellingSignatures(meant, tier).some((signature) => probes.includes(signature));
        },
      ),
      1000,
    );
  });

  it('complete with typos as a scan of every prefix does', () =>
    holdsAsync(
      fc.asyncProperty(
        fc.uniqueArray(word(), { maxLength: 60, size: 'max' }),
        word(7),
        fc.constantFrom(1, 2),
        async (words, prefix, typos) => {
          const ds = await DictoSaurus.inMemory({ vocabulary: words });
          const slips = (each: string) =>
            Math.min(...[...each].map((_, end) => plainDistance(prefix, each.slice(0, end + 1))));
          const found = await terms(ds.startsWith(prefix, { typos, limit: Infinity }));
          expect(found).to.have.members(
            words.filter((each) => slips(each) <= Math.min(typos, prefix.length - 1)),
          );
          expect(found.map(slips)).to.deep.equal(found.map(slips).sort());
        },
      ),
      200,
    ));
});
