import { type Fit, NAMED, type UnsupportedFormat, HAS_SIGNATURE } from './fit.js';

/** A file is of a format if each pattern that is given matches that part of its head. */
type Marks = Partial<Record<'name' | 'bytes' | 'opening', RegExp>>;

function refusal(
  is: string,
  marks: Marks | Marks[],
  grade: Fit = HAS_SIGNATURE,
): UnsupportedFormat {
  const parts = ['name', 'bytes', 'opening'] as const;
  return {
    is,
    fit: (head) =>
      [marks].flat().some((each) => parts.every((part) => each[part]?.test(head[part]) ?? true))
        ? grade
        : 0,
  };
}

const xml = (element: string): Marks => ({
  opening: new RegExp(`^(?:<[?!][^]*)?<(?:${element})[\\s>]`, 'i'),
});

const AS_TABLE = 'as CSV with the header term,definition,synonyms';
const CONVERT = `Convert it to a table, as PyGlossary can, and save that ${AS_TABLE}`;
const AS_TEXT = 'Save it as plain text';
const AS_CSV = 'Save it as CSV (UTF-8) or .xlsx';

/* eslint-disable no-control-regex -- binary formats are told by their control characters */
const ZIP = /^PK\x03\x04/;
const COMPOUND_FILE = /^\xd0\xcf\x11\xe0/;

