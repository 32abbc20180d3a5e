import { DictoSaurusError } from '../../../errors.js';
import { formatOfFile } from '../../../markup/formats.js';
import type { Format } from '../formats.js';
import { isPersonalDictionary } from '../list/personal.js';
import type { Head } from './head.js';

/** Files that would be read as something they are not, told by their first lines. */
const REFUSED: [opening: RegExp, description: string][] = [
  [
    /^<.*(?:urn:schemas-microsoft-com:office|<table)/is,
    'a workbook or page. Save it as CSV (UTF-8)',
  ],
  [
    /^<(?:\?xml|!doctype|html)/i,
    'XML or HTML, but not WN-LMF. Save it as CSV or plain text, or name its format with --format',
  ],
  [/^[\w-]+\n\d+\n.*\|\d+$/m, 'the index of a MyThes thesaurus. Name the .dat file beside it'],
];

const WORKBOOK = /urn:schemas-microsoft-com:office:(?:excel|spreadsheet)/;

/** The format of a file whose syntax or name leaves no doubt. */
export function markedFormat(head: Head): Format | undefined {
  const { path, name, lines } = head;
  const opening = lines.slice(0, 50).join('\n').slice(0, 10_000);
  if (/^<.*<(?:!DOCTYPE )?LexicalResource|^<LexicalResource/s.test(opening)) return 'wn-lmf';
  const markup = formatOfFile(name);
  if (markup === 'latex' || (markup === 'html' && !WORKBOOK.test(opening))) return 'text';
  if (/^[\w-]+\n.*\|\s*\d+\n.*\|\D/.test(opening)) return 'mythes';
  if (isPersonalDictionary(opening)) return 'words';

  // A README often opens with HTML or a link. It may still hold a list, which its lines will show.
  if (markup === 'markdown')
    return /^[<[{]|^(?:---|\+\+\+)$/.test(lines[0] ?? '') ? 'text' : undefined;

  const refusal = /^(?:data|index)\.(?:noun|verb|adj|adv|sense)$/.test(name)
    ? 'one file of a WordNet database. Name its folder'
    : REFUSED.find(([pattern]) => pattern.exec(opening)?.index === 0)?.[1];
  if (refusal) throw new DictoSaurusError('FILE_INVALID', `${path} is ${refusal}.`);

  if (name.endsWith('.dic')) {
    // Without a count or flags, it is the personal dictionary of a word processor or an editor.
    return /^\d+(?:\s|$)|\p{L}\/\w+$/u.test(lines[0] ?? '') ? 'hunspell' : 'words';
  }
  const isJson = /\.(?:jsonl?|ndjson)$/.test(name) || /^(?:\{\s*["}]|\[\s*["{\]])/.test(opening);
  return isJson ? jsonFormat(head) : undefined;
}

function jsonFormat({ name, lines }: Head): Format {
  const [first = ''] = lines;
  if (first[0] === '[' || first === '{') return 'json';
  const isWiktextract = (line: string): boolean =>
    /"senses": ?\[/.test(line) && /"(?:glosses|lang_code)":/.test(line);
  if (first[0] === '{' && lines.slice(0, 50).some(isWiktextract)) return 'wiktextract';
  if (/\.(?:jsonl|ndjson)$/.test(name)) return 'jsonl';
  return lines.length > 1 && parses(first) ? 'jsonl' : 'json';
}

function parses(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}
