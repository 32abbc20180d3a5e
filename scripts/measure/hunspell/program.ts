import { spawnSync } from 'node:child_process';
import { DictoSaurusError } from '../../../src/common/errors.js';
import { parseIspell } from '../spelling/ispell.js';

function run(dictionary: string, mode: '-l' | '-a', lines: string[]): string {
  const { status, stdout } = spawnSync('hunspell', [mode, '-i', 'utf-8', '-d', dictionary], {
    input: lines.join('\n') + '\n',
    encoding: 'utf8',
    maxBuffer: Infinity,
    env: { ...process.env, LC_ALL: 'C.UTF-8' },
  });
  if (status === 0) return stdout;
  throw new DictoSaurusError('FILE_UNREADABLE', 'This section needs the program hunspell.');
}

/** DictoSaurus ignores case, so Hunspell accepts a word if it does in lower case or with a capital. */
export function acceptedByHunspell(dictionary: string, words: string[]): boolean[] {
  const spellingsOf = (word: string): string[] => [
    word.toLowerCase(),
    word[0].toUpperCase() + word.slice(1),
  ];
  const refused = new Set(run(dictionary, '-l', words.flatMap(spellingsOf)).split('\n'));
  return words.map((word) => spellingsOf(word).some((spelling) => !refused.has(spelling)));
}

export function suggestedByHunspell(dictionary: string, words: string[]): string[][] {
  const lines = words.map((word) => `^${word}`);
  return parseIspell(run(dictionary, '-a', lines), words);
}
