import { isAscii, isUtf8 } from 'node:buffer';
import type { CodePageJudge } from './code-pages/judge.js';
import { completeUtf8Length, type Decoded, decodeUtf8 } from './decoders.js';

/** A stretch of text, and what was learnt of the encoding at its end. */
export interface DecodedChunk extends Decoded {
  /** Why it is `broken`, as a sentence. */
  cause?: string;
  /** The code page that is taken from here on, and a word of this line as it reads in it. */
  guess?: { encoding: string; word: string };
}

/** The most of a word that is kept or held back, so as to judge it whole. */
const WORD_BYTES = 1024;

const UNKNOWN = 'this is not UTF-8, and the file does not say what it is.';
const DAMAGED =
  'this line is not UTF-8, though others are, so the file is damaged or mixes two encodings.';

/** Where the last word starts. No byte below `@` is part of one in any code page. */
function lastWordStart(bytes: Buffer): number {
  return bytes.findLastIndex((byte) => byte < 0x40) + 1;
}

/** Half of a word in a code page may be valid UTF-8, so the first such word is awaited whole. */
function readyLength(bytes: Buffer, isPlain: boolean): number {
  const start = isPlain ? lastWordStart(bytes) : bytes.length;
  const isAwaited = bytes.length - start < WORD_BYTES && !isAscii(bytes.subarray(start));
  return isAwaited ? start : completeUtf8Length(bytes);
}

/**
 * Decodes a stream that does not name its encoding: as UTF-8 or, if the first bytes beyond ASCII are
 * not that, in the Windows code page of `language`. `lookahead` bytes are gathered to judge those.
 */
export async function* decodeUndeclared(
  source: AsyncIterable<Buffer>,
  language: string | undefined,
  lookahead: number,
): AsyncGenerator<DecodedChunk, void, void> {
  const chunks = source[Symbol.asyncIterator]();
  let held: Buffer = Buffer.alloc(0);
  let given: Buffer = held;
  let isPlain = true;
  for (let isLast = false; !isLast;) {
    const next = await chunks.next();
    isLast = next.done === true;
    const bytes = next.done
      ? held
      : held.length > 0
        ? Buffer.concat([held, next.value])
        : next.value;
    const whole = bytes.subarray(0, isLast ? bytes.length : readyLength(bytes, isPlain));
    if (isUtf8(whole)) {
      isPlain &&= isAscii(whole);
      held = Buffer.from(bytes.subarray(whole.length));
      if (whole.length > 0) given = whole;
      yield { text: whole.toString(), broken: false };
    } else if (isPlain && language) {
      const { CodePageJudge } = await import('./code-pages/judge.js');
      const wordStart = given.subarray(Math.max(lastWordStart(given), given.length - WORD_BYTES));
      const rest = wholeWords(Buffer.concat([wordStart, bytes]), chunks, lookahead);
      return yield* inCodePage(rest, new CodePageJudge(language), wordStart.length);
    } else {
      return yield { ...decodeUtf8(whole), cause: isPlain ? UNKNOWN : DAMAGED };
    }
  }
}

/** Cuts a stream between words. Its first piece has `least` bytes, if there are that many. */
async function* wholeWords(
  start: Buffer,
  chunks: AsyncIterator<Buffer>,
  least: number,
): AsyncGenerator<Buffer, void, void> {
  let held = start;
  for (;;) {
    const end = wordsEnd(held);
    if (end > 0 && held.length >= least) {
      yield held.subarray(0, end);
      [held, least] = [held.subarray(end), 0];
    }
    const next = await chunks.next();
    if (next.done) return yield held;
    held = Buffer.concat([held, next.value]);
  }
}

/** Text with no spaces is cut after an even number of high bytes, which ends a letter of two. */
function wordsEnd(bytes: Buffer): number {
  const start = lastWordStart(bytes);
  if (bytes.length - start <= 64 * WORD_BYTES) return start;
  const ascii = bytes.findLastIndex((byte) => byte < 0x80) + 1;
  return bytes.length - ((bytes.length - ascii) % 2);
}

/** The first `repeated` bytes were given out already, and only complete a word. */
async function* inCodePage(
  pieces: AsyncIterable<Buffer>,
  judge: CodePageJudge,
  repeated: number,
): AsyncGenerator<DecodedChunk, void, void> {
  let isSettled = false;
  for await (const bytes of pieces) {
    const upTo = (end: number): string => judge.decode(bytes.subarray(repeated, end));
    const utf8 = judge.findUtf8(bytes);
    if (utf8 >= 0) {
      const cause = `this line is UTF-8, but earlier ones are ${judge.page}, so the file mixes two encodings.`;
      return yield isSettled
        ? { text: upTo(utf8), broken: true, cause }
        : { ...decodeUtf8(bytes.subarray(repeated)), broken: true, cause: DAMAGED };
    }
    let text = upTo(bytes.length);
    const objection = judge.objectionTo(bytes, text);
    if (objection) return yield { text: upTo(objection.at), broken: true, cause: objection.cause };
    if (!isSettled && !isAscii(bytes)) {
      isSettled = true;
      const { word, at } = judge.example(bytes);
      const before = upTo(at);
      yield { text: before, broken: false, guess: { encoding: judge.page, word } };
      text = text.slice(before.length);
    }
    yield { text, broken: false };
    repeated = 0;
  }
}
