import ts from 'typescript';
import { programOver } from '../../scripts/build/reachable-types.js';
import { typedEntries } from './public-types.js';

const NAMED_TYPE =
  ts.SymbolFlags.Interface | ts.SymbolFlags.TypeAlias | ts.SymbolFlags.Class | ts.SymbolFlags.Enum;

/**
 * The types that an entry point's declarations name and that it does not export, as `entry: Name`.
 * Where another entry point passes on a type of the main one, what that type names stays there.
 */
export function unexportedTypes(entries = typedEntries()) {
  const program = programOver(entries.map(([, file]) => file));
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const exportsOf = (file: string) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)!)!)
      .map(resolved);
  const ofMain = exportsOf(entries[0][1]);
  return entries.flatMap(([entry, file], index) => {
    const exported = exportsOf(file);
    const reached = new Set(exported);
    const visit = (node: ts.Node) => {
      const found = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (found && resolved(found).declarations && resolved(found).flags & NAMED_TYPE)
        reached.add(resolved(found));
      ts.forEachChild(node, visit);
    };
    for (const symbol of reached)
      if (index === 0 || !ofMain.includes(symbol)) symbol.declarations!.forEach(visit);
    return [...reached]
      .filter((symbol) => !exported.includes(symbol))
      .map(({ name }) => `${entry}: ${name}`);
  });
}
