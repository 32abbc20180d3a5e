import { Pacer } from '../../common/pacer.js';
import { fetching, finish, type Steps } from '../../common/steps.js';
import { proseOf, wholeDocument } from '../../markup/formats.js';
import type { Access } from '../../repository/access.js';
import type { Analyzer } from '../../text/analyzer.js';
import { Screen } from '../real-words/screen.js';
import type { SpellingIndex } from '../spelling-index.js';
import type { CorrectedText, CorrectionSettings } from './corrections.js';
import { MarkupCorrector, PlainCorrector, type Parsed } from './correctors.js';
import { isFragment } from './joins.js';
import { Proofreader } from './proofreader.js';
import { Sentences } from './sentences.js';

type Chunks = AsyncIterable<string> | Iterable<string>;

/** Undefined for plain text. */
export async function parseMarkup(
  chunks: Chunks,
  { format = 'text', readProse = proseOf }: CorrectionSettings,
): Promise<Parsed | undefined> {
  if (format === 'text') return undefined;
  const source = await wholeDocument(chunks);
  return { source, view: await readProse(source, format) };
}

/** Gives the corrected text in pieces, each with its corrections, placed within the whole input. */
export async function* correctChunks(
  access: Access<SpellingIndex>,
  chunks: Chunks,
  settings: CorrectionSettings,
): AsyncGenerator<CorrectedText> {
  const proofreader = new Proofreader((job) => access.steps(job, false), access.analyzer, settings);
  const parsed = await parseMarkup(chunks, settings);
  const corrector = parsed
    ? await finish(MarkupCorrector.of(proofreader, settings, parsed))
    : new PlainCorrector(proofreader, settings);
  const pacer = new Pacer();
  for await (const chunk of parsed ? [] : chunks) {
    for (const piece of corrector.piecesOf(chunk, false))
      yield* await finish(corrector.correct(piece), pacer);
  }
  for (const piece of corrector.piecesOf('', true))
    yield* await finish(corrector.correct(piece), pacer);
}

function isPlainlyRight(index: SpellingIndex, { fold }: Analyzer, query: string): boolean {
  const sentences = new Sentences(query, fold, true);
  const { keys } = sentences;
  const words = index.words(keys);
  if (!keys.every((key) => words.has(key) || /^\d/.test(key))) return false;
  const model = keys.length > 1 && index.trigrams?.();
  if (!model) return true;
  const lexicon = index.lexiconNear(keys);
  const screen = new Screen(lexicon, model, sentences);
  return keys.every(
    (key, place) => screen.likelyRivalsAt(place).length === 0 && !isFragment(lexicon, key),
  );
}

export function* correctWhole(
  index: SpellingIndex,
  analyzer: Analyzer,
  text: string | Parsed,
  settings: CorrectionSettings,
): Steps<CorrectedText> {
  // Most queries are plainly right, and setting up a proofreader costs more than finding that out.
  if (settings.isQuery && typeof text === 'string') {
    if (yield* fetching(() => isPlainlyRight(index, analyzer, text)))
      return { text, corrections: [] };
  }
  const proofreader = new Proofreader((job) => job(index), analyzer, settings);
  const corrector =
    typeof text === 'string'
      ? new PlainCorrector(proofreader, settings)
      : yield* MarkupCorrector.of(proofreader, settings, text);
  const whole: CorrectedText = { text: '', corrections: [] };
  for (const piece of corrector.piecesOf(typeof text === 'string' ? text : '', true)) {
    for (const { text, corrections } of yield* corrector.correct(piece)) {
      whole.text += text;
      for (const correction of corrections) whole.corrections.push(correction);
    }
  }
  return whole;
}
