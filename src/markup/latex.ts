import { Pacer } from '../common/pacer.js';
import type { Escape } from './escapes.js';
import {
  ACCENTS,
  CODE_COMMAND,
  CODE_ENVIRONMENT,
  PROSE_COMMANDS,
  SYMBOLS,
  THEOREM,
  TITLED_ENVIRONMENT,
  TYPEWRITER,
  type Argument,
} from './latex-commands.js';
import { CODE, GAP, ProseView } from './prose-view.js';

const TOKEN = /\\(?:[A-Za-z][A-Za-z@]*|[^])|%[^\r\n]*|\$\$?|``?|''|---?|[{}[\]~&]/g;
const ACCENTED = /\s?(?:\{\\?([A-Za-z])\}|\\([ij])\b ?|([A-Za-z]))/y;
const OPTIONS = /\*?(?:<[\d+,|-]+>)?(?:\s?\[[^\]]{0,2000}\])*/y;
const MATHS_END = new Map([
  // Inline maths cannot outlast its paragraph, so a stray dollar hides no more than that.
  ['$', /(?<!\\)\$|\n\s*\n/g],
  ['$$', /\$\$/g],
  ['\\(', /\\\)/g],
  ['\\[', /\\\]/g],
]);

const IN_TEXT: Escape = 'latex';

interface Group {
  closer: '}' | ']';
  escape: Escape;
  /** What separates it from the text around it. */
  edge: 'none' | 'gap' | 'block';
  /** The arguments that follow it. Undefined after a command that is not known. */
  rest?: Argument[];
}

/** TeX has no grammar, since macros may change it. This follows LaTeX's conventions, in one pass. */
class LatexReader {
  readonly #view: ProseView;
  readonly #source: string;
  readonly #groups: Group[] = [];
  readonly #bodyStart: number;
  #at = 0;

  constructor(view: ProseView) {
    this.#view = view;
    this.#source = view.source;
    this.#bodyStart = view.source.search(/^[ \t]*\\begin\{document\}/m);
  }

