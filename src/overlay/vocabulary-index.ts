import type { Lexicon } from '../autocorrect/lexicon/lexicon.js';
import type { SpellingIndex } from '../autocorrect/spelling-index.js';
import type { DictionaryIndex } from '../dictionary/dictionary-index.js';
import type { ListedAlternative } from '../expansion/expansion.js';
import type { ThesaurusIndex } from '../thesaurus/thesaurus-index.js';

export type PreparedList = 'inQuery' | 'inDocument';

type KeyTest = (key: string) => boolean;

/**
 * All that a lookup reads. It is a plain object whose functions need no `this`, so that a layer
 * can be `{ ...index, words }`.
 */
export interface VocabularyIndex extends DictionaryIndex, ThesaurusIndex, SpellingIndex {
  /** An index that cannot list its words leaves this out. */
  wholeLexicon?: () => Lexicon;
  /**
   * A key's alternatives at the default settings, as they were computed when the vocabulary was
   * built. It gives nothing if any word that went into them has been edited since.
   */
  preparedAlternatives?(key: string, list: PreparedList): ListedAlternative[] | undefined;
  /** True only if the user's sources give the key no sense. It is cheaper than `membershipsOf`. */
  isUntouched?: KeyTest;
  /** In an overlay, the index beneath all overlays. */
  readonly beneath?: VocabularyIndex;
  readonly isUnderCorpus?: true;
}

/** An index without the rows that mention some keys. Its words are left as they are. */
export function hiding(index: VocabularyIndex, isHidden: KeyTest): VocabularyIndex {
  const shown = <Row extends { key: string }>(rows: readonly Row[]): Row[] =>
    rows.filter(({ key }) => !isHidden(key));
  return {
    ...index,
    membershipsOf: (keys) => shown(index.membershipsOf(keys)),
    membersOf: (senses) => shown(index.membersOf(senses)),
    formsOf: (keys) => shown(index.formsOf(keys)).filter(({ lemmaKey }) => !isHidden(lemmaKey)),
    linksOf: (senses) => index.linksOf(senses).filter(({ targetKey }) => !isHidden(targetKey)),
    derivationsOf: (senses) => shown(index.derivationsOf(senses)),
    pronunciationsOf: (key) => shown(index.pronunciationsOf(key)),
  };
}
