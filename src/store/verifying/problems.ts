import { codeOf, messageOf } from '../../common/errors.js';

/** The result of `Vocabulary.verify`. */
export interface VerifyReport {
  /** Whether the database is free of problems. */
  ok: boolean;
  /** What is wrong, a sentence each. */
  problems: string[];
  /**
   * Whether there are problems that `repair` can mend, because they lie only in what is built from
   * the content.
   */
  repairable: boolean;
  /** What to do, if there are problems. */
  remedy?: string;
  /** The problems that `repair` has mended. */
  repaired: string[];
}

const REPAIR =
  'Run `dictosaurus verify --repair` to build the indexes again from the content. If the content itself was changed by other tools, use `dictosaurus restore`.';
const RESTORE = 'Bring back a backup with `dictosaurus restore`, or build a new database.';

export function reportOf(problems: string[], areDerived: boolean): VerifyReport {
  if (problems.length === 0) return { ok: true, problems, repairable: false, repaired: [] };
  const remedy = areDerived ? REPAIR : RESTORE;
  return { ok: false, problems, repairable: areDerived, remedy, repaired: [] };
}

/** One problem for all the items that have it, or none. */
export function problemWith(items: unknown[], what: string): string[] {
  if (items.length === 0) return [];
  return [`${what}: ${items.length}, such as ${JSON.stringify(items[0])}.`];
}

export function sameBytes(one: ArrayBufferView, other: ArrayBufferView | undefined): boolean {
  const bytesOf = ({ buffer, byteOffset, byteLength }: ArrayBufferView): Buffer =>
    Buffer.from(buffer, byteOffset, byteLength);
  return ArrayBuffer.isView(other) && bytesOf(one).equals(bytesOf(other));
}

/** Damage that stops a check is one of its findings. */
export function findings(check: Promise<string[]>): Promise<string[]> {
  return check.catch((error: unknown) => {
    if (codeOf(error) !== 'DATABASE_DAMAGED') throw error;
    const [, detail] = /is damaged \((.*)\)\./s.exec(messageOf(error)) ?? [];
    return [`It cannot be read: ${detail ?? messageOf(error)}.`];
  });
}
