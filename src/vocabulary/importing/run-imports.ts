import { DictoSaurusError } from '../../common/errors.js';
import { Pacer } from '../../common/pacer.js';
import { Listener } from '../../common/progress-listener.js';
import { READERS } from '../../readers/by-format.js';
import { detectFormat } from '../../readers/detect/detect-format.js';
import type { Format } from '../../readers/format-names.js';
import { located } from '../../readers/shared/located-error.js';
import type { ReadContext } from '../../readers/reader.js';
import type { Connection } from '../../store/connecting/connection.js';
import { Change, type SourceDetails } from '../../store/writing/change.js';
import type { ReadOptions } from '../options.js';
import type { ImportReport, Progress } from '../reports.js';
import { countsBySource } from '../source-counts.js';
import { sizeOf } from './fingerprints.js';
import { RecordWriter } from './record-writer.js';

export const MAX_WARNINGS = 1000;

/** One named source and the files that fill it. */
export interface SourcePlan {
  name: string;
  paths: string[];
  readOptions: ReadOptions;
  details: SourceDetails;
}

type Imported = Omit<ImportReport, 'counts'> & { id: number };

/** Gives the number of records. A preview has no change. */
export async function importFile(
  change: Change | undefined,
  writer: RecordWriter,
  path: string,
  format: Format,
  context: ReadContext & ReadOptions,
): Promise<number> {
  const pacer = new Pacer();
  let records = 0;
  writer.startFile();
  for await (const record of READERS[format](path, context)) {
    if (context.countsOnly && record.type === 'word') record.status = 'counted';
    if (context.countsOnly && (record.type === 'corpus' || record.type === 'hunspell')) continue;
    try {
      writer.write(record);
    } catch (error) {
      throw located(error, path, record.line);
    }
    records++;
    if (!change?.isFull) continue;
    await change.flush();
    await pacer.pause();
  }
  for (const message of writer.finishFile()) context.warn({ file: path, message });
  if (records === 0)
    context.warn({ file: path, message: `Nothing was found in it, read as ${format}.` });
  return records;
}

async function importSource(
  change: Change,
  { name, paths, readOptions, details }: SourcePlan,
  advance: (bytes: number) => void,
): Promise<Imported> {
  const replaced = (await change.findSource(name)) !== undefined;
  const id = await change.replaceSource(name, { ...details, weight: readOptions.weight ?? 1 });
  const imported: Imported = {
    id,
    source: name,
    replaced,
    formats: [],
    warnings: [],
    warningCount: 0,
  };
  const context: ReadContext = {
    // Beside a word list, a word that a text has only once is more likely a typo than a new word.
    minCount: (await change.hasWordsBeside(id)) ? 2 : 1,
    ...readOptions,
    language: change.settings.language,
    advance,
    warn(warning) {
      if (imported.warningCount++ < MAX_WARNINGS) imported.warnings.push(warning);
    },
  };
  const writer = new RecordWriter(change, id);
  let records = 0;
  for (const path of paths) {
    const format = readOptions.format ?? (await detectFormat(path, context));
    if (!imported.formats.includes(format)) imported.formats.push(format);
    records += await importFile(change, writer, path, format, context);
  }
  if (records === 0 && replaced && details.fingerprint === undefined) {
    throw new DictoSaurusError(
      'FILE_INVALID',
      `Nothing was found in ${paths.join(', ')}, so the source "${name}" was kept as it is. To empty it, remove the source.`,
    );
  }
  return imported;
}

/**
 * Replaces sources with the content of their files, all or nothing. `plan` runs under the write
 * lock, so it may look at what the database holds.
 */
export function importSources(
  connection: Connection,
  plan: (change: Change) => Promise<SourcePlan[]>,
  onProgress?: (progress: Progress) => void,
): Promise<ImportReport[]> {
  const progress: Progress = { stage: 'reading', source: '', bytes: 0, totalBytes: 0 };
  const listener = new Listener('onProgress', onProgress);
  const tell = (news: Partial<Progress>): void => {
    Object.assign(progress, news);
    listener.tell({ ...progress });
  };
  const advance = (bytes: number): void =>
    tell({ bytes: Math.min(progress.bytes + bytes, progress.totalBytes) });

  const importAll = async (change: Change): Promise<ImportReport[]> => {
    const sources = await plan(change);
    if (sources.length === 0) return [];
    progress.totalBytes = await sizeOf(sources.flatMap((source) => source.paths));
    const imports: Imported[] = [];
    for (const source of sources) {
      tell({ source: source.name });
      imports.push(await importSource(change, source, advance));
    }
    tell({ stage: 'indexing', bytes: progress.totalBytes });
    await change.flush();
    const countsOf = await countsBySource(change.db);
    return imports.map(({ id, ...report }) => ({ ...report, counts: countsOf(id) }));
  };
  return Change.apply(connection, (change) => listener.during(() => importAll(change)));
}
