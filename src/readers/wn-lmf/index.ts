import type { Reader } from '../reader.js';
import type { VocabularyRecord } from '../records.js';
import { Omissions } from '../shared/omissions.js';
import { lexiconContents } from './lexicons.js';
import { childrenOf, lemmaOf, Network, type LmfLemma } from './network.js';
import { sensesOf } from './senses.js';
import { compact, type Element } from './xml.js';

/** Reads WN-LMF 1.0 to 1.4. Senses wait for the end of the file, as weights and links span it. */
export const readWnLmf: Reader = async function* (path, context) {
  const omissions = new Omissions(path, context);
  const network = new Network(context.language, omissions);
  const lemmas = new Map<string | undefined, LmfLemma>();
  // A synset at the end of the file may show that an entry is no word.
  const spellings: [LmfLemma, VocabularyRecord][] = [];
  const add = (entry: Element, lemma: LmfLemma): void => {
    network.addSenses(entry, lemma);
    for (const record of spellingsOf(entry, lemma, omissions)) spellings.push([lemma, record]);
  };
  for await (const element of lexiconContents(path, context)) {
    const { name, attributes, line } = element;
    if (name === 'Synset' || name === 'ExternalSynset') {
      network.addSynset(element);
    } else if (name === 'LexicalEntry') {
      const lemma = lemmaOf(childrenOf(element, 'Lemma')[0] ?? element);
      if (!omissions.keepsTerm(lemma.term, line)) continue;
      lemmas.set(compact(attributes.id), lemma);
      add(element, lemma);
      if (childrenOf(element, 'Sense').length === 0 && network.isWord(lemma))
        yield { type: 'word', term: lemma.term, line };
    } else if (name === 'ExternalLexicalEntry') {
      const lemma = lemmas.get(attributes.id);
      if (!lemma) {
        omissions.note('Skipped additions to entries of another file', attributes.id ?? '', line);
        continue;
      }
      for (const sense of childrenOf(element, 'ExternalSense')) {
        omissions.note('Skipped additions to senses of another lexicon', lemma.term, sense.line);
      }
      add(element, lemma);
    }
  }
  network.dropGaps();
  for (const [lemma, record] of spellings) if (network.isWord(lemma)) yield record;
  yield* sensesOf(network.concepts, omissions);
  omissions.report();
};

/** The forms of an entry, and how they and its lemma are pronounced. */
function* spellingsOf(
  entry: Element,
  { term: lemma, partOfSpeech }: LmfLemma,
  omissions: Omissions,
): Generator<VocabularyRecord> {
  const lemmaScript = childrenOf(entry, 'Lemma')[0]?.attributes.script;
  for (const element of entry.children) {
    const { name, attributes, line } = element;
    const term = name === 'Form' ? (attributes.writtenForm ?? '') : lemma;
    if (name === 'Form') {
      if (!omissions.keepsTerm(term, line)) continue;
      const kind = (attributes.script ?? lemmaScript) === lemmaScript ? 'inflection' : 'variant';
      if (term !== lemma) yield { type: 'form', term, lemma, kind, partOfSpeech, line };
    } else if (name !== 'Lemma' && name !== 'ExternalLemma') {
      continue;
    }
    for (const { text, attributes, line } of childrenOf(element, 'Pronunciation')) {
      const pronunciation = text.trim().replace(/^[/[]|[/\]]$/g, '');
      if (!/ipa/i.test(attributes.notation ?? 'ipa')) {
        omissions.note('Skipped pronunciations that are not in IPA', pronunciation, line);
      } else if (pronunciation && omissions.keepsTerm(pronunciation, line)) {
        yield { type: 'pronunciation', term, pronunciation, line };
      }
    }
  }
}
