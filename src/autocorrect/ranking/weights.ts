/** What a unit of each feature adds to the log odds. `npm run fit -- FOLDER --write` sets the numbers. */
const WEIGHTS = {
  // A word that may have been meant.
  rarity: -0.768, // its negative log frequency
  veryCommon: -0.232, // how far it is among the few hundred commonest words
  hardToSpell: 1.031, // how unusual its letters are
  slip: -0.38, // the error model's cost of typing this for it
  slipSquared: 0.152, // that cost squared, over 100
  slipShare: -0.726, // that cost for each letter typed
  untrained: 2.157, // the error model has learnt nothing, and takes every slip for a rare one
  edits: 0.502, // the edit distance
  severalEdits: -0.771, // more than one edit
  otherInitial: -0.417, // another first letter
  sameStart: 0.363, // letters in common at the start
  sameEnd: 0.256, // letters in common at the end
  shorter: -0.561, // by how many letters it is shorter
  otherLetters: -0.395, // letters that only one of the two has
  finalS: -0.481, // only one of the two ends in s
  doubling: 0.65, // they differ only in doubled letters
  anagram: 0.497, // the same length and set of letters
  neighbouringKey: 0.623, // one key struck for, or along with, one beside it
  soundsAlike: 0.2, // it sounds the same
  soundsAlikeEdits: 0.382, // the edit distance, if it does
  sameLetters: 1.536, // only accents, hyphens, apostrophes or spaces differ
  otherAffix: -1.883, // the same stem with another affix
  otherAffixSlip: 0.257, // the error model's cost, if so
  irregular: 2.588, // the true form of a word inflected by rule

  // The word with spaces put in.
  split: -2.318, // any split
  furtherSpaces: 2.752, // spaces after the first
  splitCompound: 2.718, // none of its words is a stop word
  splitLift: 0.666, // the lifts of its own pairs

  // Either, where the word stands.
  neighbours: 1.036, // how much likelier than chance it is beside them
  queryNeighbours: -0.371, // the same, in a query
  triples: 0.736, // the lifts of its triples with them
  seenPairs: -0.644, // how many of those pairs have been seen
  listed: 2.038, // a list of misspellings has the word for it
  usedInText: 1.085, // the text has it elsewhere

  // The word is right as typed.
  asTyped: -9.793, // any unknown word
  length: -0.659, // its letters over seven
  veryShort: 0.762, // it has three letters or fewer
  wordLetters: -0.196, // how odd it looks as a word, if no list has it
  accented: 7.043, // it has an accent
  inUse: 0.613, // some list has it
  usage: 0.391, // how common it is there
  usedLength: 0.554, // its letters over seven, if so
  noUsageList: 1.196, // the vocabulary has no such lists
  inflected: 1.272, // a regular inflection of a known word
  usedStem: 0.869, // the same of a word that only a list has
  suffixed: 0.769, // a known word with a suffix
  prefixed: 0.117, // the length of a known word after its prefix
  compound: 0.277, // two common words as one

  // The same, going by the candidate with the least rarity and slip, less its lift.
  nearestRarity: -0.075, // its negative log frequency
  nearestSlip: -0.069, // the error model's cost
  nearestSeveralEdits: 0.695, // more than one edit
  nearestSameLetters: 3.201, // only accents, hyphens, apostrophes or spaces differ
  nearestOtherEnd: 0.657, // only the last letters differ
  nearestSplit: 0.799, // it is a split
  nearestLift: 0.372, // the lifts of its pairs and triples
  nearestSeenPairs: -0.625, // how many of those pairs have been seen
  queryLift: -0.283, // the lifts, in a query

  // The same, where the word stands.
  listedSlip: 0.417, // a list of misspellings has it
  listedInUse: 0.867, // instead of that, if a list of words has it too
  ownSeenPairs: 0.952, // how many of its own pairs have been seen
  inQuery: -0.386, // in a query, where names lack their capitals
  usedInQuery: 0.842, // in a query, and some list has it
  capitalised: 1.197, // a capital that only a name would have
  usedName: 2.452, // such a capital, and some list has it
  openingCapital: 1.539, // any other capitals
  capitalLength: 0.262, // its letters over seven, if it has capitals
  unknownNeighbours: 0.689, // neighbours that are unknown too, and no slips
  repeated: 1.623, // the log of how often the text has it
  codeNearby: 0.226, // the log of how many signs of code stand near it
  slipRate: -0.866, // the log of the text's slips in a thousand characters
  slipOdds: -0.883, // how many of the text's unknown words are slips

  // The word is a slip, but for none of the candidates.
  untraced: -11.242, // any unknown word
  untracedLength: -0.648, // its letters over seven
  untracedLetters: -0.2, // how odd it looks
  listedUntraced: 0.774, // a list of misspellings has it
  wildUntraced: 0.863, // by how much the text's other slips cost more than usual

  // Either of those two, for a long word.
  longNearWord: -0.103, // its letters over seven, if it is one edit from a word
  likelyRun: -0.479, // the log of how much likelier it is as three words or more than by its letters

  // Another word in place of a known one, which itself has 0 points.
  realWord: -3.375, // any such word
  commoner: 0.461, // the log of how much commoner it is
  realSlip: -0.625, // the error model's cost
  realLength: 0.194, // the typed word's letters over four
  realOtherInitial: -0.985, // another first letter
  realFinalS: -2.092, // one is the other with an s
  realDoubling: 0.991, // they differ only in doubled letters
  confusable: 1.111, // the two are listed as confusable
  lostApostrophe: 2.176, // it is the typed word with an apostrophe
  commonerContraction: 0.158, // how much commoner it is, if so
  fitsBetter: 0.628, // by how much the lifts of its pairs exceed the typed word's
  stopWordFit: 0.179, // the same, if the typed word is a stop word
  betterTriples: 0.529, // the same for triples
  morePairs: 0.347, // how many more of its pairs have been seen
  amongCode: -0.51, // the log of how many signs of code stand near it
  slipsNearby: 0.833, // how full of slips the text is

  // Two words as one.
  join: -2.783, // any two
  joinCommoner: 0.407, // the log of how much commoner the one word is than the two together
  joinLift: 0.254, // by how much its lifts exceed theirs
};

export interface Feature {
  readonly name: string;
  readonly weight: number;
}

/** Scoring reads a weight from its feature, which is far quicker than looking it up by name. */
export const FEATURES = Object.fromEntries(
  Object.entries(WEIGHTS).map(([name, weight]) => [name, { name, weight }]),
) as Readonly<Record<keyof typeof WEIGHTS, Feature>>;
