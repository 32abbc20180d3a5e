import { dirname, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../../src', import.meta.url));

/** The table of docs/architecture.md, lowest first. A part may import its own layer and those before. */
const LAYERS = [
  ['common/'],
  ['repository/', 'text/', 'fuzz/', 'markup/', 'hunspell/'],
  ['dictionary/', 'thesaurus/', 'autocorrect/', 'corpus/', 'meaning/', 'sound/'],
  ['expansion/', 'overlay/', 'own-data/', 'files/'],
  ['store/', 'readers/'],
  ['index', 'dictosaurus', 'sync', 'vocabulary/', 'engines/'],
  ['cli/', 'server/'],
];

/** From `files/` up, a part may reach files or the network. */
const FIRST_WITH_IO = 4;
const DATABASE_PACKAGES = /^(kysely|better-sqlite3|pg)(\/|$)/;
const PURE_PACKAGES = [
  '@lezer/markdown',
  'double-metaphone',
  'entities/decode',
  'htmlparser2',
  'stemmer',
];

/** `text/` for a file in that folder, and `errors` for errors.ts. */
function partOf(path) {
  const [first, ...rest] = relative(SOURCE, path).split(sep);
  return rest.length > 0 ? `${first}/` : first.replace(/\.[jt]s$/, '');
}

/** A file or folder that is not listed has no layer: -1. */
function layerOf(part) {
  return LAYERS.findIndex((parts) => parts.includes(part));
}

function faultOf(file, specifier) {
  const own = partOf(file);
  if (specifier.startsWith('.')) {
    const other = partOf(resolve(dirname(file), specifier));
    return layerOf(other) > layerOf(own) ? `${own} is below ${other}` : undefined;
  }
  if (DATABASE_PACKAGES.test(specifier) && !['store/', 'engines/'].includes(own))
    return 'Databases are reached through store/';
  const isPure = layerOf(own) < FIRST_WITH_IO && own !== 'files/';
  return isPure && !PURE_PACKAGES.includes(specifier) ? `${own} does no I/O` : undefined;
}

/** An ESLint rule. Unlike `no-restricted-imports`, it resolves paths and sees `import()` too. */
export const layers = {
  create(context) {
    const report = (node, fault) =>
      context.report({ node, message: `${fault}: see docs/architecture.md.` });
    const check = ({ source }) => {
      const fault = typeof source?.value === 'string' && faultOf(context.filename, source.value);
      if (fault) report(source, fault);
    };
    return {
      Program(node) {
        if (layerOf(partOf(context.filename)) < 0) report(node, 'This file has no layer');
      },
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};
