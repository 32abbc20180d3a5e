import type { PartOfSpeech, StoredRelation } from '../../repository/types.js';
import type { UsageLabel } from '../../repository/usage-labels.js';
import { relationNamed } from './relation-names.js';

const PARTS_OF_SPEECH: [RegExp, PartOfSpeech][] = [
  [/^(noun|nom|n|subst\p{L}*|s|m|f|sam|rzecz\p{L}*|podst\p{L}*|fn|főnév|сущ|ім)$/u, 'noun'],
  [/^(verb[eo]?|v|tr|intr|prnl|glag\p{L}*|czas\p{L}*|sloveso|ige|гл)$/u, 'verb'],
  [/^(adj\p{L}*|agg|prid\p{L}*|příd\p{L}*|przym|mn|melléknév|прил)$/u, 'adjective'],
  [/^(adv\p{L}*|avv|prisl\p{L}*|přísl\p{L}*|przysł\p{L}*|нареч)$/u, 'adverb'],
  [/^pron\p{L}*$/u, 'pronoun'],
  [/^pr[eé]p\p{L}*$/u, 'preposition'],
  [/^(conj\p{L}*|cong)$/u, 'conjunction'],
  [/^inter(j\p{L}*)?$/u, 'interjection'],
];

const OFFENSIVE = /^([vw]ulg|derb$|obscene|offensive|diskriminierend|rassistisch|бранн)/;

const USAGE: [RegExp, UsageLabel][] = [
  [/^(informal|colloq|ugs\b|umgangssprachlich|fam\b|familier|coloq|pot\.|разг)/, 'informal'],
  [/^(slang|salopp|jargon|argot|жарг)/, 'slang'],
  [/^(dated|archai|obsolete|veralte|vieilli|vieux|antic\b|anticuado|przestarz|устар)/, 'dated'],
  [/^(uk|brit\.?|british)$/, 'UK'],
  [/^(us|american)$/, 'US'],
];

const BRACKETED = /\(([^()]*)\)/g;

export interface Labelled {
  term: string;
  relation?: StoredRelation;
  offensive: boolean;
  labels?: UsageLabel[];
  /** A last label that says nothing that we know, and so may name a relation. */
  unknown?: string;
}

/** Takes all brackets off a term, whether they hold notes or optional words: `(sich) freuen`. */
export function withoutLabels(field: string, language: string): Labelled {
  if (!field.includes('(')) return { term: field.trim(), offensive: false };
  const labels: string[] = [];
  const takeOut = (text: string): string =>
    text.replace(BRACKETED, (_, inside: string) => {
      for (const label of inside.split(',')) labels.push(label.trim().toLowerCase());
      return '';
    });
  // Twice, for a note that has brackets of its own.
  const term = takeOut(takeOut(field)).trim();
  const usage = USAGE.filter(([name]) => labels.some((label) => name.test(label)));
  const relation = labels.map((label) => relationNamed(label, language)).find(Boolean);
  const offensive = labels.some((label) => OFFENSIVE.test(label));
  const isKnown = relation || offensive || usage.length > 0 || partOfSpeechOf(labels.join(' '));
  return {
    term,
    unknown: isKnown || !field.trimEnd().endsWith(')') ? undefined : labels.at(-1),
    ...(usage.length > 0 && { labels: usage.map(([, label]) => label) }),
    relation,
    offensive,
  };
}

/** Undefined if the tag names none, or several as `(Adjectif Nom)` does. */
export function partOfSpeechOf(tag: string): PartOfSpeech | undefined {
  const words = tag.toLowerCase().match(/\p{L}+/gu) ?? [];
  const named = PARTS_OF_SPEECH.filter(([name]) => words.some((word) => name.test(word)));
  return named.length === 1 ? named[0][1] : undefined;
}
