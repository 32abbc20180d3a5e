import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { programOver, reachableIn } from '../../scripts/build/reachable-types.js';
import { packageFile } from '../../src/files/package-files.js';

const manifest = JSON.parse(readFileSync(packageFile('package.json'), 'utf8'));
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

const isLink = (node: ts.Node) =>
  ts.isImportSpecifier(node) || ts.isImportDeclaration(node) || ts.isExportDeclaration(node);

function print(statement: ts.Node) {
  return printer
    .printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile())
    .replace(/^(export )?(declare )?/, '')
    .replace(/(import\(".*?"\)|\b[a-z]\w*)\.(?=[A-Z])/g, '')
    .replace(/^ *#private;\n/m, '');
}

function exportsOf(program: ts.Program, file: string) {
  const checker = program.getTypeChecker();
  return checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
    .map(({ name, declarations }) =>
      declarations!.some(ts.isTypeOnlyImportOrExportDeclaration) ? `type ${name}` : name,
    )
    .sort();
}

/** The name and the built declaration file of each entry point, the main one first. */
export function typedEntries() {
  return Object.entries<any>(manifest.exports)
    .filter(([, { types }]) => types)
    .map(([path, { types }]) => [manifest.name + path.slice(1), packageFile(types)]);
}

/**
 * What each built entry point exports, then every declaration that those reach, by name. Files and
 * comments are left out, so that moving or documenting a type changes nothing.
 */
export function publicTypes() {
  const entries = typedEntries();
  const program = programOver(entries.map(([, file]) => file));
  const declarations = [...reachableIn(program)]
    .filter(([node]) => !isLink(node))
    .map(([node, name]) => `${name}\0${print(node)}`)
    .sort()
    .map((text) => text.split('\0')[1]);
  const lists = entries.map(([entry, file]) =>
    [`'${entry}' exports`, ...exportsOf(program, file)].join('\n  '),
  );
  return [...lists, ...declarations].join('\n\n');
}
