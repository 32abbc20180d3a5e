import { AffixTable } from './affix-table.js';
import { compoundOptionsOf, type CompoundOptions } from './compound-options.js';
import type { Directive, Directives } from './directives.js';
import { FlagCodec, type Flag, type FlagType } from './flags.js';
import { converter, replacementOf, replacementsOfMap, type Replacement } from './replacements.js';

/** What an `.aff` file says. hunspell(5) describes each directive. */
export interface AffixFile {
  codec: FlagCodec;
  prefixes: AffixTable;
  suffixes: AffixTable;
  /** A word may have two prefixes and one suffix, and not the other way round. */
  twofoldPrefixes: boolean;
  needAffix: Flag;
  circumfix: Flag;
  onlyInCompound: Flag;
  forbidden: Flag;
  noSuggest: Flag;
  /** The `WARN` flag, when `FORBIDWARN` makes its words wrong. */
  forbiddenRare: Flag;
  compounds: CompoundOptions;
  breaks: string[];
  replacements: Replacement[];
  relatedLetters: Replacement[];
  inputConversions: Replacement[];
  /** Drops the `IGNORE` characters. */
  clean: (text: string) => string;
  /** Applies `OCONV`. */
  output: (text: string) => string;
}

export const FLAG_TYPES = new Map<string, FlagType>([
  ['utf-8', 'character'],
  ['long', 'long'],
  ['num', 'num'],
]);

const DEFAULT_BREAKS = ['-', '^-', '-$'];

/** Is told of a rule that cannot be used. */
type Skip = (line: number, cause: string) => void;

export function affixFileOf(directives: Directives, skip: Skip = () => {}): AffixFile {
  const codec = new FlagCodec(
    FLAG_TYPES.get(directives.value('FLAG')?.toLowerCase() ?? '') ?? 'byte',
    /^utf-?8$/i.test(directives.value('SET') ?? ''),
  );
  for (const [flags] of directives.table('AF')) codec.addAlias(flags);
  const flag = (name: string): Flag => codec.one(directives.value(name));
  const conversions = (name: string): Replacement[] =>
    directives.table(name, 2).map((row) => replacementOf(row, '__'));
  const ignored = [...(directives.value('IGNORE') ?? '')];
  const mayStripAll = directives.has('FULLSTRIP');

  const file: AffixFile = {
    codec,
    prefixes: new AffixTable(true, mayStripAll),
    suffixes: new AffixTable(false, mayStripAll),
    twofoldPrefixes: directives.has('COMPLEXPREFIXES'),
    needAffix: flag('NEEDAFFIX') ?? flag('PSEUDOROOT'),
    circumfix: flag('CIRCUMFIX'),
    onlyInCompound: flag('ONLYINCOMPOUND'),
    forbidden: flag('FORBIDDENWORD'),
    noSuggest: flag('NOSUGGEST'),
    forbiddenRare: directives.has('FORBIDWARN') ? flag('WARN') : undefined,
    compounds: compoundOptionsOf(directives, codec),
    breaks: directives.has('BREAK') ? directives.table('BREAK').map(([at]) => at) : DEFAULT_BREAKS,
    replacements: directives.table('REP', 2).map((row) => replacementOf(row)),
    relatedLetters: directives.table('MAP').flatMap(([row]) => replacementsOfMap(row)),
    inputConversions: conversions('ICONV'),
    clean: converter(ignored.map((from) => ({ from, to: '', atStart: false, atEnd: false }))),
    output: converter(conversions('OCONV')),
  };
  for (const name of ['PFX', 'SFX']) addAffixes(directives.all(name), file, skip);
  return file;
}

/** A class is a header, `SFX flag Y|N count`, and rules, `SFX flag strip add[/flags] [condition]`. */
function addAffixes(lines: Directive[], file: AffixFile, skip: Skip): void {
  const crossing = new Map<Flag, boolean>();
  const lettersOf = (text: string): string => (text === '0' ? '' : file.clean(text));
  for (const { name, values, line } of lines) {
    const [flagName, strip = '', affix = '', condition = '.'] = values;
    const flag = file.codec.one(flagName);
    const isHeader = /^[YN]$/.test(strip) && /^\d+$/.test(affix);
    // `SFX A Y 0 Y` is a rule that strips a Y.
    if (isHeader && (!crossing.has(flag) || values.length === 3 || condition.startsWith('#'))) {
      crossing.set(flag, strip === 'Y');
      continue;
    }
    const [add, continuation = ''] = affix.split(/\/(.*)/);
    const flags = file.codec.set(continuation);
    const crosses = crossing.get(flag);
    if (!flag || !affix) skip(line, 'is cut short');
    else if (flags === undefined) skip(line, 'names no AF line');
    else if (crosses === undefined) skip(line, 'has no header');
    else {
      const isPrefix = name === 'PFX';
      (isPrefix ? file.prefixes : file.suffixes).add({
        flag,
        isPrefix,
        strip: strip === '0' ? '' : strip,
        add: lettersOf(add),
        condition,
        flags,
        crosses,
      });
    }
  }
}
