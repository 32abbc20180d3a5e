import type { Form } from '../../repository/indexes.js';
import { suffixedReadingsOf, type Suffixed } from '../../text/affixes.js';
import type { Lexicon } from '../lexicon/lexicon.js';
import type { Candidate } from './candidate.js';
import type { CandidateSearch } from './candidate-search.js';

/* Learners inflect by rule: `sticked`, `childs`. Letter by letter, `stuck` is far away. */

/** The known words that a key would be an inflection of, if all words were regular. */
export function regularStemsOf(lexicon: Lexicon, key: string): Suffixed[] {
  return suffixedReadingsOf(key, lexicon.profile).filter(
    ({ stem, suffix }) => suffix.kinds && lexicon.has(stem),
  );
}

/** The forms among `forms` that those words really have. */
export function irregularForms(
  search: CandidateSearch,
  stems: Suffixed[],
  forms: readonly Form[],
): Candidate[] {
  return forms.flatMap(({ key, lemmaKey, kind }) => {
    const isMeant = ({ stem, suffix }: Suffixed): boolean =>
      stem === lemmaKey && suffix.kinds!.includes(kind);
    return stems.some(isMeant) ? search.candidatesFor(key, 'irregular') : [];
  });
}
