import type { ImportWarning, Reader } from '../../src/readers/reader.js';

/** Runs a reader to its end. */
export async function readAll(reader: Reader, path: string, encoding?: string) {
  const records: any[] = [];
  const warnings: ImportWarning[] = [];
  const warn = (warning: ImportWarning) => warnings.push(warning);
  for await (const record of reader(path, { language: 'en', encoding, warn, advance() {} })) {
    records.push(record);
  }
  return { records, warnings };
}
