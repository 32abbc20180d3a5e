/** What an argument in braces holds: prose within the sentence, prose set apart, or code. */
export type Argument = 'inline' | 'block' | 'code';

const ARGUMENTS: [Argument[], string][] = [
  [
    ['inline'],
    'alert emph enquote hbox hl mbox MakeLowercase MakeUppercase sout text textbf textit textmd ' +
      'textnormal textrm textsc textsf textsl textup ul uline underline fbox makebox framebox hyperref',
  ],
  [
    ['block'],
    'abstract caption centerline chapter footnote footnotetext framesubtitle frametitle item ' +
      'marginpar paragraph part section subcaption subparagraph subsection subsubsection ' +
      'subtitle thanks title todo',
  ],
  [['block', 'block'], 'epigraph markboth'],
  [['code', 'inline'], 'colorbox href hyperlink hypertarget raisebox scalebox textcolor'],
  [['code', 'block'], 'captionof parbox'],
  [['code', 'code', 'block'], 'multicolumn multirow resizebox'],
];

/** The commands that have prose among their arguments. */
export const PROSE_COMMANDS = new Map(
  ARGUMENTS.flatMap(([kinds, names]) => names.split(' ').map((name) => [name, kinds] as const)),
);

/** Commands that name, define or set something, known by the habits of their names. */
export const CODE_COMMAND =
  /^(?:(?:re)?new|provide|declare|define|set|add|use|require|include|input|bib|document|gls|acr|ac[slfp]?$|lst|mint|tikz|pgf|math|[hv]space|si$|num$|qty$|ce$)|cite|ref(?:range)?$|label|url|path|file|code|tt$|index|colou?r|style|setup|set$|font|email|author|counter|language|theme|ensuremath/i;

/** After these, the rest of the group is code. */
export const TYPEWRITER = /^(?:tt|ttfamily)$/;

/** Environments that hold maths, code or drawings. */
export const CODE_ENVIRONMENT =
  /^(?:equation|(?:fl|x|xx)?align(?:at|ed)?|gather|multline|(?:IEEE)?eqnarray|(?:display|d)?math|array|\w*matrix|\w*verbatim|lstlisting|minted|alltt|\w*code|comment|filecontents|algorithmic|\w*picture|tikzcd|thebibliography)\*?$/i;

/** Environments whose first argument in braces is a title. */
export const TITLED_ENVIRONMENT = /^(?:frame|\w*block)$/;

/** Environments whose argument in brackets is a title. */
export const THEOREM = /^(?:theorem|lemma|definition|proof|corollary|proposition|example|remark)/;

/** Combining marks, by the command that puts each on a letter. */
export const ACCENTS = new Map(
  Object.entries({
    '`': '\u0300',
    "'": '\u0301',
    '^': '\u0302',
    '~': '\u0303',
    '=': '\u0304',
    u: '\u0306',
    '.': '\u0307',
    '"': '\u0308',
    r: '\u030a',
    H: '\u030b',
    v: '\u030c',
    c: '\u0327',
    k: '\u0328',
  }),
);

/** What commands and ligatures print. */
export const SYMBOLS = new Map(
  Object.entries({
    '\\ss': 'ß',
    '\\ae': 'æ',
    '\\AE': 'Æ',
    '\\oe': 'œ',
    '\\OE': 'Œ',
    '\\aa': 'å',
    '\\AA': 'Å',
    '\\o': 'ø',
    '\\O': 'Ø',
    '\\l': 'ł',
    '\\L': 'Ł',
    '\\i': 'ı',
    '\\dots': '…',
    '\\ldots': '…',
    '\\-': '',
    '\\/': '',
    '\\@': '',
    '\\&': '&',
    '\\%': '%',
    '\\$': '$',
    '\\#': '#',
    '\\_': '_',
    '\\ ': ' ',
    '\\,': ' ',
    '\\;': ' ',
    '~': ' ',
    '``': '“',
    "''": '”',
    '`': '“',
    '--': '–',
    '---': '—',
  }),
);
