import { invalidArgument } from '../../common/arguments.js';
import { DictoSaurusError, messageOf } from '../../common/errors.js';
import { Ngrams, type NgramOptions } from '../mapping/ngrams.js';
import { Alpha, AlphaAndNumeric, AlphaOrNumeric, Tokens } from '../mapping/runs.js';
import type { TermMapping } from '../mapping/term-mapping.js';
import type { SuggesterSettings } from './settings.js';

const FORMAT = 'dictosaurus-suggester';
const VERSION = 1;

/** Named here, since a minifier renames classes. */
const BUILT_IN = { Tokens, Alpha, AlphaAndNumeric, AlphaOrNumeric, Ngrams };
const CUSTOM = 'custom';

/** The mapping of a saved `Suggester`. */
export interface SavedMapping extends NgramOptions {
  /** Which mapping it is. */
  name: string;
  /** For `Ngrams`, the length of each n-gram. */
  n?: number;
}

/** A `Suggester` as plain data, which `Suggester.fromJSON` loads. */
export interface SavedSuggester extends SuggesterSettings {
  /** Marks the data as a saved `Suggester`. */
  format: string;
  /** The version of this layout. */
  version: number;
  /** How entries are cut into terms. */
  mapping: SavedMapping;
  /** Each entry, with its `subScore`. */
  entries: [value: string, subScore: number][];
}

function describeMapping(mapping: TermMapping): SavedMapping {
  const { termDecay } = mapping;
  const [name] = Object.entries(BUILT_IN).find(([, kind]) => kind === mapping.constructor) ?? [
    CUSTOM,
  ];
  if (!(mapping instanceof Ngrams)) return { name, termDecay };
  const { n, padStart, padEnd, padChar } = mapping;
  return { name, termDecay, n, padStart, padEnd, padChar };
}

export function toSaved(
  mapping: TermMapping,
  settings: SuggesterSettings,
  entries: SavedSuggester['entries'],
): SavedSuggester {
  return {
    format: FORMAT,
    version: VERSION,
    mapping: describeMapping(mapping),
    ...settings,
    weights: { ...settings.weights },
    entries,
  };
}

function unreadable(reason: string, cause?: unknown): DictoSaurusError {
  return new DictoSaurusError('FILE_INVALID', `Cannot load the saved Suggester: ${reason}`, {
    cause,
  });
}

/** Runs a step of loading, in which a bad argument can only have come from the data. */
export function blamingData<Result>(step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof DictoSaurusError || error instanceof SyntaxError)) throw error;
    throw unreadable(`it is damaged. ${messageOf(error)}`, error);
  }
}

/** A field that is missing would silently get its default. */
function requireFields(name: string, value: unknown, fields: string[]): void {
  if (typeof value !== 'object' || value === null) throw invalidArgument(name, 'an object', value);
  const missing = fields.find((field) => (value as Record<string, unknown>)[field] === undefined);
  if (missing) throw new DictoSaurusError('FILE_INVALID', `${name} has no "${missing}".`);
}

function checkShape(saved: SavedSuggester): void {
  requireFields('The data', saved, ['caseSensitive', 'unicode']);
  requireFields('weights', saved.weights, ['proximity', 'sequence', 'idf']);
  requireFields('mapping', saved.mapping, ['name', 'termDecay']);
  const { name } = saved.mapping;
  if (typeof name !== 'string' || (name !== CUSTOM && !Object.hasOwn(BUILT_IN, name)))
    throw invalidArgument('mapping.name', 'the name of a mapping', name);
  if (name === 'Ngrams')
    requireFields('mapping', saved.mapping, ['n', 'padStart', 'padEnd', 'padChar']);
  if (!Array.isArray(saved.entries)) throw invalidArgument('entries', 'a list', saved.entries);
  saved.entries.forEach((entry, at) => {
    if (!Array.isArray(entry) || entry.length !== 2)
      throw invalidArgument(`entries[${at}]`, 'a value and its subScore', entry);
  });
}

/** Checks the shape of saved data. Its values are checked by what they are given to. */
export function readSaved(data: unknown): SavedSuggester {
  const saved = (
    typeof data === 'string' ? blamingData((): unknown => JSON.parse(data.trim())) : data
  ) as SavedSuggester | null | undefined;
  if (saved?.format !== FORMAT)
    throw unreadable('this is not what toJSON gives. Pass that object, or its JSON as a string.');
  if (typeof saved.version === 'number' && saved.version > VERSION)
    throw unreadable(`it has format version ${saved.version}. Upgrade DictoSaurus to read it.`);
  blamingData(() => {
    if (saved.version !== VERSION) throw invalidArgument('version', `${VERSION}`, saved.version);
    checkShape(saved);
  });
  return saved;
}

/** The mapping that was saved. The user's own cannot be rebuilt, and has to be `given`. */
export function restoreMapping(saved: SavedMapping, given?: TermMapping): TermMapping {
  if (given !== undefined) {
    const fields = Object.entries(describeMapping(given)) as [keyof SavedMapping, unknown][];
    const [field, value] = fields.find(([field, value]) => saved[field] !== value) ?? [];
    if (field === undefined) return given;
    throw invalidArgument(`The mapping's ${field}`, `${saved[field]}, as it was saved`, value);
  }
  if (saved.name === CUSTOM)
    throw invalidArgument('mapping', 'the TermMapping of your own that this was saved with', given);
  const name = saved.name as keyof typeof BUILT_IN;
  return blamingData(() =>
    name === 'Ngrams' ? new Ngrams(saved.n!, saved) : new BUILT_IN[name](saved),
  );
}
