import type { StoredRelation } from '../../repository/types.js';
import { primaryLanguage } from '../../text/languages/index.js';

/** Accents differ between languages that share a word: `antónimo`, `antònim`, `antonīms`. */
const bare = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '');

/** How the words of a label start, in the languages that have thesauri. */
const STEMS: Record<string, string[]> = {
  antonym: [
    'anton[iyu]+e?m|anton\\.|anton$|opposit|opposé|opuest|oposto|oposat|oppost|opus$',
    'contrari|contraire|gegen(?:teil|wort|satz|begriff)|ggs|tegen(?:stelling|deel|gesteld|overgesteld)',
    'motsats|motsatt|motsetning|modsæt|modsat|andheiti|vastakoh|vastand|pretstat|priešing',
    'protipomen|nasprot|opak$|opačn|opozit|protiklad|przeciwie|przeciwst|suprotn|ellentét|kundërt',
    'zıt|karşıt|lawan kata|kasalungat|kinyume|trái nghĩa|frithchiall|gwrthwyneb|aurkako|malsinonim',
    'антон[иі]м|ант\\.|противополож|протилеж|супротн|αντώνυμ|αντίθετ|αντ\\.|հականիշ|ანტონიმ',
    'ضد|عكس|نقيض|متضاد|הפך|היפוך|ניגוד|विलोम|विपरीत|বিপরীত|எதிர்ச்சொல்|คำตรงข้าม|ตรงข้าม',
    '反[义義意]|対義|反対語|반의어|반대말',
  ],
  broader: [
    'generic term|broader|h[iy]per[oa]?n[iy]+m|oberbegriff|pojęcie nadrzędne|nadpomen|nadřazen|nadraden',
    'over(?:begre[bp]|ordnet)|överordna|yläkäsite|terme? généri|término genérico|termo genérico',
    'г[иі]перон[иі]м|υπερώνυμ',
  ],
  narrower: [
    'specific term|narrower|h[iy]pon[iy]+m|unterbegriff|pojęcie podrzędne|podpomen|podřazen|podraden',
    'under(?:begre[bp]|ordn)|alakäsite|г[иі]пон[иі]м|υπώνυμ',
  ],
  similar: ['(?:similar|related) term|(?:сходный|связанный) термин|podobný výraz|sorodn'],
};

const RELATIONS = Object.entries(STEMS).map(
  ([relation, stems]) =>
    [new RegExp(`^(?:${bare(stems.join('|'))})`, 'u'), relation as StoredRelation] as const,
);

/** In these, `ant.` is short for "antiquated". */
const IBERIAN_OR_ITALIAN = new Set(['es', 'ca', 'gl', 'pt', 'it']);

/** No label is longer. A longer note is not normalised, which could take long. */
const MAX_LABEL_LENGTH = 60;

/** The relation that a label in lower case names, in whichever language. */
export function relationNamed(label: string, language: string): StoredRelation | undefined {
  if (/^(?:ant|opp)\.?$/.test(label))
    return label[0] === 'a' && IBERIAN_OR_ITALIAN.has(primaryLanguage(language))
      ? undefined
      : 'antonym';
  const name = bare(label.slice(0, MAX_LABEL_LENGTH));
  return RELATIONS.find(([stems]) => stems.test(name))?.[1];
}
