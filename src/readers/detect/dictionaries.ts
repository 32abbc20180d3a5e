import { existsSync } from 'node:fs';
import { affixPathOf } from '../hunspell/affix-path.js';
import { wordNetFolder } from '../wordnet/folder.js';
import { type Explainer, NAMED, SIGNED } from './fit.js';

export const hunspell: Explainer = {
  as: 'a Hunspell dictionary',
  fit({ path, name, lines: [first = ''] }) {
    if (name.endsWith('.aff')) return SIGNED;
    if (!name.endsWith('.dic')) return 0;
    if (existsSync(affixPathOf(path))) return SIGNED;
    // Without a count or flags, it is the personal dictionary of a word processor or an editor.
    return /^\d+(?:\s|$)|\p{L}\/\w+$/u.test(first) ? NAMED : 0;
  },
};

export const myThes: Explainer = {
  as: 'a MyThes thesaurus',
  fit: ({ opening }) => (/^[\w-]+\n.*\|\s*\d+\n.*\|\D/.test(opening) ? SIGNED : 0),
};

export const wnLmf: Explainer = {
  as: 'a wordnet in XML',
  fit: ({ opening }) =>
    /^<.*<(?:!DOCTYPE )?LexicalResource|^<LexicalResource/s.test(opening) ? SIGNED : 0,
};

export const wordNet: Explainer = {
  as: 'a WordNet database',
  fit: () => 0,
  fitFolder: (path) => (wordNetFolder(path) ? SIGNED : 0),
};
