import { doubleMetaphone } from 'double-metaphone';
import { ANY_LANGUAGE, type LanguageProfile, type Suffix } from './profile.js';

const STOP_WORDS = `
  a about above after again against all also am among an and any are as at be because been before
  being below between both but by can could did do does doing during each either for from had has
  have having he her here hers him his how i if in into is it its may me might must my neither no
  nor not of off on once only onto or other our ours out over own per shall she should since so
  some such than that the their theirs them then there these they this those though through thus
  to too under until up upon us very via was we were what when where whether which while who whom
  whose why will with within without would yet you your yours
  aren't can't couldn't didn't doesn't don't hasn't haven't he's i'd i'll i'm i've isn't it's she's
  shouldn't that's there's they're wasn't we're weren't what's won't wouldn't you're`;

/** Function words of French, Spanish, Portuguese, Italian, German and Dutch that English lacks. */
const FOREIGN_WORDS = `
  aos auf avec aux che com da dans das de dei del della des di dos du een ein eine el em en es
  für het ist la las le les los mit nicht para por pour que qui sur um uma un una und une von
  voor y zu`;

const CONTRACTIONS = `
  ain't aren't can't couldn't didn't doesn't don't hadn't hasn't haven't isn't mightn't mustn't needn't
  oughtn't shan't shouldn't wasn't weren't won't wouldn't he'd he'll he's here's how's i'd i'll i'm i've
  it'll it's let's she'd she'll she's that's there's they'd they'll they're they've we'd we'll we're
  we've what's when's where's who'd who'll who's why's you'd you'll you're you've`;

/** Model-labelled. */
const CONFUSABLES = `
  accept/except access/excess adapt/adopt advice/advise affect/effect affects/effects allowed/aloud
  altar/alter an/and bare/bear board/bored brake/break breath/breathe buy/by chose/choose
  cite/sight/site coarse/course complement/compliment council/counsel desert/dessert device/devise
  fair/fare form/from forth/fourth hear/here heard/herd hole/whole it's/its knew/new know/no/now
  later/latter lead/led life/live lifes/lives loose/lose loosing/losing meat/meet have/of of/off one/won
  passed/past peace/piece personal/personnel plain/plane principal/principle quiet/quit/quite
  right/write role/roll sea/see stationary/stationery than/then that/than their/there/they're them/they
  thing/think things/thinks though/thought/through threw/through to/too/two wait/weight
  well/will ever/every lightening/lightning waist/waste weak/week wear/were/where weather/whether which/witch who's/whose you/your
  you're/your calendar/calender whether/wether manager/manger definitely/defiantly trial/trail
  public/pubic hoping/hopping dining/dinning bought/brought`;

const RIGHTLY_DOUBLED = 'do had her in is no on so that there very you';

const PREFIXES = `
  aero anti auto bi bio co counter cross cyber de dis eco electro ex extra geo hydro hyper hypo
  inter intra macro mega meta micro mid mini mis mono multi nano neo neuro non out over photo poly
  post pre pro pseudo quasi re self semi sub super tele thermo trans tri ultra un under`;

/** Suffixes that leave the stem as it is, and those before which it loses a silent e. */
const CONSONANT_SUFFIXES = 'ful hood less like ly ment ness ship ware wise';
const VOWEL_SUFFIXES = `
  ability able al er ers ify ish ism ist ists isation ise ised ization ize ized izer izing`;

const ENDINGS = `
  able al ally ance ant ary ate ated ating ation ations cy e ed ence ent er ers ful ible ic ical
  ically ies ing ings ion ions ise ised ism ist ists ity ive ize ized less ly ment ments ness or
  ory ous s tion ty ure y`;

const PLURAL = ['plural', 'thirdPerson'] as const;
const PAST = ['past', 'pastParticiple'] as const;

const CONSONANT_AND_Y = /[^aeiou]y$/;

function wordsOf(list: string): string[] {
  return list.trim().split(/\s+/);
}

function othersInSets(sets: string[][]): Map<string, string[]> {
  const others = new Map<string, string[]>();
  for (const set of sets)
    for (const word of set)
      others.set(word, [...(others.get(word) ?? []), ...set.filter((other) => other !== word)]);
  return others;
}

