import { checkFlag, checkFunction, checkOptions, invalidArgument } from '../common/arguments.js';
import { DictoSaurusError } from '../common/errors.js';
import { explainImport } from '../files/package-files.js';
import { checkPath } from '../files/paths.js';
import type { RestoreReport } from '../store/backups/restore.js';
import type { Connection } from '../store/connecting/connection.js';
import { checkLocation, englishPath } from '../store/connecting/location.js';
import type { VerifyReport } from '../store/verifying/problems.js';
import type { Edit } from './editing/checked-edits.js';
import type { EditBatch } from './editing/edit-batch.js';
import type { WordToAdd } from './option-checks.js';
import type {
  BuildOptions,
  CreateOptions,
  DefineOptions,
  EditOptions,
  ExportOptions,
  ExportWriter,
  ImportOptions,
  PreviewOptions,
  RemoveOptions,
  AddSynonymsOptions,
  VerifyOptions,
  WordOptions,
} from './options.js';
import type {
  BatchReport,
  BuildReport,
  ExportReport,
  ImportReport,
  Preview,
  Source,
} from './reports.js';

type Writing = typeof import('./writing.js');

/**
 * Makes and changes a database of words. Every call takes effect whole or not at all, and open
 * readers see it at once. A `location` is a path or a `postgres://` URL.
 */
export class Vocabulary {
  readonly #writing: Writing;
  readonly #connection: Connection;
  readonly #isBundled: boolean;
  /** Settles once the calls that do not reach the connection at once have ended. */
  #underWay: Promise<unknown> = Promise.resolve();

  /**
   * Makes a new database, empty or from bundled English. It never overwrites one.
   *
   * @example
   * const german = await Vocabulary.create('de.db', { language: 'de' });
   * console.log(await german.sources()); // → []
   * await german.close();
   */
  static async create(location: string | URL, options?: CreateOptions): Promise<Vocabulary> {
    const { createDatabase, checkCreateOptions } = await import('./writing.js');
    await createDatabase(checkLocation(location), checkCreateOptions(options));
    return Vocabulary.open(location);
  }

  /**
   * Opens an existing database for changes.
   *
   * @example
   * const again = await Vocabulary.open('words.db');
   * console.log(await again.sources()); // → []
   * await again.close();
   */
  static async open(location: string | URL): Promise<Vocabulary> {
    const writing = await import('./writing.js');
    return new Vocabulary(writing, await writing.openDatabase(checkLocation(location), 'writer'));
  }

  /**
   * Opens the English that ships with the package, to list its sources or export them. It cannot be
   * changed: for a copy that can, use `create` with `english: true`.
   *
   * @example
   * const english = await Vocabulary.english();
   * const sources = await english.sources();
   * console.log(sources.every((source) => source.builtIn)); // → true
   * await english.close();
   */
  static async english(): Promise<Vocabulary> {
    const writing = await import('./writing.js');
    return new Vocabulary(writing, await writing.openDatabase(englishPath(), 'fixed'), true);
  }

  /**
   * Makes or updates the database that a recipe describes, and skips the sources that are
   * unchanged.
   *
   * @example
   * await writeFile('tools.txt', 'kubectl\nhelm\n');
   * await writeFile('tools.json', '{ "sources": [{ "path": "tools.txt" }] }');
   * await Vocabulary.build('tools.json');
   * console.log(await Vocabulary.build('tools.json'));
   * // → { imported: [], unchanged: [ 'tools.txt' ], removed: [] }
   */
  static async build(recipe: string | URL, options?: BuildOptions): Promise<BuildReport> {
    return (await import('./loaded-late.js')).buildFromFile(recipe, options);
  }

  /**
   * Shows how a file would be imported, or fails as the import would. It changes nothing.
   *
   * @example
   * await writeFile('synonyms.txt', 'telly => tv, television\n');
   * const { format, recordCount } = await Vocabulary.preview('synonyms.txt');
   * console.log(format, recordCount); // → solr 1
   */
  static async preview(path: string | URL, options?: PreviewOptions): Promise<Preview> {
    return (await import('./loaded-late.js')).previewFile(path, options);
  }

  /**
   * Writes a whole database to one SQLite file, while others go on using it.
   *
   * @example
   * await Vocabulary.backup('backup.db', 'words.db');
   * console.log((await Vocabulary.verify('backup.db')).ok); // → true
   */
  static async backup(file: string | URL, location: string | URL): Promise<void> {
    const { backUp } = await import('./backups.js');
    await backUp(checkPath('file', file), checkLocation(location));
  }

