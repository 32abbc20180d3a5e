/** One line of a `PFX` or `SFX` class. */
export interface Affix {
  /** The flag of its class. */
  flag: string;
  isPrefix: boolean;
  strip: string;
  add: string;
  /** As it is written. It is tested on the word before anything is stripped. */
  condition: string;
  /** The continuation classes and properties that it brings. */
  flags: string;
  /** A prefix and a suffix only go together when both are cross products. */
  crosses: boolean;
}

/** What is left of a word without an affix, and the rules that could have added that affix. */
export interface Stripping {
  rest: string;
  affixes: readonly Affix[];
}

interface TrieNode {
  children?: Map<number, TrieNode>;
  byStrip?: Map<string, Affix[]>;
}

/** Escapes text for a regular expression that has the `u` flag, in brackets or out of them. */
export function literal(text: string): string {
  return text.replace(/[ -/:-@[-`{-~]/g, (mark) => `\\x${mark.charCodeAt(0).toString(16)}`);
}

/** Only `.`, `[…]` and `[^…]` are special in a condition: `[a-z]` is three characters. */
function compile(condition: string, isPrefix: boolean): RegExp {
  const source = condition.replace(
    /\[(\^?)([^\]]*)\]?|[^.]/gu,
    (character, not: string | undefined, set: string | undefined) =>
      set === undefined ? literal(character) : `[${not}${literal(set)}]`,
  );
  return new RegExp(isPrefix ? `^${source}` : `${source}$`, 'u');
}

/** All the prefixes or all the suffixes, in a trie that is read from a word's edge inwards. */
export class AffixTable {
  readonly byFlag = new Map<string, Affix[]>();
  readonly #isPrefix: boolean;
  readonly #mayStripAll: boolean;
  readonly #root: TrieNode = {};
  readonly #conditions = new Map<string, RegExp>();

  constructor(isPrefix: boolean, mayStripAll: boolean) {
    this.#isPrefix = isPrefix;
    this.#mayStripAll = mayStripAll;
  }

  add(affix: Affix): void {
    let node = this.#root;
    for (let depth = 0; depth < affix.add.length; depth++) {
      const code = this.#codeAt(affix.add, depth);
      const children = (node.children ??= new Map<number, TrieNode>());
      if (!children.has(code)) children.set(code, {});
      node = children.get(code)!;
    }
    append((node.byStrip ??= new Map<string, Affix[]>()), affix.strip, affix);
    append(this.byFlag, affix.flag, affix);
  }

  /** Shortest affix first. For `ponies`: `ponie` by the rules that add `s`, and `pony` by those that put `ies` for `y`. */
  strippingsOf(word: string): Stripping[] {
    const strippings: Stripping[] = [];
    const deepest = this.#mayStripAll ? word.length : word.length - 1;
    let node: TrieNode | undefined = this.#root;
    for (let depth = 0; node && depth <= deepest; depth++) {
      if (node.byStrip) {
        const kept = this.#isPrefix ? word.slice(depth) : word.slice(0, word.length - depth);
        for (const [strip, affixes] of node.byStrip)
          strippings.push({ rest: this.#isPrefix ? strip + kept : kept + strip, affixes });
      }
      node = node.children?.get(this.#codeAt(word, depth));
    }
    return strippings;
  }

  fits({ condition }: Affix, word: string): boolean {
    if (condition === '.') return true;
    let pattern = this.#conditions.get(condition);
    if (!pattern) this.#conditions.set(condition, (pattern = compile(condition, this.#isPrefix)));
    return pattern.test(word);
  }

  /** The affixed word, or undefined if the rule does not fit. */
  apply(affix: Affix, word: string): string | undefined {
    const { strip, add } = affix;
    if (!(this.#isPrefix ? word.startsWith(strip) : word.endsWith(strip))) return undefined;
    if (!this.fits(affix, word)) return undefined;
    return this.#isPrefix
      ? add + word.slice(strip.length)
      : word.slice(0, word.length - strip.length) + add;
  }

  #codeAt(text: string, depth: number): number {
    return text.charCodeAt(this.#isPrefix ? depth : text.length - 1 - depth);
  }
}

function append(groups: Map<string, Affix[]>, key: string, affix: Affix): void {
  const group = groups.get(key);
  if (group) group.push(affix);
  else groups.set(key, [affix]);
}
