import { DictoSaurusError } from '../../common/errors.js';
import { readLines } from '../../files/input/lines.js';
import type { PartOfSpeech } from '../../repository/types.js';
import { unquoted } from '../list/row.js';
import type { ReadContext, Reader } from '../reader.js';
import type { SenseRecord } from '../records.js';
import { Omissions } from '../shared/omissions.js';
import { sameLanguage } from '../shared/same-language.js';

interface OmwSynset {
  line: number;
  lemmas: Set<string>;
  definitions: string[];
  examples: string[];
}

const SYNSET = /^\d{1,8}-[nvasr]$/;
const KIND = /^(?:([a-z]{3}):)?(lemma|def|exe)$/;
const GAP = /^(?:PSEUDO)?GAP!$/;

/** The Chinese and Japanese wordnets mark where a particle is joined on. */
const JOINT = /\+(?=[\p{sc=Han}\p{sc=Hiragana}])/gu;

const PARTS: Record<string, PartOfSpeech> = { n: 'noun', v: 'verb', a: 'adjective', r: 'adverb' };

/** Reads a tab file of the Open Multilingual Wordnet. */
export const readOmw: Reader = async function* (path, context) {
  const synsets = await synsetsOf(path, context);
  const senseCounts = new Map<string, number>();
  for (const { lemmas } of synsets.values())
    for (const lemma of lemmas) senseCounts.set(lemma, (senseCounts.get(lemma) ?? 0) + 1);

  for (const [id, { line, lemmas, definitions, examples }] of synsets) {
    if (lemmas.size === 0) continue;
    // The file does not order a word's senses, so they share its uses equally.
    const members = [...lemmas].map((term) => ({ term, weight: 1 / senseCounts.get(term)! }));
    const sense: SenseRecord = {
      type: 'sense',
      rule: false,
      partOfSpeech: PARTS[id.slice(-1)],
      members,
    };
    if (definitions.length > 0) sense.definition = definitions.join('; ');
    if (definitions.length > 0 && examples.length > 0) sense.examples = examples;
    yield { ...sense, line };
  }
};

async function synsetsOf(path: string, context: ReadContext): Promise<Map<string, OmwSynset>> {
  const synsets = new Map<string, OmwSynset>();
  const omissions = new Omissions(path, context);
  let declared: string | undefined;
  let other: string | undefined;
  for await (const lines of readLines(path, context)) {
    for (const { number: line, text } of lines) {
      const [id, kind = '', ...values] = text.split('\t').map((cell) => unquoted(cell.trim()));
      if (id.startsWith('#') && /^[a-z]{3}$/.test(kind)) declared ??= kind;
      if (id.startsWith('#') || text.trim() === '') continue;
      const [, language = declared, type] = KIND.exec(kind.toLowerCase()) ?? [];
      if (!type || !SYNSET.test(id)) {
        omissions.note('Skipped lines that hold no lemma, definition or example', text, line);
      } else if (language && !sameLanguage(language, context.language)) {
        other ??= language;
        omissions.note('Skipped lines of other languages', kind, line);
      } else {
        const key = id.replace(/s$/, 'a');
        const synset = synsets.get(key) ?? {
          line,
          lemmas: new Set(),
          definitions: [],
          examples: [],
        };
        synsets.set(key, synset);
        add(synset, type, values, omissions, line);
      }
    }
  }
  if (synsets.size === 0 && other) {
    throw new DictoSaurusError(
      'FILE_INVALID',
      `${path} has no words in the database's language, ${context.language}. Import it into a database of its own language, ${other}.`,
    );
  }
  omissions.report();
  return synsets;
}

function add(
  synset: OmwSynset,
  type: string,
  values: string[],
  omissions: Omissions,
  line: number,
): void {
  const [first = '', second = ''] = values;
  if (type === 'lemma') {
    const lemma = first.replaceAll('_', ' ').replace(JOINT, '');
    if (GAP.test(lemma))
      omissions.note('Skipped gaps, where the language has no word', lemma, line);
    else if (omissions.keepsTerm(lemma, line)) synset.lemmas.add(lemma);
    return;
  }
  // A number that orders the texts usually comes first.
  const text = /^\d+$/.test(first) ? second : first;
  if (text && omissions.keepsText(text, line))
    (type === 'def' ? synset.definitions : synset.examples).push(text);
}
