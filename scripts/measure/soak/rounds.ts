import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isDeepStrictEqual } from 'node:util';
import Database from 'better-sqlite3';
import { messageOf } from '../../../src/common/errors.js';
import { packageFile } from '../../../src/files/package-files.js';
import { DictoSaurus, Vocabulary } from '../../../src/index.js';

export const KINDS = ['import', 'edit', 'backup', 'restore', 'migration'] as const;

/** Unsafe on purpose, to show that the check can fail. */
export const CONTROLS = ['edit, acknowledged first', 'restore, by copying'] as const;

export type Kind = (typeof KINDS)[number] | (typeof CONTROLS)[number];

interface Step {
  kind: Kind;
  /** The file that it changes. */
  target: string;
  file?: string;
  words?: string[];
}

export interface Outcome {
  acknowledged: number;
  /** The kill came between the start of a step and its acknowledgement. */
  isInside: boolean;
  /** That step was there afterwards. */
  tookEffect: boolean;
  /** From the start of the first step to the second acknowledgement, if there was one. */
  twoStepsMs?: number;
  failure?: string;
}

const VICTIM = fileURLToPath(new URL('victim.js', import.meta.url));
const FORMAT_1 = packageFile('test/fixtures/format-001/words.db');
const STEPS = 6;
const WORDS_PER_FILE = 100;

const wordsOf = (stem: string, length: number): string[] =>
  Array.from({ length }, (_, at) => `${stem}x${at}`);

/** Straight from the table, and so whatever our readers would make of it. */
function keysIn(path: string): string[] {
  const db = new Database(path, { fileMustExist: true });
  try {
    return db.prepare<[], string>('select distinct key from terms').pluck().all().sort();
  } finally {
    db.close();
  }
}

async function run(steps: Step[], killAfterMs?: number): Promise<[string[], number | undefined]> {
  // What a kill leaves in the temporary folder goes with the round's own files.
  const env = { TMPDIR: dirname(steps[0].target) };
  const victim = spawn(process.execPath, [VICTIM, JSON.stringify(steps)], { env });
  let [output, errors, start] = ['', '', 0];
  let timer: NodeJS.Timeout | undefined;
  let twoStepsMs: number | undefined;
  victim.stderr.on('data', (text: Buffer) => (errors += text.toString()));
  victim.stdout.on('data', (text: Buffer) => {
    start ||= performance.now();
    if (killAfterMs !== undefined) timer ??= setTimeout(() => victim.kill('SIGKILL'), killAfterMs);
    output += text.toString();
    if (output.split('done').length > 2) twoStepsMs ??= performance.now() - start;
  });
  const [status] = (await once(victim, 'close')) as [number | null];
  clearTimeout(timer);
  if (status !== null) throw new Error(`The process failed by itself: ${errors}`);
  return [output.trim().split('\n'), twoStepsMs];
}

/** A database and its backup, which each round takes over as the last kill left them. */
export class Rounds {
  readonly #folder: string;
  readonly #database: string;
  readonly #backup: string;
  readonly #sound: string[];
  /** The keys that each file should hold. */
  readonly #expected = new Map<string, string[]>();
  #oldKeys?: string[];
  #serial = 0;

  constructor(folder: string) {
    this.#folder = folder;
    this.#database = join(folder, 'live', 'words.db');
    this.#backup = join(folder, 'live', 'backup.db');
    this.#sound = Array.from({ length: STEPS }, (_, at) => join(folder, `sound-${at}.db`));
  }

  async prepare(): Promise<void> {
    for (const [at, path] of this.#sound.entries()) {
      const vocabulary = await Vocabulary.create(path);
      await vocabulary.addWords(wordsOf(`sound${at}`, WORDS_PER_FILE));
      await vocabulary.close();
      this.#expected.set(path, keysIn(path));
    }
    this.#reset();
  }

  /** Without `afterMs`, two steps run to their end. With `isServed`, a reader has the database open. */
  async kill(kind: Kind, afterMs?: number, isServed = false): Promise<Outcome> {
    const length = afterMs === undefined ? 2 : STEPS;
    const steps = Array.from({ length }, (_, at) => this.#plan(kind, at));
    const reader = isServed ? await DictoSaurus.open(this.#database) : undefined;
    const [lines, twoStepsMs] = await run(steps, afterMs);
    const acknowledged = lines.filter((line) => line === 'done').length;
    const isInside = lines.at(-1) === 'begun';
    const outcome: Outcome = { acknowledged, isInside, tookEffect: false, twoStepsMs };
    for (const step of steps.slice(0, acknowledged))
      this.#expected.set(step.target, this.#after(step));
    try {
      const cut = isInside ? steps[acknowledged] : undefined;
      for (const path of new Set(steps.slice(0, acknowledged + 1).map(({ target }) => target)))
        outcome.tookEffect = await this.#check(path, cut?.target === path ? cut : undefined);
      const keys = this.#expected.get(this.#database)!;
      for (const key of [keys[0], keys.at(-1)!])
        if (reader && !(await reader.isWord(key))) throw new Error(`The reader lacks ${key}.`);
    } catch (error) {
      outcome.failure = messageOf(error);
    }
    await reader?.close();
    if (outcome.failure !== undefined) this.#reset();
    return outcome;
  }

  /** A step that was cut off must be there whole, or not at all. Says which. */
  async #check(path: string, cut?: Step): Promise<boolean> {
    const { problems } = await Vocabulary.verify(path);
    if (problems.length > 0) throw new Error(problems[0]);
    const keys = keysIn(path);
    if (isDeepStrictEqual(keys, this.#expected.get(path))) return false;
    if (!cut || !isDeepStrictEqual(keys, this.#after(cut)))
      throw new Error('The words are not those that were acknowledged.');
    this.#expected.set(path, keys);
    return true;
  }

  #after({ kind, target, file, words = [] }: Step): string[] {
    if (file !== undefined && kind !== 'import') return this.#expected.get(file)!;
    const held = this.#expected.get(target)!;
    if (kind !== 'import') return [...held, ...words].sort();
    const imported = fs.readFileSync(file!, 'utf8').split('\n');
    return [...held.filter((key) => !key.startsWith('imported')), ...imported].sort();
  }

  #plan(kind: Kind, at: number): Step {
    const target = this.#database;
    const words = wordsOf(`edited${++this.#serial}`, 3);
    if (kind.startsWith('edit')) return { kind, target, words };
    if (kind.startsWith('restore')) return { kind, target, file: this.#sound[at] };
    if (kind === 'backup')
      return { kind, target: this.#backup, file: at === 0 ? target : this.#sound[at] };
    if (kind === 'import') {
      const file = join(this.#folder, `words-${at}.txt`);
      fs.writeFileSync(file, wordsOf(`imported${this.#serial}`, WORDS_PER_FILE).join('\n'));
      return { kind, target, file };
    }
    const old = join(this.#folder, `old-${at}.db`);
    for (const ending of ['-wal', '-shm', '-journal']) fs.rmSync(old + ending, { force: true });
    fs.copyFileSync(FORMAT_1, old);
    this.#expected.set(old, (this.#oldKeys ??= keysIn(old)));
    return { kind, target: old, words };
  }

  #reset(): void {
    fs.rmSync(join(this.#folder, 'live'), { recursive: true, force: true });
    fs.mkdirSync(join(this.#folder, 'live'));
    const first = this.#sound[STEPS - 1];
    for (const path of [this.#database, this.#backup]) {
      fs.copyFileSync(first, path);
      this.#expected.set(path, this.#expected.get(first)!);
    }
  }
}
