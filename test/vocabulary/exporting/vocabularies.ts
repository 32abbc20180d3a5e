import fc from 'fast-check';

const PLAIN = 'red fox sofa couch ice cream new york tv кот дом 猫 東京 café שלום بيت ก้าว'.split(
  ' ',
);
const HEADER_LIKE = [
  ...'word term count frequency rank definition synonyms total id name type input'.split(' '),
  ...'words items root senses null nan true n/a utf-8 webvtt sep= language'.split(' '),
];
const AWKWARD = [
  ...['7', '2024', '1.5', '1,000', 'route 66', '3 musketeers', 'b12', '1.', '1) a', '10 000'],
  ...['"a"', '12"', 'a 12" pizza', "o'clock", "'tis", "'a'", 'a,b', 'a, b', 'a;b', 'a|b', 'x|2'],
  ...['#tag', 'c#', 'a # b', '#n/a', 'a=>b', 'a => b', 'a->b', 'a = b', 'a: b', 'a - b', 'note:'],
  ...['=1+1', '+1', '-ism', '- a', '@home', "'=x", '*star', '!bang', '~a', 'c++', 'a/b', 'a\\b'],
  ...['{a}', '["a"]', '[a]', '<p>', '(a)', 'a (b)', '---', 'etc.', 'st. john', 'x，y', 'a、b'],
  'the quick brown fox jumps over the lazy dog.',
];

const phraseOf = (length: number) =>
  fc
    .array(fc.constantFrom(...PLAIN), { minLength: length, maxLength: length })
    .map((words) => words.join(' '));
const KINDS = [
  ...[1, 2, 3, 8].map(phraseOf),
  fc.constantFrom(...HEADER_LIKE),
  fc
    .tuple(fc.constantFrom(...HEADER_LIKE), fc.constantFrom(...HEADER_LIKE))
    .map((w) => w.join(' ')),
  fc.constantFrom(...AWKWARD),
  fc.tuple(fc.constantFrom(...PLAIN), fc.nat(3000)).map((parts) => parts.join(' ')),
  fc.nat(3000).map(String),
];

/** A file whose terms are all of a kind or two is the likeliest to be taken for something else. */
export const vocabulary = fc
  .tuple(
    fc.subarray(KINDS, { minLength: 1, maxLength: 3 }),
    fc.constantFrom('none', 'some', 'all', 'rising', 'years'),
    fc.constantFrom(1, 3, 10, 80),
  )
  .chain(([kinds, counted, maxLength]) => {
    const term = fc.oneof(...kinds);
    const count = fc.oneof(fc.integer({ min: 1, max: 9 }), fc.integer({ min: 1, max: 1e10 }));
    const words = fc
      .uniqueArray(fc.tuple(term, count, fc.boolean()), {
        selector: ([text]) => text,
        minLength: 1,
        maxLength,
        size: 'max',
      })
      .map((entries) =>
        entries
          .sort(([a], [b]) => (a < b ? -1 : 1))
          .map(([term, count, has], at) => ({
            type: 'word',
            term,
            count: {
              some: has ? count : 0,
              all: count,
              rising: at + 1,
              years: 1990 + (count % 30),
            }[counted],
          })),
      );
    const rule = fc
      .tuple(
        fc.uniqueArray(term, { minLength: 2, maxLength: 4 }),
        fc.boolean(),
        fc.option(fc.oneof(...KINDS), { nil: undefined, freq: 2 }),
      )
      .map(([terms, isOneWay, definition]) => ({
        type: 'sense',
        rule: true,
        definition,
        members: terms.map((term, at) => ({
          term,
          role: isOneWay ? (at ? 'target' : 'head') : 'member',
        })),
      }));
    const block = fc
      .uniqueArray(term, { minLength: 1, maxLength: 2 })
      .map(([term, synonym]) => ({ type: 'block', term, synonym }));
    return fc.tuple(words, fc.array(rule, { maxLength: 4 }), fc.array(block, { maxLength: 2 }));
  })
  .map((kinds): any[] => kinds.flat());
