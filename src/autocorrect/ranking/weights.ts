/** What a unit of each feature adds to the log odds. `npm run fit -- FOLDER --write` sets the numbers. */
const WEIGHTS = {
  // A word that may have been meant.
  rarity: -0.752, // its negative log frequency
  veryCommon: -0.163, // how far it is among the few hundred commonest words
  hardToSpell: 1.109, // how unusual its letters are
  slip: -0.349, // the error model's cost of typing this for it
  slipSquared: 0.134, // that cost squared, over 100
  slipShare: -1.143, // that cost for each letter typed
  untrained: 2.351, // the error model has learnt nothing, and takes every slip for a rare one
  edits: 0.526, // the edit distance
  severalEdits: -0.727, // more than one edit
  otherInitial: -0.582, // another first letter
  sameStart: 0.327, // letters in common at the start
  sameEnd: 0.26, // letters in common at the end
  shorter: -0.472, // by how many letters it is shorter
  otherLetters: -0.358, // letters that only one of the two has
  finalS: -0.457, // only one of the two ends in s
  doubling: 0.715, // they differ only in doubled letters
  anagram: 0.524, // the same length and set of letters
  neighbouringKey: 0.579, // one key struck for, or along with, one beside it
  soundsAlike: 0.128, // it sounds the same
  soundsAlikeEdits: 0.39, // the edit distance, if it does
  sameLetters: 2.193, // only accents, hyphens, apostrophes or spaces differ
  otherAffix: -1.881, // the same stem with another affix
  otherAffixSlip: 0.259, // the error model's cost, if so
  irregular: 2.361, // the true form of a word inflected by rule

  // The word with spaces put in.
  split: -2.705, // any split
  furtherSpaces: 3.279, // spaces after the first
  splitCompound: 3.298, // none of its words is a stop word
  countedPair: 2.65, // its first two words are known side by side

  // Either, where the word stands.
  neighbours: 0.626, // how much likelier than chance it is beside them
  usedInText: 0.666, // the text has it elsewhere

  // The word is right as typed.
  asTyped: -10.544, // any unknown word
  length: -0.792, // its letters over seven
  wordLetters: -0.21, // how odd it looks as a word, if no list has it
  slipLetters: -0.054, // how odd it looks as a misspelling
  leastSlip: 0.124, // the cheapest slip that gives it, if a list or an affix accounts for it
  accented: 4.72, // it has an accent
  inUse: 1.052, // some list has it
  usage: 0.48, // how common it is there
  usedLength: 0.478, // its letters over seven, if so
  curated: 0.196, // a curated list has it
  noUsageList: 1.274, // the vocabulary has no such lists
  inflected: 1.603, // a regular inflection of a known word
  suffixed: 1.651, // a known word with a suffix
  prefixed: 0.174, // the length of a known word after its prefix
  compound: 0.576, // two common words as one

  // The same, where the word stands.
  inQuery: 0.655, // in a query, where names lack their capitals
  capitalised: 2.044, // a capital that only a name would have
  openingCapital: 1.572, // any other capitals
  capitalLength: 0.229, // its letters over seven, if it has capitals
  unknownNeighbours: 0.526, // neighbours that are unknown too
  repeated: 1.034, // the log of how often the text has it
  codeNearby: 0.8, // the log of how many signs of code stand near it
  slipOdds: -1.719, // how many of the text's unknown words are slips

  // The word is a slip, but for none of the candidates.
  untraced: -10.661, // any unknown word
  untracedLength: -0.717, // its letters over seven
  untracedLetters: -0.232, // how odd it looks
  wildUntraced: 1.181, // by how much the text's other slips cost more than usual

  // With `realWords`, another word in place of a known one, which itself has 0 points.
  rule: 2.473, // a rule of the language asks for it there, and nothing else counts
  realWord: -3.509, // any other
  commoner: 0.541, // the log of how much commoner it is
  rareHomophone: 0.321, // how rare the typed word is, if the two sound alike
  realSlip: -0.426, // the error model's cost
  fitsBetter: 0.709, // by how much it is likelier beside the neighbours
  morePairs: 0.604, // how many more of its pairs with them have been counted
  confusable: 2.36, // the two are listed as confusable
  lostApostrophe: 3.366, // it is the typed word with an apostrophe
  otherForm: 0.383, // one is the other with a suffix
  amongCode: -0.877, // the log of how many signs of code stand near it
  slipsNearby: 0.471, // how full of slips the text is
};

export interface Feature {
  readonly name: string;
  readonly weight: number;
}

/** Scoring reads a weight from its feature, which is far quicker than looking it up by name. */
export const FEATURES = Object.fromEntries(
  Object.entries(WEIGHTS).map(([name, weight]) => [name, { name, weight }]),
) as Readonly<Record<keyof typeof WEIGHTS, Feature>>;
