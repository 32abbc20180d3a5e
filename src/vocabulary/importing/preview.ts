import { checkOptions } from '../../common/arguments.js';
import { checkPath } from '../../files/paths.js';
import { detectFormat } from '../../readers/detect/detect-format.js';
import type { ReadContext } from '../../readers/reader.js';
import type { VocabularyRecord } from '../../readers/records.js';
import { checkLocation } from '../../store/connecting/location.js';
import { databaseExists, openDatabase } from '../../store/connecting/open.js';
import { readSettings } from '../../store/content/settings.js';
import { checkLanguage } from '../../text/analyzer.js';
import { checkReadOptions } from '../option-checks.js';
import type { PreviewOptions } from '../options.js';
import type { Preview } from '../reports.js';
import { type Destination, RecordWriter } from './record-writer.js';
import { importFile, MAX_WARNINGS } from './run-imports.js';

const RECORDS_SHOWN = 10;

/** Checks records as the writer of an import does, and keeps only the first few. */
class Sampler extends RecordWriter {
  readonly records: Preview['records'] = [];

  constructor(language: string) {
    let senses = 0;
    const nowhere: Destination = {
      settings: { language, revision: 0 },
      add() {},
      newSenses: () => ++senses,
      isBuiltIn: () => false,
    };
    super(nowhere, 0);
  }

  override write(record: VocabularyRecord): void {
    super.write(record);
    if (this.records.length < RECORDS_SHOWN) this.records.push({ ...record });
  }
}

async function languageOf(location?: string | URL): Promise<string> {
  const place = location === undefined ? undefined : checkLocation(location);
  if (place === undefined || !(await databaseExists(place))) return checkLanguage(undefined);
  const connection = await openDatabase(place, 'reader');
  try {
    return (await connection.read((db) => readSettings(db, connection.name))).language;
  } finally {
    await connection.close();
  }
}

/** Reads a whole file as an import would, and writes nothing. */
export async function previewFile(path: string | URL, options?: PreviewOptions): Promise<Preview> {
  const given = checkOptions(options);
  const readOptions = checkReadOptions(given);
  const file = checkPath('path', path);
  const language = await languageOf(given.location);
  const format = readOptions.format ?? (await detectFormat(file, { ...readOptions, language }));
  const sampler = new Sampler(language);
  const { records } = sampler;
  const preview: Preview = { format, records, recordCount: 0, warnings: [], warningCount: 0 };
  const context: ReadContext = {
    ...readOptions,
    language,
    advance() {},
    warn(warning) {
      if (preview.warningCount++ < MAX_WARNINGS) preview.warnings.push(warning);
    },
  };
  preview.recordCount = await importFile(undefined, sampler, file, format, context);
  return preview;
}
