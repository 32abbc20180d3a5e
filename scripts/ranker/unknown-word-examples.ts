// Labelled decisions about unknown words.
import { join } from 'node:path';
import { EDIT_SCALE, ErrorModel, PLAIN_EDIT } from '../../src/autocorrect/channel/error-model.js';
import { hasAffix } from '../../src/autocorrect/evidence/word-evidence.js';
import type { Typed } from '../../src/autocorrect/ranking/hypothesis.js';
import type { Ranking } from '../../src/autocorrect/ranking/rank.js';
import { rankTerm } from '../../src/autocorrect/suggestions.js';
import type { DictoSaurus } from '../../src/index.js';
import { doubtfulWords, trainingPairs } from '../measure/english.js';
import { alignWords } from '../measure/spelling/align-words.js';
import { readPairs } from '../measure/spelling/pairs.js';
import * as sets from '../measure/spelling/text-sets.js';
import { seeded, sortedBy } from '../random.js';
import {
  asWritten,
  exampleOf,
  labelledJudgements,
  labelsAt,
  unlabelled,
  type Example,
  type Labeller,
  type SetName,
} from './examples.js';
import { plantTypos } from './planted-typos.js';

const RARE_WORDS = 4000;

/** The same decision about a word that no list has, as when a writer has just made it up. */
function unlisted(typed: Typed): Typed {
  return { ...typed, evidence: { ...typed.evidence, usage: undefined } };
}

/** The same decision in a vocabulary that has no usage list and no letter model. */
function unaided(typed: Typed, errors = typed.lexicon.models.errors): Typed {
  const lexicon = Object.create(typed.lexicon, {
    models: { value: { errors } },
  }) as Typed['lexicon'];
  return {
    ...typed,
    lexicon,
    evidence: { ...typed.evidence, usage: undefined, letters: undefined },
  };
}

/** The same again where no misspellings have been learnt from, as in most other languages. */
function untrainedExample(
  typed: Typed,
  { ranked, ...rest }: Ranking,
  meant: string | null,
): Example {
  const plain = ranked.map(({ candidate, chance }) => {
    const slip = candidate.strategy === 'split' ? 0 : (candidate.edits * PLAIN_EDIT) / EDIT_SCALE;
    return { candidate: { ...candidate, slip, letterCost: 0 }, chance };
  });
  return exampleOf(
    'untrained',
    unaided(typed, ErrorModel.untrained),
    { ...rest, ranked: plain },
    meant,
  );
}

export async function readUnknownWordExamples(ds: DictoSaurus, folder: string): Promise<Example[]> {
  const { access } = ds.autoCorrect;
  const { fold } = ds.configuration;
  const examples: Example[] = [];
  async function addText(set: SetName, text: string, label: Labeller): Promise<void> {
    const isQuery = set === 'qspell' || set === 'plantedQueries';
    for await (const { typed, ranking, meant } of labelledJudgements(ds, text, label, {
      isQuery,
    })) {
      // Whoever labelled the queries left `dont` as it was, which no writer would want.
      const isContraction = ranking.ranked[0]?.candidate.key.replace("'", '') === typed.key;
      if (set === 'qspell' && isContraction && !typed.key.endsWith('s')) continue;
      examples.push(exampleOf(set, typed, ranking, meant));
      if (set === 'curated') {
        if (hasAffix(typed.evidence))
          examples.push(exampleOf('coined', unlisted(typed), ranking, meant));
      } else if (!set.startsWith('planted'))
        examples.push(exampleOf('unaided', unaided(typed), ranking, meant));
    }
  }

  const toefl = await readPairs(join(folder, 'spelling', 'toefl.tsv'));
  const birkbeck = await readPairs(join(folder, 'spelling', 'birkbeck.tsv'));
  for (const [set, pairs] of [
    ['toefl', toefl],
    ['birkbeck', birkbeck],
  ] as const) {
    for (const { misspelling, intended } of pairs) {
      const settings = { limit: Infinity, offensive: false };
      const term = await access.readAsync(async (index) =>
        rankTerm(index, fold(misspelling), settings),
      );
      if (term.known !== undefined) continue;
      examples.push(exampleOf(set, term.typed, term, fold(intended)));
      if (set === 'toefl') examples.push(untrainedExample(term.typed, term, fold(intended)));
    }
  }

  const holbrook = await sets.readTagged(folder);
  await addText('holbrook', holbrook.text, labelsAt(holbrook.errors, asWritten));
  for (const pair of await sets.readSentences(folder))
    await addText('jfleg', pair.written, labelsAt(alignWords(pair), unlabelled));
  for (const pair of await sets.readQueries(folder)) {
    await addText('qspell', pair.written, (...word) =>
      labelsAt(alignWords(pair), unlabelled)(...word),
    );
    const planted = plantTypos(pair.intended, pair.intended, toefl, 25);
    if (planted.errors.length > 0)
      await addText('plantedQueries', planted.text, labelsAt(planted.errors, unlabelled));
  }

  // Nobody has marked the READMEs' own typos, so those that are well known are left out.
  const wellKnown = new Set(trainingPairs().map(({ misspelling }) => misspelling));
  const unlessTypo: Labeller = (_, written) =>
    written.length > 4 && wellKnown.has(fold(written)) ? undefined : written;
  const news = await sets.readNews(folder);
  const readmes = await sets.readReadmes();
  await addText('news', news.text, asWritten);
  for (const { text } of readmes) await addText('readmes', text, unlessTypo);
  // Short texts have no history to speak for their jargon.
  for (const { text } of readmes) {
    const prose = text.split(/^ *```.*$/m).filter((_, at) => at % 2 === 0);
    for (const line of new Set(prose.join('').split('\n')))
      await addText('snippets', line, unlessTypo);
  }
  for (const { name, text } of [news, ...readmes]) {
    const planted = plantTypos(text, name, toefl, 60);
    await addText('planted', planted.text, labelsAt(planted.errors, unlabelled));
  }
  // Real words that the vocabulary lacks, of which the sets have too few that are made by affixes.
  const rare = doubtfulWords().filter((word) => !wellKnown.has(word) && word.length > 5);
  for (const word of sortedBy(rare, seeded('rare')).slice(0, RARE_WORDS))
    await addText('curated', word, asWritten);
  for (const [run] of news.text.matchAll(/\b[a-z]+(?: [a-z]+){2,4}(?=[.,])/g))
    await addText('plantedRuns', run.replaceAll(' ', ''), () => run);
  return examples;
}
