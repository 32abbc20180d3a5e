// Labelled decisions about unknown words.
import { join } from 'node:path';
import { EDIT_SCALE, ErrorModel, PLAIN_EDIT } from '../../src/autocorrect/channel/error-model.js';
import { hasAffix } from '../../src/autocorrect/evidence/word-evidence.js';
import type { Typed } from '../../src/autocorrect/ranking/hypothesis.js';
import { rank } from '../../src/autocorrect/ranking/rank.js';
import { rankTerm } from '../../src/autocorrect/suggestions.js';
import type { DictoSaurus } from '../../src/index.js';
import { doubtfulWords } from '../measure/english.js';
import { alignWords } from '../measure/spelling/align-words.js';
import { readPairs } from '../measure/spelling/pairs.js';
import * as sets from '../measure/spelling/text-sets.js';
import { seeded, sortedBy } from '../random.js';
import {
  asWritten,
  drawFor,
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
const LONG_WORD = 11;

/** The same decision about a word that no list has, as when a writer has just made it up. */
function unlisted(typed: Typed): Typed {
  return { ...typed, evidence: { ...typed.evidence, usage: undefined } };
}

/** The same decision in a vocabulary that has no usage list, no letter model and no model of context. */
function unaided(typed: Typed, errors = typed.lexicon.models.errors): Typed {
  const lexicon = Object.create(typed.lexicon, {
    models: { value: { errors } },
  }) as Typed['lexicon'];
  return {
    ...typed,
    lexicon,
    evidence: { ...typed.evidence, usage: undefined, hasUsedStem: false, letters: undefined },
    listedFor: undefined,
    setting: typed.setting && { ...typed.setting, fits: new Map() },
  };
}

/** The same again where no misspellings have been learnt from, as in most other languages. */
function untrained(typed: Typed): Typed {
  const candidates = typed.candidates.map((candidate) => {
    const slip = candidate.strategy === 'split' ? 0 : (candidate.edits * PLAIN_EDIT) / EDIT_SCALE;
    return { ...candidate, slip, letterCost: 0 };
  });
  return { ...unaided(typed, ErrorModel.untrained), candidates };
}

export async function readUnknownWordExamples(ds: DictoSaurus, folder: string): Promise<Example[]> {
  const { access } = ds.autoCorrect;
  const { fold } = ds.configuration;
  const examples: Example[] = [];
  async function addText(
    set: SetName,
    text: string,
    label: Labeller,
    draw = drawFor(text),
  ): Promise<void> {
    const isQuery = set === 'qspell' || set === 'plantedQueries';
    for await (const { typed, meant } of labelledJudgements(ds, text, label, {
      isQuery,
    })) {
      if (typed.known) continue;
      // The queries' labels and the medical prose leave `dont` as it is, which no writer would want.
      const isContraction = rank(typed).ranked[0]?.candidate.key.replace("'", '') === typed.key;
      if (isContraction && meant === typed.key && (set === 'prose' || !typed.key.endsWith('s')))
        continue;
      // Those who labelled the sets missed some well-known typos, and nobody has marked the READMEs'.
      const isWellKnown = typed.listedFor?.length && !typed.evidence.usage && typed.key.length > 4;
      if (isWellKnown && meant === typed.key && set !== 'prose') continue;
      // A split that is nearly right is still far better than none.
      if (set === 'plantedRuns' && !typed.candidates.some(({ key }) => key === meant)) continue;
      examples.push(exampleOf(set, typed, meant, draw));
      if (set === 'curated') {
        if (hasAffix(typed.evidence) || typed.key.length >= LONG_WORD)
          examples.push(exampleOf('coined', unlisted(typed), meant, draw));
      } else if (!/planted|alone/i.test(set))
        examples.push(exampleOf('unaided', unaided(typed), meant, draw));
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
      examples.push(exampleOf(set, term.typed, fold(intended), drawFor(misspelling)));
      if (set === 'toefl')
        examples.push(
          exampleOf('untrained', untrained(term.typed), fold(intended), drawFor(misspelling)),
        );
    }
  }

  for (const { misspelling, intended } of toefl)
    await addText('alone', misspelling, () => intended);

  const holbrook = await sets.readTagged(folder);
  await addText('holbrook', holbrook.text, labelsAt(holbrook.errors, asWritten));
  for (const set of sets.SENTENCE_SETS) {
    for (const pair of await sets.readSentences(folder, set))
      await addText(set, pair.written, labelsAt(alignWords(pair), unlabelled));
  }
  for (const pair of await sets.readQueries(folder)) {
    await addText('qspell', pair.written, (...word) =>
      labelsAt(alignWords(pair), unlabelled)(...word),
    );
    const planted = plantTypos(pair.intended, pair.intended, toefl, 25);
    if (planted.errors.length > 0)
      await addText(
        'plantedQueries',
        planted.text,
        labelsAt(planted.errors, unlabelled),
        drawFor(pair.written),
      );
  }

  const prose = await sets.readProse(folder);
  const readmes = await sets.readReadmes();
  for (const { text } of prose) await addText('prose', text, asWritten);
  for (const { text } of readmes) await addText('readmes', text, asWritten);
  // Short texts have no history to speak for their jargon.
  for (const { text } of readmes) {
    const draw = drawFor(text);
    const outsideCode = text.split(/^ *```.*$/m).filter((_, at) => at % 2 === 0);
    for (const line of new Set(outsideCode.join('').split('\n')))
      await addText('snippets', line, asWritten, draw);
  }
  for (const { name, text } of [...prose, ...readmes]) {
    const planted = plantTypos(text, name, toefl, 60);
    await addText('planted', planted.text, labelsAt(planted.errors, unlabelled), drawFor(text));
    for (const seed of [1, 2]) {
      const few = plantTypos(text, name + seed, toefl, 600);
      if (few.errors.length > 0)
        await addText('fewPlanted', few.text, labelsAt(few.errors, unlabelled), drawFor(text));
    }
  }
  // Real words that the vocabulary lacks, of which the sets have too few that are made by affixes.
  const rare = doubtfulWords().filter((word) => word.length > 5);
  for (const word of sortedBy(rare, seeded('rare')).slice(0, RARE_WORDS))
    await addText('curated', word, asWritten);
  for (const [run] of (await sets.readNews(folder)).text.matchAll(
    /\b[a-z]+(?: [a-z]+){2,4}(?=[.,])/g,
  ))
    await addText('plantedRuns', run.replaceAll(' ', ''), () => run);
  return examples;
}
