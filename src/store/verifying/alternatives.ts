import { finish, mapInSteps } from '../../common/steps.js';
import { computerFor } from '../../expansion/prepared/prepare.js';
import { createAnalyzer } from '../../text/analyzer.js';
import type { Db } from '../schema.js';
import { sqlOf } from '../connecting/sql.js';
import { Snapshot } from '../reading/snapshot.js';
import { hasAlternatives } from '../writing/save-alternatives.js';
import { problemWith } from './problems.js';

/** Computing all of English again would take a minute. This takes a word or two of each block. */
const ONE_WORD_IN = 400;

export async function checkAlternatives(db: Db): Promise<string[]> {
  if (!(await hasAlternatives(db))) return [];
  const snapshot = await finish(Snapshot.take(sqlOf(db)));
  const index = await finish(snapshot.index());
  const compute = computerFor(index, createAnalyzer({ language: snapshot.settings.language }));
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
