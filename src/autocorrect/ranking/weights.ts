/** What a unit of each feature adds to the log odds. `npm run fit -- FOLDER --write` sets the numbers. */
const WEIGHTS = {
  // A word that may have been meant.
  rarity: -0.748, // its negative log frequency
  veryCommon: -0.162, // how far it is among the few hundred commonest words
  hardToSpell: 1.022, // how unusual its letters are
  slip: -0.347, // the error model's cost of typing this for it
  slipSquared: 0.133, // that cost squared, over 100
  slipShare: -1.152, // that cost for each letter typed
  untrained: 2.363, // the error model has learnt nothing, and takes every slip for a rare one
  edits: 0.527, // the edit distance
  severalEdits: -0.729, // more than one edit
  otherInitial: -0.578, // another first letter
  sameStart: 0.326, // letters in common at the start
  sameEnd: 0.26, // letters in common at the end
  shorter: -0.462, // by how many letters it is shorter
  otherLetters: -0.358, // letters that only one of the two has
  finalS: -0.456, // only one of the two ends in s
  doubling: 0.715, // they differ only in doubled letters
  anagram: 0.529, // the same length and set of letters
  neighbouringKey: 0.579, // one key struck for, or along with, one beside it
  soundsAlike: 0.128, // it sounds the same
  soundsAlikeEdits: 0.39, // the edit distance, if it does
  sameLetters: 2.218, // only accents, hyphens, apostrophes or spaces differ
  otherAffix: -1.875, // the same stem with another affix
  otherAffixSlip: 0.257, // the error model's cost, if so
  irregular: 2.35, // the true form of a word inflected by rule

  // The word with spaces put in.
  split: -2.703, // any split
  furtherSpaces: 3.271, // spaces after the first
  splitCompound: 3.299, // none of its words is a stop word
  countedPair: 2.647, // its first two words are known side by side

  // Either, where the word stands.
  neighbours: 0.625, // how much likelier than chance it is beside them
  usedInText: 0.654, // the text has it elsewhere

  // The word is right as typed.
  asTyped: -10.645, // any unknown word
  length: -0.827, // its letters over seven
  wordLetters: -0.18, // how odd it looks as a word, if no list has it
  slipLetters: -0.074, // how odd it looks as a misspelling
  fewestEdits: 0, // edits after the first to the nearest word
  leastSlip: 0, // the cheapest slip that gives it, if a list or an affix accounts for it
  accented: 4.718, // it has an accent
  inUse: 1.432, // some list has it
  usage: 0.276, // how common it is there
  usedLength: 0.45, // its letters over seven, if so
  curated: 0.185, // a curated list has it
  noUsageList: 1.129, // the vocabulary has no such lists
  inflected: 1.728, // a regular inflection of a known word
  suffixed: 1.827, // a known word with a suffix
  prefixed: 0.309, // the length of a known word after its prefix
  compound: 0.512, // two common words as one

  // The same, where the word stands.
  inQuery: 0.912, // in a query, where names lack their capitals
  capitalised: 1.901, // a capital that only a name would have
  openingCapital: 1.274, // any other capitals
  capitalLength: 0, // its letters over seven, if it has capitals
  unknownNeighbours: 0.582, // neighbours that are unknown too
  repeated: 1.047, // the log of how often the text has it
  codeNearby: 0.806, // the log of how many signs of code stand near it
  slipOdds: -1.631, // how many of the text's unknown words are slips

  // The word is a slip, but for none of the candidates.
  untraced: -10.589, // any unknown word
  untracedLength: -0.718, // its letters over seven
  untracedLetters: -0.219, // how odd it looks
  wildUntraced: 1.119, // how wild the text's other slips are
};

export interface Feature {
  readonly name: string;
  readonly weight: number;
}

/** Scoring reads a weight from its feature, which is far quicker than looking it up by name. */
export const FEATURES = Object.fromEntries(
  Object.entries(WEIGHTS).map(([name, weight]) => [name, { name, weight }]),
) as Readonly<Record<keyof typeof WEIGHTS, Feature>>;
