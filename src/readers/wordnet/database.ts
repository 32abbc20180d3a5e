import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf, DictoSaurusError } from '../../common/errors.js';
import { unreadable } from '../../files/input/bytes.js';
import { readLines } from '../../files/input/lines.js';
import type { ReadContext } from '../reader.js';
import type { FormRecord } from '../records.js';
import { MAX_COUNT } from '../shared/counts.js';
import { parseGloss } from './gloss.js';
import { registersOf, type Register } from './register.js';
import {
  malformed,
  parseSynset,
  type Synset,
  synsetId,
  termOf,
  WORD_CLASSES,
  type WordClass,
} from './synsets.js';
import { UsageList } from './usage-list.js';
import { SenseUsage } from './usage.js';

/** `lemma%type:… offset sense_number tag_count`, as senseidx(5) describes it. */
const SENSE_LINE = /^(\S+)%([1-5]):\S* (\d+) (\d+) (\d+)\s*$/;
const SENSE_TYPE_LETTERS = ' nvars';

/** The files of a WordNet database folder. Only one `data.*` file has to be there. */
export class WordNetDatabase {
  readonly synsets = new Map<string, Synset>();
  readonly usage = new SenseUsage();
  /** For the synsets in which any word is marked, the marks of each word. */
  readonly registers = new Map<string, Register[][]>();
  readonly exceptions: (FormRecord & { line: number })[] = [];
  readonly #folder: string;
  readonly #names: Set<string>;
  readonly #context: ReadContext;

  private constructor(folder: string, names: string[], context: ReadContext) {
    this.#folder = folder;
    this.#names = new Set(names);
    this.#context = context;
  }

  /** Takes the folder that holds the files, or the one above it when that is called `dict`. */
  static async load(folder: string, context: ReadContext): Promise<WordNetDatabase> {
    const names = await readdir(folder).catch((error: unknown) => {
      throw codeOf(error) === 'ENOTDIR' ? notWordNet(folder) : unreadable(folder, error);
    });
    const database = new WordNetDatabase(folder, names, context);
    if (!WORD_CLASSES.some(({ name }) => database.#pathOf(`data.${name}`))) {
      if (names.includes('dict')) return WordNetDatabase.load(join(folder, 'dict'), context);
      throw notWordNet(folder);
    }
    for (const wordClass of WORD_CLASSES) {
      await database.#readSynsets(wordClass);
      await database.#readExceptions(wordClass);
      if (!database.#pathOf('index.sense')) await database.#readRanks(wordClass);
    }
    await database.#readRanksAndCounts();
    database.#mark(await UsageList.load());
    database.usage.weigh(database.registers);
    return database;
  }

  #mark(list: UsageList): void {
    for (const synset of this.synsets.values()) {
      const { definition } = parseGloss(synset.gloss);
      const registers = registersOf(synset, definition, this.synsets, list);
      if (registers.some((own) => own.length > 0)) this.registers.set(synset.id, registers);
    }
  }

  #pathOf(name: string): string | undefined {
    const found = [name, `${name}.gz`].find((each) => this.#names.has(each));
    return found && join(this.#folder, found);
  }

  /** `read` gives false for a malformed line. */
  async #eachLine(name: string, read: (text: string, line: number) => boolean): Promise<void> {
    const path = this.#pathOf(name);
    if (!path) return;
    for await (const lines of readLines(path, this.#context)) {
      for (const { text, number } of lines) {
        const isLicence = text.startsWith('  ');
        if (!isLicence && text.trim() && !read(text, number)) throw malformed(path, number);
      }
    }
  }

  #readSynsets(wordClass: WordClass): Promise<void> {
    return this.#eachLine(`data.${wordClass.name}`, (text, line) => {
      const synset = parseSynset(text, line, wordClass);
      if (!synset || this.synsets.has(synset.id)) return false;
      this.synsets.set(synset.id, synset);
      this.usage.add(synset);
      return true;
    });
  }

  #readExceptions({ name, partOfSpeech }: WordClass): Promise<void> {
    return this.#eachLine(`${name}.exc`, (text, line) => {
      const [term, ...lemmas] = text.trim().split(/\s+/).map(termOf);
      const kind = partOfSpeech === 'noun' ? 'plural' : 'inflection';
      // A word listed as its own base only stops WordNet's rules from stripping its ending.
      for (const lemma of lemmas.filter((each) => each !== term)) {
        this.exceptions.push({ type: 'form', term, lemma, kind, partOfSpeech, line });
      }
      return lemmas.length > 0;
    });
  }

  /** An `index.*` line ends with the lemma's synsets, commonest first. */
  #readRanks({ name, letter }: WordClass): Promise<void> {
    return this.#eachLine(`index.${name}`, (text) => {
      const fields = text.trim().split(' ');
      const senses = Number(fields[2]);
      if (!(senses > 0 && senses < fields.length)) return false;
      fields.slice(-senses).forEach((offset, index) => {
        const use = this.usage.of(termOf(fields[0]), synsetId(letter, offset));
        if (use) use.rank = index + 1;
      });
      return true;
    });
  }

  #readRanksAndCounts(): Promise<void> {
    return this.#eachLine('index.sense', (text) => {
      const match = SENSE_LINE.exec(text);
      if (!match) return false;
      const [, lemma, type, offset, rank, count] = match;
      const use = this.usage.of(termOf(lemma), synsetId(SENSE_TYPE_LETTERS[Number(type)], offset));
      if (use) {
        use.rank = Number(rank);
        use.count = Math.min(use.count + Number(count), MAX_COUNT);
      }
      return true;
    });
  }
}

function notWordNet(path: string): DictoSaurusError {
  return new DictoSaurusError(
    'FILE_INVALID',
    `${path} is not a WordNet database. Name the folder that holds data.noun and index.noun.`,
  );
}
