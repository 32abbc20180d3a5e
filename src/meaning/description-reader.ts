import { distinct, sum } from '../common/collections.js';
import { profileOf } from '../text/languages/index.js';
import { idfOf, type Description } from './description.js';
import type { Meanings } from './meaning-index.js';
import { DIMENSIONS, normalise } from './vectors.js';

/** A long text is cut down to its rarest stems, which bounds the time of a search. */
const MOST_QUERY_STEMS = 32;

/** A stem with a lower cosine adds no senses to the first pass. Chosen, not fitted. */
const LEAST_COSINE = 0.25;

/**
 * A cosine estimated from signs alone is about two thirds (2 / π) of the true one, and is noisy.
 */
const LEAST_ROUGH_COSINE = 0.14;

/**
 * Turns a description into weighted stems and a vector, which is their weighted sum.
 *
 * `a doctor for animals` has the stems `doctor` (0.58) and `anim` (0.42). Its head is `doctor`, its
 * opening suggests a noun, and its similar stems include `practition` and `physician`.
 */
export function readDescription(text: string, { stems, vectors, tables }: Meanings): Description {
  const { preamble, placeholders, people, openings } = profileOf(stems.language).descriptions;
  const words = stems.keysOf(text).join(' ').replace(preamble, '');
  const senses = sum(tables, (table) => table.size);
  const queryStems = distinct(
    words
      .split(' ')
      .filter((word) => !placeholders.has(word))
      .map((word) => stems.ofKey(word)),
  )
    .map((stem) => ({
      stem,
      documentFrequency: sum(tables, (table) => table.documentFrequencyOf(stem)),
    }))
    .filter(({ documentFrequency }) => documentFrequency > 0)
    .sort((a, b) => a.documentFrequency - b.documentFrequency)
    .slice(0, MOST_QUERY_STEMS)
    .map(({ stem, documentFrequency }) => ({
      stem,
      weight: idfOf(documentFrequency, senses),
      vector: vectors.idOf(stem),
    }));
  const total = sum(queryStems, (queryStem) => queryStem.weight);
  const direction = new Float32Array(DIMENSIONS);
  for (const queryStem of queryStems) {
    queryStem.weight /= total;
    if (queryStem.vector >= 0) vectors.addTo(direction, queryStem.vector, queryStem.weight);
  }
  normalise(direction);
  const cosines = new Float32Array(vectors.size);
  const cosineOf = (id: number): number => (cosines[id] ||= vectors.cosine(id, direction));
  const similarStems = vectors
    .roughlyNear(direction, LEAST_ROUGH_COSINE)
    .filter((id) => cosineOf(id) >= LEAST_COSINE)
    .map((id) => ({ stem: vectors.stems[id], cosine: cosineOf(id) }));
  const head = words.split(' ').find((word) => stems.ofKey(word) !== '') ?? '';
  const isOfPerson = people.includes(head);
  const heads = (isOfPerson ? people : [head]).map((word) => stems.ofKey(word));
  const partOfSpeech = openings.find(({ pattern }) => pattern.test(words))?.partOfSpeech;
  return { queryStems, partOfSpeech, heads, isOfPerson, similarStems, cosineOf };
}
