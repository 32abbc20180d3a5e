import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { DictoSaurusError } from '../../src/common/errors.js';
import { PARTS_OF_SPEECH, type PartOfSpeech } from '../../src/repository/types.js';
import { USAGE_LABELS, type UsageLabel } from '../../src/repository/usage-labels.js';

const FOLDER = fileURLToPath(new URL('../../data/definitions', import.meta.url));
const COLUMNS = 7;

/** A line of one of the files in data/definitions. */
export interface OwnSense {
  term: string;
  partOfSpeech: PartOfSpeech;
  definition: string;
  example: string;
  labels: UsageLabel[];
  synonyms: string[];
  /** It is today's main sense, and goes before WordNet's. */
  isFirst: boolean;
}

function parseSense(line: string, place: string): OwnSense {
  const invalid = (problem: string): DictoSaurusError =>
    new DictoSaurusError('FILE_INVALID', `${place}: ${problem}.`);
  const oneOf = <Choice extends string>(choices: readonly Choice[], value: string): Choice => {
    const choice = choices.find((each) => each === value);
    if (choice === undefined) throw invalid(`"${value}" is not one of ${choices.join(', ')}`);
    return choice;
  };
  const itemsOf = (list: string): string[] => list.split(/\s*,\s*/).filter(Boolean);

  const cells = line.split('\t').map((cell) => cell.trim());
  if (cells.length > COLUMNS) throw invalid(`there are more than ${COLUMNS} columns`);
  const [term, partOfSpeech, definition, example = '', labels = '', synonyms = '', rank] = cells;
  if (!term || !definition) throw invalid('a term, a part of speech and a definition are needed');
  return {
    term,
    partOfSpeech: oneOf(PARTS_OF_SPEECH, partOfSpeech),
    definition,
    example,
    labels: itemsOf(labels).map((label) => oneOf(USAGE_LABELS, label)),
    synonyms: itemsOf(synonyms),
    isFirst: Boolean(rank && oneOf(['first'], rank)),
  };
}

/** Our own senses, by the name of their file and then in its order. */
export function readOwnSenses(folder = FOLDER): OwnSense[] {
  const names = readdirSync(folder).filter((name) => name.endsWith('.tsv'));
  return names.sort().flatMap((name) => {
    const path = join(folder, name);
    return readFileSync(path, 'utf8')
      .split(/\r?\n/)
      .map((line) => line.replace(/^\ufeff/, '').trimEnd())
      .flatMap((line, at) =>
        line === '' || line.startsWith('#') ? [] : parseSense(line, `${path}:${at + 1}`),
      );
  });
}
