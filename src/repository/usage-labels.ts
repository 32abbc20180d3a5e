/** Where or how a term is used in a sense. A label's place is its stored bit, so add only at the end. */
export const USAGE_LABELS = ['informal', 'slang', 'dated', 'offensive', 'UK', 'US'] as const;

export type UsageLabel = (typeof USAGE_LABELS)[number];

const BY_BITS: readonly (readonly UsageLabel[])[] = Array.from(
  { length: 1 << USAGE_LABELS.length },
  (_, bits) => USAGE_LABELS.filter((_, place) => bits & (1 << place)),
);

/** `offensive` is left out, since it has had a column of its own since format 1. */
export function packLabels(labels: readonly UsageLabel[]): number {
  return labels.reduce(
    (bits, label) => (label === 'offensive' ? bits : bits | (1 << USAGE_LABELS.indexOf(label))),
    0,
  );
}

export function unpackLabels(bits: number, offensive = false): readonly UsageLabel[] {
  const all = offensive ? bits | (1 << USAGE_LABELS.indexOf('offensive')) : bits;
  return BY_BITS[all % BY_BITS.length];
}
