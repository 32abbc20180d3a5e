import type { Directives } from './directives.js';
import type { Flag, FlagCodec } from './flags.js';

/** One flag of a `COMPOUNDRULE`, with its `?` or `*`. */
export interface RuleStep {
  flag: Flag;
  isOptional: boolean;
  repeats: boolean;
}

/** A `CHECKCOMPOUNDPATTERN`: a joint that is forbidden, or that is written as `simplified`. */
export interface JointPattern {
  end: string;
  endFlag: Flag;
  start: string;
  startFlag: Flag;
  simplified?: string;
}

/** Hunspell counts a Hungarian compound's syllables by flags that are fixed in its code. */
export interface HungarianOptions {
  vowels: string;
  mostSyllables: number;
  countsSuffixes: boolean;
  flags: Record<'c' | 'x' | '%' | 'F' | 'G' | 'H' | 'I' | 'J', Flag>;
}

export interface CompoundOptions {
  anywhere: Flag;
  begin: Flag;
  middle: Flag;
  end: Flag;
  /** An affix may stand inside a compound. */
  permit: Flag;
  forbid: Flag;
  /** The stem is a compound itself, and counts as two words. */
  root: Flag;
  forceCapital: Flag;
  shortestPart: number;
  mostWords: number;
  takesTwofoldSuffixes: boolean;
  checksDuplicates: boolean;
  checksReplacements: boolean;
  checksCase: boolean;
  checksTriples: boolean;
  simplifiesTriples: boolean;
  patterns: JointPattern[];
  rules: RuleStep[][];
  hungarian?: HungarianOptions;
}

function ruleOf(text: string, codec: FlagCodec): RuleStep[] {
  const steps = text.includes('(') ? /\(([^)]*)\)([*?]?)/g : /([^*?])([*?]?)/gu;
  return Array.from(text.matchAll(steps), ([, flag, times]) => ({
    flag: codec.one(flag),
    isOptional: times !== '',
    repeats: times === '*',
  }));
}

function patternOf([first, second, third]: string[], codec: FlagCodec): JointPattern {
  const [[end, endFlag], [start, startFlag]] = [first, second].map((side) => side.split('/'));
  return {
    end,
    endFlag: codec.one(endFlag),
    start,
    startFlag: codec.one(startFlag),
    simplified: third?.startsWith('#') ? undefined : third,
  };
}

function hungarianOptionsOf(directives: Directives, codec: FlagCodec): HungarianOptions {
  const flags = Object.fromEntries([...'cx%FGHIJ'].map((name) => [name, codec.one(name)]));
  return {
    vowels: directives.all('COMPOUNDSYLLABLE').at(0)?.values[1] ?? 'aeiouAEIOU',
    mostSyllables: directives.number('COMPOUNDSYLLABLE') ?? 0,
    countsSuffixes: directives.has('SYLLABLENUM'),
    flags: flags as HungarianOptions['flags'],
  };
}

export function compoundOptionsOf(directives: Directives, codec: FlagCodec): CompoundOptions {
  const flag = (name: string): Flag => codec.one(directives.value(name));
  const isHungarian = /^hu(_|$)/.test(directives.value('LANG') ?? '');
  return {
    anywhere: flag('COMPOUNDFLAG'),
    begin: flag('COMPOUNDBEGIN'),
    middle: flag('COMPOUNDMIDDLE'),
    end: flag('COMPOUNDEND') ?? flag('COMPOUNDLAST'),
    permit: flag('COMPOUNDPERMITFLAG'),
    forbid: flag('COMPOUNDFORBIDFLAG'),
    root: flag('COMPOUNDROOT'),
    forceCapital: flag('FORCEUCASE'),
    shortestPart: Math.max(1, directives.number('COMPOUNDMIN') ?? 3),
    mostWords: directives.number('COMPOUNDWORDMAX') ?? Infinity,
    takesTwofoldSuffixes: directives.has('COMPOUNDMORESUFFIXES'),
    checksDuplicates: directives.has('CHECKCOMPOUNDDUP'),
    checksReplacements: directives.has('CHECKCOMPOUNDREP'),
    checksCase: directives.has('CHECKCOMPOUNDCASE'),
    checksTriples: directives.has('CHECKCOMPOUNDTRIPLE'),
    simplifiesTriples: directives.has('SIMPLIFIEDTRIPLE'),
    patterns: directives.table('CHECKCOMPOUNDPATTERN', 2).map((row) => patternOf(row, codec)),
    rules: directives.table('COMPOUNDRULE').map(([rule]) => ruleOf(rule, codec)),
    hungarian: isHungarian ? hungarianOptionsOf(directives, codec) : undefined,
  };
}
