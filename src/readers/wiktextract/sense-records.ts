import type { PartOfSpeech } from '../../repository/types.js';
import type { Member, VocabularyRecord } from '../records.js';
import type { Omissions } from '../shared/omissions.js';
import { hasTag, objectsOf, textOf, textsOf, type Fields } from './fields.js';
import type { LinkedTerms } from './linked-terms.js';
import * as tags from './tags.js';

/** What a sense that is out of use weighs, beside one that is not. */
export const OUT_OF_USE_WEIGHT = 0.1;

const MAX_EXAMPLES = 5;

/** Turns the senses of one entry into records. */
export class SenseRecords {
  readonly #word: string;
  readonly #partOfSpeech: PartOfSpeech | undefined;
  readonly #line: number;
  readonly #terms: LinkedTerms;
  readonly #omissions: Omissions;

  constructor(
    word: string,
    partOfSpeech: PartOfSpeech | undefined,
    line: number,
    terms: LinkedTerms,
    omissions: Omissions,
  ) {
    this.#word = word;
    this.#partOfSpeech = partOfSpeech;
    this.#line = line;
    this.#terms = terms;
    this.#omissions = omissions;
  }

  /** The record of a sense, followed by those of its relations. */
  *of(sense: Fields, id: string, weight: number, offensive: boolean): Generator<VocabularyRecord> {
    const line = this.#line;
    const members: Member[] = [
      { term: this.#word, role: 'head', weight, offensive, ...tags.labelled(sense) },
    ];
    const longForm = hasTag(sense, tags.SHORTENED) ? objectsOf(sense.alt_of).slice(0, 1) : [];
    for (const { term, link } of this.#terms.linked([...longForm, ...objectsOf(sense.synonyms)])) {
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
      for (const { term: target, link } of this.#terms.linked(objectsOf(sense[field]))) {
        // A relation cannot be marked offensive, so it would be shown to users who did not ask for
        // such words.
        if (hasTag(link, tags.OFFENSIVE)) continue;
        links.push({ type: 'relation', relation, sense: id, target, line });
      }
    }
    for (const target of this.#terms.firstOf(sense.form_of)) {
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
}
