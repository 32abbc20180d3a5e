import { Option, type Command } from 'commander';
import { DictoSaurusError } from '../common/errors.js';
import type { DictoSaurus } from '../dictosaurus.js';
import { solrSynonyms } from '../engines/synonym-export/solr-file.js';
import {
  algoliaSynonyms,
  elasticsearchSynonyms,
  meilisearchSynonyms,
  typesenseSynonyms,
} from '../engines/synonym-export/request-bodies.js';
import type { SynonymSkipReason } from '../engines/synonym-export/sets.js';
import { type ExpansionOptions, FOR_QUERIES } from '../expansion/options.js';
import { splitLines } from '../files/input/lines.js';
import type { TextOptions } from '../files/input/text.js';
import { gathered, writeWhole } from '../files/output-file.js';
import type { ProseChunk } from '../readers/text/prose.js';
import { englishPath } from '../store/connecting/location.js';
import {
  EXPORT_FORMATS,
  formatOfFile,
  type ExportFormat,
} from '../vocabulary/exporting/format-names.js';
import { kindsOption, synonymsOption, weightsOption } from './expand.js';
import {
  databaseOption,
  limitOption,
  ownDatabase,
  wholeNumber,
  withDictoSaurus,
  withVocabulary,
} from './options.js';
import { tell, write } from './output.js';
import { encodingOption, textOptionsFor, STANDARD_INPUT } from './standard-input.js';

const BODIES = {
  elasticsearch: elasticsearchSynonyms,
  meilisearch: meilisearchSynonyms,
  typesense: typesenseSynonyms,
  algolia: algoliaSynonyms,
};
const ENGINES = ['solr', ...Object.keys(BODIES)];

type Engine = 'solr' | keyof typeof BODIES;

const isEngine = (format: string): format is Engine => ENGINES.includes(format);

interface Flags extends ExpansionOptions {
  format?: ExportFormat | Engine;
  own?: boolean;
  maxRules?: number;
  source?: string[];
  all?: boolean;
  boosts?: boolean;
  corpus?: string[];
  skipped?: boolean;
  output?: string;
  db?: string;
  encoding?: string;
}

const EXAMPLES_OF_SKIPPED = 5;

/** The prose of files and folders, in pieces that end at line ends. */
async function* linesOf(paths: string[], textOptions: TextOptions): AsyncGenerator<string> {
  const { corpusFiles } = await import('../readers/text/corpus-files.js');
  const { decodeProse, readProse } = await import('../readers/text/prose.js');
  async function* whole(prose: AsyncIterable<ProseChunk>, name: string): AsyncGenerator<string> {
    async function* texts(): AsyncGenerator<string> {
      for await (const { text } of prose) yield text;
    }
    for await (const lines of splitLines(texts(), name))
      yield lines.map(({ text }) => text).join('\n');
  }
  for (const each of paths) {
    if (each === '-') {
      yield* whole(decodeProse(process.stdin, STANDARD_INPUT, textOptions), STANDARD_INPUT);
      continue;
    }
    for (const { path, options } of await corpusFiles(each, textOptions))
      yield* whole(readProse(path, options), path);
  }
}

function reportSkipped(heading: string, skipped: string[], flags: Flags): void {
  if (skipped.length === 0) return;
  tell(`${heading}: ${skipped.length}`);
  const shown = flags.skipped ? skipped : skipped.slice(0, EXAMPLES_OF_SKIPPED);
  tell(shown.join('\n'));
  if (shown.length < skipped.length) tell('  (add --skipped to list them all)');
}

async function* synonyms(ds: DictoSaurus, engine: Engine, flags: Flags): AsyncGenerator<string> {
  const erased: string[] = [];
  const overLimit: string[] = [];
  const options = {
    ...flags,
    corpus: flags.corpus && linesOf(flags.corpus, textOptionsFor(ds, flags.encoding)),
    onSkip: (term: string, reason: SynonymSkipReason) =>
      (reason.startsWith('too many') ? overLimit : erased).push(`  ${term} (${reason})`),
  };
  try {
    if (engine === 'solr') yield* solrSynonyms(ds, options);
    else yield `${JSON.stringify(await BODIES[engine](ds, options), null, 2)}\n`;
  } finally {
    reportSkipped(
      'Terms left out, because an analyzer would erase all or part of them',
      erased,
      flags,
    );
    reportSkipped('Terms that lose some or all of their synonyms to a limit', overLimit, flags);
  }
}

async function writeOut(chunks: AsyncIterable<string>, flags: Flags): Promise<void> {
  if (flags.output !== undefined && flags.output !== '-') {
    return writeWhole(flags.output, chunks, [flags.db ?? englishPath(), flags.corpus ?? []].flat());
  }
  for await (const chunk of chunks) await write(chunk);
}

async function exportContent(format: ExportFormat, flags: Flags): Promise<void> {
  const { output = '-', source: sources, all } = flags;
  const { omitted } = await withVocabulary(ownDatabase(flags.db), (vocabulary) =>
    vocabulary.export(output === '-' ? write : output, { format, sources, all }),
  );
  const losses = Object.entries(omitted).map(([what, count]) => `${what} (${count})`);
  if (losses.length > 0)
    tell(`Left out, because only --format jsonl holds them: ${losses.join(', ')}.`);
}

function refuseFlags(flags: Flags, names: (keyof Flags)[], format: string): void {
  const name = names.find((each) => flags[each] !== undefined);
  if (name)
    throw new DictoSaurusError(
      'INVALID_ARGUMENT',
      `--${name === 'maxRules' ? 'max-rules' : name} does not go with --format ${format}. Leave it out.`,
    );
}

async function run(flags: Flags): Promise<void> {
  const { format = formatOfFile(flags.output) } = flags;
  if (!isEngine(format)) {
    refuseFlags(
      flags,
      ['boosts', 'corpus', 'skipped', 'kinds', 'weights', 'synonyms', 'limit', 'own', 'maxRules'],
      format,
    );
    return exportContent(format, flags);
  }
  refuseFlags(flags, ['source', 'all', format === 'solr' ? 'maxRules' : 'boosts'], format);
  return withDictoSaurus(flags, (ds) => writeOut(gathered(synonyms(ds, format, flags)), flags));
}

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write a word list, CSV, JSON Lines, or synonyms for a search engine')
    .addOption(
      new Option(
        '--format <name>',
        "the format to write (default: by the file's ending, or jsonl)",
      ).choices([...EXPORT_FORMATS, ...ENGINES]),
    )
    .option('-o, --output <file>', 'the file to write, in place of standard output')
    .option('--source <name...>', 'only these sources (default: all but bundled English)')
    .option('--all', 'bundled English too')
    .addOption(databaseOption())
    .optionsGroup('For a search engine:')
    .option('--own', 'only your own rules, as you wrote them')
    .option(
      '--max-rules <n>',
      "the most rules, but for Solr (default: the engine's limit)",
      wholeNumber,
    )
    .option('--boosts', 'write each alternative as term|weight, for Solr')
    .option('--corpus <file...>', 'only alternatives that occur in these files or folders')
    .option('--skipped', 'list every term that is left out')
    .addOption(kindsOption())
    .addOption(weightsOption())
    .addOption(synonymsOption())
    .addOption(limitOption(`${FOR_QUERIES.limit} a term`))
    .addOption(encodingOption())
    .action(run);
}