  /** Reads up to the end of the next token. False at the end of the source. */
  step(): boolean {
    TOKEN.lastIndex = this.#at;
    const match = TOKEN.exec(this.#source);
    const start = match?.index ?? this.#source.length;
    if (start > this.#bodyStart || this.#groups.length > 0)
      this.#view.copy(this.#at, start, this.#escape);
    if (!match) return false;
    this.#at = start + match[0].length;
    this.#token(match[0], start);
    return true;
  }

  get #escape(): Escape {
    const group = this.#groups.at(-1);
    return group ? group.escape : IN_TEXT;
  }

  #token(token: string, start: number): void {
    const view = this.#view;
    const symbol = SYMBOLS.get(token);
    const mathsEnd = MATHS_END.get(token);
    if (symbol !== undefined) {
      if (/\p{L}/u.test(symbol)) this.#take(/\{\}| /y);
      view.decode(start, this.#at, symbol);
    } else if (mathsEnd) {
      this.#skipPast(mathsEnd);
      view.put(CODE);
    } else if (token[0] === '%') view.comments.push({ start, end: this.#at });
    else if (token[0] === '\\') this.#command(token.slice(1), start);
    else if (token === '&') view.endBlock();
    else if (token === '{') this.#open('}', 'none', this.#escape, []);
    else if (token === this.#groups.at(-1)?.closer) this.#close();
    else if (token !== '}') view.copy(start, this.#at, this.#escape);
  }

  #command(name: string, start: number): void {
    const view = this.#view;
    const accent = ACCENTS.get(name);
    const letter = accent && this.#take(ACCENTED)?.slice(1).join('');
    if (letter) return view.decode(start, this.#at, (letter + accent).normalize());
    if (name === 'begin' || name === 'end') return this.#environment(name);
    if (name === '\\') {
      this.#take(/\*?(?:\[[^\]]{0,50}\])?/y);
      return view.endBlock();
    }
    const kinds = PROSE_COMMANDS.get(name);
    if (kinds) {
      if (kinds[0] === 'block' && this.#take(/\*?\s?\[/y))
        return this.#open(']', 'block', this.#escape, kinds);
      this.#take(OPTIONS);
      if (kinds[0] === 'block') view.endBlock();
      return this.#arguments(kinds);
    }
    if (this.#skipsCode(name, start)) return view.put(CODE);
    view.put(GAP);
    if (/^[a-z]/i.test(name)) this.#arguments(undefined);
  }

  /** Moves past the arguments of a command that holds no prose, if this is one. */
  #skipsCode(name: string, start: number): boolean {
    if (/^(?:verb|Verb|lstinline|mintinline|url|path)$/.test(name)) {
      this.#take(OPTIONS);
      if (name === 'mintinline') this.#take(/\{\w*\}/y);
      this.#take(/\{(?:[^{}\n]|\{[^{}\n]*\})*\}|(\S).*?(?:\1|$)/my);
    } else if (/^[egx]?def$/.test(name)) {
      if (this.#take(/[^{]{0,200}\{/y)) this.#skipGroup();
    } else if (TYPEWRITER.test(name) && this.#groups.at(-1)?.closer === '}') {
      this.#skipGroup();
      this.#groups.pop();
    } else if (name === 'iffalse') this.#skipPast(/\\(?:fi|else)\b/g);
    else if (CODE_COMMAND.test(name) || start < this.#bodyStart) {
      this.#take(name === 'input' ? / +[^\s{]+/y : /\*?\\[A-Za-z@]+(?=[[{])/y);
      this.#skipArguments();
    } else return false;
    return true;
  }

  #environment(command: 'begin' | 'end'): void {
    const name = this.#take(/\s*\{([\w*@-]+)\}/y)?.[1] ?? '';
    if (command === 'begin' && CODE_ENVIRONMENT.test(name)) {
      this.#skipPast(new RegExp(String.raw`\\end\s*\{${name.replaceAll('*', '\\*')}\}`, 'g'));
      this.#view.put(CODE);
    } else if (command === 'begin') {
      if (THEOREM.test(name) && this.#take(/\[/y))
        return this.#open(']', 'block', this.#escape, []);
      if (TITLED_ENVIRONMENT.test(name)) {
        this.#take(OPTIONS);
        return this.#arguments(['block', 'block']);
      }
      this.#skipArguments();
    }
    this.#view.endBlock();
  }

  /** An unknown command may take a name as well as prose, so its slips are only reported. */
  #arguments(kinds: Argument[] | undefined): void {
    if (!kinds) {
      this.#take(/\*?(?:\[[^\]\n]{0,200}\])*(?=\{)/y);
      if (this.#take(/\{/y)) this.#open('}', 'gap', null, undefined);
      return;
    }
    const [kind, ...rest] = kinds;
    if (!kind || !this.#take(/\s?\{/y)) return;
    if (kind !== 'code')
      return this.#open('}', kind === 'block' ? 'block' : 'none', this.#escape, rest);
    this.#skipGroup(false);
    this.#arguments(rest);
  }

  #open(closer: Group['closer'], edge: Group['edge'], escape: Escape, rest?: Argument[]): void {
    if (edge === 'block') this.#view.endBlock();
    this.#groups.push({ closer, edge, escape, rest });
  }

  #close(): void {
    const { edge, rest } = this.#groups.pop()!;
    if (edge === 'block') this.#view.endBlock();
    else if (edge === 'gap') this.#view.put(GAP);
    this.#arguments(rest);
  }

  #skipArguments(): void {
    while (this.#take(OPTIONS) && this.#take(/\{/y)) this.#skipGroup();
  }

  /** Moves past the brace that closes the current group. In an address, `%` opens no comment. */
  #skipGroup(hasComments = true): void {
    const signs = hasComments ? /\\[^]|%.*|[{}]/g : /\\[^]|[{}]/g;
    for (let depth = 1; depth > 0;) {
      const sign = this.#skipPast(signs);
      if (sign === undefined) return;
      depth += sign === '{' ? 1 : sign === '}' ? -1 : 0;
    }
  }

  #skipPast(pattern: RegExp): string | undefined {
    const match = this.#take(pattern);
    if (!match) this.#at = this.#source.length;
    return match?.[0];
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#at;
    const match = pattern.exec(this.#source);
    if (match) this.#at = pattern.lastIndex;
    return match;
  }
}

export async function readLatex(source: string): Promise<ProseView> {
  const view = new ProseView(source);
  const reader = new LatexReader(view);
  const pacer = new Pacer();
  while (reader.step()) await pacer.pause();
  return view;
}
