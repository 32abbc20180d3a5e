import { Option } from 'commander';
import type { DictoSaurus } from '../dictosaurus.js';
import { RELATIONS, type Relation, type Scored } from '../repository/types.js';
import type { ThesaurusOptions } from '../thesaurus/thesaurus.js';
import type { Answer, Lookup } from './lookup.js';
import { explainNothing } from './not-found.js';
import { limitOption, offensiveOption, partOfSpeechOption, wholeNumber } from './options.js';
import { renderDefinitions, renderEntry, renderScored, termsOf } from './render.js';

/** The flags are named as the library's options are, and are passed on as they come. */
type Flags = ThesaurusOptions & { relation: Relation };

type Find = (ds: DictoSaurus, item: string, flags: Flags) => Promise<Scored[]>;
type Explain = (ds: DictoSaurus, item: string) => Promise<string> | string;

function ranked(find: Find, explain: Explain): Lookup<Flags>['answer'] {
  return async (ds, item, flags): Promise<Answer> => {
    const result = await find(ds, item, flags);
    const found = result.length > 0;
    return {
      result,
      found,
      lines: renderScored(result),
      summary: termsOf(result),
      remark: found ? undefined : await explain(ds, item),
    };
  };
}

/** A word may lack rhymes, or only the pronunciation by which to find them. */
function explainSilence(things: string): Explain {
  return async (ds, word) =>
    explainNothing(ds, word, (await ds.syllablesOf(word)) === null ? 'pronunciation' : things);
}

const thesaurusOptions = (): Option[] => [
  limitOption(),
  partOfSpeechOption(),
  new Option('--inflect', 'give each word in the form that yours has'),
  offensiveOption(),
];
const spellingOptions = (): Option[] => [limitOption(), offensiveOption()];

export const LOOKUPS: Lookup<Flags>[] = [
  {
    name: 'define',
    argument: 'word',
    description: 'show what a word means, commonest sense first',
    options: [limitOption('all'), partOfSpeechOption(), offensiveOption()],
    async answer(ds, word, flags) {
      const result = await ds.definitionsOf(word, flags);
      const things = flags.partOfSpeech ? `${flags.partOfSpeech} definition` : 'definition';
      return {
        result,
        lines: renderDefinitions(result),
        found: result.length > 0 || (!flags.partOfSpeech && (await ds.isWord(word))),
        remark: result.length > 0 ? undefined : await explainNothing(ds, word, things),
      };
    },
  },
  {
    name: 'entry',
    argument: 'word',
    description: 'show all that is known of a word',
    options: [],
    async answer(ds, word) {
      const result = await ds.getEntry(word);
      if (result) return { result, lines: renderEntry(result), found: true };
      return { result, lines: [], found: false, remark: await explainNothing(ds, word, 'entry') };
    },
  },
  {
    name: 'synonyms',
    argument: 'word',
    description: 'list words of like meaning, best first',
    options: thesaurusOptions(),
    answer: ranked(
      (ds, word, flags) => ds.synonymsOf(word, flags),
      (ds, word) => explainNothing(ds, word, 'synonyms'),
    ),
  },
  {
    name: 'antonyms',
    argument: 'word',
    description: 'list words of opposite meaning',
    options: thesaurusOptions(),
    answer: ranked(
      (ds, word, flags) => ds.antonymsOf(word, flags),
      (ds, word) => explainNothing(ds, word, 'antonyms'),
    ),
  },
  {
    name: 'related',
    argument: 'word',
    description: 'list broader, narrower or derived words, parts or wholes',
    options: [
      new Option('-r, --relation <name>', 'the relation to follow')
        .choices(RELATIONS)
        .default('broader'),
      ...thesaurusOptions(),
    ],
    answer: ranked(
      (ds, word, flags) => ds.relatedTo(word, flags.relation, flags),
      (ds, word) => explainNothing(ds, word, 'such related words'),
    ),
  },
  {
    name: 'rhymes',
    argument: 'word',
    description: 'list the words that rhyme, common words first',
    options: [new Option('--near', 'give near rhymes instead'), ...spellingOptions()],
    answer: ranked((ds, word, flags) => ds.rhymesOf(word, flags), explainSilence('such rhymes')),
  },
  {
    name: 'homophones',
    argument: 'word',
    description: 'list the other words that sound the same',
    options: spellingOptions(),
    answer: ranked((ds, word, flags) => ds.homophonesOf(word, flags), explainSilence('homophones')),
  },
  {
    name: 'sounds-like',
    argument: 'word',
    description: 'list the words that sound like a word, or like a spelling such as jirraf',
    options: spellingOptions(),
    answer: ranked(
      (ds, word, flags) => ds.soundsLike(word, flags),
      (_, word) => `No word sounds like "${word}".`,
    ),
  },
  {
    name: 'syllables',
    argument: 'word',
    description: 'count the syllables of a word or phrase',
    options: [],
    async answer(ds, word) {
      const result = await ds.syllablesOf(word);
      if (result !== null)
        return { result, lines: [`${result}`], summary: `${result}`, found: true };
      const remark = await explainNothing(ds, word, 'pronunciation');
      return { result, lines: [], summary: '', found: false, remark };
    },
  },
  {
    name: 'meaning',
    argument: 'text',
    description: 'list the words that a description may stand for',
    options: [limitOption(), partOfSpeechOption(), offensiveOption()],
    answer: ranked(
      (ds, text, flags) => ds.wordsMeaning(text, flags),
      (_, text) => `No definition is like "${text}".`,
    ),
  },
  {
    name: 'suggest',
    argument: 'word',
    description: 'list the words that a misspelling may stand for',
    options: spellingOptions(),
    answer: ranked(
      (ds, word, flags) => ds.suggestionsFor(word, flags),
      (_, word) => `No word is like "${word}".`,
    ),
  },
  {
    name: 'complete',
    argument: 'prefix',
    description: 'list the words that begin with a prefix, commonest first',
    options: [
      new Option('--typos <count>', 'allow 1 or 2 slips in the prefix').argParser(wholeNumber),
      ...spellingOptions(),
    ],
    answer: ranked(
      (ds, prefix, flags) => ds.startsWith(prefix, flags),
      (ds, prefix) => explainNothing(ds, prefix, 'completions'),
    ),
  },
  {
    name: 'match',
    argument: 'pattern',
    description: 'list the words that fit a pattern: ? is one character, * any run',
    options: spellingOptions(),
    answer: ranked(
      (ds, pattern, flags) => ds.wordsMatching(pattern, flags),
      (_, pattern) => `No word fits "${pattern}".`,
    ),
  },
];
