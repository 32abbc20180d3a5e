import { existsSync } from 'node:fs';
import { affixPathOf } from '../hunspell/affix-path.js';
import { wordNetFolder } from '../wordnet/folder.js';
import { type Detector, NAMED, HAS_SIGNATURE } from './fit.js';

export const hunspell: Detector = {
  as: 'a Hunspell dictionary',
  fit({ path, name, lines: [first = ''] }) {
    if (name.endsWith('.aff')) return HAS_SIGNATURE;
    if (!name.endsWith('.dic')) return 0;
    if (existsSync(affixPathOf(path))) return HAS_SIGNATURE;
    // Without a count or flags, it is the personal dictionary of a word processor or an editor.
    return /^\d+(?:\s|$)|\p{L}\/\w+$/u.test(first) ? NAMED : 0;
  },
};

export const myThes: Detector = {
  as: 'a MyThes thesaurus',
  fit: ({ opening }) => (/^[\w-]+\n.*\|\s*\d+\n.*\|\D/.test(opening) ? HAS_SIGNATURE : 0),
};

export const wnLmf: Detector = {
  as: 'a wordnet in XML',
  fit: ({ opening }) =>
    /^<.*<(?:!DOCTYPE )?LexicalResource|^<LexicalResource/s.test(opening) ? HAS_SIGNATURE : 0,
};

export const wordNet: Detector = {
  as: 'a WordNet database',
  fit: () => 0,
  fitFolder: (path) => (wordNetFolder(path) ? HAS_SIGNATURE : 0),
};
