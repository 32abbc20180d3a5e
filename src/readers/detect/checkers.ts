import { existsSync } from 'node:fs';
import { share } from '../../common/collections.js';
import { formatOfFile } from '../../markup/formats.js';
import { affixPathOf } from '../hunspell/affix-path.js';
import { holdsSettings } from '../list/cspell-settings.js';
import { isPersonalDictionary } from '../list/personal.js';
import { type Detector, type Fit, HAS_HEADER, HAS_SIGNATURE } from './fit.js';
import { MARKED } from './glossaries.js';
import type { Head } from './head.js';

const SETTING =
  /(?:^|[{,]\s*)["']?(?:cSpell\.\w+|flagWords|ignoreWords|userWords|ignorePaths|dictionaryDefinitions)["']?\s*:|^"cspell": ?\{|cspell\.schema\.json/;
const DIRECTIVE = /^#\s*cspell-(?:tools|dictionary):/m;

const ENTRY = /^[~!*+=]*[\p{L}\p{N}][^\s,;]*(?: [^\s,;]+){0,2}(?:\s*(?:->|:)\s*\S.*)?(?:\s+#.*)?$/u;

/** `c++`, `Disney+` and `*NSYNC` are terms, so a sign at one end shows nothing by itself. */
const CSPELL_MARK = /^[!~]\p{L}|^[*+]\p{L}+[*+]$|^\+\p{L}{2}|^\p{L}{3,}\*$|^\S+\s+#\s/u;

const PERSONAL_ENTRY = /^\*?[^\s/*,;]+(?:\/\S+)?$/;
const FORBIDDEN = /^\*\p{L}[^*]*$/u;

/** A model is a word, where flags are a few capitals or digits. */
const MODELLED = /\p{L}\/\p{L}\p{Ll}{2,}$/u;

function listFit({ path, name, rows, opening }: Head): Fit {
  if (formatOfFile(name) !== 'text' || /\.[ct]sv$/.test(name) || isPersonalDictionary(opening))
    return 0;
  if (DIRECTIVE.test(opening)) return HAS_SIGNATURE;
  const isNamed = /cspell[^/\\]*(?:[/\\][^/\\]+)?$/i.test(path);
  const isList = share(rows, (row) => row.startsWith('//') || ENTRY.test(row)) > 0.8;
  const isMarked = (row: string): boolean =>
    CSPELL_MARK.test(row) || (isNamed && /^\*|\p{L}[*+]$/u.test(row));
  // A list of misspellings may have comments too.
  const arrows = share(rows, (row) => /[-=]>/.test(row) && !row.startsWith('!'));
  return isList && arrows <= 0.5 && rows.some(isMarked) ? HAS_HEADER + 0.5 : 0;
}

export const cspell: Detector = {
  as: "cspell's words",
  fit(head) {
    const { name, lines } = head;
    if (!holdsSettings(name)) return listFit(head);
    const isNamed = /^\.?cspell(?:[.-](?:config|ext))?\.\w+$|^\.cspellrc$/.test(name);
    return isNamed || lines.some((line) => SETTING.test(line)) ? HAS_SIGNATURE : 0;
  },
};

export const hunspellPersonal: Detector = {
  as: "Hunspell's personal dictionary",
  fit({ path, name, rows }) {
    const isNamed =
      name.startsWith('.hunspell_') || (name.endsWith('.dic') && !existsSync(affixPathOf(path)));
    if (/^\d+(?:\s|$)/.test(rows[0] ?? '') || share(rows, (row) => PERSONAL_ENTRY.test(row)) < 0.9)
      return 0;
    if (rows.some((row) => CSPELL_MARK.test(row))) return 0;
    const marks = [FORBIDDEN, MODELLED].filter((mark) => rows.some((row) => mark.test(row))).length;
    const isShown = isNamed
      ? marks > 0
      : marks > 1 && !name.endsWith('.dic') && formatOfFile(name) === 'text';
    return isShown ? MARKED : 0;
  },
};
