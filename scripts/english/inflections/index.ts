import type { Lexicon } from '../lexicon.js';
import { inflectAdjectives } from './adjectives.js';
import { removeUnusedForms } from './in-use.js';
import { inflectNouns } from './nouns.js';
import { inflectOwnWords } from './own-words.js';
import { inflectPhrases } from './phrases.js';
import { inflectScowlWords } from './scowl-words.js';
import { InflectionTable } from './table.js';
import { inflectVerbs } from './verbs.js';

/** The order matters: the later steps build on what the first three found. */
export function inflect(lexicon: Lexicon): InflectionTable {
  const table = new InflectionTable();
  inflectNouns(table, lexicon);
  inflectVerbs(table, lexicon);
  inflectAdjectives(table, lexicon);
  inflectScowlWords(table, lexicon);
  removeUnusedForms(table, lexicon);
  inflectPhrases(table, lexicon);
  inflectOwnWords(table, lexicon);
  return table;
}
