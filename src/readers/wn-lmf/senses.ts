import { PARTS_OF_SPEECH } from '../../repository/types.js';
import type { VocabularyRecord } from '../records.js';
import type { Omissions } from '../shared/omissions.js';
import { offensiveWords } from '../wordnet/offensive.js';
import { relationsOf } from '../wordnet/relations.js';
import type { Synset } from '../wordnet/synsets.js';
import { SenseUsage } from '../wordnet/usage.js';
import type { Concept, LmfLink, Sense } from './network.js';

function inOrder({ senses, order }: Concept): Sense[] {
  if (!order) return senses;
  const places = new Map(order.split(/\s+/).map((id, place) => [id, place]));
  const placeOf = ({ id, entryId }: Sense): number =>
    places.get(id) ?? places.get(entryId) ?? places.size;
  return senses.sort((a, b) => placeOf(a) - placeOf(b));
}

/** Recasts the concepts as the synsets of a WordNet database, to be weighed and linked as those are. */
function synsetsOf(concepts: Map<string, Concept>, omissions: Omissions): Map<Synset, Concept> {
  const synsets = new Map<Synset, Concept>();
  const ends = new Map<string, { targetId: string; to: number }>();
  for (const [name, concept] of concepts) {
    const senses = inOrder(concept);
    const partOfSpeech = senses[0]?.lemma.partOfSpeech ?? 'other';
    // `SenseUsage` tells parts of speech apart by the first letter of an id.
    const id = String.fromCharCode(65 + PARTS_OF_SPEECH.indexOf(partOfSpeech)) + synsets.size;
    const words = senses.map(({ lemma }) => lemma.term);
    const gloss = concept.definitions.join('; ');
    synsets.set({ id, partOfSpeech, words, pointers: [], gloss, line: concept.line }, concept);
    if (senses.length > 0) ends.set(name, { targetId: id, to: 0 });
    senses.forEach((sense, index) => ends.set(sense.id, { targetId: id, to: index + 1 }));
    if (!concept.isDeclared) {
      omissions.note('Read synsets that are defined outside this file', name, concept.line);
    }
  }
  for (const [{ pointers }, concept] of synsets) {
    const point = (links: LmfLink[], from: number): void => {
      for (const { symbol, target, line } of links) {
        const end = ends.get(target);
        if (end) pointers.push({ symbol, from, ...end });
        else
          omissions.note(
            'Skipped links to synsets that are missing or have no words',
            target,
            line,
          );
      }
    };
    point(concept.links, 0);
    concept.senses.forEach(({ links }, index) => point(links, index + 1));
  }
  return synsets;
}

function usageOf(synsets: Map<Synset, Concept>): SenseUsage {
  const usage = new SenseUsage();
  for (const [synset, { senses }] of synsets) {
    usage.add(synset);
    for (const { lemma, rank, count } of senses) {
      const use = usage.of(lemma.term, synset.id)!;
      use.rank = Math.min(use.rank, rank);
      use.count += count;
    }
  }
  usage.weigh();
  return usage;
}

export function* sensesOf(
  concepts: Map<string, Concept>,
  omissions: Omissions,
): Generator<VocabularyRecord> {
  const synsets = synsetsOf(concepts, omissions);
  const usage = usageOf(synsets);
  const byId = new Map(Array.from(synsets.keys(), (synset) => [synset.id, synset]));
  for (const [synset, { senses, examples }] of synsets) {
    const { id, gloss, line } = synset;
    if (senses.length === 0) continue;
    const definition = omissions.keepsText(gloss, line) ? gloss : '';
    const offensive = offensiveWords(synset, definition, byId);
    const members = senses.map(({ lemma: { term }, count }, index) => {
      return { term, weight: usage.of(term, id)?.weight, count, offensive: offensive[index] };
    });
    const { partOfSpeech } = senses[0].lemma;
    yield { type: 'sense', rule: false, id, partOfSpeech, definition, examples, members, line };
    // Links that lead nowhere are already gone.
    yield* relationsOf(synset, byId, () => {});
  }
}
