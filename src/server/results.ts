// The library's results, as JSON Schema.
import { PARTS_OF_SPEECH } from '../repository/types.js';
import { BOOLEAN, FRACTION, INTEGER, KIND, listOf, NUMBER, objectOf, STRING } from './schemas.js';

const STRINGS = listOf(STRING);

export const RANKED = listOf(objectOf({ term: STRING, score: FRACTION }));

export const DEFINITIONS = listOf(
  objectOf({
    lemma: STRING,
    partOfSpeech: { type: ['string', 'null'], enum: [...PARTS_OF_SPEECH, null] },
    definition: STRING,
    examples: STRINGS,
    labels: STRINGS,
    synonyms: STRINGS,
  }),
);

export const ENTRY = {
  ...objectOf({
    term: STRING,
    frequency: NUMBER,
    offensive: BOOLEAN,
    lemmas: STRINGS,
    inflections: STRINGS,
    variants: STRINGS,
    pronunciations: STRINGS,
    labelledPronunciations: listOf(
      objectOf({
        pronunciation: STRING,
        partsOfSpeech: listOf({ ...STRING, enum: PARTS_OF_SPEECH }),
      }),
    ),
    definitions: DEFINITIONS,
    synonyms: RANKED,
    antonyms: RANKED,
  }),
  type: ['object', 'null'],
};

export const CORRECTED_TEXT = objectOf({
  text: STRING,
  corrections: listOf(
    objectOf({
      start: INTEGER,
      end: INTEGER,
      original: STRING,
      replacement: { type: ['string', 'null'] },
      suggestions: RANKED,
    }),
  ),
});

export const EXPANSIONS = listOf(objectOf({ term: STRING, score: FRACTION, kind: KIND }));

const groups = listOf(
  objectOf(
    { text: STRING, start: INTEGER, end: INTEGER, alternatives: EXPANSIONS },
    { stopWord: BOOLEAN, weight: NUMBER, excluded: BOOLEAN, quoted: BOOLEAN, prefix: BOOLEAN },
  ),
);

export const EXPANDED_DOCUMENT = objectOf({ groups });

export const EXPANDED_QUERY = objectOf({ corrected: STRING, groups }, { text: STRING });

export const SOURCES = listOf(
  objectOf({
    name: STRING,
    builtIn: BOOLEAN,
    weight: NUMBER,
    counts: { type: 'object', additionalProperties: INTEGER },
  }),
);
