import { DictoSaurusError } from '../../common/errors.js';
import { finish } from '../../common/steps.js';
import type { Member, SenseRecord, WordRecord } from '../../readers/records.js';
import { sqlOf } from '../../store/connecting/sql.js';
import { readBlockedWords } from '../../store/content/merged-words.js';
import type { Change } from '../../store/writing/change.js';
import { addExamples } from '../../store/writing/examples.js';
import { Removals } from '../../store/writing/removals.js';
import { caseFold, tidy, type Fold } from '../../text/fold.js';
import { RecordWriter } from '../importing/record-writer.js';

/** Those of the terms that a block hides, whatever is added. */
export async function blockedAmong(change: Change, terms: string[]): Promise<string[]> {
  if (terms.length === 0) return [];
  await change.flush();
  const blocked = await finish(readBlockedWords(sqlOf(change.db)));
  const fold = caseFold(change.settings.language);
  return terms.filter((term) => blocked.has(fold(term)));
}

/** Edits one source, which is made when something is first added to it. */
export class SourceEditor {
  readonly #change: Change;
  readonly #name: string;
  readonly #fold: Fold;

  constructor(change: Change, source: string) {
    this.#change = change;
    this.#name = source;
    this.#fold = caseFold(change.settings.language);
  }

  async addWords(words: WordRecord[]): Promise<void> {
    if (words.length === 0) return;
    const id = await this.#sourceId();
    const writer = new RecordWriter(this.#change, id);
    for (const word of words) {
      writer.write(word);
      if (this.#change.isFull) await this.#change.flush();
    }
    if (words.some(({ count }) => count)) this.#change.recount(id);
  }

  /** Adding what the source already holds changes nothing, but for new examples. */
  async addSense(record: SenseRecord): Promise<void> {
    const id = await this.#sourceId();
    const describe = (members: Pick<Member, 'term' | 'role'>[]): string =>
      members
        .map(({ term, role = 'member' }) => `${role} ${this.#fold(term)}`)
        .sort()
        .join('\n');
    const held = await new Removals(this.#change, id).sensesOf(this.#fold(record.members[0].term));
    const same = held.find(
      ({ definition = '', members }) =>
        definition === tidy(record.definition ?? '') &&
        members[0].part_of_speech === (record.partOfSpeech ?? null) &&
        describe(members) === describe(record.members),
    );
    if (!same) return new RecordWriter(this.#change, id).write(record);
    await addExamples(
      this.#change.db,
      same.sense,
      record.examples?.map(tidy).filter(Boolean) ?? [],
    );
  }

  async block(term: string, synonym?: string): Promise<void> {
    if (synonym !== undefined && this.#fold(synonym) === this.#fold(term)) {
      throw new DictoSaurusError(
        'INVALID_ARGUMENT',
        `"${term}" is not its own synonym. To hide the word, block it alone.`,
      );
    }
    new RecordWriter(this.#change, await this.#sourceId()).write({ type: 'block', term, synonym });
  }

  async unblock(term: string, synonym = ''): Promise<boolean> {
    return (await this.#removals())?.block(this.#fold(term), this.#fold(synonym)) ?? false;
  }

  async remove(
    term: string,
    { definition, synonym }: { definition?: string; synonym?: string },
  ): Promise<boolean> {
    const removals = await this.#removals();
    if (!removals) return false;
    const key = this.#fold(term);
    if (definition !== undefined) return removals.definition(key, tidy(definition));
    return synonym === undefined
      ? removals.word(key)
      : removals.synonymPair(key, this.#fold(synonym));
  }

  async #sourceId(): Promise<number> {
    return (await this.#change.findSource(this.#name))?.id ?? this.#change.createSource(this.#name);
  }

  async #removals(): Promise<Removals | undefined> {
    // An earlier edit of the same batch may still be in the buffers.
    await this.#change.flush();
    const source = await this.#change.findSource(this.#name);
    return source && new Removals(this.#change, source.id);
  }
}
