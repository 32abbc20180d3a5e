import type { PartOfSpeech } from '../repository/types.js';
import type { Description } from './description.js';
import { listAt } from './lists.js';
import { StemSimilarity } from './stem-similarity.js';
import type { RowScores, SearchableTable } from './searchable-table.js';
import { codeOf, type SenseTable } from './sense-table.js';
import type { StemVectors } from './vectors.js';

/** The features of a sense, which all of its words share. */
export interface SenseFeatures {
  /** The share of the query stems that its text holds. */
  sharedStems: number;
  /** The cosine of its text with the description. */
  similarity: number;
  /** The same for the senses that it links to, on average. */
  linkedSimilarity: number;
  /** How well its text covers the query stems, with part credit for similar stems. */
  descriptionCovered: number;
  /** How well the query stems cover its definition, in the same way. */
  definitionCovered: number;
  /**
   * Near 1 only if its definition has all of several query stems. It lets a rare word pass a common
   * one.
   */
  allStemsPresent: number;
  /** How near the description's head is to some stem of its definition, or of its links' names. */
  headMatch: number;
  /** The same again, where the description is of a person. */
  personMatch: number;
  /** It has the part of speech that the description's opening suggests. */
  expectedPart: number;
}

/**
 * Added to similarity in the first pass, which only has to keep the right sense among some
 * hundreds.
 */
const ROUGH = { sharedStems: 0.8, familiarity: 0.05, expectedPart: 0.2 };

/** A sense that shares no stem with the description must be at least this like it. */
const LEAST_SIMILARITY = 0.3;

/** For each sense that is kept, this many are compared in full. */
const COMPARED = 2;

/** Leaves the `count` rows with the most points, and their points, in the order that they had. */
function keepBest(rows: number[], points: number[], count: number): void {
  if (rows.length <= count) return;
  const threshold = Float64Array.from(points).sort()[points.length - count];
  let ties = count - points.filter((each) => each > threshold).length;
  let kept = 0;
  for (let at = 0; at < rows.length; at++) {
    if (points[at] < threshold || (points[at] === threshold && ties-- <= 0)) continue;
    rows[kept] = rows[at];
    points[kept++] = points[at];
  }
  rows.length = points.length = kept;
}

/**
 * The rows with the most points. The threshold rises whenever twice `count` rows have passed it.
 */
function roughlyBestRows(
  { partsOfSpeech, familiarities }: SenseTable,
  { sharedStems, roughSimilarity }: RowScores,
  count: number,
  wanted: number,
  expected: number,
): { rows: number[]; points: number[] } {
  const rows: number[] = [];
  const points: number[] = [];
  for (let row = 0, threshold = 0; row < sharedStems.length; row++) {
    const fit = ROUGH.sharedStems * sharedStems[row] + roughSimilarity[row];
    let all = fit + ROUGH.familiarity * familiarities[row];
    if (all + ROUGH.expectedPart <= threshold || fit === 0) continue;
    const part = partsOfSpeech[row];
    if (part === expected) all += ROUGH.expectedPart;
    if (all <= threshold || (wanted !== 0 && part !== 0 && part !== wanted)) continue;
    rows.push(row);
    if (points.push(all) < 2 * count) continue;
    keepBest(rows, points, count);
    threshold = Math.min(...points);
  }
  keepBest(rows, points, count);
  return { rows, points };
}

/** Selects by the estimated similarity, and then by the exact one. */
function bestRows(
  table: SenseTable,
  scores: RowScores,
  count: number,
  wanted: number,
  expected: number,
): number[] {
  const { sharedStems, roughSimilarity, similarityOf } = scores;
  const rough = roughlyBestRows(table, scores, COMPARED * count, wanted, expected);
  const rows: number[] = [];
  const points: number[] = [];
  rough.rows.forEach((row, at) => {
    const similarity = similarityOf(row);
    if (sharedStems[row] === 0 && similarity < LEAST_SIMILARITY) return;
    rows.push(row);
    points.push(rough.points[at] - roughSimilarity[row] + Math.max(0, similarity));
  });
  keepBest(rows, points, count);
  return rows;
}

/**
 * The senses of a table that fit a description best, each with its features.
 *
 * For `a doctor for animals` and a `count` of 120, rough scores cut about 119,000 senses to 240,
 * and exact cosines cut those to 120. The sense of `veterinarian` is among them, with `sharedStems`
 * 0.40, `similarity` 0.60 and, because its definition has `doctor`, `headMatch` 1.
 */
export function shortlist(
  searchable: SearchableTable,
  vectors: StemVectors,
  description: Description,
  count: number,
  partOfSpeech?: PartOfSpeech,
): [sense: number, features: SenseFeatures][] {
  const { table, idfs } = searchable;
  const { partsOfSpeech } = table;
  const scores = searchable.score(description);
  const { sharedStems, similarityOf } = scores;
  const expected = codeOf(description.partOfSpeech) || -1;
  const rows = bestRows(table, scores, count, codeOf(partOfSpeech), expected);

  const { queryStems, heads } = description;
  const toQueryStems = new StemSimilarity(
    queryStems.map(({ stem }) => stem),
    searchable,
    vectors,
  );
  const toHeads = new StemSimilarity(heads, searchable, vectors);
  const nearest = new Float64Array(queryStems.length);
  const cover = (id: number): number => {
    const start = toQueryStems.startOf(id);
    for (let queryStem = 0; queryStem < nearest.length; queryStem++)
      nearest[queryStem] = Math.max(nearest[queryStem], toQueryStems.values[start + queryStem]);
    return toQueryStems.values[start + nearest.length];
  };
  const { definition, names } = table;
  return rows.map((row) => {
    nearest.fill(0);
    let covered = 0;
    let whole = 0;
    for (let i = definition.starts[row]; i < definition.starts[row + 1]; i++) {
      covered += idfs[definition.ids[i]] * cover(definition.ids[i]);
      whole += idfs[definition.ids[i]];
    }
    const quoted = queryStems.reduce(
      (all, { weight }, at) => all + (nearest[at] === 1 ? weight : 0),
      0,
    );
    for (let i = names.starts[row]; i < names.starts[row + 1]; i++) cover(names.ids[i]);
    const links = listAt(table.links, row);
    const linked = links.reduce((all, link) => all + similarityOf(link), 0);
    const similarity = similarityOf(row);
    const descriptionCovered = queryStems.reduce(
      (all, { weight }, queryStem) => all + weight * nearest[queryStem],
      0,
    );
    const headMatch = links.reduce(
      (most, link) => Math.max(most, toHeads.greatestIn(names, link)),
      toHeads.greatestIn(definition, row),
    );
    const features = {
      sharedStems: sharedStems[row],
      similarity,
      linkedSimilarity: links.length > 0 ? linked / links.length : similarity,
      descriptionCovered,
      definitionCovered: whole > 0 ? covered / whole : 0,
      allStemsPresent: queryStems.length > 1 ? Math.min(1, quoted) ** 4 : 0,
      headMatch,
      personMatch: description.isOfPerson ? headMatch : 0,
      expectedPart: Number(partsOfSpeech[row] === expected || partsOfSpeech[row] === 0),
    };
    return [table.senses[row], features];
  });
}
