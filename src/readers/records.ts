import type {
  Dialect,
  FormKind,
  HunspellPart,
  PartOfSpeech,
  Role,
  StoredRelation,
} from '../repository/types.js';
import type { UsageLabel } from '../repository/usage-labels.js';

/**
 * What every reader produces and the one writer consumes. Terms are spelt as they should be shown
 * (`London`, `ice cream`); the writer folds them into keys. Repeats are harmless.
 */
export type VocabularyRecord = (
  | WordRecord
  | SenseRecord
  | RelationRecord
  | FormRecord
  | PronunciationRecord
  | PairRecord
  | CorpusRecord
  | DialectRecord
  | MisspellingRecord
  | HunspellRecord
  | BlockRecord
) & {
  /** Where the record stood in its file, for messages. */
  line?: number;
};

/**
 * - `word`: spelt right, and may be suggested.
 * - `offensive`: spelt right, but not suggested unless asked for. One source saying so is enough.
 * - `counted`: gives a frequency to the term, without making it a word.
 */
export const WORD_STATUSES = ['word', 'counted', 'offensive'] as const;

export type WordStatus = (typeof WORD_STATUSES)[number];

export interface WordRecord {
  type: 'word';
  term: string;
  /** Occurrences, on the source's own scale. The counts of repeated records add up. */
  count?: number;
  status?: WordStatus;
}

/** One meaning and the terms that share it. */
export interface SenseRecord {
  type: 'sense';
  /**
   * True for a rule, which expansion takes as written, and false for a thesaurus's graded guess.
   * Every reader says which. Only a JSON record may leave it out, and is then judged by its weights.
   */
  rule?: boolean;
  /** Unique within the source. Only needed when a relation refers to this sense. */
  id?: string;
  partOfSpeech?: PartOfSpeech;
  definition?: string;
  examples?: string[];
  /** These hold for every member. */
  labels?: UsageLabel[];
  /** Each becomes a known word. */
  members: Member[];
}

export interface Member {
  term: string;
  /** `member` unless given. */
  role?: Role;
  /**
   * In (0, 1], and 1 unless given: the share of the term's uses, over all parts of speech, that
   * have this meaning. It orders the term's definitions. In a synonym rule it is the boost.
   */
  weight?: number;
  /** How often a sense-tagged corpus shows the term with this meaning. */
  count?: number;
  /** The term is obscene or a slur in this meaning, whatever else it may mean. */
  offensive?: boolean;
  /** These hold for this term alone, beside the sense's. `offensive` is the same as the flag. */
  labels?: UsageLabel[];
}

/** One direction of a link. It may come before or after the senses that it names. */
export interface RelationRecord {
  type: 'relation';
  relation: StoredRelation;
  /** The id of the sense that the link leaves. */
  sense: string;
  /** Set when the link holds for this member of the sense only. */
  term?: string;
  /** The id of the sense that the link reaches. This, `target`, or both must be given. */
  targetSense?: string;
  /** Set when the link reaches this one term, not every member of `targetSense`. */
  target?: string;
}

/** `term` is an inflection or another spelling of `lemma`. Both become known words. */
export interface FormRecord {
  type: 'form';
  term: string;
  lemma: string;
  kind: FormKind;
  partOfSpeech?: PartOfSpeech;
}

/** `term` is right in one dialect only, and the other has `other` for it. */
export interface DialectRecord {
  type: 'dialect';
  term: string;
  dialect: Dialect;
  other: string;
}

export interface PronunciationRecord {
  type: 'pronunciation';
  term: string;
  /** IPA, without slashes. A term's first pronunciation is its usual one. */
  pronunciation: string;
  /** Where the word is said so only in some uses, as `wind` is. */
  partsOfSpeech?: PartOfSpeech[];
}

/** How often `second` follows `first`. */
export interface PairRecord {
  type: 'pair';
  first: string;
  second: string;
  count: number;
}

/** How often the user's documents have a term, and how many of them do. It makes no word known. */
export interface CorpusRecord {
  type: 'corpus';
  /** Without one, the counts are of all the words and all the documents. */
  term?: string;
  count: number;
  documents: number;
}

/** An example for the error model to learn from. It is never looked up as an answer. */
export interface MisspellingRecord {
  type: 'misspelling';
  term: string;
  intended: string;
}

/** Whole lines of a Hunspell dictionary, in order: first its affix file, then its stems. */
export interface HunspellRecord {
  type: 'hunspell';
  part: HunspellPart;
  text: string;
}

/** Hides a word, or with `synonym` a synonym pair, whichever source holds it. */
export interface BlockRecord {
  type: 'block';
  term: string;
  synonym?: string;
}

/**
 * Judges a JSON record that does not say whether it is a rule, as those of older exports do not.
 * A wordnet or thesaurus grades its headwords and parts of speech; a rule has only boosts.
 */
export function looksLikeRule({ partOfSpeech, members }: SenseRecord): boolean {
  const isUngraded = ({ weight = 1 }: { weight?: number }): boolean => weight === 1;
  const heads = members.filter(({ role }) => role === 'head');
  return heads.length > 0 ? heads.some(isUngraded) : !partOfSpeech || members.every(isUngraded);
}
