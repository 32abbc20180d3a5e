import type { PartOfSpeech } from '../../repository/types.js';

/** `s` is a satellite adjective, and `p` any adposition. `u`, unknown, is left out. */
export const PART_OF_SPEECH_OF = new Map<string | undefined, PartOfSpeech>([
  ['n', 'noun'],
  ['v', 'verb'],
  ['a', 'adjective'],
  ['s', 'adjective'],
  ['r', 'adverb'],
  ['c', 'conjunction'],
  ['p', 'preposition'],
  ['t', 'other'],
  ['x', 'other'],
]);

const RELATION_TYPES = {
  '@': 'hypernym instance_hypernym',
  '~': 'hyponym instance_hyponym',
  '%p': 'meronym mero_part mero_member mero_substance mero_portion mero_location',
  '#p': 'holonym holo_part holo_member holo_substance holo_portion holo_location',
  '+': 'derivation',
  '\\': 'pertainym participle',
  '!': 'antonym anto_gradable anto_simple anto_converse',
  '&': 'similar also eq_synonym ir_synonym',
  ';u': 'exemplifies',
};

/** The pointer symbol that a WordNet database has for each `relType` that is used. */
export const SYMBOL_OF = new Map<string | undefined, string>(
  Object.entries(RELATION_TYPES).flatMap(([symbol, types]) =>
    types.split(' ').map((type) => [type, symbol] as const),
  ),
);
