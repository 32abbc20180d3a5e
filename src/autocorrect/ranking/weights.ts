/** What a unit of each feature adds to the log odds. `npm run fit -- FOLDER --write` sets the numbers. */
const WEIGHTS = {
  // A word that may have been meant.
  rarity: -0.783, // its negative log frequency
  veryCommon: -0.248, // how far it is among the few hundred commonest words
  hardToSpell: 1.026, // how unusual its letters are
  slip: -0.385, // the error model's cost of typing this for it
  slipSquared: 0.153, // that cost squared, over 100
  slipShare: -0.691, // that cost for each letter typed
  untrained: 2.156, // the error model has learnt nothing, and takes every slip for a rare one
  edits: 0.506, // the edit distance
  severalEdits: -0.774, // more than one edit
  otherInitial: -0.418, // another first letter
  sameStart: 0.363, // letters in common at the start
  sameEnd: 0.257, // letters in common at the end
  shorter: -0.564, // by how many letters it is shorter
  otherLetters: -0.397, // letters that only one of the two has
  finalS: -0.48, // only one of the two ends in s
  doubling: 0.636, // they differ only in doubled letters
  anagram: 0.5, // the same length and set of letters
  neighbouringKey: 0.62, // one key struck for, or along with, one beside it
  soundsAlike: 0.206, // it sounds the same
  soundsAlikeEdits: 0.381, // the edit distance, if it does
  sameLetters: 1.056, // only accents, hyphens, apostrophes or spaces differ
  otherAffix: -1.89, // the same stem with another affix
  otherAffixSlip: 0.257, // the error model's cost, if so
  irregular: 2.589, // the true form of a word inflected by rule

  // The word with spaces put in.
  split: -2.283, // any split
  furtherSpaces: 2.77, // spaces after the first
  splitCompound: 2.356, // none of its words is a stop word
  splitLift: 0.597, // the lifts of its own pairs

  // Either, where the word stands.
  neighbours: 1.02, // how much likelier than chance it is beside them
  queryNeighbours: -0.38, // the same, in a query
  triples: 0.734, // the lifts of its triples with them
  seenPairs: -0.601, // how many of those pairs have been seen
  modelRarity: -0.251, // by how much it is rarer in the trigram model
  queryRarity: 0.204, // its rarity, in a query
  listed: 2.011, // a list of misspellings has the word for it
  usedInText: 1.112, // the text has it elsewhere

  // The word is right as typed.
  asTyped: -10.005, // any unknown word
  length: -0.627, // its letters over seven
  veryShort: 0.681, // it has three letters or fewer
  wordLetters: -0.18, // how odd it looks as a word, if no list has it
  accented: 6.901, // it has an accent
  inUse: 0.817, // some list has it
  usage: 0.409, // how common it is there
  usedLength: 0.565, // its letters over seven, if so
  noUsageList: 1.233, // the vocabulary has no such lists
  inflected: 1.294, // a regular inflection of a known word
  usedStem: 0.936, // the same of a word that only a list has
  suffixed: 0.669, // a known word with a suffix
  prefixed: 0.098, // the length of a known word after its prefix
  compound: 0.297, // two common words as one

  // The same, going by the candidate with the least rarity and slip, less its lift.
  nearestRarity: -0.022, // its negative log frequency
  nearestSlip: -0.058, // the error model's cost
  nearestSeveralEdits: 0.684, // more than one edit
  nearestSameLetters: 2.947, // only accents, hyphens, apostrophes or spaces differ
  nearestOtherEnd: 0.669, // only the last letters differ
  nearestSplit: 0.594, // it is a split
  nearestLift: 0.357, // the lifts of its pairs and triples
  nearestSeenPairs: -0.581, // how many of those pairs have been seen
  queryLift: -0.269, // the lifts, in a query

  // The same, where the word stands.
  listedSlip: 0.475, // a list of misspellings has it
  listedInUse: 0.741, // instead of that, if a list of words has it too
  ownSeenPairs: 0.871, // how many of its own pairs have been seen
  inQuery: -0.192, // in a query, where names lack their capitals
  usedInQuery: 0.626, // in a query, and some list has it
  capitalised: 1.224, // a capital that only a name would have
  usedName: 2.492, // such a capital, and some list has it
  openingCapital: 1.501, // any other capitals
  capitalLength: 0.231, // its letters over seven, if it has capitals
  unknownNeighbours: 0.671, // neighbours that are unknown too, and no slips
  repeated: 1.732, // the log of how often the text has it
  codeNearby: 0.234, // the log of how many signs of code stand near it
  slipRate: -0.845, // the log of the text's slips in a thousand characters
  slipOdds: -0.884, // how many of the text's unknown words are slips

  // The word is a slip, but for none of the candidates.
  untraced: -11.3, // any unknown word
  untracedLength: -0.571, // its letters over seven
  untracedLetters: -0.17, // how odd it looks
  listedUntraced: 0.718, // a list of misspellings has it
  wildUntraced: 0.817, // by how much the text's other slips cost more than usual

  // Either of those two, for a long word.
  longNearWord: -0.145, // its letters over seven, if it is one edit from a word
  likelyRun: -0.619, // the log of how much likelier it is as three words or more than by its letters

  // Another word in place of a known one, which itself has 0 points.
  realWord: -3.376, // any such word
  commoner: 0.462, // the log of how much commoner it is
  realSlip: -0.626, // the error model's cost
  realLength: 0.194, // the typed word's letters over four
  realOtherInitial: -0.984, // another first letter
  realFinalS: -2.092, // one is the other with an s
  realDoubling: 0.991, // they differ only in doubled letters
  confusable: 1.11, // the two are listed as confusable
  lostApostrophe: 2.178, // it is the typed word with an apostrophe
  commonerContraction: 0.157, // how much commoner it is, if so
  fitsBetter: 0.629, // by how much the lifts of its pairs exceed the typed word's
  stopWordFit: 0.179, // the same, if the typed word is a stop word
  betterTriples: 0.528, // the same for triples
  morePairs: 0.345, // how many more of its pairs have been seen
  amongCode: -0.513, // the log of how many signs of code stand near it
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
