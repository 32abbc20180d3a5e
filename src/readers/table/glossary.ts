import { DictoSaurusError } from '../../common/errors.js';
import type { PartOfSpeech } from '../../repository/types.js';
import { caseFold, type Fold } from '../../text/fold.js';
import type { ReadContext } from '../reader.js';
import type { Member, SenseRecord, VocabularyRecord } from '../records.js';
import { parseCount, countOfRank } from '../shared/counts.js';
import { bounded } from '../shared/tidying.js';
import { plainName } from './field-names.js';
import { isPlaceholder, mixesSeparators, splitSynonyms } from './lists.js';
import { partOfSpeechOf } from './part-of-speech.js';

/** A row of a table, or a JSON object. Its texts are trimmed. */
export interface GlossaryEntry {
  term: string;
  definition?: string;
  synonyms?: string[];
  partOfSpeech?: string;
  frequency?: number;
  examples?: string[];
  direction?: string;
  /** Its place by frequency, from 1. */
  rank?: string;
  /** Wrong spellings of the term, parted as synonyms are. */
  misspelling?: string;
}

const ONE_WAY = /^(?:oneway|1way)$/;
const BOTH_WAYS = /^(?:|twoway|2way|both|bothways)$/;

/** Several columns may fill one list. */
export function addItems(
  entry: GlossaryEntry,
  field: 'synonyms' | 'examples',
  items: string[],
): void {
  for (const item of items) (entry[field] ??= []).push(item);
}

/** Turns the entries of one file into records. */
export class Glossary {
  readonly #file: string;
  readonly #context: ReadContext;
  readonly #fold: Fold;
  readonly #warned = new Set<string>();
  readonly #countedSenses = new Set<string>();

  constructor(file: string, context: ReadContext) {
    this.#file = file;
    this.#context = context;
    this.#fold = bounded(caseFold(context.language));
  }

  warn(line: number, message: string): void {
    this.#context.warn({ file: this.#file, line, message });
  }

  warnOnce(line: number, message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.warn(line, message);
  }

  synonymsIn(cell: string, line: number): string[] {
    if (mixesSeparators(cell)) {
      this.warnOnce(
        line,
        'Kept the commas inside synonyms that semicolons, bars or line ends separate, here and ' +
          'below. If they separate synonyms too, use one kind of separator.',
      );
    }
    return splitSynonyms(cell);
  }

  recordsOf(entry: GlossaryEntry, line: number): VocabularyRecord[] {
    const records = this.#termRecords(entry, line);
    if (!entry.misspelling) return records;
    const { term: intended } = entry;
    // The error model ignores case.
    const slips = splitSynonyms(entry.misspelling).filter(
      (term) => /\p{L}/u.test(term) && this.#fold(term) !== this.#fold(intended),
    );
    return records.concat(slips.map((term) => ({ type: 'misspelling', term, intended, line })));
  }

  #countOfRank(written: string, line: number): number | undefined {
    if (isPlaceholder(written)) return undefined;
    const rank = parseCount(written.normalize('NFKC').replace(/^#|(?:\.|st|nd|rd|th)$/g, ''), true);
    if (rank !== undefined) return countOfRank(rank);
    this.warnOnce(line, 'Left out this rank, and any others that are not whole numbers.');
    return undefined;
  }

  #termRecords(entry: GlossaryEntry, line: number): VocabularyRecord[] {
    const { term, frequency: count = this.#countOfRank(entry.rank ?? '', line) } = entry;
    const sense = this.#senseOf(entry, line);
    if (count === undefined) return [sense ?? { type: 'word', term, line }];
    const word: VocabularyRecord = { type: 'word', term, count, line };
    if (!sense) return [word];
    // A term's frequency is often repeated beside each of its meanings.
    const key = `${count} ${term}`;
    if (this.#countedSenses.has(key)) return [sense];
    this.#countedSenses.add(key);
    return [word, sense];
  }

  #senseOf(entry: GlossaryEntry, line: number): SenseRecord | undefined {
    const { term, definition, synonyms = [], examples = [] } = entry;
    const partOfSpeech = this.#partOfSpeech(entry.partOfSpeech ?? '', line);
    if (!definition && examples.length > 0) {
      this.warn(line, `Skipped the examples of "${term.slice(0, 60)}": they need one definition.`);
    }
    if (!definition && !partOfSpeech && synonyms.length === 0) return undefined;

    const members: Member[] = isOneWay(entry.direction ?? '')
      ? [{ term, role: 'head' }, ...synonyms.map((term): Member => ({ term, role: 'target' }))]
      : [...new Set([term, ...synonyms])].map((term) => ({ term }));
    const sense: SenseRecord & { line: number } = { type: 'sense', rule: true, members, line };
    if (partOfSpeech) sense.partOfSpeech = partOfSpeech;
    if (definition) sense.definition = definition;
    if (definition && examples.length > 0) sense.examples = examples;
    return sense;
  }

  #partOfSpeech(tag: string, line: number): PartOfSpeech | undefined {
    if (isPlaceholder(tag)) return undefined;
    const part = partOfSpeechOf(tag);
    if (!part) {
      this.warnOnce(
        line,
        `Left out "${tag.slice(0, 40)}", here and below: it is not one part of speech, such as ` +
          'noun, v. or adj.',
      );
    }
    return part;
  }
}

function isOneWay(direction: string): boolean {
  if (direction === '') return false;
  const name = plainName(direction);
  if (ONE_WAY.test(name) || /^(?:[=-]>|→)$/.test(direction)) return true;
  if (BOTH_WAYS.test(name) && !/^(?:<[=-]|←)$/.test(direction)) return false;
  throw new DictoSaurusError(
    'FILE_INVALID',
    `"${direction.slice(0, 40)}" is not a direction. Write one-way or two-way, or leave it empty.`,
  );
}
