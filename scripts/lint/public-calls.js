import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));
const FRONT_ENDS = ['cli', 'server'];
const ENTRY_POINTS = ['index.ts', 'engines/index.ts', 'fuzz/index.ts'];

/** Folders of plain helpers, which know nothing of any vocabulary. */
const HELPER_FOLDERS = ['common', 'files', 'text'];

/** Plain helpers for files and text that live elsewhere. */
const HELPERS = [
  ...['englishPath', 'isPostgresUrl', 'formatOfFile', 'isProseName', 'whyBinary'],
  ...['corpusFiles', 'readProse', 'decodeProse', 'readCspellWords'],
  ...['matchesPattern', 'ipaToArpabet'],
];

/** The one exception: the service parses markup on a thread, and hands the corrector the result. */
const EXCEPTIONS = { server: ['PROSE_READER', 'proseOf', 'ProseView'] };

const read = (path) => readFileSync(join(SOURCE, path), 'utf8');
const pathOf = (file) => relative(SOURCE, file).split(sep).join('/');
const folderOf = (path) => path.split('/')[0];

/** `DictoSaurus` and the other values that a user can import, each as `file#name`. */
function publicValues() {
  return ENTRY_POINTS.flatMap((entry) =>
    [...read(entry).matchAll(/^export \{([^}]*)\} from '(.*)'/gm)].flatMap(([, names, from]) => {
      const file = pathOf(resolve(SOURCE, dirname(entry), from));
      return names.split(',').map((name) => `${file}#${name.trim()}`);
    }),
  );
}

/** The members of public classes that are marked `@internal`, such as `access`. */
function internalMembers() {
  const member = /@internal[^]*?\*\/\s*(?:(?:readonly|static|async) )*(\w+)/g;
  return readdirSync(SOURCE, { recursive: true })
    .filter((path) => path.endsWith('.ts'))
    .flatMap((path) => [...read(path).matchAll(member)].map(([, name]) => name))
    .filter((name) => name !== 'constructor');
}

let known;

/** The names that an `import()` is taken apart into, or `*` if it is kept whole. */
function namesTakenFrom({ parent }) {
  const pattern = parent.type === 'AwaitExpression' && parent.parent.id;
  if (pattern?.type !== 'ObjectPattern') return ['*'];
  return pattern.properties.map(({ key }) => key?.name ?? '*');
}

/**
 * An ESLint rule: the command line and the service call only what a library user can. Beside the
 * public exports, they may import types, constants in capitals, and the helpers listed above.
 */
export const publicCalls = {
  create(context) {
    const own = folderOf(pathOf(context.filename));
    if (!FRONT_ENDS.includes(own)) return {};
    known ??= { values: publicValues(), internal: internalMembers() };
    const report = (node, name) =>
      context.report({ node, message: `${name} is not public: see docs/architecture.md.` });

    function check(source, names) {
      if (typeof source?.value !== 'string' || !source.value.startsWith('.')) return;
      const file = pathOf(resolve(dirname(context.filename), source.value));
      if ([...FRONT_ENDS, ...HELPER_FOLDERS].includes(folderOf(file))) return;
      if (ENTRY_POINTS.includes(file.replace(/\.js$/, '.ts'))) return;
      const isAllowed = (name) =>
        Object.values(EXCEPTIONS).flat().includes(name)
          ? EXCEPTIONS[own]?.includes(name)
          : known.values.includes(`${file}#${name}`) ||
            /^[A-Z][A-Z\d_]+$/.test(name) ||
            HELPERS.includes(name);
      for (const name of names) if (!isAllowed(name)) report(source, `${name} of ${file}`);
    }

    const checkDeclaration = ({ source, specifiers = [{}], importKind, exportKind }) => {
      if (importKind === 'type' || exportKind === 'type') return;
      const values = specifiers.filter((each) => (each.importKind ?? each.exportKind) !== 'type');
      check(
        source,
        values.map((each) => (each.exported ? each.local : each.imported)?.name ?? '*'),
      );
    };
    const checkMember = (node) => {
      if (known.internal.includes(node.name)) report(node, `.${node.name}`);
    };
    return {
      ImportDeclaration: checkDeclaration,
      ExportNamedDeclaration: checkDeclaration,
      ExportAllDeclaration: checkDeclaration,
      ImportExpression: (node) => check(node.source, namesTakenFrom(node)),
      'MemberExpression[computed=false] > Identifier.property': checkMember,
      'ObjectPattern > Property > Identifier.key': checkMember,
    };
  },
};
