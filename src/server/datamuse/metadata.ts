import { distinct } from '../../common/collections.js';
import { DictoSaurusError } from '../../common/errors.js';
import type { Definition } from '../../dictionary/definitions.js';
import type { DictoSaurus } from '../../dictosaurus.js';
import { ipaToArpabet } from '../../sound/arpabet.js';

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
  const numSyllables = await ds.syllablesOf(word, { guess: true });
  return numSyllables === null ? {} : { numSyllables };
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