/** `-ed` as in `walked`, `baked` and `logged`. */
function vowelSuffix(ending: string, kinds?: Suffix['kinds']): Suffix[] {
  return [
    { ending, kinds, stems: ending.startsWith('e') ? /(?<!e|[^aeiou]y)$/ : /(?<![^e]e)$/ },
    { ending, kinds, replaces: 'e' },
    { ending, kinds, doubles: true, stems: /[^aeiou][aeiou][^aeiouwxy]$/ },
  ];
}

export const ENGLISH: LanguageProfile = {
  ...ANY_LANGUAGE,
  stopWords: wordsOf(STOP_WORDS),
  nounStopWords: new Set(wordsOf('being can it may might must us who will')),
  accents: { a: 'áàâä', c: 'ç', e: 'éèê', i: 'íï', n: 'ñ', o: 'óôö', u: 'ûü' },
  foreignWords: new Set(wordsOf(FOREIGN_WORDS)),
  scripts: ['Latin'],
  titles: /^(?:Mr|Mrs|Ms|Mx|Dr|Prof|St|Mt|[A-HJ-Z])$/,
  clitic: /['’](?:s|d|ll|re|ve)$/i,
  soundsOf: doubleMetaphone,
  prefixes: wordsOf(PREFIXES),
  negativePrefixes: ['un', 'in', 'im', 'ir', 'il', 'dis'],
  endings: new Set(['', ...wordsOf(ENDINGS)]),
  suffixes: [
    { ending: 's', kinds: PLURAL, stems: /(?<![sxz]|[cs]h|[^aeiou]y)$/ },
    { ending: 'es', kinds: PLURAL, stems: /(?:[sxzo]|[cs]h)$/ },
    { ending: 'ies', kinds: PLURAL, replaces: 'y', stems: CONSONANT_AND_Y },
    { ending: 'ied', kinds: PAST, replaces: 'y', stems: CONSONANT_AND_Y },
    ...vowelSuffix('ed', PAST),
    ...vowelSuffix('ing', ['presentParticiple']),
    ...vowelSuffix('est', ['superlative']),
    ...wordsOf(CONSONANT_SUFFIXES).map((ending) => ({ ending })),
    ...wordsOf(VOWEL_SUFFIXES).flatMap((ending) => vowelSuffix(ending)),
  ],
  confusables: othersInSets(wordsOf(CONFUSABLES).map((set) => set.split('/'))),
  contractions: new Map(wordsOf(CONTRACTIONS).map((word) => [word.replace("'", ''), word])),
  ukSpelling: [/(?<=^.{3,}[iy])s(?=(?:e[sd]?|ers?|ing|abl[ey]|ability|ation(?:s|al)?)$)/, 'z'],
  particles: ['up', 'out', 'off', 'over', 'down'],
  neverDoubled: new Set(
    wordsOf(STOP_WORDS).filter((word) => !wordsOf(RIGHTLY_DOUBLED).includes(word)),
  ),
  capitalWords: new Map(wordsOf("I I'm I've I'll I'd").map((word) => [word.toLowerCase(), word])),
  afterVariable: /^(?:is|in|and|or|of|to|from|as|for|has|with|by|at|the|equals|[a-z])$/,
  descriptions: {
    preamble:
      /^(?:what is |what's )?(?:an? |the |another )?(?:word|term|name) (?:for|meaning|(?:that|which) means) /,
    placeholders: new Set(wordsOf('something someone somebody anything thing things')),
    people: wordsOf('person someone somebody'),
    openings: [
      { pattern: /^to /, partOfSpeech: 'verb' },
      { pattern: /^in an? .*(?:way|manner)\b/, partOfSpeech: 'adverb' },
      { pattern: /^(?:an?|the|some(?:one|body)|one who|where|what) /, partOfSpeech: 'noun' },
      {
        pattern: /^(?:not|very|having|being|able|of|full of|describ\w+) /,
        partOfSpeech: 'adjective',
      },
    ],
  },
  negators: [
    ...wordsOf('no not nor none never neither cannot nobody nothing nowhere without'),
    ...wordsOf(CONTRACTIONS).filter((word) => word.endsWith("n't")),
  ],
  negations: [
    { typed: /not$/, kept: /n[o']t$/ },
    { typed: /...less$/, kept: /less/ },
    { typed: /^(?:un|non)..../, kept: /^(?:un|non?|i[nmlr]|dis|[aeo]n)/ },
  ],
};
