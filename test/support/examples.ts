import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { packageFile } from '../../src/files/package-files.js';
import { CLI } from './command.js';
import { freshDatabaseUrl } from './postgres.js';
import { scratchFolder } from './scratch.js';

/** The blocks of a Markdown page that are in one language. */
export function examplesIn(page: string, language = 'js') {
  const block = new RegExp(`^( *)\`\`\`${language}\\r?\\n(.*?)^\\1\`\`\``, 'gms');
  return [...page.matchAll(block)].map((match) => ({
    line: page.slice(0, match.index).split('\n').length,
    code: match[2],
  }));
}

const withoutBlanks = (text: string) => text.replace(/\s+/g, '');

/**
 * Whether the output is what the `// →` comments after each `console.log` say. Blanks are ignored,
 * `…` stands for any text, and a call without such a comment may print anything.
 */
export function printsAsPromised(code: string, output: string) {
  const promises = code
    .split('console.log')
    .slice(1)
    .map((rest) => [...rest.matchAll(/\/\/ →(.*)/g)].map(([, text]) => text).join('') || '…');
  const pattern = withoutBlanks(promises.join(''))
    .replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')
    .replace(/…+/g, '.*');
  return new RegExp(`^${pattern}$`).test(withoutBlanks(output));
}

/** Runs an example against the built package, in an empty working folder, and gives its output. */
export async function runExample(code: string) {
  const DATABASE_URL = code.includes('DATABASE_URL') ? await freshDatabaseUrl() : undefined;
  // Only a module inside the package can import it by name.
  mkdirSync(packageFile('build'), { recursive: true });
  const folder = mkdtempSync(packageFile('build/example-'));
  const file = join(folder, 'example.js');
  writeFileSync(file, code);
  try {
    const env = { ...process.env, DATABASE_URL, DICTOSAURUS_DB: undefined, FORCE_COLOR: '0' };
    const options = { cwd: scratchFolder(), env, timeout: 50_000 };
    return (await promisify(execFile)(process.execPath, [file], options)).stdout;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The files that the docs' commands and recipes name. */
const FILES = {
  'glossary.csv': 'term,definition,synonyms\nkubectl,the Kubernetes client,kube cli\n',
  'synonyms.txt': 'laptop, notebook\ntv => television\n',
  'notes.md': 'Run kubectl on teh laptop.\n',
  'docs/notes.md': 'A peice of cake.\n',
  'README.md': 'We recieve zorbly.\n',
  'project-words.txt': 'zorbly\n',
  'draft.txt': 'A peice of cake.\n',
  'guide.txt': 'The pods restart when the pods fail.\n',
  'faq.txt': 'Why do the pods restart?\n',
  'products.txt': 'oak table\nred sofa\n',
  'reviews.txt': 'A comfortable couch.\n',
  'queries.txt': 'oak tabel\n',
  'names.txt': 'Frodo Baggins\nBaggins, Frodo\nSam\n',
  'terms.txt': '# a comment\nsofa\nice cream,120\n"route 66"\n"#tag"\n',
  'furniture.csv': [
    'term,definition,synonyms,part of speech,frequency,examples,direction',
    'sofa,"a long, soft seat",couch; settee,n.,1200,She slept on the sofa.,',
    'pet,,cat; dog,,,,one-way',
  ].join('\n'),
  'glossary.md': '| Term | Definition |\n| - | - |\n| **pod** | a group of containers |\n',
  'solr.txt': 'sofa, couch, day bed\ntelly => telly, tv|0.8\n',
  'excel.csv': Buffer.from('term,definition\ncafé,a small restaurant\n', 'latin1'),
  'small.db': readFileSync(packageFile('test/fixtures/format-001/words.db')),
  'recipe.json': '{ "sources": [{ "path": "glossary.csv" }] }',
  'node_modules/dictionary-de/index.aff': 'SET UTF-8\nSFX N Y 1\nSFX N 0 n e\n',
  'node_modules/dictionary-de/index.dic': '1\nStraße/N\n',
};

export const exampleFolder = (files = {}) => scratchFolder({ ...FILES, ...files });

/** The lines of an `sh` block that call `dictosaurus`, but for `serve`, which would not end. */
export function commandsIn(code: string) {
  return code
    .replace(/\\\r?\n/g, '')
    .split('\n')
    .map((line) => line.trim().replace(/^(npx dictosaurus|npm start --) /, 'dictosaurus '))
    .filter((line) => /(^|\| *)dictosaurus (?!serve\b)/.test(line));
}

/** The database to use in place of a block's server, or of all English in a slow export. */
export function standInFor(code: string) {
  if (code.includes('export DICTOSAURUS_DB=')) return 'shared.db';
  if (/export --format (solr|elasticsearch|meilisearch|typesense|algolia)/.test(code))
    return 'small.db';
}

/** Runs a line in a shell. `DICTOSAURUS_DB` is set only if `db` is given. */
export function runCommand(line: string, cwd: string, db?: string) {
  const script = `dictosaurus() { "$NODE" "$CLI" "$@"; }\n${line}`;
  const env = { ...process.env, NODE: process.execPath, CLI, DICTOSAURUS_DB: db };
  const options = { cwd, env, input: '', encoding: 'utf8', timeout: 50_000 } as const;
  const { status, stderr } = spawnSync('sh', ['-c', script], options);
  // Status 1 means that nothing, or a misspelling, was found. Node gives it for a crash too.
  return { ok: status === 0 || (status === 1 && !/^\s+at |^sh: /m.test(stderr)), stderr };
}
