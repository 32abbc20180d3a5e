/** What a unit of each feature adds to the log odds. `npm run fit -- FOLDER --write` sets the numbers. */
const WEIGHTS = {
  // A word that may have been meant.
  rarity: -0.782, // its negative log frequency
  veryCommon: -0.246, // how far it is among the few hundred commonest words
  hardToSpell: 1.029, // how unusual its letters are
  slip: -0.377, // the error model's cost of typing this for it
  slipSquared: 0.133, // that cost squared, over 100
  slipShare: -0.707, // that cost for each letter typed
  untrained: 2.154, // the error model has learnt nothing, and takes every slip for a rare one
  edits: 0.511, // the edit distance
  severalEdits: -0.787, // more than one edit
  otherInitial: -0.42, // another first letter
  sameStart: 0.364, // letters in common at the start
  sameEnd: 0.258, // letters in common at the end
  shorter: -0.564, // by how many letters it is shorter
  otherLetters: -0.397, // letters that only one of the two has
  finalS: -0.482, // only one of the two ends in s
  doubling: 0.638, // they differ only in doubled letters
  anagram: 0.502, // the same length and set of letters
  neighbouringKey: 0.617, // one key struck for, or along with, one beside it
  soundsAlike: 0.201, // it sounds the same
  soundsAlikeEdits: 0.384, // the edit distance, if it does
  sameLetters: 1.056, // only accents, hyphens, apostrophes or spaces differ
  otherAffix: -1.886, // the same stem with another affix
  otherAffixSlip: 0.256, // the error model's cost, if so
  irregular: 2.62, // the true form of a word inflected by rule

  // The word with spaces put in.
  split: -2.231, // any split
  furtherSpaces: 2.713, // spaces after the first
  splitCompound: 2.319, // none of its words is a stop word
  splitLift: 0.602, // the lifts of its own pairs

  // Either, where the word stands.
  neighbours: 1.02, // how much likelier than chance it is beside them
  queryNeighbours: -0.381, // the same, in a query
  triples: 0.735, // the lifts of its triples with them
  seenPairs: -0.603, // how many of those pairs have been seen
  modelRarity: -0.25, // by how much it is rarer in the trigram model
  queryRarity: 0.204, // its rarity, in a query
  listed: 2.021, // a list of misspellings has the word for it
  usedInText: 1.121, // the text has it elsewhere

  // The word is right as typed.
  asTyped: -9.922, // any unknown word
  length: -0.609, // its letters over seven
  veryShort: 0.686, // it has three letters or fewer
  wordLetters: -0.174, // how odd it looks as a word, if no list has it
  accented: 6.964, // it has an accent
  inUse: 0.82, // some list has it
  usage: 0.405, // how common it is there
  usedLength: 0.56, // its letters over seven, if so
  noUsageList: 1.225, // the vocabulary has no such lists
  inflected: 1.291, // a regular inflection of a known word
  usedStem: 0.924, // the same of a word that only a list has
  suffixed: 0.636, // a known word with a suffix
  prefixed: 0.102, // the length of a known word after its prefix
  compound: 0.298, // two common words as one

  // The same, going by the candidate with the least rarity and slip, less its lift.
  nearestRarity: -0.03, // its negative log frequency
  nearestSlip: -0.065, // the error model's cost
  nearestSeveralEdits: 0.699, // more than one edit
  nearestSameLetters: 2.952, // only accents, hyphens, apostrophes or spaces differ
  nearestOtherEnd: 0.658, // only the last letters differ
  nearestSplit: 0.574, // it is a split
  nearestLift: 0.356, // the lifts of its pairs and triples
  nearestSeenPairs: -0.581, // how many of those pairs have been seen
  queryLift: -0.264, // the lifts, in a query

  // The same, where the word stands.
  listedSlip: 0.463, // a list of misspellings has it
  listedInUse: 0.759, // instead of that, if a list of words has it too
  ownSeenPairs: 0.888, // how many of its own pairs have been seen
  inQuery: -0.218, // in a query, where names lack their capitals
  usedInQuery: 0.631, // in a query, and some list has it
  capitalised: 1.239, // a capital that only a name would have
  usedName: 2.513, // such a capital, and some list has it
  openingCapital: 1.501, // any other capitals
  capitalLength: 0.236, // its letters over seven, if it has capitals
  unknownNeighbours: 0.668, // neighbours that are unknown too, and no slips
  repeated: 1.744, // the log of how often the text has it
  codeNearby: 0.243, // the log of how many signs of code stand near it
  slipRate: -0.86, // the log of the text's slips in a thousand characters
  slipOdds: -0.908, // how many of the text's unknown words are slips

  // The word is a slip, but for none of the candidates.
  untraced: -11.254, // any unknown word
  untracedLength: -0.579, // its letters over seven
  untracedLetters: -0.177, // how odd it looks
  listedUntraced: 0.713, // a list of misspellings has it
  wildUntraced: 0.614, // by how much the text's other slips cost more than usual

  // Either of those two, for a long word.
  longNearWord: -0.153, // its letters over seven, if it is one edit from a word
  likelyRun: -0.653, // the log of how much likelier it is as three words or more than by its letters

  // Another word in place of a known one, which itself has 0 points.
  realWord: -3.4, // any such word
  commoner: 0.463, // the log of how much commoner it is
  realSlip: -0.624, // the error model's cost
  realLength: 0.194, // the typed word's letters over four
  realOtherInitial: -0.974, // another first letter
  realFinalS: -2.079, // one is the other with an s
  realDoubling: 0.983, // they differ only in doubled letters
  confusable: 1.136, // the two are listed as confusable
  lostApostrophe: 2.198, // it is the typed word with an apostrophe
  commonerContraction: 0.155, // how much commoner it is, if so
  fitsBetter: 0.63, // by how much the lifts of its pairs exceed the typed word's
  stopWordFit: 0.179, // the same, if the typed word is a stop word
  betterTriples: 0.529, // the same for triples
  morePairs: 0.345, // how many more of its pairs have been seen
  amongCode: -0.512, // the log of how many signs of code stand near it
  slipsNearby: 0.828, // how full of slips the text is

  // Two words as one.
  join: -1.036, // any two
  joinCommoner: 0.289, // the log of how much commoner the one word is than the two together
  joinLift: 0.189, // by how much its lifts exceed theirs
};

export interface Feature {
  readonly name: string;
  readonly weight: number;
}

/** Scoring reads a weight from its feature, which is far quicker than looking it up by name. */
export const FEATURES = Object.fromEntries(
  Object.entries(WEIGHTS).map(([name, weight]) => [name, { name, weight }]),
) as Readonly<Record<keyof typeof WEIGHTS, Feature>>;
