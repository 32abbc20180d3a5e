import { USAGE_LABELS } from '../../repository/usage-labels.js';
import type { Reader } from '../reader.js';
import type { Member, RelationRecord, VocabularyRecord } from '../records.js';
import { WordNetDatabase } from './database.js';
import { parseGloss } from './gloss.js';
import { relationsOf } from './relations.js';
import type { Synset } from './synsets.js';
import type { Mark } from './usage-list.js';

/** Reads a WordNet database folder. It is held in memory, since weights and links span its files. */
export const readWordNet: Reader = async function* (path, context) {
  const database = await WordNetDatabase.load(path, context);
  const dangling: string[] = [];
  const isApart = (id = ''): boolean =>
    database.registers.get(id)?.some((own) => own.includes('apart')) ?? false;
  const hasMark = (mark: Mark, id = '', term = ''): boolean =>
    database.registers.get(id)?.[database.synsets.get(id)!.words.indexOf(term)]?.includes(mark) ??
    false;
  const isCut = (link: RelationRecord): boolean => {
    const { relation, sense, term, targetSense, target } = link;
    const endHas = (mark: Mark): boolean =>
      hasMark(mark, sense, term) || hasMark(mark, targetSense, target);
    if (relation === 'similar' && [sense, targetSense].some(isApart)) return true;
    return endHas('omitted') || (relation === 'derived' && endHas('underived'));
  };
  for (const synset of database.synsets.values()) {
    yield senseOf(synset, database);
    const relations = relationsOf(synset, database.synsets, ({ targetId }) => {
      dangling.push(`${synset.id} to ${targetId}`);
    });
    for (const link of relations) {
      if (!isCut(link)) yield link;
    }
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

function senseOf(synset: Synset, { registers, usage }: WordNetDatabase): VocabularyRecord {
  const { id, partOfSpeech, line } = synset;
  const { definition, examples } = parseGloss(synset.gloss);
  const members = synset.words.flatMap((term, index) => {
    const use = usage.of(term, id);
    const member: Member = { term, weight: use?.weight };
    if (use?.count) member.count = use.count;
    const own = registers.get(id)?.[index];
    if (!own) return member;
    if (own.includes('omitted')) return [];
    // It weighs as much as all of the word's senses did together.
    if (own.includes('main')) member.weight = 1;
    if (own.includes('offensive')) member.offensive = true;
    const labels = USAGE_LABELS.filter((label) => label !== 'offensive' && own.includes(label));
    if (labels.length > 0) member.labels = labels;
    return member;
  });
  return { type: 'sense', rule: false, id, partOfSpeech, definition, examples, members, line };
}
