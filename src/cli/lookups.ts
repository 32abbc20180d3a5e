import { Option } from 'commander';
import { SIDES } from '../dictionary/collocates.js';
import type { DictoSaurus } from '../dictosaurus.js';
import { RELATIONS, type Relation, type Scored } from '../repository/types.js';
import type { ThesaurusOptions } from '../thesaurus/thesaurus.js';
import type { Answer, LookupCommand } from './lookup-command.js';
import { explainNothing } from './not-found.js';
import { limitOption, offensiveOption, partOfSpeechOption, wholeNumber } from './options.js';
import { renderDefinitions, renderEntry, renderScored, termsOf } from './render.js';

/** The flags are named as the library's options are, and are passed on as they come. */
type Flags = ThesaurusOptions & { relation: Relation; guess?: boolean };

type Find = (ds: DictoSaurus, item: string, flags: Flags) => Promise<Scored[]>;
type Explain = (ds: DictoSaurus, item: string) => Promise<string> | string;

function ranked(find: Find, explain: Explain): LookupCommand<Flags>['answer'] {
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

/** For a plain list, such as a word's base forms. */
function listed(
  find: (ds: DictoSaurus, word: string, flags: Flags) => Promise<string[]>,
  things: string,
): LookupCommand<Flags>['answer'] {
  return async (ds, word, flags): Promise<Answer> => {
    const result = await find(ds, word, flags);
    const found = result.length > 0;
    const remark = found ? undefined : await explainNothing(ds, word, things);
    return { result, found, lines: result, summary: result.join(', '), remark };
  };
}

/** A word may lack rhymes, or only the pronunciation by which to find them. */
function explainNoSound(things: string): Explain {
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

export const LOOKUP_COMMANDS: LookupCommand<Flags>[] = [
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
    name: 'is-word',
    argument: 'word',
    description: 'say whether a word or phrase is known, and exit with 1 if not',
    options: [],
    async answer(ds, word) {
      const result = await ds.isWord(word);
      const summary = result ? 'yes' : 'no';
      return { result, lines: [summary], summary, found: result };
    },
  },
  {
    name: 'lemmas',
    argument: 'word',
    description: 'list the base forms of a word, likeliest first',
    options: [],
    answer: listed((ds, word) => ds.lemmasOf(word), 'base form'),
  },
  {
    name: 'inflections',
    argument: 'word',
    description: 'list the inflected forms of a word',
    options: [],
    answer: listed((ds, word) => ds.inflectionsOf(word), 'inflections'),
  },
  {
    name: 'pronunciations',
    argument: 'word',
    description: 'list the pronunciations of a word, in IPA',
    options: [partOfSpeechOption()],
    answer: listed((ds, word, flags) => ds.pronunciationsOf(word, flags), 'such pronunciation'),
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
    name: 'collocates',
    argument: 'word',
    description: 'list the words that are often used with a word',
    options: [
      new Option('--side <name>', 'only words just before it, or just after').choices(SIDES),
      limitOption(),
      partOfSpeechOption(),
    ],
    answer: ranked(
      (ds, word, flags) => ds.collocatesOf(word, flags),
      (ds, word) => explainNothing(ds, word, 'such collocates'),
    ),
  },
  {
    name: 'rhymes',
    argument: 'word',
    description: 'list the words that rhyme, common words first',
    options: [new Option('--near', 'give near rhymes instead'), ...spellingOptions()],
    answer: ranked((ds, word, flags) => ds.rhymesOf(word, flags), explainNoSound('such rhymes')),
  },
  {
    name: 'homophones',
    argument: 'word',
    description: 'list the other words that sound the same',
    options: spellingOptions(),
    answer: ranked((ds, word, flags) => ds.homophonesOf(word, flags), explainNoSound('homophones')),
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
    options: [new Option('--guess', 'count by the spelling where no pronunciation is known')],
    async answer(ds, word, flags) {
      const result = await ds.syllablesOf(word, flags);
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
    options: [
      new Option('--explain', 'show how each word was found, and what gave it its points'),
      new Option('--scorer <name>', 'rank by this measure, in place of the error model')
        .choices(['similarity'])
        .conflicts('explain'),
      ...spellingOptions(),
    ],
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
      (ds, prefix, flags) => ds.complete(prefix, flags),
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
