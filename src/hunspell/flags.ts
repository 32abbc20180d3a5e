import { distinct } from '../common/collections.js';

/** `byte` and `long` count the bytes of the file, and `character` its letters. */
export type FlagType = 'byte' | 'long' | 'num' | 'character';

/** A byte that is not valid in a UTF-8 file is kept as this code point plus its value. */
export const RAW_BYTE = 0xf700;

/** Hunspell's own flags are 16 bits wide. */
export const MAX_FLAGS = 65_535;

/** A flag as one character, so that a set of flags is a string. Undefined if the file names none. */
export type Flag = string | undefined;

const encoder = new TextEncoder();

function bytesOf(character: string): string {
  const code = character.charCodeAt(0);
  if (code >> 8 === RAW_BYTE >> 8) return String.fromCharCode(code - RAW_BYTE);
  return String.fromCharCode(...encoder.encode(character));
}

/** Turns flags, however they are written, into one character each. */
export class FlagCodec {
  readonly #type: FlagType;
  readonly #isUtf8: boolean;
  readonly #codes = new Map<string, string>();
  readonly #aliases: string[] = [];
  readonly #sets = new Map<string, string>();

  constructor(type: FlagType, isUtf8: boolean) {
    this.#type = type;
    this.#isUtf8 = isUtf8;
  }

  get isOverfull(): boolean {
    return this.#codes.size > MAX_FLAGS;
  }

  addAlias(flags: string): void {
    this.#aliases.push(this.#encode(flags));
  }

  /** The flag that a directive or an affix class names. */
  one(flag = ''): Flag {
    return this.#encode(flag).charAt(0) || undefined;
  }

  /** What follows a slash: flags, or the number of an `AF` line. Undefined if there is no such line. */
  set(flags: string): string | undefined {
    if (this.#aliases.length === 0 || flags === '') return this.#encode(flags);
    return this.#aliases[parseInt(flags) - 1];
  }

  #encode(flags: string): string {
    let set = this.#sets.get(flags);
    if (set === undefined) {
      set = distinct(this.#split(flags))
        .map((name) => this.#codeOf(name))
        .join('');
      this.#sets.set(flags, set);
    }
    return set;
  }

  #codeOf(name: string): string {
    let code = this.#codes.get(name);
    if (!code) this.#codes.set(name, (code = String.fromCharCode(this.#codes.size)));
    return code;
  }

  #split(flags: string): string[] {
    if (this.#type === 'num') return flags.match(/[1-9]\d*|0(?!\d)/g) ?? [];
    if (this.#type === 'character') return [...flags];
    const bytes = this.#isUtf8 ? flags.replace(/\P{ASCII}/gu, bytesOf) : flags;
    return this.#type === 'long' ? (bytes.match(/..?/gs) ?? []) : bytes.split('');
  }
}

export function hasFlag(holder: { flags: string } | undefined, flag: Flag): boolean {
  return flag !== undefined && holder !== undefined && holder.flags.includes(flag);
}
