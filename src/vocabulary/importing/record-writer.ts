import { DictoSaurusError } from '../../common/errors.js';
import { MAX_TERM_LENGTH } from '../../common/limits.js';
import { MAX_COUNT } from '../../readers/shared/counts.js';
import {
  type RelationRecord,
  type SenseRecord,
  type VocabularyRecord,
  type WordStatus,
  looksLikeRule,
} from '../../readers/records.js';
import {
  bounded,
  MAX_DEFINITION_LENGTH,
  tidyTerm,
  tidyText,
} from '../../readers/shared/tidying.js';
import { packLabels } from '../../repository/usage-labels.js';
import type { Change } from '../../store/writing/change.js';
import { caseFold, type Fold } from '../../text/fold.js';

/** The part of a change that takes rows. */
export interface Destination extends Pick<Change, 'add' | 'newSenses' | 'isBuiltIn'> {
  settings: Pick<Change['settings'], 'language' | 'revision'>;
}

interface Term {
  term: string;
  key: string;
}

/** The terms that one sense or rule may hold. */
const MAX_MEMBERS = 10_000;

/** Scores are products of weights, and must not round to 0. */
const LEAST_WEIGHT = 1e-9;

function withinLimit(what: string, text: string, limit: number): string {
  if (text.length <= limit) return text;
  throw new DictoSaurusError(
    'LIMIT_EXCEEDED',
    `The ${what} "${text.slice(0, 30)}…" has ${text.length} characters, and the limit is ${limit}. Shorten or remove it.`,
  );
}

/** The one writer: turns the records of one source into rows. */
export class RecordWriter {
  readonly #change: Destination;
  readonly #sourceId: number;
  readonly #fold: Fold;
  readonly #senses = new Map<string, number>();
  /** The ids that a sense has had, as against only a relation. */
  readonly #defined = new Set<string>();
  #pronunciations = 0;
  #hunspellPieces = 0;

  constructor(change: Destination, sourceId: number) {
    this.#change = change;
    this.#sourceId = sourceId;
    this.#fold = bounded(caseFold(change.settings.language));
  }

  /** A sense's id holds within one file. */
  startFile(): void {
    this.#senses.clear();
    this.#defined.clear();
  }

