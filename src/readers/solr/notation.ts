import { share } from '../../common/collections.js';

/** How a file writes its rules. */
export interface Notation {
  /** Finds each `escape`, `arrow` and `colon`, as groups of those names, and each separator. */
  marks: RegExp;
}

/** Those of Chinese, Japanese and Arabic too. */
const COMMAS = /[,，、،]/;

/** What people write for a comma. A bar before a number is a boost. */
const OTHER_SEPARATORS = [/\t/, /[;；]/, /\|(?!\s*[-+.\d])/, /(?<![<=])==?(?![=>])/, / [-–—/~] /];

const BOTH_WAYS = /<[-=]{1,2}>|[↔⇔]/;
const ARROW = /=>|[→⇒]| --?> /;
const TIGHT_ARROW = /--?>/;
const COLON = /:(?!\/\/|\d|:)|：/;

/** How many lines decide. */
const SAMPLE_LINES = 2000;

function notation(separators: RegExp[], arrows: RegExp[], colon?: RegExp): Notation {
  const either = (patterns: RegExp[]): string => patterns.map(({ source }) => source).join('|');
  const parts = [
    '(?<escape>\\\\.)',
    BOTH_WAYS.source,
    `(?<arrow>${either(arrows)})`,
    ...(colon ? [`(?<colon>${colon.source})`] : []),
    either([COMMAS, ...separators]),
  ];
  return { marks: new RegExp(parts.join('|'), 'gsu') };
}

export const SOLR = notation([], [/=>/]);

/** Our exports repeat the left side first on the right: `tv => tv, television`. */
export function isExportedRule(line: string): boolean {
  const arrow = line.indexOf(' => ');
  return arrow > 0 && `${line}, `.startsWith(`${line.slice(0, arrow)}, `, arrow + ' => '.length);
}

/** Solr's notation, and any other mark that most lines have before their first comma. */
export function notationOf(lines: string[]): Notation {
  const rules = lines.slice(0, SAMPLE_LINES).filter((line) => /^\s*[^#\s]/.test(line));
  if (rules.length > 0 && rules.every(isExportedRule)) return SOLR;
  const starts = rules.map(
    (line) =>
      line
        .slice(0, 1000)
        .trim()
        .split(/[,，、،]|=>/, 1)[0],
  );
  const isUsual = (mark: RegExp): boolean => share(starts, (start) => mark.test(start)) > 0.5;
  const hasOwnArrow = rules.some((line) => /(?<!<)=>/.test(line));
  const marks = [COMMAS, ARROW, TIGHT_ARROW, BOTH_WAYS, COLON, ...OTHER_SEPARATORS];
  const hasNoMarks = !rules.some((line) => marks.some((mark) => mark.test(line)));
  return notation(
    (hasNoMarks ? [/ /] : OTHER_SEPARATORS).filter(isUsual),
    // Beside `=>`, the arrow of `a->b` is part of a term, unless most lines have one.
    hasOwnArrow && !isUsual(TIGHT_ARROW) ? [ARROW] : [ARROW, TIGHT_ARROW],
    isUsual(COLON) ? COLON : undefined,
  );
}
