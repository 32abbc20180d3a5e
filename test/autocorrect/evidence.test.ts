import { expect } from 'chai';
import fc from 'fast-check';
import { LetterModel } from '../../src/autocorrect/evidence/letter-model.js';
import { UsageTable } from '../../src/autocorrect/evidence/usage.js';
import { holds } from '../support/property.js';

const word = fc.string({ unit: fc.constantFrom(...'abczé'), minLength: 1, maxLength: 7 });

const gramsOf = (key: string) => {
  const padded = `###${key.replace(/[^a-z]/g, '#')}#`;
  return Array.from({ length: key.length + 1 }, (_, at) => padded.slice(at, at + 4));
};

/** Witten-Bell smoothing, counted afresh for each gram. */
function plainChance(seen: string[], gram: string): number {
  if (gram === '') return 1 / 27;
  const next = seen
    .filter((each) => each.slice(0, -1).endsWith(gram.slice(0, -1)))
    .map((each) => each.at(-1));
  const unseen = 3 * new Set(next).size || 1;
  const count = next.filter((letter) => letter === gram.at(-1)).length;
  return (count + unseen * plainChance(seen, gram.slice(1))) / (next.length + unseen);
}

describe('the letter model', () => {
  it('costs a word as plain counting does', () =>
    holds(
      fc.property(fc.array(word), fc.array(word, { minLength: 5 }), (keys, others) => {
        const model = LetterModel.unpack(LetterModel.train(keys).packed)!;
        const seen = keys.flatMap(gramsOf);
        for (const key of [...keys, ...others]) {
          const costs = gramsOf(key).map((gram) => -Math.log(plainChance(seen, gram)));
          expect(model.costOf(key)).to.equal(
            costs.reduce((sum, cost) => sum + Math.round(cost * 2) / 2, 0),
          );
        }
      }),
      5,
    ));

  it('refuses bytes that are cut short', () =>
    expect(LetterModel.unpack(new Uint8Array(100))).to.equal(undefined));
});

describe('the usage table', () => {
  const usage = fc.record({
    rarity: fc.integer({ min: 0, max: 127 }).map((steps) => steps / 5),
    isCurated: fc.boolean(),
  });

  it('answers as a map does', () =>
    holds(
      fc.property(
        fc.array(fc.tuple(word, usage), { maxLength: 200, size: 'max' }),
        fc.array(word),
        (entries, others) => {
          const plain = new Map(entries);
          const table = UsageTable.unpack(UsageTable.of(plain).packed)!;
          for (const key of [...plain.keys(), ...others])
            expect(table.get(key)).to.deep.equal(plain.get(key));
        },
      ),
      50,
    ));

  it('holds a word without a count as the rarest, and refuses numbers that are cut short', () => {
    const table = UsageTable.of([['paneer', { rarity: Infinity, isCurated: true }]]);
    expect(table.get('paneer')).to.deep.equal({ rarity: 25.4, isCurated: true });
    expect(UsageTable.unpack(table.packed.slice(0, -1))).to.equal(undefined);
  });
});
