import { expect } from 'chai';
import { parseGloss } from '../../../src/readers/wordnet/gloss.js';

describe('parseGloss', () => {
  const cases: [gloss: string, definition: string, ...examples: string[]][] = [
    ['a pet; it purrs,', 'a pet; it purrs'],
    ['a pet; "one cat"; "two; or three"', 'a pet', 'one cat', 'two; or three'],
    ['a pet: "one cat" - Anon; (dated)', 'a pet; (dated)', 'one cat'],
    ['a pet, e.g. "one cat"', 'a pet', 'one cat'],
    ['a pet:; "one cat"', 'a pet', 'one cat'],
    ['a pet; "one cat; "two cats"', 'a pet', 'one cat', 'two cats'],
    ['a pet ("puss" is informal); "one cat"', 'a pet ("puss" is informal)', 'one cat'],
    ['a pet, as in "cat and mouse"', 'a pet, as in "cat and mouse"'],
    ['a pet; "moggy" is British', 'a pet; "moggy" is British'],
  ];
  for (const [gloss, definition, ...examples] of cases) {
    it(`splits ${gloss}`, () => {
      expect(parseGloss(gloss)).to.deep.equal({ definition, examples });
    });
  }
});
