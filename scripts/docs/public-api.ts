import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { packageFile } from '../../src/files/package-files.js';
import { programOver } from '../build/reachable-types.js';

interface Manifest {
  name: string;
  exports: Record<string, string | { types: string }>;
}

/** A class, function or type that an entry point exports. */
export interface Item {
  /** The name that it is exported by, which may differ from the one that it is declared with. */
  name: string;
  /** `class` is one that can be imported as a value. Any other class is a `type`. */
  kind: 'class' | 'function' | 'type';
  entry: string;
  /** Several, if a function has overloads. */
  declarations: ts.Declaration[];
}

const KINDS: Item['kind'][] = ['class', 'function', 'type'];

/** The public surface, as the built declarations give it. They hold nothing internal. */
export class PublicApi {
  readonly entries: string[];
  readonly #checker: ts.TypeChecker;
  readonly #items = new Map<ts.Symbol, Item>();

  constructor() {
    const manifest = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as Manifest;
    const files = new Map<string, string>();
    for (const [path, target] of Object.entries(manifest.exports))
      if (typeof target !== 'string')
        files.set(manifest.name + path.slice(1), packageFile(target.types));
    const program = programOver([...files.values()]);
    this.#checker = program.getTypeChecker();
    this.entries = [...files.keys()];
    for (const [entry, file] of files) this.#addExports(entry, program.getSourceFile(file)!);
  }

  /** Classes, then functions, then types. What two entry points export is listed under the first. */
  itemsOf(entry: string): Item[] {
    return [...this.#items.values()]
      .filter((item) => item.entry === entry)
      .sort(
        (a, b) =>
          KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || a.name.localeCompare(b.name, 'en'),
      );
  }

  /** Each once, in the order in which they stand. */
  itemsNamedIn(node: ts.Node): Item[] {
    const own = this.#itemAt(node);
    const items = own ? [own] : [];
    node.forEachChild((child) => void items.push(...this.itemsNamedIn(child)));
    return [...new Set(items)];
  }

  /** A node's text, with types by their exported names and `(typeof LIST)[number]` spelt out. */
  textOf(node: ts.Node): string {
    const list = this.#listIndexedBy(node);
    if (list) return list.elements.map((element) => element.getText()).join(' | ');
    if (ts.isIdentifier(node)) return this.#itemAt(node)?.name ?? node.text;
    const source = node.getSourceFile().text;
    let text = '';
    let position = node.getStart();
    node.forEachChild((child) => {
      text += source.slice(position, child.getStart()) + this.textOf(child);
      position = child.end;
    });
    return text + source.slice(position, node.end);
  }

  #addExports(entry: string, file: ts.SourceFile): void {
    for (const alias of this.#checker.getExportsOfModule(
      this.#checker.getSymbolAtLocation(file)!,
    )) {
      const symbol = this.#checker.getAliasedSymbol(alias);
      const isType = alias.declarations!.some(ts.isTypeOnlyImportOrExportDeclaration);
      const kind = isType ? 'type' : symbol.flags & ts.SymbolFlags.Class ? 'class' : 'function';
      if (!this.#items.has(symbol))
        this.#items.set(symbol, {
          name: alias.name,
          kind,
          entry,
          declarations: symbol.declarations!,
        });
    }
  }

  #itemAt(node: ts.Node): Item | undefined {
    const symbol = ts.isIdentifier(node) ? this.#symbolAt(node) : undefined;
    return symbol && this.#items.get(symbol);
  }

  #symbolAt(node: ts.Node): ts.Symbol | undefined {
    const symbol = this.#checker.getSymbolAtLocation(node);
    return symbol && symbol.flags & ts.SymbolFlags.Alias
      ? this.#checker.getAliasedSymbol(symbol)
      : symbol;
  }

  #listIndexedBy(node: ts.Node): ts.TupleTypeNode | undefined {
    if (!ts.isIndexedAccessTypeNode(node) || !ts.isParenthesizedTypeNode(node.objectType)) return;
    const query = node.objectType.type;
    const constant = ts.isTypeQueryNode(query) && this.#symbolAt(query.exprName)?.valueDeclaration;
    const type = constant && ts.isVariableDeclaration(constant) && constant.type;
    return type && ts.isTypeOperatorNode(type) && ts.isTupleTypeNode(type.type)
      ? type.type
      : undefined;
  }
}
