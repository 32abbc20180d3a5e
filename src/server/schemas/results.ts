// The library's results, as JSON Schema.
import { PARTS_OF_SPEECH } from '../../repository/types.js';
import { BOOLEAN, FRACTION, INTEGER, KIND, listOf, NUMBER, replyObject, STRING } from './common.js';

export const STRINGS = listOf(STRING);

export const RANKED = listOf(replyObject({ term: STRING, score: FRACTION }));

const features = { type: 'object', additionalProperties: NUMBER };

export const SUGGESTIONS = listOf(
  replyObject(
    { term: STRING, score: FRACTION },
    { strategy: STRING, features, asTyped: replyObject({ score: FRACTION, features }) },
  ),
);

export const DEFINITIONS = listOf(
  replyObject({
    lemma: STRING,
    partOfSpeech: { type: ['string', 'null'], enum: [...PARTS_OF_SPEECH, null] },
    definition: STRING,
    examples: STRINGS,
    labels: STRINGS,
    synonyms: STRINGS,
  }),
);

export const ENTRY = {
  ...replyObject({
    term: STRING,
    frequency: NUMBER,
    offensive: BOOLEAN,
    lemmas: STRINGS,
    inflections: STRINGS,
    variants: STRINGS,
    pronunciations: STRINGS,
    labelledPronunciations: listOf(
      replyObject({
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

export const CORRECTED_TEXT = replyObject({
  text: STRING,
  corrections: listOf(
    replyObject({
      start: INTEGER,
      end: INTEGER,
      original: STRING,
      replacement: { type: ['string', 'null'] },
      suggestions: RANKED,
    }),
  ),
});

export const EXPANSIONS = listOf(replyObject({ term: STRING, score: FRACTION, kind: KIND }));

const groups = listOf(
  replyObject(
    { text: STRING, start: INTEGER, end: INTEGER, alternatives: EXPANSIONS },
    { stopWord: BOOLEAN, weight: NUMBER, excluded: BOOLEAN, quoted: BOOLEAN, prefix: BOOLEAN },
  ),
);

export const EXPANDED_DOCUMENT = replyObject({ groups });

export const EXPANDED_QUERY = replyObject({ corrected: STRING, groups }, { text: STRING });

export const SOURCES = listOf(
  replyObject({
    name: STRING,
    builtIn: BOOLEAN,
    weight: NUMBER,
    counts: { type: 'object', additionalProperties: INTEGER },
  }),
);
