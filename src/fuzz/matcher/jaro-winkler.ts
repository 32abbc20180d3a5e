const MAX_PREFIX = 4;
const PREFIX_WEIGHT = 0.1;
/** Up to this Jaro similarity, a shared prefix earns nothing. */
const BOOST_THRESHOLD = 0.7;

/**
 * Matches each token with the first unmatched equal token nearby. That window only moves forward,
 * so the time is linear.
 *
 * In `martha` and `marhta` all 6 letters match, and two are out of order, which counts as one
 * transposition. The similarity is (6/6 + 6/6 + 5/6) / 3 = 0.944, and Winkler's bonus for the
 * shared `mar` raises it to 0.961.
 */
function jaro(a: readonly number[], b: readonly number[]): number {
  const reach = Math.max(0, (Math.max(a.length, b.length) >> 1) - 1);
  const freePlaces: (number[] | undefined)[] = [];
  for (let at = b.length - 1; at >= 0; at--) (freePlaces[b[at]] ??= []).push(at);

  const taken = new Uint8Array(b.length);
  const matched = a.filter((token, at) => {
    const places = freePlaces[token] ?? [];
    while (places.length > 0 && places.at(-1)! < at - reach) places.pop();
    if (places.length === 0 || places.at(-1)! > at + reach) return false;
    taken[places.pop()!] = 1;
    return true;
  });
  const count = matched.length;
  if (count === 0) return 0;
  const misplaced = b.filter((_, at) => taken[at]).filter((token, at) => token !== matched[at]);
  return (count / a.length + count / b.length + (count - (misplaced.length >> 1)) / count) / 3;
}

export function jaroWinkler(a: readonly number[], b: readonly number[]): number {
  const similarity = jaro(a, b);
  if (similarity <= BOOST_THRESHOLD) return similarity;
  let prefix = 0;
  while (prefix < Math.min(MAX_PREFIX, a.length) && a[prefix] === b[prefix]) prefix++;
  return similarity + prefix * PREFIX_WEIGHT * (1 - similarity);
}
