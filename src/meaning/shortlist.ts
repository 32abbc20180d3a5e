import type { PartOfSpeech } from '../types.js';
import type { Description } from './description.js';
import { listAt } from './lists.js';
import type { SearchableTable } from './searchable-table.js';
import { codeOf } from './sense-table.js';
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
  /** It has the part of speech that the description's opening suggests. */
  expectedPart: number;
}

/** Points for the first cut, which only has to keep the right sense among some hundreds. */
export const ROUGH = { sharedStems: 1.2, likeness: 1, familiarity: 0.025, expectedPart: 0.08 };

/** A sense that shares no stem with the description must be at least this like it. */
const LEAST_LIKENESS = 0.3;

/** The rows with the most points, found by raising a bar whenever twice too many have passed it. */
function bestRows(size: number, count: number, pointsOf: (row: number) => number): number[] {
  let best: { row: number; points: number }[] = [];
  const cut = (): typeof best => best.sort((a, b) => b.points - a.points).slice(0, count);
  for (let row = 0, bar = 0; row < size; row++) {
    const points = pointsOf(row);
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
  const { partsOfSpeech, familiarities } = table;
  const { sharedStems, likeness } = searchable.score(description);
  const wanted = codeOf(partOfSpeech);
  const expected = codeOf(description.partOfSpeech) || -1;
  const rows = bestRows(searchable.size, count, (row) => {
    const part = partsOfSpeech[row];
    if (sharedStems[row] === 0 && likeness[row] < LEAST_LIKENESS) return 0;
    if (wanted !== 0 && part !== 0 && part !== wanted) return 0;
    return (
      ROUGH.sharedStems * sharedStems[row] +
      ROUGH.likeness * Math.max(0, likeness[row]) +
      ROUGH.familiarity * familiarities[row] +
      (part === expected ? ROUGH.expectedPart : 0)
    );
  });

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
    for (const id of listAt(table.definition, row)) {
      met += rarities[id] * meet(id);
      whole += rarities[id];
    }
    for (const id of listAt(table.names, row)) meet(id);
    const links = listAt(table.links, row);
    const linked = links.reduce((all, link) => all + likeness[link], 0);
    const features = {
      sharedStems: sharedStems[row],
      likeness: likeness[row],
      linkedLikeness: links.length > 0 ? linked / links.length : likeness[row],
      cluesMet: clues.reduce((all, { weight }, clue) => all + weight * nearest[clue], 0),
      definitionMet: whole > 0 ? met / whole : 0,
      expectedPart: Number(partsOfSpeech[row] === expected || partsOfSpeech[row] === 0),
    };
    return [table.senses[row], features];
  });
}