  /**
   * Checks a backup, and then replaces all that a database holds with it, in one step.
   *
   * @example
   * await Vocabulary.backup('backup.db', 'words.db');
   * await vocabulary.addWords('oops');
   * await Vocabulary.restore('backup.db', 'words.db');
   * console.log(await vocabulary.sources()); // → []
   */
  static async restore(file: string | URL, location: string | URL): Promise<RestoreReport> {
    const { restore } = await import('./backups.js');
    return restore(checkPath('file', file), checkLocation(location));
  }

  /**
   * Checks that a database is whole, and that its indexes agree with its content.
   *
   * @example
   * const { ok, problems } = await Vocabulary.verify('words.db');
   * console.log(ok, problems); // → true []
   */
  static async verify(location: string | URL, options?: VerifyOptions): Promise<VerifyReport> {
    const repairs = checkFlag('repair', checkOptions(options).repair);
    const { verify, repair } = await import('./backups.js');
    return (repairs ? repair : verify)(checkLocation(location));
  }

  private constructor(writing: Writing, connection: Connection, isBundled = false) {
    this.#writing = writing;
    this.#connection = connection;
    this.#isBundled = isBundled;
  }

  /**
   * Reads one file, or several, into one source. Importing a source again replaces it.
   *
   * @example
   * await writeFile('glossary.csv', 'term,definition\nkubectl,the Kubernetes client\n');
   * const { source, formats, counts } = await vocabulary.import('glossary.csv');
   * console.log(source, formats, counts.definitions); // → glossary.csv [ 'csv' ] 1
   */
  async import(
    path: string | URL | readonly (string | URL)[],
    options?: ImportOptions,
  ): Promise<ImportReport> {
    return this.#withFiles(
      async ({ importFiles }) => (await importFiles(this.#writable(), [[path].flat()], options))[0],
    );
  }

  /**
   * Reads each file into a source of its own, named after the file. If one fails, none is kept.
   *
   * @example
   * await writeFile('fruit.txt', 'feijoa\nsalak\n');
   * await writeFile('tools.txt', 'adze\n');
   * const reports = await vocabulary.importEach(['fruit.txt', 'tools.txt']);
   * console.log(reports.map((report) => report.source).join(', ')); // → fruit.txt, tools.txt
   */
  async importEach(
    paths: readonly (string | URL)[],
    options?: Omit<ImportOptions, 'source'>,
  ): Promise<ImportReport[]> {
    const { source } = checkOptions<ImportOptions>(options);
    if (source !== undefined)
      throw invalidArgument('source', 'left out, since each file names its own', source);
    const groups = [paths].flat().map((path) => [path]);
    return this.#withFiles(({ importFiles }) => importFiles(this.#writable(), groups, options));
  }

  /**
   * Makes many edits in one transaction, which is much faster than a call for each. The edits are
   * made in order, once `fill` has returned. If it throws, or an edit fails, none is made.
   *
   * @example
   * const report = await vocabulary.batch((edits) => {
   *   edits.define('kubelet', 'the agent on each node');
   *   edits.addSynonyms(['k8s', 'kubernetes']);
   *   edits.remove('kubelett');
   * });
   * console.log(report.missing[0].term); // → kubelett
   */
  async batch(fill: (edits: EditBatch) => unknown): Promise<BatchReport> {
    checkFunction('fill', fill);
    return this.#track(this.#writing.applyBatch(this.#writable(), fill));
  }

  /**
   * Adds a word, a list of words or of `{ term, count }`, or a Map of counts.
   *
   * @example
   * await vocabulary.addWords(['kubectl', { term: 'helm', count: 40 }]);
   * console.log((await vocabulary.sources())[0].counts.words); // → 2
   */
  async addWords(words: string | Iterable<WordToAdd>, options?: WordOptions): Promise<void> {
    await this.#apply(this.#writing.edits.addWords(words, options));
  }

  /**
   * Adds a definition, which comes before the built-in ones. The term becomes a known word.
   *
   * @example
   * await vocabulary.define('pod', 'a group of containers', { partOfSpeech: 'noun' });
   * console.log((await vocabulary.sources())[0].counts.definitions); // → 1
   */
  async define(term: string, definition: string, options?: DefineOptions): Promise<void> {
    await this.#apply(this.#writing.edits.define(term, definition, options));
  }

  /**
   * Makes terms synonyms of each other. Give them as one list, or as a term and its synonyms.
   *
   * @example
   * await vocabulary.addSynonyms(['laptop', 'notebook']);
   * const own = await DictoSaurus.open('words.db');
   * console.log((await own.synonymsOf('notebook'))[0].term); // → laptop
   * await own.close();
   */
  addSynonyms(terms: readonly string[], options?: AddSynonymsOptions): Promise<void>;
  addSynonyms(
    term: string,
    synonyms: string | readonly string[],
    options?: AddSynonymsOptions,
  ): Promise<void>;
  async addSynonyms(
    first: string | readonly string[],
    second?: string | readonly string[] | AddSynonymsOptions,
    third?: AddSynonymsOptions,
  ): Promise<void> {
    await this.#apply(this.#writing.edits.addSynonyms(first, second, third));
  }

  /**
   * Takes a word, or one of its definitions or synonyms, out of one source, and says whether it was
   * there. Other sources keep theirs: to hide those, use `block`.
   *
   * @example
   * await vocabulary.addWords('helm');
   * console.log(await vocabulary.remove('helm'), await vocabulary.remove('helm')); // → true false
   */
  async remove(term: string, options?: RemoveOptions): Promise<boolean> {
    return this.#apply(this.#writing.edits.remove(term, options));
  }

  /**
   * Hides a word or, with `synonym`, a synonym pair, whichever sources hold it.
   *
   * @example
   * await vocabulary.addWords('helm');
   * await vocabulary.block('helm');
   * const own = await DictoSaurus.open('words.db');
   * console.log(await own.isWord('helm')); // → false
   * await own.close();
   */
  async block(term: string, synonym?: string, options?: EditOptions): Promise<void> {
    await this.#apply(this.#writing.edits.block(term, synonym, options));
  }

  /**
   * Undoes `block`, and says whether there was such a block.
   *
   * @example
   * await vocabulary.block('helm');
   * console.log(await vocabulary.unblock('helm')); // → true
   */
  async unblock(term: string, synonym?: string, options?: EditOptions): Promise<boolean> {
    return this.#apply(this.#writing.edits.unblock(term, synonym, options));
  }

  /**
   * Lists the sources, oldest first, with what each holds.
   *
   * @example
   * await vocabulary.addWords('helm', { source: 'tools' });
   * console.log((await vocabulary.sources()).map(({ name }) => name)); // → [ 'tools' ]
   */
  async sources(): Promise<Source[]> {
    return this.#connection.read(this.#writing.summariseSources);
  }

  /**
   * Removes a source and all that it brought. A word that another source also holds stays.
   *
   * @example
   * await vocabulary.addWords('helm', { source: 'tools' });
   * await vocabulary.removeSource('tools');
   * console.log(await vocabulary.sources()); // → []
   */
  async removeSource(name: string): Promise<void> {
    const { Change, checkSourceName, readSources, sourceNamed } = this.#writing;
    const checked = checkSourceName(name);
    await Change.apply(this.#writable(), async (change) =>
      change.removeSource(sourceNamed(checked, await readSources(change.db)).id),
    );
  }

  /**
   * Replaces any earlier English in the database with this release's, and says whether anything
   * changed.
   */
  async refreshEnglish(): Promise<boolean> {
    return this.#writing.Change.apply(this.#writable(), this.#writing.refreshEnglish);
  }

  /**
   * Writes sources to a file, which appears whole or not at all. Given a function in place of a
   * path, it calls that with each piece of the text, so a large export needs little memory.
   *
   * @example
   * await vocabulary.addWords('kubelet');
   * await vocabulary.export('words.txt');
   * console.log((await readFile('words.txt', 'utf8')).trim()); // → kubelet
   * let text = '';
   * await vocabulary.export((piece) => (text += piece), { format: 'words' });
   * console.log(text.trim()); // → kubelet
   */
  async export(
    destination: string | URL | ExportWriter,
    options?: ExportOptions,
  ): Promise<ExportReport> {
    return this.#withFiles(({ exportTo }) =>
      exportTo(this.#connection, destination, options, this.#isBundled),
    );
  }

  /**
   * For a health check on PostgreSQL: fails while another writer that has gone silent holds the
   * write lock, so that edits would wait. On SQLite it does nothing.
   */
  async checkWriters(): Promise<void> {
    await this.#connection.checkWriters?.();
  }

  /** Waits for the calls under way, and closes the database. Closing again does nothing. */
  async close(): Promise<void> {
    await this.#underWay;
    return this.#connection.close();
  }

  #writable(): Connection {
    if (!this.#isBundled) return this.#connection;
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      'Bundled English cannot be changed. Copy it with Vocabulary.create(path, { english: true }).',
    );
  }

  #apply<Result>(edit: Edit<Result>): Promise<Result> {
    return this.#writing.Change.apply(this.#writable(), edit.apply);
  }

  #withFiles<Result>(
    job: (files: typeof import('./loaded-late.js')) => Promise<Result>,
  ): Promise<Result> {
    return this.#track(import('./loaded-late.js').then(job).catch(explainImport));
  }

  #track<Result>(result: Promise<Result>): Promise<Result> {
    this.#underWay = Promise.allSettled([this.#underWay, result]).then(() => undefined);
    return result;
  }
}
