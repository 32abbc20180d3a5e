import type { Confusion } from './profile.js';

/* Model-labelled. Word pairs cannot settle most of these: the bundled counts have no apostrophes. */

const oneOf = (words: string): RegExp => new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`);

const MODALS =
  "can could may might must shall should will would can't cannot couldn't won't wouldn't shouldn't";
const VERB_CUES = `${MODALS} don't doesn't didn't never`;
const ARTICLES = 'a an the';
const DETERMINERS = `${ARTICLES} my your his its our their no any some`;
const PREPOSITIONS = 'at by for from in into of on with within without';
const SUBJECTS = 'i you he she we they';

/** What follows `is` or `are`, and never a possessive. */
const AFTER_TO_BE = `${ARTICLES} not no been going gonna all also always just never really so too
  about at in on my your our like here there because probably`;

const COMPARATIVES = `more less fewer rather other better worse bigger smaller larger greater higher
  lower longer shorter older younger faster slower easier harder cheaper stronger taller smarter`;

const rule = (typed: string, meant: string, before?: string, after?: string): Confusion => ({
  typed,
  meant,
  before: before === undefined ? undefined : oneOf(before),
  after: after === undefined ? undefined : oneOf(after),
});

export const CONFUSION_RULES: Confusion[] = [
  {
    ...rule('of', 'have', "could couldn't must should shouldn't would wouldn't might"),
    after: /^(?!course$|necessity$|the$|a$)/,
  },
  rule('then', 'than', COMPARATIVES),
  {
    ...rule('that', 'than', 'more less fewer rather'),
    after: /^(?!way$|is$|are$|was$|can$|will$)/,
  },
  rule('thing', 'think', `${VERB_CUES} i you we they`),
  rule('now', 'know', "don't doesn't didn't to", 'what how why where who if that about'),
  rule('no', 'know', "don't doesn't didn't i", 'what how why where who if that about'),
  rule('you', 'your', undefined, 'own'),
  rule('you', 'your', 'for', 'help support time attention patience'),
  rule('things', 'thinks', 'he she who'),
  rule('will', 'well', 'as', 'as'),
  rule('will', 'well', 'very'),
  rule(
    'their',
    'there',
    'go goes went going been',
    'yesterday today tomorrow before again and to with for',
  ),
  rule('they', 'them', 'at by from of to with help helps let make makes give gives'),
  rule('effected', 'affected', 'be been is are was were not', 'by'),
  rule('than', 'then', 'and but since until back only even'),
  rule('its', "it's", undefined, `${AFTER_TO_BE} ok okay raining`),
  rule("it's", 'its', undefined, 'own'),
  rule("it's", 'its', 'at by from into of on with'),
  rule('your', "you're", undefined, `${AFTER_TO_BE} doing being getting`),
  rule('your', "you're", undefined, 'welcome right wrong ready sure'),
  rule("you're", 'your', undefined, 'own'),
  rule("you're", 'your', PREPOSITIONS),
  rule('their', 'there', undefined, "is are was were isn't aren't wasn't has have"),
  rule('their', "they're", undefined, `${AFTER_TO_BE} coming doing getting`),
  rule('there', 'their', undefined, 'own'),
  rule('there', "they're", undefined, 'going coming'),
  rule("they're", 'their', undefined, 'own'),
  rule("they're", 'their', PREPOSITIONS),
  rule('whose', "who's", undefined, `${ARTICLES} not been going coming there that`),
  rule(
    'to',
    'too',
    "is are was were way far it's that's i'm you're",
    'much many late early big small hot cold bad hard long tired expensive',
  ),
  rule('too', 'to', undefined, 'be do go get have make see the a an'),
  rule('loose', 'lose', `${VERB_CUES} ${SUBJECTS} to`),
  rule(
    'effect',
    'affect',
    `${VERB_CUES} not`,
    `${DETERMINERS.replace('a an ', '')} me you us them`,
  ),
  rule('affect', 'effect', 'an no side any the little big positive negative'),
  rule('affects', 'effects', 'the side its any positive negative'),
  rule('advise', 'advice', 'some any my your his her good for of'),
  rule('advice', 'advise', `${VERB_CUES} ${SUBJECTS} please`),
  rule('accept', 'except', undefined, 'for'),
  rule('except', 'accept', `${VERB_CUES} to please`),
  rule('weather', 'whether', undefined, `or ${SUBJECTS} it`),
  rule('where', 'were', 'we they you', 'not going able all very just supposed'),
  rule('were', 'where', undefined, 'are is do does did'),
  rule('quiet', 'quite', undefined, 'a an good sure well often different'),
  rule('breath', 'breathe', `${VERB_CUES} to`),
  rule('chose', 'choose', `${VERB_CUES} to`),
  rule('suppose', 'supposed', 'is are was were am not', 'to'),
  rule('lets', "let's", undefined, 'go see get make start say try take do have'),
  rule('ill', "I'll", undefined, 'be go see get call do send take have let'),
  rule('cant', "can't", `${SUBJECTS} it that who just still but and`),
  rule('wont', "won't", `${SUBJECTS} it that who just still but and`),
];

/** Words that writers take for each other. */
export const CONFUSABLES = `
  accept/except access/excess adapt/adopt advice/advise affect/effect affects/effects allowed/aloud
  altar/alter an/and bare/bear board/bored brake/break breath/breathe buy/by chose/choose
  cite/sight/site coarse/course complement/compliment council/counsel desert/dessert device/devise
  fair/fare form/from forth/fourth hear/here heard/herd hole/whole it's/its knew/new
  later/latter lead/led life/live lifes/lives loose/lose loosing/losing meat/meet of/off one/won
  passed/past peace/piece personal/personnel plain/plane principal/principle quiet/quit/quite
  right/write role/roll sea/see stationary/stationery than/then that/than their/there/they're
  thing/think things/thinks though/thought/through threw/through to/too/two wait/weight
  well/will ever/every lightening/lightning waist/waste weak/week wear/were/where weather/whether which/witch who's/whose you/your
  you're/your`
  .trim()
  .split(/\s+/)
  .map((set) => set.split('/'));
