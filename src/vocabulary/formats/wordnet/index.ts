import type { Member, VocabularyRecord } from '../../records.js';
import type { Reader } from '../reader.js';
import { WordNetDatabase } from './database.js';
import { parseGloss } from './gloss.js';
import { offensiveWords } from './offensive.js';
import { relationsOf } from './relations.js';
import type { Synset } from './synsets.js';

/** Reads a WordNet database folder. It is held in memory, since weights and links span its files. */
export const readWordNet: Reader = async function* (path, context) {
  const database = await WordNetDatabase.load(path, context);
  const dangling: string[] = [];
  for (const synset of database.synsets.values()) {
    yield senseOf(synset, database);
    const relations = relationsOf(synset, database.synsets, ({ targetId }) => {
      dangling.push(`${synset.id} to ${targetId}`);
    });
    for (const relation of relations) yield relation;
  }
  for (const form of database.exceptions) yield form;
  if (dangling.length > 0) {
    context.warn({
      file: path,
      message:
        `Skipped links to synsets or words that are missing: ${dangling.length}, the first ` +
        `from ${dangling[0]}. Check that all four data files are there and whole.`,
    });
  }
};

function senseOf(synset: Synset, { synsets, usage }: WordNetDatabase): VocabularyRecord {
  const { id, partOfSpeech, line } = synset;
  const { definition, examples } = parseGloss(synset.gloss);
  const offensive = offensiveWords(synset, definition, synsets);
  const members = synset.words.map((term, index) => {
    const use = usage.of(term, id);
    const member: Member = { term, weight: use?.weight };
    if (use?.count) member.count = use.count;
    if (offensive[index]) member.offensive = true;
    return member;
  });
  return { type: 'sense', rule: false, id, partOfSpeech, definition, examples, members, line };
}
