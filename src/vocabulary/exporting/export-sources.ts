import { checkChoice, checkFlag, checkOptions, checkStrings } from '../../common/arguments.js';
import { callbackFailed } from '../../common/errors.js';
import { finish } from '../../common/steps.js';
import { writeWhole } from '../../files/output-file.js';
import { checkPath } from '../../files/paths.js';
import type { VocabularyRecord } from '../../readers/records.js';
import type { Connection } from '../../store/connecting/connection.js';
import { sqlOf } from '../../store/connecting/sql.js';
import { readBlockedWords } from '../../store/content/merged-words.js';
import type { Db } from '../../store/schema.js';
import { readSettings } from '../../store/content/settings.js';
import { readSources } from '../../store/content/sources.js';
import { caseFold } from '../../text/fold.js';
import type { ExportOptions, ExportWriter } from '../options.js';
import type { ExportReport } from '../reports.js';
import { sourceNamed } from '../source-names.js';
import { exportText } from './by-format.js';
import { EXPORT_FORMATS, formatOfFile, type ExportFormat } from './format-names.js';
import { storedRecords } from './stored-records.js';

type OnOmitted = (what: string, count: number) => void;

/** A list or a table would bring back as words those that are blocked, or only counted. */
async function* withKnownWords(
  records: AsyncIterable<VocabularyRecord>,
  db: Db,
  language: string,
  omit: OnOmitted,
): AsyncGenerator<VocabularyRecord> {
  const blocked = await finish(readBlockedWords(sqlOf(db)));
  const fold = caseFold(language);
  const isShown = ({ term }: { term: string }): boolean =>
    blocked.size === 0 || !blocked.has(fold(term));
  for await (const record of records) {
    if (record.type === 'sense') record.members = record.members.filter(isShown);
    if (record.type === 'word' && record.status === 'counted')
      omit('counts of terms that are not words', 1);
    else if (record.type === 'word' && !isShown(record)) omit('blocked words', 1);
    else if (record.type !== 'sense' || record.members.length > 0) yield record;
  }
}

/** Hands the text of one unchanging state of the database to `write`. */
function exportSources(
  connection: Connection,
  format: ExportFormat,
  names: string[] | 'own' | 'all',
  write: (chunks: AsyncIterable<string>) => Promise<void>,
): Promise<ExportReport> {
  return connection.read(async (db) => {
    const sources = await readSources(db);
    const chosen = Array.isArray(names)
      ? names.map((name) => sourceNamed(name, sources))
      : sources.filter((source) => names === 'all' || !source.built_in);
    const omitted: ExportReport['omitted'] = {};
    const omit: OnOmitted = (what, count) => (omitted[what] = (omitted[what] ?? 0) + count);
    const records = storedRecords(
      db,
      chosen.map(({ id }) => id),
    );
    const { language } = await readSettings(db, connection.name);
    await write(
      exportText(
        format,
        format === 'jsonl' ? records : withKnownWords(records, db, language, omit),
        omit,
      ),
    );
    return { omitted };
  }, true);
}

async function writeEach(chunks: AsyncIterable<string>, write: ExportWriter): Promise<void> {
  for await (const chunk of chunks) {
    try {
      await write(chunk);
    } catch (cause) {
      throw callbackFailed('destination', cause);
    }
  }
}

export async function exportTo(
  connection: Connection,
  destination: string | URL | ExportWriter,
  options: ExportOptions | undefined,
  allByDefault: boolean,
): Promise<ExportReport> {
  const target = typeof destination === 'function' ? destination : checkPath('path', destination);
  const isFile = typeof target === 'string';
  const { format = formatOfFile(isFile ? target : ''), sources, all } = checkOptions(options);
  const unlessNamed = checkFlag('all', all ?? allByDefault) ? 'all' : 'own';
  return exportSources(
    connection,
    checkChoice('format', format, EXPORT_FORMATS),
    sources === undefined ? unlessNamed : checkStrings('sources', sources),
    (chunks) =>
      isFile ? writeWhole(target, chunks, [connection.name]) : writeEach(chunks, target),
  );
}
