import type { PartOfSpeech } from '../types.js';
import type { Description } from './description.js';
import { listAt } from './lists.js';
import type { RowScores, SearchableTable } from './searchable-table.js';
import { codeOf, type SenseTable } from './sense-table.js';
import type { StemVectors } from './vectors.js';

/** What speaks for a sense, whichever word is given for it. */
export interface SenseFeatures {
  /** The share of the clues that its text holds. */
  sharedStems: number;
  /** The cosine of its text with the description. */
  likeness: number;
  /** The same for the senses that it links to, on average. */
  linkedLikeness: number;
  /** How near each clue is to some stem of its text. */
  cluesMet: number;
  /** How near each stem of its definition is to some clue. */
  definitionMet: number;
  /** Near 1 only if its definition has all of several clues. It lets a rare word pass a common one. */
  everyClue: number;
  /** It has the part of speech that the description's opening suggests. */
  expectedPart: number;
}

/** Points beside likeness in the first cut, which only has to keep the right sense among some hundreds. */
const ROUGH = { sharedStems: 0.8, familiarity: 0.05, expectedPart: 0.2 };

/** A sense that shares no stem with the description must be at least this like it. */
const LEAST_LIKENESS = 0.3;

/** Few senses are more like a description than this, so one that would need more is not compared. */
const HIGH_LIKENESS = 0.7;

/** The rows with the most points, found by raising a bar whenever twice too many have passed it. */
function bestRows(
  { partsOfSpeech, familiarities }: SenseTable,
  { sharedStems, likenessOf }: RowScores,
  count: number,
  wanted: number,
  expected: number,
): number[] {
  let best: { row: number; points: number }[] = [];
  const cut = (): typeof best => best.sort((a, b) => b.points - a.points).slice(0, count);
  for (let row = 0, bar = 0; row < sharedStems.length; row++) {
    const part = partsOfSpeech[row];
    let points = ROUGH.sharedStems * sharedStems[row] + ROUGH.familiarity * familiarities[row];
    if (part === expected) points += ROUGH.expectedPart;
    if (points + HIGH_LIKENESS <= bar || (wanted !== 0 && part !== 0 && part !== wanted)) continue;
    const likeness = likenessOf(row);
    if (sharedStems[row] === 0 && likeness < LEAST_LIKENESS) continue;
    if (likeness > 0) points += likeness;
    if (points <= bar || best.push({ row, points }) < 2 * count) continue;
    best = cut();
    bar = best[count - 1].points;
  }
  return cut().map(({ row }) => row);
}

/** Gives a stem's nearness to each clue: 1 for the clue itself, and little for a loose associate. */
function nearnessTo(
  { clues }: Description,
  { table, vectorIds }: SearchableTable,
  vectors: StemVectors,
): (id: number) => number[] {
  const known = new Map<number, number[]>();
  const units = clues.map(({ vector }) => (vector < 0 ? undefined : vectors.at(vector)));
  return (id) => {
    let nearness = known.get(id);
    if (!nearness) {
      nearness = units.map((unit, clue) => {
        if (clues[clue].stem === table.stems[id]) return 1;
        return unit && vectorIds[id] >= 0
          ? Math.max(0, vectors.cosine(vectorIds[id], unit)) ** 2
          : 0;
      });
      known.set(id, nearness);
    }
    return nearness;
  };
}

/** The senses of a table that fit a description best, each with its features. */
export function shortlist(
  searchable: SearchableTable,
  vectors: StemVectors,
  description: Description,
  count: number,
  partOfSpeech?: PartOfSpeech,
): [sense: number, features: SenseFeatures][] {
  const { table, rarities } = searchable;
  const { partsOfSpeech } = table;
  const scores = searchable.score(description);
  const { sharedStems, likenessOf } = scores;
  const expected = codeOf(description.partOfSpeech) || -1;
  const rows = bestRows(table, scores, count, codeOf(partOfSpeech), expected);

  const { clues } = description;
  const nearnessOf = nearnessTo(description, searchable, vectors);
  return rows.map((row) => {
    const nearest = clues.map(() => 0);
    const meet = (id: number): number => {
      const nearness = nearnessOf(id);
      let most = 0;
      for (let clue = 0; clue < nearness.length; clue++) {
        nearest[clue] = Math.max(nearest[clue], nearness[clue]);
        most = Math.max(most, nearness[clue]);
      }
      return most;
    };
    let met = 0;
    let whole = 0;
    let quoted = 0;
    for (const id of listAt(table.definition, row)) {
      met += rarities[id] * meet(id);
      whole += rarities[id];
      quoted += clues[nearnessOf(id).indexOf(1)]?.weight ?? 0;
    }
    for (const id of listAt(table.names, row)) meet(id);
    const links = listAt(table.links, row);
    const linked = links.reduce((all, link) => all + likenessOf(link), 0);
    const likeness = likenessOf(row);
    const cluesMet = clues.reduce((all, { weight }, clue) => all + weight * nearest[clue], 0);
    const features = {
      sharedStems: sharedStems[row],
      likeness,
      linkedLikeness: links.length > 0 ? linked / links.length : likeness,
      cluesMet,
      definitionMet: whole > 0 ? met / whole : 0,
      everyClue: clues.length > 1 ? Math.min(1, quoted) ** 4 : 0,
      expectedPart: Number(partsOfSpeech[row] === expected || partsOfSpeech[row] === 0),
    };
    return [table.senses[row], features];
  });
}
