import { distinct } from '../../common/collections.js';
import type { PartOfSpeech } from '../../repository/types.js';
import { primaryLanguage } from '../../text/languages/index.js';
import type { FormRecord, VocabularyRecord } from '../records.js';
import type { Omissions } from '../shared/omissions.js';
import { hasTag, objectsOf, textOf, textsOf, type Fields } from './fields.js';
import { LinkedTerms } from './linked-terms.js';
import { OUT_OF_USE_WEIGHT, SenseRecords } from './sense-records.js';
import * as tags from './tags.js';

/** Synonyms of the whole entry may belong to any of its senses. */
const ENTRY_WEIGHT = 0.5;

/** One line of the file: a word in one part of speech. */
export class WiktionaryEntry {
  readonly word: string;
  /** The senses that are neither misspellings nor mere inflections. */
  readonly meanings: Fields[] = [];
  readonly misspellings: Fields[] = [];
  readonly #inflections: Fields[] = [];
  readonly #fields: Fields;
  readonly #partOfSpeech?: PartOfSpeech;
  readonly #isTaggedOffensive: boolean;
  readonly #line: number;
  readonly #terms: LinkedTerms;
  readonly #omissions: Omissions;

  constructor(fields: Fields, line: number, language: string, omissions: Omissions) {
    this.word = textOf(fields.word);
    this.#fields = fields;
    this.#partOfSpeech = tags.partOfSpeechOf(fields);
    this.#isTaggedOffensive = hasTag(fields, tags.OFFENSIVE);
    this.#line = line;
    this.#terms = new LinkedTerms(this.word, line, primaryLanguage(language), omissions);
    this.#omissions = omissions;
    const senses = objectsOf(fields.senses);
    for (const sense of senses.length > 0 ? senses : [{}]) {
      const inflects = objectsOf(sense.form_of).length > 0 && !hasTag(sense, tags.DERIVED);
      if (tags.isMisspelling(sense)) this.misspellings.push(sense);
      else (inflects ? this.#inflections : this.meanings).push(sense);
    }
  }

  get isOffensive(): boolean {
    return this.meanings.every((sense) => this.#offends(sense));
  }

  /** Everything but forms. */
  *records(): Generator<VocabularyRecord> {
    const { word: term } = this;
    const line = this.#line;
    for (const sense of this.misspellings) {
      for (const intended of this.#terms.firstOf(sense.alt_of ?? sense.form_of)) {
        yield { type: 'misspelling', term, intended, line };
      }
    }
    if (this.meanings.length + this.#inflections.length === 0) return;
    for (const pronunciation of this.#pronunciations()) {
      yield { type: 'pronunciation', term, pronunciation, line };
    }
    const senses = new SenseRecords(term, this.#partOfSpeech, line, this.#terms, this.#omissions);
    for (const [index, sense] of this.meanings.entries()) {
      const weight = (hasTag(sense, tags.OUT_OF_USE) ? OUT_OF_USE_WEIGHT : 1) / (index + 1);
      yield* senses.of(sense, `${line}.${index}`, weight, this.#offends(sense));
    }
    if (this.meanings.length === 0) return;
    const whole = [...senses.of(this.#fields, `${line}`, ENTRY_WEIGHT, this.isOffensive)];
    if (whole.length > 1 || objectsOf(this.#fields.synonyms).length > 0) yield* whole;
  }

  /** The forms that the entry lists for its word. */
  forms(): FormRecord[] {
    const forms = new Map<string, FormRecord>();
    const length = this.word.split(' ').length;
    for (const form of this.meanings.length > 0 ? objectsOf(this.#fields.forms) : []) {
      const term = this.#terms.spelling(form.form);
      // `more expansive` and `des Fuchses` are phrases, and `-` or `-es` fills a cell.
      const isWord = /^[^-–—(]/.test(term) && /\p{L}/u.test(term) && !/[/,{*]/.test(term);
      if (!isWord || term.split(' ').length > length || term === this.word) continue;
      if (hasTag(form, tags.NOT_A_FORM) || this.#isOtherWord(form)) continue;
      if (!this.#omissions.keepsTerm(term, this.#line)) continue;
      const record = this.#form(term, this.word, form);
      forms.set(`${record.kind} ${term}`, record);
    }
    return [...forms.values()];
  }

  /** The words of which this one is a form or another spelling. */
  lemmas(): FormRecord[] {
    const spellings = this.meanings.filter((sense) => !hasTag(sense, tags.SHORTENED));
    return [
      ...this.#inflections.flatMap((sense) =>
        this.#terms.firstOf(sense.form_of).map((lemma) => this.#form(this.word, lemma, sense)),
      ),
      ...spellings.flatMap((sense) =>
        this.#terms
          .firstOf(sense.alt_of)
          .map((lemma) => this.#form(this.word, lemma, { tags: ['alt-of'] })),
      ),
    ];
  }

  /** The phonemic transcriptions or, with none, the phonetic ones. */
  #pronunciations(): string[] {
    const all = objectsOf(this.#fields.sounds).map(({ ipa }) => textOf(ipa));
    const phonemic = all.filter((ipa) => ipa.startsWith('/'));
    const bare = (phonemic.length > 0 ? phonemic : all).map((ipa) =>
      ipa.replace(/^[/[\\]|[/\]\\]$/g, ''),
    );
    // `/-ɪŋ/` gives only the part that differs.
    return distinct(bare).filter(
      (ipa) => ipa && !/^-|-$/.test(ipa) && this.#omissions.keepsTerm(ipa, this.#line),
    );
  }

  /** `Füchslein` and `Füchsin` are listed among the forms of `Fuchs`. */
  #isOtherWord(form: Fields): boolean {
    if (hasTag(form, tags.DERIVED) || hasTag(form, tags.SHORTENED)) return true;
    const isGender = (tag: string): boolean => /^(feminine|masculine|neuter)$/.test(tag);
    const all = textsOf(form.tags);
    return this.#partOfSpeech === 'noun' && all.length > 0 && all.every(isGender);
  }

  #offends(sense: Fields): boolean {
    return this.#isTaggedOffensive || hasTag(sense, tags.OFFENSIVE);
  }

  #form(term: string, lemma: string, tagged: Fields): FormRecord & { line: number } {
    const partOfSpeech = this.#partOfSpeech;
    const kind = tags.formKindOf(tagged, partOfSpeech);
    return { type: 'form', term, lemma, kind, partOfSpeech, line: this.#line };
  }
}