  /** What is wrong with the file as a whole. */
  finishFile(): string[] {
    const missing = [...this.#senses.keys()].filter((id) => !this.#defined.has(id));
    return missing.length === 0
      ? []
      : [
          `Relations name ${missing.length} senses that it does not hold, the first "${missing[0].slice(0, 60)}".`,
        ];
  }

  write(record: VocabularyRecord): void {
    const change = this.#change;
    const source_id = this.#sourceId;
    switch (record.type) {
      case 'word':
        this.#addWord(this.#term(record.term), record.count, record.status);
        return;
      case 'sense':
        return this.#addSense(record);
      case 'relation':
        return this.#addRelation(record);
      case 'form': {
        const form = this.#addWord(this.#term(record.term));
        const lemma = this.#addWord(this.#term(record.lemma));
        const { kind, partOfSpeech: part_of_speech = '' } = record;
        change.add('forms', {
          ...form,
          lemma_key: lemma.key,
          lemma: lemma.term,
          part_of_speech,
          kind,
          source_id,
        });
        return;
      }
      case 'pronunciation': {
        const { key } = this.#term(record.term);
        const pronunciation = this.#term(record.pronunciation).term;
        change.add('pronunciations', {
          key,
          source_id,
          pronunciation,
          position: this.#pronunciations++,
          parts_of_speech: record.partsOfSpeech?.join(' ') ?? '',
        });
        return;
      }
      case 'pair': {
        const [first, second] = [this.#term(record.first).key, this.#term(record.second).key];
        change.add('word_pairs', {
          first,
          second,
          source_id,
          count: Math.min(record.count, MAX_COUNT),
        });
        return;
      }
      case 'dialect': {
        const [{ key }, other] = [this.#term(record.term), this.#term(record.other).key];
        change.add('dialect_spellings', { key, source_id, dialect: record.dialect, other });
        return;
      }
      case 'corpus': {
        const totals = { key: '', term: String(change.settings.revision) };
        change.add('corpus_words', {
          ...(record.term === undefined ? totals : this.#term(record.term)),
          source_id,
          count: Math.min(record.count, MAX_COUNT),
          documents: Math.min(record.documents, MAX_COUNT),
        });
        return;
      }
      case 'misspelling':
        change.add('misspellings', {
          source_id,
          intended: this.#term(record.intended).key,
          key: this.#term(record.term).key,
        });
        return;
      case 'hunspell': {
        const { part } = record;
        const text = record.text.replaceAll('\0', '');
        change.add('hunspell', { source_id, position: this.#hunspellPieces++, part, text });
        return;
      }
      case 'block': {
        const synonym_key = record.synonym === undefined ? '' : this.#term(record.synonym).key;
        change.add('blocks', { key: this.#term(record.term).key, synonym_key, source_id });
        return;
      }
    }
  }

  #term(text: string): Term {
    const term = withinLimit('term', tidyTerm(text), MAX_TERM_LENGTH);
    const key = withinLimit('term', this.#fold(term), MAX_TERM_LENGTH);
    if (key === '')
      throw new DictoSaurusError('INVALID_ARGUMENT', 'A term is blank. Fill it in or remove it.');
    return { term, key };
  }

  #addWord(word: Term, count = 0, status: WordStatus = 'word'): Term {
    this.#change.add('terms', {
      key: word.key,
      source_id: this.#sourceId,
      term: word.term,
      count: Math.min(count, MAX_COUNT),
      known: status === 'counted' ? 0 : 1,
      offensive: status === 'offensive' ? 1 : 0,
    });
    return word;
  }

  #senseNumber(id: string | undefined): number {
    if (id === undefined) return this.#change.newSenses(1);
    let sense = this.#senses.get(id);
    if (sense === undefined) this.#senses.set(id, (sense = this.#change.newSenses(1)));
    return sense;
  }

  #addSense(record: SenseRecord): void {
    const { id, partOfSpeech, definition = '', examples = [], members } = record;
    if (members.length > MAX_MEMBERS) {
      throw new DictoSaurusError(
        'LIMIT_EXCEEDED',
        `A sense has ${members.length} terms, and the limit is ${MAX_MEMBERS}. Split it.`,
      );
    }
    if (members.length === 0)
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        'A sense has no terms. Add one, or remove the sense.',
      );
    if (id !== undefined && this.#defined.size === this.#defined.add(id).size) {
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        `Two senses have the id "${id.slice(0, 60)}". Change one.`,
      );
    }
    const sense = this.#senseNumber(id);
    const source_id = this.#sourceId;
    const gloss = withinLimit('definition', tidyText(definition), MAX_DEFINITION_LENGTH);
    if (gloss !== '') {
      const lines = examples.map((example) =>
        withinLimit('example', tidyText(example), MAX_DEFINITION_LENGTH),
      );
      this.#change.add('definitions', {
        sense,
        source_id,
        definition: gloss,
        examples: lines.filter(Boolean).join('\n') || null,
      });
    }
    const isRule = record.rule ?? (!this.#change.isBuiltIn(source_id) && looksLikeRule(record));
    members.forEach((member, position) => {
      const { term, role = 'member', weight = 1, count = 0, offensive } = member;
      const labels = [...(record.labels ?? []), ...(member.labels ?? [])];
      this.#change.add('synonyms', {
        sense,
        position,
        source_id,
        ...this.#addWord(this.#term(term)),
        part_of_speech: partOfSpeech ?? null,
        role,
        weight: Math.max(weight, LEAST_WEIGHT),
        count: Math.min(count, MAX_COUNT),
        offensive: offensive || labels.includes('offensive') ? 1 : 0,
        labels: packLabels(labels),
        is_rule: isRule ? 1 : 0,
      });
    });
  }

  #addRelation({ relation, sense, term, targetSense, target }: RelationRecord): void {
    this.#change.add('relations', {
      sense: this.#senseNumber(sense),
      relation,
      key: term === undefined ? '' : this.#term(term).key,
      target_sense: targetSense === undefined ? 0 : this.#senseNumber(targetSense),
      target: target === undefined ? '' : this.#term(target).term,
      source_id: this.#sourceId,
    });
  }
}
