import { checkChoice } from '../../common/arguments.js';
import { DictoSaurusError } from '../../common/errors.js';
import {
  DIALECTS,
  FORM_KINDS,
  HUNSPELL_PARTS,
  PARTS_OF_SPEECH,
  ROLES,
  STORED_RELATIONS,
} from '../../repository/types.js';
import { USAGE_LABELS } from '../../repository/usage-labels.js';
import { WORD_STATUSES, type VocabularyRecord } from '../records.js';
import { count, fields, flag, listOf, oneOf, positive, text, type Shape } from './shape-checks.js';

const type = text;
const partOfSpeech = oneOf(PARTS_OF_SPEECH);
const labels = listOf(oneOf(USAGE_LABELS));
const member = fields(
  { term: text },
  { role: oneOf(ROLES), weight: positive(1), count, offensive: flag, labels },
);

const SHAPES: Record<VocabularyRecord['type'], Shape> = {
  word: fields({ type, term: text }, { count, status: oneOf(WORD_STATUSES) }),
  sense: fields(
    { type, members: listOf(member) },
    { id: text, rule: flag, partOfSpeech, definition: text, examples: listOf(text), labels },
  ),
  relation: fields(
    { type, relation: oneOf(STORED_RELATIONS), sense: text },
    { term: text, targetSense: text, target: text },
  ),
  form: fields({ type, term: text, lemma: text, kind: oneOf(FORM_KINDS) }, { partOfSpeech }),
  pronunciation: fields(
    { type, term: text, pronunciation: text },
    { partsOfSpeech: listOf(partOfSpeech) },
  ),
  pair: fields({ type, first: text, second: text, count }),
  dialect: fields({ type, term: text, dialect: oneOf(DIALECTS), other: text }),
  corpus: fields({ type, count, documents: count }, { term: text }),
  misspelling: fields({ type, term: text, intended: text }),
  hunspell: fields({ type, part: oneOf(HUNSPELL_PARTS), text }),
  block: fields({ type, term: text }, { synonym: text }),
};

const RECORD_TYPES = Object.keys(SHAPES) as VocabularyRecord['type'][];

/**
 * Whether a value has the `type` of one of our records. A glossary may use `type` for something
 * else.
 */
export function isRecord(value: unknown): boolean {
  return (RECORD_TYPES as unknown[]).includes((value as { type?: unknown } | null)?.type);
}

export function checkRecord(value: unknown): VocabularyRecord {
  const kind = checkChoice('type', (value as { type?: unknown } | null)?.type, RECORD_TYPES);
  SHAPES[kind](kind, value);
  const record = value as VocabularyRecord;
  if (record.type === 'relation' && (record.targetSense ?? record.target) === undefined) {
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      'relation needs the field "targetSense" or "target".',
    );
  }
  return record;
}
