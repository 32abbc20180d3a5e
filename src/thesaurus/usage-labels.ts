import type { Reading } from '../dictionary/readings.js';
import type { Membership } from '../repository/memberships.js';
import type { UsageLabel } from '../repository/usage-labels.js';

const LABEL_SHARES: Partial<Record<UsageLabel, number>> = { informal: 0.6, slang: 0.1, dated: 0.1 };

/** How fit a term is, in this sense, for ordinary writing today. The user's own terms always are. */
export function plainness({ labels, builtIn }: Membership): number {
  return builtIn ? Math.min(1, ...labels.map((label) => LABEL_SHARES[label] ?? 1)) : 1;
}

/** Whether the sense is labelled slang, dated or offensive. */
export function isMarked({ labels }: Membership): boolean {
  return labels.some((label) => label === 'slang' || label === 'dated' || label === 'offensive');
}

/**
 * A marked sense of a word that has plain ones too (`gay` for cheerful), an offensive sense, or any
 * sense of a word whose own are all offensive: whoever says `retarded` does not mean slowed.
 */
export function isOutOfPlainUse(membership: Membership, readings: Reading[]): boolean {
  if (membership.builtIn) {
    const own = readings.filter(({ inflections }) => inflections.length === 0);
    const isSlur = own.length > 0 && own.every((reading) => reading.membership.offensive);
    if (membership.offensive || isSlur) return true;
  }
  return isMarked(membership) && readings.some((other) => !isMarked(other.membership));
}
