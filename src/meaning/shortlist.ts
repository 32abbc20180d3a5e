import type { PartOfSpeech } from '../repository/types.js';
import type { Description } from './description.js';
import { listAt } from './lists.js';
import { Nearness } from './nearness.js';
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
  /** How near the description's head is to some stem of its definition, or of its links' names. */
  headMet: number;
  /** The same again, where the description is of a person. */
  personMet: number;
  /** It has the part of speech that the description's opening suggests. */
  expectedPart: number;
}

/** Points beside likeness in the first cut, which only has to keep the right sense among some hundreds. */
const ROUGH = { sharedStems: 0.8, familiarity: 0.05, expectedPart: 0.2 };

/** A sense that shares no stem with the description must be at least this like it. */
const LEAST_LIKENESS = 0.3;

/** For each sense that is kept, this many are compared in full. */
const COMPARED = 2;

/** Leaves the `count` rows with the most points, and their points, in the order that they had. */
function keepBest(rows: number[], points: number[], count: number): void {
  if (rows.length <= count) return;
  const bar = Float64Array.from(points).sort()[points.length - count];
  let ties = count - points.filter((each) => each > bar).length;
  let kept = 0;
  for (let at = 0; at < rows.length; at++) {
    if (points[at] < bar || (points[at] === bar && ties-- <= 0)) continue;
    rows[kept] = rows[at];
    points[kept++] = points[at];
  }
  rows.length = points.length = kept;
}

/** The rows with the most points, found by raising a bar whenever twice too many have passed it. */
function roughlyBestRows(
  { partsOfSpeech, familiarities }: SenseTable,
  { sharedStems, roughLikeness }: RowScores,
  count: number,
  wanted: number,
  expected: number,
): { rows: number[]; points: number[] } {
  const rows: number[] = [];
  const points: number[] = [];
  for (let row = 0, bar = 0; row < sharedStems.length; row++) {
    const fit = ROUGH.sharedStems * sharedStems[row] + roughLikeness[row];
    let all = fit + ROUGH.familiarity * familiarities[row];
    if (all + ROUGH.expectedPart <= bar || fit === 0) continue;
    const part = partsOfSpeech[row];
    if (part === expected) all += ROUGH.expectedPart;
    if (all <= bar || (wanted !== 0 && part !== 0 && part !== wanted)) continue;
    rows.push(row);
    if (points.push(all) < 2 * count) continue;
    keepBest(rows, points, count);
    bar = Math.min(...points);
  }
  keepBest(rows, points, count);
  return { rows, points };
}

/** Cuts by rough likeness, and then by the true one. */
function bestRows(
  table: SenseTable,
  scores: RowScores,
  count: number,
  wanted: number,
  expected: number,
): number[] {
  const { sharedStems, roughLikeness, likenessOf } = scores;
  const rough = roughlyBestRows(table, scores, COMPARED * count, wanted, expected);
  const rows: number[] = [];
  const points: number[] = [];
  rough.rows.forEach((row, at) => {
    const likeness = likenessOf(row);
    if (sharedStems[row] === 0 && likeness < LEAST_LIKENESS) return;
    rows.push(row);
    points.push(rough.points[at] - roughLikeness[row] + Math.max(0, likeness));
  });
  keepBest(rows, points, count);
  return rows;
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

  const { clues, heads } = description;
  const toClues = new Nearness(
    clues.map(({ stem }) => stem),
    searchable,
    vectors,
  );
  const toHeads = new Nearness(heads, searchable, vectors);
  const nearest = new Float64Array(clues.length);
  const meet = (id: number): number => {
    const start = toClues.startOf(id);
    for (let clue = 0; clue < nearest.length; clue++)
      nearest[clue] = Math.max(nearest[clue], toClues.values[start + clue]);
    return toClues.values[start + nearest.length];
  };
  const { definition, names } = table;
  return rows.map((row) => {
    nearest.fill(0);
    let met = 0;
    let whole = 0;
    for (let i = definition.starts[row]; i < definition.starts[row + 1]; i++) {
      met += rarities[definition.ids[i]] * meet(definition.ids[i]);
      whole += rarities[definition.ids[i]];
    }
    const quoted = clues.reduce((all, { weight }, at) => all + (nearest[at] === 1 ? weight : 0), 0);
    for (let i = names.starts[row]; i < names.starts[row + 1]; i++) meet(names.ids[i]);
    const links = listAt(table.links, row);
    const linked = links.reduce((all, link) => all + likenessOf(link), 0);
    const likeness = likenessOf(row);
    const cluesMet = clues.reduce((all, { weight }, clue) => all + weight * nearest[clue], 0);
    const headMet = links.reduce(
      (most, link) => Math.max(most, toHeads.greatestIn(names, link)),
      toHeads.greatestIn(definition, row),
    );
    const features = {
      sharedStems: sharedStems[row],
      likeness,
      linkedLikeness: links.length > 0 ? linked / links.length : likeness,
      cluesMet,
      definitionMet: whole > 0 ? met / whole : 0,
      everyClue: clues.length > 1 ? Math.min(1, quoted) ** 4 : 0,
      headMet,
      personMet: description.isOfPerson ? headMet : 0,
      expectedPart: Number(partsOfSpeech[row] === expected || partsOfSpeech[row] === 0),
    };
    return [table.senses[row], features];
  });
}
