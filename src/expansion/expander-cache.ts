import { BoundedCache } from '../common/collections.js';
import type { Corpus } from '../corpus/corpus.js';
import type { SenseIndex } from '../repository/indexes.js';
import type { Analyzer } from '../text/analyzer.js';
import type { ThesaurusIndex } from '../thesaurus/thesaurus-index.js';
import { Expander } from './expander.js';
import type { ExpansionSettings } from './options.js';

const CACHED_SETTINGS = 8;

const expanders = new WeakMap<ThesaurusIndex | Corpus, BoundedCache<string, Expander>>();

/** Reuses an expander, with all that it has cached, while the indexes and the settings are the same. */
export function expanderFor(
  dictionary: SenseIndex,
  thesaurus: ThesaurusIndex,
  analyzer: Analyzer,
  settings: ExpansionSettings,
  corpus?: Corpus,
): Expander {
  const owner = corpus ?? thesaurus;
  const bySettings = expanders.get(owner) ?? new BoundedCache<string, Expander>(CACHED_SETTINGS);
  expanders.set(owner, bySettings);
  const name = JSON.stringify(settings);
  let expander = bySettings.get(name);
  if (!expander?.isOver(dictionary, thesaurus)) {
    expander = new Expander(dictionary, thesaurus, analyzer, settings, corpus);
    bySettings.set(name, expander);
  }
  return expander;
}
