import type { Member } from '../readers/records.js';
import type { Counts, ImportReport, Preview, Source } from '../vocabulary/reports.js';
import { bold, dim, print, tell } from './output.js';

const WARNINGS_SHOWN = 20;
const RECORD_WIDTH = 200;

const NOUNS: Record<keyof Counts, string> = {
  words: 'word',
  definitions: 'definition',
  synonyms: 'synonym set',
  relations: 'relation',
  forms: 'form',
  pronunciations: 'pronunciation',
  pairs: 'word pair',
  misspellings: 'misspelling',
  blocks: 'block',
};

function describeCounts(counts: Counts): string {
  const parts = Object.entries(NOUNS).flatMap(([kind, noun]) => {
    const count = counts[kind as keyof Counts];
    return count === 0 ? [] : `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
  });
  return parts.join(', ') || 'nothing';
}

function tellWarnings({ warnings, warningCount }: ImportReport | Preview): void {
  for (const { file, line, message } of warnings.slice(0, WARNINGS_SHOWN))
    tell(`${file}${line === undefined ? '' : `:${line}`}: ${message}`);
  if (warningCount > WARNINGS_SHOWN)
    tell(`…and ${warningCount - WARNINGS_SHOWN} more warnings. --json lists the first 1,000.`);
}

export async function printImport(report: ImportReport): Promise<void> {
  const { source, replaced, formats, counts } = report;
  tellWarnings(report);
  await print(
    `${replaced ? 'Replaced' : 'Imported'} ${bold(source)} (${formats.join(', ')}): ${describeCounts(counts)}`,
  );
}

export async function printPreview(file: string, preview: Preview): Promise<void> {
  const { format, records, recordCount } = preview;
  tellWarnings(preview);
  const amount = `${recordCount.toLocaleString('en')} record${recordCount === 1 ? '' : 's'}`;
  await print(`Would import ${bold(file)} (${format}): ${amount}`);
  for (const record of records) {
    const text = describeRecord(record);
    await print(`  ${text.length > RECORD_WIDTH ? `${text.slice(0, RECORD_WIDTH)}…` : text}`);
  }
  if (recordCount > records.length) await print('  …');
}

/** Terms stand in quotes, so that any stray sign in one shows. */
function describeRecord(record: Preview['records'][number]): string {
  if (record.type !== 'sense') {
    const fields = Object.entries(record).flatMap(([name, value]) => {
      if (name === 'type' || name === 'line' || value === undefined) return [];
      return name === 'term' ? JSON.stringify(value) : `${name} ${JSON.stringify(value)}`;
    });
    return `${record.type} ${fields.join(', ')}`;
  }
  const listed = (members: Member[]): string =>
    members.map(({ term }) => JSON.stringify(term)).join(', ');
  const { definition } = record;
  const members = record.members as Member[];
  const terms = members.some(({ role = 'member' }) => role !== 'member')
    ? `${listed(members.filter(({ role }) => role !== 'target'))} => ${listed(members.filter(({ role }) => role !== 'head'))}`
    : listed(members);
  return `sense ${terms}${definition ? `, definition ${JSON.stringify(definition)}` : ''}`;
}

export async function printSources(sources: Source[]): Promise<void> {
  const width = sources.reduce((widest, { name }) => Math.max(widest, name.length), 0);
  for (const { name, counts } of sources)
    await print(`${name.padEnd(width)}  ${dim(describeCounts(counts))}`);
  if (sources.length === 0) tell('The database has no sources. Import a file, or add a word.');
}
