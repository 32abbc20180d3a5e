/** The share of the items that pass a test. */
export function share<Item>(items: readonly Item[], test: (item: Item) => unknown): number {
  return items.filter((item) => test(item)).length / Math.max(1, items.length);
}
