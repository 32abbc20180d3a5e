// Turns a corrector's outputs into figures. Each output stands at the index of its input.
import { shareOf } from '../statistics.js';
import { sameWord } from './accuracy.js';
import { wordsOf } from './tagged-text.js';
import type { Correction } from './text-outcomes.js';
import type { Document, TextPair } from './text-sets.js';

export interface QueryScores {
  /** The share of all queries that came out as intended. */
  right: number;
  /** The share of those typed wrongly that came out as intended. */
  fixed: number;
  /** The share of those typed rightly that were changed. */
  changed: number;
}

/** Whole queries are compared, ignoring case. */
export function scoreQueries(queries: TextPair[], outputs: string[]): QueryScores {
  const results = queries.map(({ written, intended }, at) => ({
    before: sameWord(written, intended),
    after: sameWord(outputs[at], intended),
  }));
  const typedRightly = results.filter(({ before }) => before);
  const typedWrongly = results.filter(({ before }) => !before);
  return {
    right: shareOf(results, ({ after }) => after),
    fixed: shareOf(typedWrongly, ({ after }) => after),
    changed: shareOf(typedRightly, ({ after }) => !after),
  };
}

export interface SentenceScores {
  /** The pairs that count: those with as many words written as intended. */
  sentences: number;
  errors: number;
  fixed: number;
  rightWords: number;
  damaged: number;
}

/** An intended word is kept if it lies on a longest common subsequence with the output. */
export function scoreSentences(pairs: TextPair[], outputs: string[]): SentenceScores {
  const scores = { sentences: 0, errors: 0, fixed: 0, rightWords: 0, damaged: 0 };
  for (const [index, pair] of pairs.entries()) {
    const [written, intended] = [lowerCaseWords(pair.written), lowerCaseWords(pair.intended)];
    if (written.length !== intended.length) continue;
    scores.sentences++;
    const kept = commonSubsequence(intended, lowerCaseWords(outputs[index]));
    for (const [at, word] of intended.entries()) {
      if (word === written[at]) {
        scores.rightWords++;
        if (!kept.has(at)) scores.damaged++;
      } else {
        scores.errors++;
        if (kept.has(at)) scores.fixed++;
      }
    }
  }
  return scores;
}

export interface ProseScores {
  /** Counted between white space, markup and code included. */
  words: number;
  replaced: number;
  /** Flagged, but left as written. */
  reported: number;
}

/** The documents are taken to be right, so every correction counts against the corrector. */
export function scoreProse(documents: Document[], corrections: Correction[][]): ProseScores {
  const replaces = ({ replacement }: Correction): boolean => replacement !== null;
  const all = corrections.flat();
  const replaced = all.filter(replaces).length;
  return {
    words: documents.reduce((sum, { text }) => sum + (text.match(/\S+/g)?.length ?? 0), 0),
    replaced,
    reported: all.length - replaced,
  };
}

function lowerCaseWords(text: string): string[] {
  return wordsOf(text.toLowerCase()).map(({ word }) => word);
}

/** The indexes in `a` of one longest subsequence that it shares with `b`. */
function commonSubsequence(a: string[], b: string[]): Set<number> {
  const longest = Array.from({ length: a.length + 1 }, () => new Uint32Array(b.length + 1));
  for (let i = a.length - 1; i >= 0; i--) {
    for (let j = b.length - 1; j >= 0; j--) {
      longest[i][j] =
        a[i] === b[j] ? longest[i + 1][j + 1] + 1 : Math.max(longest[i + 1][j], longest[i][j + 1]);
    }
  }
  const indexes = new Set<number>();
  for (let i = 0, j = 0; i < a.length && j < b.length;) {
    if (a[i] === b[j]) {
      indexes.add(i++);
      j++;
    } else if (longest[i + 1][j] >= longest[i][j + 1]) i++;
    else j++;
  }
  return indexes;
}
