import { expect } from 'chai';
import fc from 'fast-check';
import * as fuzz from '../../../src/fuzz/index.js';
import { MAX_DEDUPE_ITEMS, MAX_TEXT_LENGTH } from '../../../src/common/limits.js';
import { failsWith } from '../../support/failure.js';
import { holds } from '../../support/property.js';
import { byCodePoint, phrase, PLAIN, round, unicode } from '../scorers/plain.js';

const { dedupe, extract, extractAll, extractAllSorted, extractOne, prepareChoices, ratio } = fuzz;
const shout = (text: string) => `${text.toUpperCase()}b`;
const same = (text: string) => text;

function plainMatches(
  name: string,
  query: string,
  choices: string[],
  processor?: typeof same | null,
) {
  const [measure, own] = PLAIN[name];
  const first =
    processor === undefined ? (name === 'balancedRatio' ? own! : unicode) : (processor ?? same);
  const each =
    processor === undefined ? (own ?? unicode) : (text: string) => (own ?? same)(first(text));
  return choices.map((choice, key) => ({
    choice,
    score: measure(each(first(query)), each(choice)),
    key,
  }));
}

describe('extraction', () => {
  for (const name of Object.keys(PLAIN)) {
    it(`by ${name} gives what scoring every choice would`, () => {
      const scorer = (fuzz as any)[name];
      const rounded = (matches: fuzz.Match[]) =>
        matches.map((match) => ({ ...match, score: round(match.score) }));
      for (const [length, count, runs] of [
        [7, 30, 100],
        [55, 6, 12],
      ]) {
        holds(
          fc.property(
            phrase(length),
            fc.array(phrase(length), { minLength: 1, maxLength: count, size: 'max' }),
            fc.constantFrom(undefined, undefined, null, shout),
            fc.integer({ min: 1, max: 4 }),
            fc.option(fc.nat(), { freq: 2 }),
            (query, choices, processor, limit, place) => {
              const all = plainMatches(name, query, choices, processor);
              // A cutoff that some choice only just reaches is the one that a wrong bound would miss.
              const cutoff = place === null ? 0 : all[place % all.length].score;
              const passing = all.filter(({ score }) => score >= cutoff);
              const [typed, isBalanced] = [query.trim(), name === 'balancedRatio'];
              const exactness = ({ choice }: fuzz.Match) =>
                Number(choice.trim() === typed) +
                Number(choice.trim().toLowerCase() === typed.toLowerCase());
              const favours = isBalanced && processor !== shout;
              const sorted = rounded(
                passing.toSorted(
                  (a, b) => b.score - a.score || (favours ? exactness(b) - exactness(a) : 0),
                ),
              );
              const options = { scorer, processor, cutoff };
              for (const list of [choices, prepareChoices(choices, { processor })]) {
                expect([...extractAll(query, list, options)]).to.eql(rounded(passing));
                expect(extractAllSorted(query, list, options)).to.eql(sorted);
                expect(extract(query, list, { ...options, limit })).to.eql(sorted.slice(0, limit));
                expect(extractOne(query, list, options)).to.eql(sorted[0]);
              }
            },
          ),
          runs,
        );
      }
    });
  }

  it("keeps TheFuzz's corners", () => {
    expect(extractOne('a×b', ['a×b'])?.score).to.equal(80);
    const pair = ['this is a test', ['this is a tests']] as const;
    expect(extractOne(...pair, { scorer: ratio })?.score).to.equal(97);
    expect(extractOne(...pair, { scorer: ratio, cutoff: 97 })).to.be.null;
    expect(extract('a', Array(9).fill('a')).map(({ key }) => key)).to.eql([0, 1, 2, 3, 4]);
    expect(extract('a', Array(9).fill('a'), { limit: null })).to.have.length(9);
    expect(extract('a', ['a'], { limit: 0 })).to.eql([]);
  });

  it('puts an exact match first by balancedRatio, and then one that differs in case', () => {
    const names = ['F', 'F*', 'f', 'F+', 'f#', 'F#', 'resume', 'résumé'];
    const getter = ({ name }: { name: string }) => name;
    const records = names.map((name) => ({ name }));
    const options = { scorer: fuzz.balancedRatio, getter };
    for (const list of [records, new Set(records), prepareChoices(records, { getter })]) {
      expect(
        extract('F#', list, { ...options, limit: 3 }).map(({ key, score }) => [key, score]),
      ).to.eql([
        [5, 100],
        [4, 100],
        [0, 100],
      ]);
      expect(extractOne('F#', list, options)?.key).to.equal(5);
      expect(extractOne('Résumé'.normalize('NFD'), list, options)?.key).to.equal(7);
    }
    expect(extractOne('F#', names)?.choice).to.equal('F');
  });

  it('lets a tiny choice win by weightedRatio, but not by balancedRatio', () => {
    expect(extractOne('gardne', ['n', 'garden'])?.choice).to.equal('n');
    expect(extractOne('gardne', ['n', 'garden'], { scorer: fuzz.balancedRatio })?.choice).to.equal(
      'garden',
    );
  });

  it('gives the keys of each kind of list, and skips missing choices', () => {
    const lists: [object, unknown][] = [
      [[null, 'elm', 'oak'], 2],
      [new Set(['elm', 'oak']), 1],
      [new Map([[7, 'oak']]), 7],
      [JSON.parse('{"a":null,"__proto__":"oak"}'), '__proto__'],
    ];
    for (const [list, key] of lists) {
      expect(extractOne('oak', list)).to.eql({ choice: 'oak', score: 100, key });
      expect(extractOne('oak', prepareChoices(list))).to.eql({ choice: 'oak', score: 100, key });
    }
  });

  it("gives a user's scorer cleaned strings, and leaves its scores unrounded", () => {
    const scorer = (a: string, b: string) => Number(a === b) / 3;
    const [match] = extract('Oak!', [{ name: 'elm' }, { name: ' OAK' }], {
      scorer,
      getter: ({ name }) => name,
    });
    expect(match).to.eql({ choice: { name: ' OAK' }, score: 1 / 3, key: 1 });
  });

  it('reads lazily, and is not upset by another search meanwhile', () => {
    function* forever() {
      for (;;) yield 'oak';
    }
    const oaks = extractAll('oak', forever());
    expect(oaks.next().value).to.include({ score: 100, key: 0 });
    extract('elm', ['elm']);
    expect(oaks.next().value).to.include({ score: 100, key: 1 });
  });

  it('names what is wrong', async () => {
    const cases: [() => unknown, RegExp][] = [
      [() => extract(null as any, []), /query/],
      [() => extractAll('a', 'abc' as any), /choices/],
      [() => extract('a', Promise.resolve([])), /choices/],
      [() => extract('a', ['a', {}]), /getter, choice 1/],
      [() => extract('a', ['a'], { scorer: null as any }), /scorer/],
      [() => extract('a', ['a'], { scorer: () => NaN }), /scorer's result/],
      [() => extract('a', ['a'], { processor: () => 1 as any }), /processor's result/],
      [() => extract('a', ['a'], { cutoff: NaN }), /cutoff/],
      [() => extract('a', prepareChoices(['a']), { getter: same }), /prepareChoices/],
    ];
    for (const [job, message] of cases) await failsWith(job, 'INVALID_ARGUMENT', message);
    await failsWith(
      () => extract('a', ['a', 'a'.repeat(MAX_TEXT_LENGTH + 1)]),
      'LIMIT_EXCEEDED',
      /Choice 1/,
    );
  });
});

describe('dedupe', () => {
  for (const name of Object.keys(PLAIN)) {
    it(`by ${name} replaces each item by its longest match`, () => {
      const scorer = (fuzz as any)[name];
      for (const [length, count, runs] of [
        [6, 8, 120],
        [9, 80, 4],
        [60, 3, 15],
      ]) {
        holds(
          fc.property(
            fc.array(phrase(length), { minLength: 2, maxLength: count, size: 'max' }),
            fc.constantFrom(undefined, undefined, null, shout),
            fc.nat(),
            (items, processor, place) => {
              const rows = items.map((item) => plainMatches(name, item, items, processor));
              // A threshold that some pair only just reaches is the one that a wrong bound would miss.
              const scores = [...new Set(rows.flat().map(({ score }) => score))].sort(
                (a, b) => b - a,
              );
              const threshold = scores[place % Math.min(scores.length, 12)];
              const longest = (item: string, at: number) =>
                rows[at]
                  .flatMap(({ choice, score }) => (score >= threshold ? [choice] : []))
                  .sort((a, b) => [...b].length - [...a].length || byCodePoint(b, a))[0] ?? item;
              const kept = [...new Set(items.map(longest))];
              expect(dedupe(items, { threshold, scorer, processor })).to.eql(
                kept.length === items.length ? items : kept,
              );
            },
          ),
          runs,
        );
      }
    });
  }

  it('finds a match between lines of hundreds of characters', () => {
    const line = 'the quick brown fox jumps over a lazy dog '.repeat(20);
    for (const scorer of [ratio, fuzz.partialRatio])
      expect(dedupe([`${line}x`, `yy${line}`], { scorer, threshold: 99 })).to.eql([`yy${line}`]);
  });

  it('keeps what differs in a number or a sign, if asked', () => {
    const different = [
      'C++',
      'C#',
      'C',
      'Room 101',
      'Room 102',
      'Room',
      'Type A+',
      'Type A-',
      'Type A',
      'at -5',
      'at 5',
      'at 1.5',
      'at 15',
      'at $5',
      'at €5',
      'Henry VII',
      'Henry VIII',
    ];
    expect(dedupe(different, { keepNumbersAndSigns: true })).to.eql(different);
    const alike = ['Room 101', 'Acme', 'room #１０１', 'Acme®, Inc.', 'Covid 19', 'COVID-19.'];
    expect(dedupe(alike, { keepNumbersAndSigns: true, processor: fuzz.unicodeProcess })).to.eql([
      'room #１０１',
      'Acme®, Inc.',
      'COVID-19.',
    ]);
    expect(dedupe(['C++', 'C#', 'Room 101', 'Room 102'])).to.eql(['C++', 'Room 102']);
  });

  it('reports progress, and takes a scorer of your own', () => {
    const steps: string[] = [];
    const kept = dedupe(['a', 'ab', 'a', 'b'], {
      scorer: (a, b) => (a[0] === b[0] ? 100 : 0),
      onProgress: ({ done, total }) => steps.push(`${done}/${total}`),
    });
    expect([kept, steps]).to.eql([
      ['ab', 'b'],
      ['1/3', '2/3', '3/3'],
    ]);
  });

  it('keeps an item that matches nothing', () => {
    expect(dedupe(['!!', 'Ann Lee', 'Lee, Ann B.', '!!'])).to.eql(['!!', 'Lee, Ann B.']);
  });

  it('refuses too many items', () =>
    failsWith(
      () => dedupe(Array.from({ length: MAX_DEDUPE_ITEMS + 1 }, (_, at) => `${at}`)),
      'LIMIT_EXCEEDED',
    ));
});
