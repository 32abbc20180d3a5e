import type { OwnSense } from '../definitions.js';
import type { Lexicon } from '../lexicon.js';
import { isModal } from '../own-senses.js';
import { inflectAt, nounHead, verbHead } from './phrases.js';
import { withS, withSuffix } from './spelling.js';
import type { InflectionTable } from './table.js';
import { VERB_KINDS, type Conjugation } from './verbs.js';

const COUNTABLE = /^(?:an?|one|someone) /i;
const A_KIND = /^an? (?:\S+ ){0,3}(?:style|kind|genre|form|type|dish)\b/;
const SHORTEST_LAST_PART = 3;

/** Inflects the nouns and verbs of data/definitions that have no forms yet. */
export function inflectOwnWords(table: InflectionTable, lexicon: Lexicon): void {
  const { scowl, lists, ownSenses } = lexicon;
  for (const sense of ownSenses) {
    const { term, partOfSpeech, example } = sense;
    if (table.recordsOf(term).some((form) => form.partOfSpeech === partOfSpeech)) continue;
    const shown = example.toLowerCase().split(/\P{L}+/u);
    const isSeen = (form: string): boolean =>
      scowl.attested.has(form) || lists.current.has(form) || shown.includes(form);
    if (partOfSpeech === 'noun') table.add(term, 'noun', 'plural', pluralsOf(sense, table, isSeen));
    if (partOfSpeech !== 'verb' || isModal(sense) || /^(?:cannot|ought)$/.test(term)) continue;
    const head = /[ -]/.test(term) ? verbHead(term) : 0;
    if (head === undefined) continue;
    for (const kind of VERB_KINDS) {
      const forms = inflectAt(term, head, (verb) => verbForms(verb, kind, table, isSeen));
      table.add(term, 'verb', kind, forms);
    }
  }
}

/** A noun is taken to have a plural if its definition starts as that of a countable thing does. */
function pluralsOf(
  { term, definition }: OwnSense,
  table: InflectionTable,
  isSeen: (form: string) => boolean,
): string[] {
  const head = /[ -]/.test(term) ? nounHead(term) : 0;
  if (head === undefined || term.length < 3 || !COUNTABLE.test(definition)) return [];
  return inflectAt(term, head, (noun) => {
    const known = table.formsOf(noun, 'noun', 'plural');
    if (known.length > 0) return known.slice(0, 1);
    if (/^[A-Z\d]+[A-RT-Z]$/.test(noun)) return [`${noun}s`];
    if (!/^\p{Ll}+$/u.test(noun) || /[^s]s$|ing$/.test(noun)) return [];
    const proposed = withS(noun);
    if (A_KIND.test(definition)) return proposed.filter(isSeen);
    return [proposed.find(isSeen) ?? (noun.endsWith('o') ? `${noun}s` : proposed[0])];
  }).filter((plural) => plural !== term);
}

/** The forms that are seen, or else those of the verb that it ends in, or else the regular one. */
function verbForms(
  verb: string,
  kind: keyof Conjugation,
  table: InflectionTable,
  isSeen: (form: string) => boolean,
): string[] {
  const known = table.formsOf(verb, 'verb', kind);
  if (known.length > 0 || !/^[a-z]{2,}$/.test(verb)) return known;
  const suffix = kind === 'presentParticiple' ? 'ing' : 'ed';
  const proposed = kind === 'thirdPerson' ? withS(verb) : withSuffix(verb, suffix);
  if (proposed.some(isSeen)) return proposed.filter(isSeen);
  for (let cut = 2; cut <= verb.length - SHORTEST_LAST_PART; cut++) {
    const forms = table.formsOf(verb.slice(cut), 'verb', kind);
    if (forms.length > 0) return [verb.slice(0, cut) + forms[0]];
  }
  return proposed.slice(0, 1);
}
