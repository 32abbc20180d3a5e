/** The letters beyond ASCII of languages in Latin script, by their Windows code page. */
const LATIN: Record<string, Record<string, string>> = {
  'windows-1252': {
    af: 'áéèêëíîïóôöúû',
    ca: 'àçéèíïóòúü',
    da: 'æøåé',
    de: 'äöüß',
    es: 'áéíñóúü',
    fi: 'äöåšž',
    fo: 'áæðíóøúý',
    fr: 'àâæçéèêëîïôœùûüÿ',
    ga: 'áéíóú',
    gd: 'àèìòù',
    gl: 'áéíñóúü',
    is: 'áæðéíóöúýþ',
    it: 'àéèìòù',
    nb: 'æøåéô',
    nl: 'áéèëïóöü',
    nn: 'æøåéòô',
    no: 'æøåéòô',
    pt: 'áàâãçéêíóôõúü',
    sv: 'åäöé',
  },
  'windows-1250': {
    bs: 'čćđšž',
    cs: 'áčďéěíňóřšťúůýž',
    hr: 'čćđšž',
    hu: 'áéíóöőúüű',
    pl: 'ąćęłńóśźż',
    ro: 'ăâîşţ',
    sk: 'áäčďéíĺľňóôŕšťúýž',
    sl: 'čšž',
    sq: 'çë',
    sr: 'čćđšž',
    tk: 'äçňöşüýž',
  },
  'windows-1254': { az: 'çğıİöşü', tr: 'âçğıİîöşûü' },
  'windows-1257': { et: 'äõöüšž', lt: 'ąčęėįšųūž', lv: 'āčēģīķļņšūž' },
  'windows-1258': { vi: 'àáâăđèéêíóôơùúư\u0300\u0301\u0303\u0309\u0323' },
};

/** What a language is written with, and the encodings in which its texts are found. */
export interface WritingSystem {
  /** The Windows code page. */
  page: string;
  /** What DOS, the old Macintosh and Unix used in its place. */
  others: string[];
  /** Matches a letter of the script. Latin has none. */
  script?: RegExp;
  /** Of Latin, the language's own. Of other scripts, the commonest. In lower case. */
  letters: string;
  /** Of Latin, the letters of each language of the code page, as names and loans bring them. */
  neighbours?: string[];
  /** In a script of two bytes a letter: the codes of the standard's everyday and rarer letters. */
  levels?: [everyday: [number, number], rarer: [number, number]];
}

const OTHERS_OF_LATIN: Record<string, string[]> = {
  'windows-1252': ['macintosh', 'cp850', 'iso-8859-15'],
  'windows-1250': ['iso-8859-2', 'cp852', 'maccenteuro'],
  'windows-1254': ['cp857', 'macturkish'],
  'windows-1257': ['cp775', 'iso-8859-4'],
  'windows-1258': [],
};

const HAN = /[\p{sc=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Hangul}]/u;

/** By the script's code in a language tag. */
const SCRIPTS: Record<string, WritingSystem> = {
  Cyrl: {
    page: 'windows-1251',
    others: ['koi8-r', 'koi8-u', 'cp866', 'iso-8859-5', 'maccyrillic'],
    script: /\p{sc=Cyrillic}/u,
    letters: 'оеаинтсрвлкі',
  },
  Grek: {
    page: 'windows-1253',
    others: ['iso-8859-7', 'cp737', 'macgreek'],
    script: /\p{sc=Greek}/u,
    letters: 'αοιετσνηρπκμςάί',
  },
  Hebr: {
    page: 'windows-1255',
    others: ['cp862'],
    script: /\p{sc=Hebrew}/u,
    letters: 'יוהלארתבמשנ',
  },
  Arab: {
    page: 'windows-1256',
    others: ['iso-8859-6', 'cp720'],
    script: /\p{scx=Arabic}/u,
    letters: 'اليمونرتبةدهع',
  },
  Thai: { page: 'windows-874', others: [], script: /\p{sc=Thai}/u, letters: 'านรอกเงมยลวดั่้ีิ' },
  Jpan: {
    page: 'shift_jis',
    others: ['euc-jp'],
    script: HAN,
    letters: 'のにはをたがでてとしれさいるなかすまっらんうくンースルトイ',
    levels: [
      [0x8140, 0x9872],
      [0x989f, 0xfc4b],
    ],
  },
  Hans: {
    page: 'gbk',
    others: [],
    script: HAN,
    letters: '的一是不了在人有我他这中大来上国个到说们为子和你地出道也时年用文',
    levels: [
      [0xa1a1, 0xd7f9],
      [0xd8a1, 0xf7fe],
    ],
  },
  Hant: {
    page: 'big5',
    others: [],
    script: HAN,
    letters: '的一是不了在人有我他這中大來上國個到說們為子和你地出道也時年用文',
    levels: [
      [0xa140, 0xc67e],
      [0xc940, 0xf9d5],
    ],
  },
  Kore: {
    page: 'cp949',
    others: [],
    script: HAN,
    letters: '이다는의에을를하가고지한로서기은사도리자시수대어인나니있정일아스습용합',
    levels: [
      [0xa1a1, 0xc8fe],
      [0x8141, 0xa0fe],
    ],
  },
};

const latin = (page: string, letters = ''): WritingSystem => ({
  page,
  others: OTHERS_OF_LATIN[page],
  letters,
  neighbours: Object.values(LATIN[page]),
});

/** One for each Windows code page. */
export const ALPHABETS = [
  ...Object.keys(LATIN).map((page) => latin(page)),
  ...Object.values(SCRIPTS),
];

export function alphabetOf(tag: string): WritingSystem {
  const { language, script = '' } = new Intl.Locale(tag).maximize();
  if (script in SCRIPTS) return SCRIPTS[script];
  const page = Object.keys(LATIN).find((each) => language in LATIN[each]) ?? 'windows-1252';
  return latin(page, LATIN[page][language]);
}
