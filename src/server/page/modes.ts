/** What the page can do, in the order of its tabs. */
export const MODES = {
  word: { tab: 'Word', box: 'Word or query', placeholder: 'A word or a query' },
  meaning: { tab: 'Meaning', box: 'Description', placeholder: 'Describe the word' },
  pattern: { tab: 'Pattern', box: 'Pattern', placeholder: 'Letters, ? and *' },
  rhymes: { tab: 'Rhymes', box: 'Word to rhyme with', placeholder: 'A word to rhyme with' },
  proofread: { tab: 'Proofread', box: '', placeholder: '' },
};

export type Mode = keyof typeof MODES;

/** Proofreading has a box of its own. */
export type SearchMode = Exclude<Mode, 'proofread'>;

export function isMode(name: string): name is Mode {
  return Object.hasOwn(MODES, name);
}
