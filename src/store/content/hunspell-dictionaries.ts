import { groupBy } from '../../common/collections.js';
import type { Steps } from '../../common/steps.js';
import { HunspellDictionary, type HunspellText } from '../../hunspell/dictionary.js';
import { WordRules } from '../../hunspell/word-rules.js';
import { caseFold } from '../../text/fold.js';
import { rowsOf, type Sql } from '../connecting/sql.js';
import type { Schema } from '../schema.js';

export interface StoredDictionary {
  sourceId: number;
  dictionary: () => HunspellDictionary;
}

/** The Hunspell dictionaries of all sources. They change only when the index is built again. */
export function* readDictionaries(sql: Sql, language: string): Steps<StoredDictionary[]> {
  const pieces = yield* rowsOf<Schema['hunspell']>(
    sql,
    "select * from hunspell where part <> 'removed' order by source_id, position",
  );
  const texts: (HunspellText & { sourceId: number })[] = [];
  for (const { source_id: sourceId, part, text } of pieces) {
    const last = texts.at(-1);
    if (last?.sourceId !== sourceId || (part === 'affixes' && last.stems !== ''))
      texts.push({ sourceId, affixes: '', stems: '' });
    texts[texts.length - 1][part === 'affixes' ? part : 'stems'] += text;
  }
  return texts.map((text) => {
    let parsed: HunspellDictionary | undefined;
    return {
      sourceId: text.sourceId,
      dictionary: () => (parsed ??= new HunspellDictionary(text, caseFold(language))),
    };
  });
}

/** Those dictionaries, less the words that have since been removed from their sources. */
export function* readWordRules(
  sql: Sql,
  dictionaries: StoredDictionary[],
): Steps<WordRules | undefined> {
  if (dictionaries.length === 0) return undefined;
  const removals = yield* rowsOf<Schema['hunspell']>(
    sql,
    "select * from hunspell where part = 'removed'",
  );
  const bySource = groupBy(removals, (row) => row.source_id);
  return new WordRules(
    dictionaries.map(({ sourceId, dictionary }) => ({
      dictionary,
      removed: new Set(bySource.get(sourceId)?.map(({ text }) => text)),
    })),
  );
}