/** Formats that we know and do not read. A format that we read wins a tie, and then the earlier. */
export const UNSUPPORTED_FORMATS: UnsupportedFormat[] = [
  refusal(`RDF (Turtle or N-Triples), such as SKOS. Export its labels ${AS_TABLE}`, [
    {
      opening:
        /^(?:#.*\n)*(?:@prefix |@base |(?:PREFIX \S*:|BASE) *<|(?:<\w+:\S+>|_:\w+)\s+<\w+:\S+>\s)/,
    },
    { name: /\.(?:ttl|n3|nt|nq|trig)$/, opening: /[<:]/ },
  ]),
  refusal(`RDF/XML, such as SKOS or OWL. Export its labels ${AS_TABLE}`, xml('rdf:RDF|Ontology')),
  refusal(`JSON-LD, such as SKOS. Export its labels ${AS_TABLE}`, { name: /\.jsonld$/ }),
  refusal(`an OBO ontology. Export its terms ${AS_TABLE}`, {
    opening: /^format-version: \d|^\[Term\]\nid: /,
  }),
  refusal(`a TBX termbase. Export it ${AS_TABLE}`, xml('martif|tbx')),
  refusal(`a TMX translation memory. Export one language as plain text`, xml('tmx')),
  refusal(`an XLIFF translation. Export one language as plain text`, xml('xliff')),
  refusal('a gettext catalogue (.po or .mo). Export one language as plain text', [
    {
      opening: /^msgid ".*\n(?:(?:"|msgid_plural ).*\n)*msgstr[ []/m,
      name: /(?<!\.(?:md|rst|html?))$/,
    },
    { name: /\.pot?$/, bytes: /^msgid "/m },
    { bytes: /^(?:\xde\x12\x04\x95|\x95\x04\x12\xde)/ },
  ]),
  refusal(`part of a StarDict dictionary. ${CONVERT}`, [
    { opening: /^StarDict's \w+ ifo file/ },
    { name: /\.dict\.dz$/ },
    { name: /\.(?:idx|syn)$/, bytes: /^[^\0\n]+\0\0/ },
  ]),
  refusal(`a Lingvo DSL dictionary. ${CONVERT}`, [
    { opening: /^#(?:NAME|INDEX_LANGUAGE)\s+"/ },
    { name: /\.dsl(?:\.dz)?$/ },
  ]),
  refusal(`an XDXF dictionary. ${CONVERT}`, xml('xdxf')),
  refusal(`a TEI document or dictionary. ${CONVERT}`, xml('TEI|TEI\\.2')),
  refusal(`an MDict dictionary. ${CONVERT}`, [
    { bytes: /^\0\0[^]{2}<\0(?:D\0i\0c\0t\0|L\0i\0b\0)/ },
    { name: /\.md[dx]$/, bytes: /^\0\0/ },
  ]),
  refusal(`a Babylon dictionary. ${CONVERT}`, { bytes: /^\x12\x34\0[\x01\x02]/ }),
  refusal('a compiled Aspell dictionary. List its words with `aspell dump master`', [
    { bytes: /^aspell \w+ speller rowl/ },
    { name: /\.rws$/ },
  ]),
  refusal('a packed Aspell word list. Unpack it with `precat`', { name: /\.cwl$/ }),
  refusal('a compiled Vim spelling file. List its words with :spelldump', { bytes: /^VIMspell/ }),
  refusal('a compiled cspell dictionary. Name the word list that it was made from', {
    opening: /^(?:#!.*\n)?TrieXv\d/,
  }),
  refusal('an SQLite database. Export a table as CSV or, if it is ours, use `dictosaurus export`', {
    bytes: /^SQLite format 3\0/,
  }),
  // A package.json may hold cspell's words, which are the surer sign.
  refusal(
    "a program's configuration, not a vocabulary. To read it even so, give --format",
    [
      { name: /^(?:package(?:-lock)?|tsconfig|composer)\.json$|^(?:docker-)?compose\.ya?ml$/ },
      { name: /^pnpm-lock\.yaml$|^\.(?:eslintrc|prettierrc|travis|gitlab-ci)\.(?:json|ya?ml)$/ },
      {
        name: /\.ya?ml$/,
        opening: /^(?:apiVersion: \S+$|runs-on: \S+$|(?:openapi|swagger): ["']?\d|nlu:$)/m,
      },
    ],
    HAS_SIGNATURE - 0.25,
  ),
  // Below the grade of JSON and of a format's own marks, which a file of any name may have.
  refusal(
    'source code or settings, not a vocabulary. To count its words, give --format text',
    [
      { opening: /^#! ?\// },
      {
        name: /\.(?:[cm]?[jt]sx?|py|rb|go|rs|java|kt|swift|cs|[ch](?:pp)?|php|sh|sql|s?css)$/,
        opening: /[={(]/,
      },
      { name: /\.(?:ini|toml|cfg|conf|properties|env|lock)$/, opening: /^[^#\n]*(?:=(?!>)|:$)/m },
      { name: /^(?:dockerfile|makefile|\.(?:git|npm|docker|prettier|eslint)ignore)$/ },
    ],
    NAMED - 0.125,
  ),
  refusal('a Parquet table. Save it as CSV', { bytes: /^PAR1\x15/ }),
  refusal(`a PDF document. ${AS_TEXT}`, { bytes: /^%PDF-\d/ }),
  refusal(`an RTF document. ${AS_TEXT}`, { bytes: /^\{\\rtf\d/ }),
  refusal(`a Word document. ${AS_TEXT}`, [
    { name: /\.doc[xm]$/, bytes: ZIP },
    { bytes: /^PK\x03\x04[^]*word\/(?:document|_rels)/ },
    { name: /\.doc$/, bytes: COMPOUND_FILE },
  ]),
  refusal(`a PowerPoint presentation. ${AS_TEXT}`, { name: /\.pptx?$/, bytes: /^PK|^\xd0/ }),
  refusal(`an old Excel workbook (.xls). ${AS_CSV}`, { name: /\.xls$/, bytes: COMPOUND_FILE }),
  refusal(`an OpenDocument spreadsheet (ODS). ${AS_CSV}`, [
    { bytes: /^PK\x03\x04[^]{26,80}opendocument\.spreadsheet/ },
    { name: /\.ods$/, bytes: ZIP },
    { name: /\.fods$/ },
  ]),
  refusal(`an OpenDocument text (ODT). ${AS_TEXT}`, {
    bytes: /^PK\x03\x04[^]{26,80}opendocument\.text/,
  }),
  refusal(`an Apple Numbers spreadsheet. ${AS_CSV}`, { name: /\.numbers$/, bytes: ZIP }),
  refusal(`an EPUB book. ${AS_TEXT}`, { bytes: /^PK\x03\x04[^]{26,80}epub\+zip/ }),
  refusal('an Anki package. Export its notes as plain text', {
    name: /\.(?:apkg|colpkg)$/,
    bytes: ZIP,
  }),
  refusal('a zip archive of an extension. Unpack it, and name the .dic or .dat file in it', {
    name: /\.(?:oxt|xpi)$/,
    bytes: ZIP,
  }),
  refusal('a workbook saved as XML or HTML. Save it as CSV (UTF-8)', {
    opening: /^<.*urn:schemas-microsoft-com:office:(?:excel|spreadsheet)/is,
  }),
  refusal('the index of a MyThes thesaurus. Name the .dat file beside it', {
    opening: /^[\w-]+\n\d+\n.*\|\d+(?:\n|$)/,
  }),
  refusal('one file of a WordNet database. Name its folder', {
    name: /^(?:data|index)\.(?:noun|verb|adj|adv|sense)$/,
  }),
  refusal("WordNet in Prolog. Name the folder of WordNet's own database", {
    opening: /^s\(\d{9},\d+,'/,
  }),
  refusal('a workbook or page. Save it as CSV (UTF-8)', { opening: /^<.*<table/is }, NAMED),
  refusal(
    'XML or HTML, but not WN-LMF. Save it as CSV or plain text, or name its format with --format',
    { opening: /^<(?:\?xml|!doctype|html)/i },
    NAMED,
  ),
];
/* eslint-enable no-control-regex */
