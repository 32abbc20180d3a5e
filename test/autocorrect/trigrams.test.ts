import { expect } from 'chai';
import fc from 'fast-check';
import { packTrigrams, type Lift } from '../../scripts/trigrams/pack.js';
import { NO_THIRD } from '../../src/autocorrect/context/model-word.js';
import { TrigramModel } from '../../src/autocorrect/context/trigram-model.js';
import { finishNow } from '../../src/common/steps.js';
import { TrigramFile } from '../../src/files/trigram-file.js';

const WORDS = 3000;
const keyOf = (id: number) => `w${id}`;
const id = fc.oneof(fc.integer({ min: 1, max: 40 }), fc.integer({ min: 1, max: WORDS }));
const lift = fc.integer({ min: -9, max: 17 });
const byId = <Value>(value: fc.Arbitrary<Value>, maxLength: number) =>
  fc
    .uniqueArray(fc.tuple(id, value), { selector: ([id]) => id, maxLength, size: 'max' })
    .map((entries) => new Map(entries.sort(([a], [b]) => a - b)));
const pairs = byId(
  fc.record({ lift, backOff: fc.integer({ min: -5, max: 0 }), triples: byId(lift, 30) }),
  60,
);

function modelOf(lifts: Lift[], pagesRead: number[] = []) {
  const file = packTrigrams(
    Array.from({ length: WORDS }, (_, at) => ({
      key: keyOf(at + 1),
      rarity: 5,
      backOff: -2,
      lifts: () => (at === 6 ? lifts : []),
    })),
  );
  return new TrigramModel((page) => {
    pagesRead.push(page);
    return file.subarray(file.readUInt32BE(4 * page), file.readUInt32BE(4 * page + 4));
  });
}

describe('the trigram model', () => {
  it('gives the lifts that were packed, in any order of asking', () => {
    const asked = fc.array(fc.tuple(id, id), { minLength: 200, maxLength: 200 });
    const property = fc.property(pairs, asked, (listed, asked) => {
      const model = modelOf(
        [...listed].flatMap(([second, { lift, backOff, triples }]): Lift[] => [
          [second, NO_THIRD, lift],
          ...[...(triples.size > 0 ? [[0, backOff]] : []), ...triples].map(
            ([third, lift]): Lift => [second, third, lift],
          ),
        ]),
      );
      const word = (id: number) => model.get(keyOf(id))!;
      const all = [...listed].flatMap(([second, { triples }]) =>
        [...triples.keys()].map((third) => [second, third]),
      );
      for (const [second, third] of [...asked, ...all]) {
        const pair = listed.get(second);
        expect(word(7).pairLift(word(second))).to.equal(pair?.lift);
        const triple = pair?.triples.size ? (pair.triples.get(third) ?? pair.backOff) : 0;
        expect(word(7).tripleLift(word(second), word(third))).to.equal(triple);
      }
      expect([...finishNow(model.neighboursOf('w7', 'after')).keys()]).to.have.members(
        [...listed.keys()].map(keyOf),
      );
    });
    fc.assert(property, { seed: 1, numRuns: 15 });
  });

  it('reads only the page of a word that is wanted', () => {
    const pagesRead: number[] = [];
    const model = modelOf([], pagesRead);
    expect(pagesRead).to.be.empty;
    expect(model.get('w2999')).to.include({ id: 2999, rarity: 5, backOff: -2 });
    expect(pagesRead).to.have.length(1);
    for (const absent of ['', 'w', '2999', 'w1 w2']) expect(model.get(absent)).to.be.undefined;
  });

  it('knows English from the file in the package', () => {
    const file = new TrigramFile();
    const word = (key: string) => file.model()!.get(key)!;
    expect(word('stainless').pairLift(word('steel'))).to.be.above(8);
    expect(word('stainless').pairLift(word('steal'))).to.be.undefined;
    expect(word('as').tripleLift(word('well'), word('as'))).to.be.above(1);
    file.close();
  });
});
