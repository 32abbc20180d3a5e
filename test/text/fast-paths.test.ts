import { expect } from 'chai';
import fc from 'fast-check';
import { segmentsInMemory } from '../../src/autocorrect/lexicon/build-segments.js';
import { hashed, joinedHash, KeyFilter } from '../../src/autocorrect/lexicon/key-filter.js';
import {
  skeletonOf,
  spellingSignatures,
  wholeSignature,
} from '../../src/autocorrect/lexicon/signatures.js';
import { withoutAccents } from '../../src/text/accents.js';
import { caseFold, tidy } from '../../src/text/fold.js';
import { tokenize } from '../../src/text/tokens.js';
import { holds } from '../support/property.js';

const textOf = (units: string, constraints = {}) =>
  fc.string({ unit: fc.constantFrom(...units), maxLength: 30, ...constraints });
const MIXED = textOf("abzAZIi09@[`{/:  '’-._\té\u0301ß\u00ad\u200b東𝒜😀");
const ASCII = textOf("abzAZIi09@[^`~!  '-._\t\x7f");

describe('the quick paths for ASCII', () => {
  it('cut a text as the pattern for words does', () => {
    const word =
      /[\p{L}\p{N}][\p{L}\p{M}\p{N}\u00ad]*(?:(?:['’](?=\p{L})|\u200b(?=\p{Ll}))[\p{L}\p{M}]+)*/gu;
    holds(
      fc.property(MIXED, (text) => {
        expect(tokenize(text)).to.deep.equal(
          [...text.matchAll(word)].map(({ 0: term, index }) => ({
            term,
            start: index,
            end: index + term.length,
          })),
        );
      }),
      2000,
    );
  });

  it('fold and tidy as the general path does', () => {
    holds(
      fc.property(ASCII, fc.constantFrom('en', 'tr'), (text, language) => {
        // A soft hyphen is dropped, but only by the general path.
        for (const change of [tidy, caseFold(language)])
          expect(change(text)).to.equal(change(`${text}\u00ad`));
        expect(`${withoutAccents(text)}e`).to.equal(withoutAccents(`${text}é`));
      }),
      2000,
    );
  });

  it('give a key the signature that it is filed under', () => {
    holds(
      fc.property(fc.oneof(MIXED, ASCII), (key) => {
        expect(wholeSignature(key)).to.equal(spellingSignatures(skeletonOf(key), 'common')[0]);
      }),
    );
  });
});

describe('the filter of keys', () => {
  it('passes every phrase, its openings and its closed-up form, and little else', () => {
    const phrase = fc.array(textOf('abé', { minLength: 1, maxLength: 5 }), {
      minLength: 2,
      maxLength: 4,
    });
    let [absent, passed] = [0, 0];
    holds(
      fc.property(
        fc.array(phrase, { minLength: 1 }),
        fc.constantFrom(' ', '-'),
        (phrases, mark) => {
          const keys = [...new Set(phrases.map((words) => words.join(mark)))].sort();
          const words = keys.map((key) => ({
            key,
            spellings: key,
            frequency: 1e-6,
            offensive: false,
          }));
          const filter = new KeyFilter(segmentsInMemory(words, { language: 'en', k: 3 }));
          for (const [first, ...rest] of phrases) {
            filter.cover(first);
            let { hash } = hashed(first);
            for (const word of rest) {
              hash = joinedHash(hash, hashed(mark + word));
              expect(filter.mayHave(hash)).to.be.true;
            }
            expect(filter.mayHave(hashed(first + rest.join('')).hash)).to.be.true;
            absent++;
            passed += Number(filter.mayHave(joinedHash(hash, hashed(' z'))));
          }
        },
      ),
    );
    expect(passed / absent).to.be.below(0.1);
  });
});
