import { finish, mapInSteps } from '../../common/steps.js';
import type { Db } from '../schema.js';
import { computingIn, hasAlternatives } from '../writing/save-alternatives.js';
import { problemWith } from './problems.js';

/** Computing all of English again would take a minute. This takes a word or two of each block. */
const ONE_WORD_IN = 400;

export async function checkAlternatives(db: Db): Promise<string[]> {
  if (!(await hasAlternatives(db))) return [];
  const { index, compute } = await computingIn(db);
  const keys = index.wholeLexicon!().segments.flatMap(({ keys, size }) =>
    Array.from({ length: size / ONE_WORD_IN }, (_, at) => keys.at(at * ONE_WORD_IN)),
  );
  const wrong = mapInSteps(keys, (key) => {
    const prepared = index.preparedAlternatives?.(key, 'inQuery');
    return prepared && JSON.stringify(prepared) !== JSON.stringify(compute(key).inQuery)
      ? [key]
      : [];
  });
  return problemWith((await finish(wrong)).flat(), 'Words whose prepared alternatives are wrong');
}
