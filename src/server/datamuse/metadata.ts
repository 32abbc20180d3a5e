import { distinct, sum } from '../../common/collections.js';
import { DictoSaurusError } from '../../common/errors.js';
import type { Definition } from '../../dictionary/definitions.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { ipaToArpabet } from '../../sound/arpabet.js';
import { countSyllables, isEnglish } from '../../sound/phones.js';
import { soundOut } from '../../sound/letter-to-sound.js';

export interface Metadata {
  numSyllables?: number;
  tags?: string[];
  defs?: string[];
  defHeadword?: string;
}

const CODES: Record<string, string> = { noun: 'n', verb: 'v', adjective: 'adj', adverb: 'adv' };
const UNKNOWN = 'u';

const codeOf = ({ partOfSpeech }: Definition): string => CODES[partOfSpeech ?? ''] ?? UNKNOWN;

export function checkFlags(flags: string): void {
  const unknown = [...flags].find((flag) => !'dpsrf'.includes(flag));
  if (unknown === undefined) return;
  throw new DictoSaurusError(
    'INVALID_ARGUMENT',
    `Not supported: "md=${unknown}". Supported here: d, p, s, r and f.`,
  );
}

/** Clients count on this field, so English without a pronunciation is guessed from its spelling. */
async function syllablesOf(ds: DictoSaurus, word: string): Promise<Metadata> {
  const known = await ds.syllablesOf(word);
  if (known !== null) return { numSyllables: known };
  const parts = word.split(/[ -]/).filter(Boolean);
  if (parts.length > 1) {
    const counts = await Promise.all(parts.map((part) => syllablesOf(ds, part)));
    const total = sum(counts, ({ numSyllables = NaN }) => numSyllables);
    return Number.isNaN(total) ? {} : { numSyllables: total };
  }
  const guess = isEnglish(ds.configuration.language) && soundOut(word);
  return guess ? { numSyllables: Math.max(1, countSyllables(guess.phones)) } : {};
}

/** What the letters of `md` ask for. As in Datamuse, a field with nothing in it is left out. */
export async function metadataOf(
  ds: DictoSaurus,
  word: string,
  flags: string,
  ipa: boolean,
): Promise<Metadata> {
  return {
    ...(flags.includes('s') && (await syllablesOf(ds, word))),
    ...(/[dprf]/.test(flags) && (await factsOf(ds, word, flags, ipa))),
  };
}

async function factsOf(
  ds: DictoSaurus,
  word: string,
  flags: string,
  ipa: boolean,
): Promise<Metadata> {
  const entry = await ds.dictionary.getEntry(word);
  if (!entry) return {};
  const { definitions, pronunciations, frequency } = entry;
  const tags: string[] = [];
  if (flags.includes('p'))
    tags.push(...(definitions.length > 0 ? distinct(definitions.map(codeOf)) : [UNKNOWN]));
  const said = ipa ? pronunciations[0] : ipaToArpabet(pronunciations[0] ?? '');
  if (flags.includes('r') && said) tags.push(`pron:${said}`);
  if (flags.includes('f')) tags.push(`f:${frequency.toFixed(6)}`);
  const metadata: Metadata = tags.length > 0 ? { tags } : {};
  if (flags.includes('d') && definitions.length > 0) {
    const { fold } = ds.configuration;
    const [{ lemma }] = definitions;
    metadata.defs = definitions.map((each) => `${codeOf(each)}\t${each.definition}`);
    if (fold(lemma) !== fold(word)) metadata.defHeadword = lemma;
  }
  return metadata;
}
