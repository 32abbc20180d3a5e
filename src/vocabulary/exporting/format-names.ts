export const EXPORT_FORMATS = ['words', 'csv', 'jsonl'] as const;

/** The formats that a vocabulary can be exported in. */
export type ExportFormat = (typeof EXPORT_FORMATS)[number];

export function formatOfFile(path = ''): ExportFormat {
  return /\.csv$/i.test(path) ? 'csv' : /\.txt$/i.test(path) ? 'words' : 'jsonl';
}
