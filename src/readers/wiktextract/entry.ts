import { distinct } from '../../common/collections.js';
import type { PartOfSpeech } from '../../repository/types.js';
import { primaryLanguage } from '../../text/languages/index.js';
import type { FormRecord, Member, VocabularyRecord } from '../records.js';
import type { Omissions } from '../shared/omissions.js';
import { bounded } from '../shared/tidying.js';
import { hasTag, objectsOf, textOf, textsOf, type Fields } from './fields.js';
import * as tags from './tags.js';

/** What a sense that is out of use weighs, beside one that is not. */
const OUT_OF_USE_WEIGHT = 0.1;

/** Synonyms of the whole entry may belong to any of its senses. */
const ENTRY_WEIGHT = 0.5;

const MAX_EXAMPLES = 5;

const CYRILLIC_STRESS = /(?<=\p{sc=Cyrl})[\u0300\u0301]/gu;

const withoutLengthMarks = bounded((text) =>
  text
    .normalize('NFD')
    .replace(/[\u0304\u0306]/g, '')
    .normalize('NFC'),
);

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
  readonly #language: string;
  readonly #omissions: Omissions;

  constructor(fields: Fields, line: number, language: string, omissions: Omissions) {
    this.word = textOf(fields.word);
    this.#fields = fields;
    this.#partOfSpeech = tags.partOfSpeechOf(fields);
    this.#isTaggedOffensive = hasTag(fields, tags.OFFENSIVE);
    this.#line = line;
    this.#language = primaryLanguage(language);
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
      for (const intended of this.#firstOf(sense.alt_of ?? sense.form_of)) {
        yield { type: 'misspelling', term, intended, line };
      }
    }
    if (this.meanings.length + this.#inflections.length === 0) return;
    for (const pronunciation of this.#pronunciations()) {
      yield { type: 'pronunciation', term, pronunciation, line };
    }
    for (const [index, sense] of this.meanings.entries()) {
      const weight = (hasTag(sense, tags.OUT_OF_USE) ? OUT_OF_USE_WEIGHT : 1) / (index + 1);
      yield* this.#sense(sense, `${line}.${index}`, weight, this.#offends(sense));
    }
    if (this.meanings.length === 0) return;
    const whole = [...this.#sense(this.#fields, `${line}`, ENTRY_WEIGHT, this.isOffensive)];
    if (whole.length > 1 || objectsOf(this.#fields.synonyms).length > 0) yield* whole;
  }

  /** The forms that the entry lists for its word. */
  forms(): FormRecord[] {
    const forms = new Map<string, FormRecord>();
    const length = this.word.split(' ').length;
    for (const form of this.meanings.length > 0 ? objectsOf(this.#fields.forms) : []) {
      const term = this.#spelling(form.form);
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
        this.#firstOf(sense.form_of).map((lemma) => this.#form(this.word, lemma, sense)),
      ),
      ...spellings.flatMap((sense) =>
        this.#firstOf(sense.alt_of).map((lemma) =>
          this.#form(this.word, lemma, { tags: ['alt-of'] }),
        ),
      ),
    ];
  }

  *#sense(
    sense: Fields,
    id: string,
    weight: number,
    offensive: boolean,
  ): Generator<VocabularyRecord> {
    const line = this.#line;
    const members: Member[] = [
      { term: this.word, role: 'head', weight, offensive, ...tags.labelled(sense) },
    ];
    const longForm = hasTag(sense, tags.SHORTENED) ? objectsOf(sense.alt_of).slice(0, 1) : [];
    for (const { term, link } of this.#linked([...longForm, ...objectsOf(sense.synonyms)])) {
      const weight = hasTag(link, tags.OUT_OF_USE) ? OUT_OF_USE_WEIGHT : 1;
      members.push({
        term,
        role: 'target',
        weight,
        offensive: hasTag(link, tags.OFFENSIVE),
        ...tags.labelled(link),
      });
    }
    const links: VocabularyRecord[] = [];
    for (const [field, relation] of tags.LINK_FIELDS) {
      for (const { term: target, link } of this.#linked(objectsOf(sense[field]))) {
        // A link has no mark for offence, and would be offered unasked.
        if (hasTag(link, tags.OFFENSIVE)) continue;
        links.push({ type: 'relation', relation, sense: id, target, line });
      }
    }
    for (const target of this.#firstOf(sense.form_of)) {
      links.push({ type: 'relation', relation: 'derived', sense: id, target, line });
    }
    // A subsense repeats the glosses above it, and often only finishes their sentence.
    const gloss = textsOf(sense.glosses)
      .map((own, at, all) => (at === 0 ? '' : /[.:;,]$/.test(all[at - 1]) ? ' ' : ': ') + own)
      .join('');
    yield {
      type: 'sense',
      rule: false,
      id: links.length > 0 ? id : undefined,
      partOfSpeech: this.#partOfSpeech,
      definition: this.#omissions.keepsText(gloss, line) ? gloss : '',
      examples: this.#examples(sense),
      members,
      line,
    };
    yield* links;
  }

  /** Quotations are long and often centuries old, so they are left out. */
  #examples(sense: Fields): string[] {
    return objectsOf(sense.examples)
      .filter(({ type, ref }) => type === 'example' || (type === undefined && !ref))
      .map(({ text }) => textOf(text))
      .filter((text) => text && this.#omissions.keepsText(text, this.#line))
      .slice(0, MAX_EXAMPLES);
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

  #linked(links: Fields[]): { term: string; link: Fields }[] {
    return links
      .filter((link) => !tags.isMisspelling(link))
      .map((link) => ({ term: this.#spelling(link.word), link }))
      .filter(({ term }) => term !== this.word && this.#omissions.keepsTerm(term, this.#line));
  }

  /** What follows the first is mostly the rest of the gloss, cut at its commas. */
  #firstOf(links: unknown): string[] {
    return this.#linked(objectsOf(links).slice(0, 1)).map(({ term }) => term);
  }

  /** Without the marks of stress and length that only dictionaries write. */
  #spelling(value: unknown): string {
    const text = textOf(value).replace(CYRILLIC_STRESS, '');
    return this.#language === 'la' ? withoutLengthMarks(text) : text;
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
