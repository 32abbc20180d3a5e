import { groupBy } from '../common/collections.js';
import { sharePartOfSpeech } from '../dictionary/readings.js';
import type { SenseIndex } from '../repository/indexes.js';
import type { RankedNeighbour } from './ranking.js';

/** Puts each term in the form that the word asked about has: `purchased` for `bought`. */
export function inSameInflection(index: SenseIndex, ranked: RankedNeighbour[]): RankedNeighbour[] {
  const inflected = ranked.filter(({ via }) => via.from.inflections.length > 0);
  const forms = groupBy(index.formsOf(inflected.map(({ key }) => key)), (form) => form.lemmaKey);
  const words = index.words([...forms.values()].flat().map((form) => form.key));
  const frequencyOf = (key: string): number => words.get(key)?.frequency ?? 0;
  const seen = new Set<string>();
  return ranked.flatMap((each) => {
    const { from, to } = each.via;
    const partOfSpeech = to.partOfSpeech ?? from.membership.partOfSpeech;
    const fitting = (forms.get(each.key) ?? []).filter(
      (form) =>
        form.kind === from.inflections[0] && sharePartOfSpeech(form.partOfSpeech, partOfSpeech),
    );
    const { key, term } =
      fitting.sort((a, b) => frequencyOf(b.key) - frequencyOf(a.key))[0] ?? each;
    // A built-in word without that form would not fit the sentence.
    const lacksForm = from.inflections.length > 0 && fitting.length === 0 && to.builtIn;
    return lacksForm || seen.has(key) || !seen.add(key) ? [] : { ...each, key, term };
  });
}
