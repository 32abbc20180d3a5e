import { DictoSaurusError } from '../../../src/common/errors.js';

export interface Span {
  start: number;
  end: number;
}

export interface TaggedError extends Span {
  written: string;
  /** Null where the tagger could not tell. */
  intended: string | null;
}

export interface TaggedText {
  /** As it was written, without the tags. */
  text: string;
  errors: TaggedError[];
}

/** Reads Mitton's markup: `my <ERR targ=sister> siter </ERR> came`. */
export function parseTagged(tagged: string, name: string): TaggedText {
  const errors: TaggedError[] = [];
  let text = '';
  let position = 0;
  for (const match of tagged.matchAll(/<ERR targ=([^<>]*)>([^<>]*)<\/ERR>|<\/?ERR/g)) {
    if (match[1] === undefined) {
      const line = tagged.slice(0, match.index).split('\n').length;
      throw new DictoSaurusError('FILE_INVALID', `${name}:${line}: an ERR tag has no partner.`);
    }
    const [intended, written] = [match[1].trim(), match[2].trim()];
    text += tagged.slice(position, match.index);
    errors.push({
      start: text.length,
      end: text.length + written.length,
      written,
      intended: intended === '?' ? null : intended,
    });
    text += written;
    position = match.index + match[0].length;
  }
  return { text: text + tagged.slice(position), errors };
}

const WORD = /\p{L}+(?:['’]\p{L}+)*/gu;
const WORD_WITH_DIGITS = /[\p{L}\p{N}]+(?:['’]\p{L}+)*/gu;

/** Runs of letters, with any apostrophes inside them. */
export function wordsOf(text: string, { digits = false } = {}): (Span & { word: string })[] {
  return Array.from(text.matchAll(digits ? WORD_WITH_DIGITS : WORD), ({ 0: word, index }) => ({
    word,
    start: index,
    end: index + word.length,
  }));
}
