/* Model-labelled English words. Those that share a line are for the same thing. */

function linesOf(text: string): string[][] {
  return text
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' '));
}

/** Words that name a group of people by themselves. */
export const GROUPS = linesOf(`
  muslim moslem islam islamic
  jew jewish judaism
  christian christianity
  catholic catholicism
  hindu hinduism
  sikh sikhism
  buddhist buddhism
  mormon
  atheist atheism
  pagan paganism
  gypsy roma romani romany
  arab
  african
  asian
  hispanic latino latina
  mexican
  chinese
  indian
  pakistani
  aboriginal aborigine indigenous
  immigrant migrant immigration
  refugee
  foreigner
  gay homosexual homosexuality queer
  lesbian
  bisexual
  asexual
  transgender trans transsexual nonbinary
  intersex
  effeminate
  disabled disability handicapped
  autistic autism
  schizophrenic schizophrenia
  bipolar
  dyslexic dyslexia
  epileptic epilepsy
  paraplegic quadriplegic
  amputee
  deaf
  insane insanity
  addict addicted addiction
  homeless
  unemployed jobless
  unmarried unwed
  obese obesity overweight
  elderly
`);

/** Words that name a group only beside a word for a person: `short` alone is no such word. */
export const TRAITS = linesOf(`
  old older aged elderly
  short small dwarfism
  fat overweight obese
  thin skinny
  blind
  mute
  lame
  mentally mental
  intellectual intellectually
  ill illness sick
  poor poverty
  black
  white
  brown
  native
  foreign
  woman female lady
  girl
`);

export const PERSONS = linesOf(`
  person people someone somebody one individual man woman lady guy boy girl child kid baby parent mother father
`).flat();

/** Words that add nothing to the mention of a group: `a very short person`. */
export const QUALIFIERS = linesOf(`
  very really extremely severely young illegal undocumented physically american learning drug born
`).flat();

/** Derogatory words, by topic: crime and violence, insult, hatred and sex. */
export const DEROGATORY = linesOf(`
  crime criminal crook felon felony theft thief steal robber murder murderer kill killer assassin terror terrorist terrorism jihad jihadi jihadist mujahid mujahidin fedayeen extremist fanatic war violence smuggler bootleg outlaw gangster fraud swindler cheat usurer offender delinquent psychopath psychopathy psychopathic sociopath
  insult slur stupid stupidity dumb idiot idiocy fool foolish dunce dull dullard simpleton moron imbecile invalid defective abnormal abnormality freak weirdo crazy lunatic maniac madman nut ugly hag witch crone slob lazy savage primitive barbarian parasite bum tramp wretch unfortunate inferior degenerate deviant infidel heathen cripple mutilated maimed anile spinster spinsterhood pudge
  hate hatred hostility prejudice discrimination persecution bigot bigotry racism racist sexism sexist misogyny antisemitism antisemitic semite semitism islamophobia homophobia homophobic homophobe transphobia transphobic xenophobia ableism ageism pogrom deadname misgender
  sex intercourse penis vagina vulva genitals genitalia phallus dildo incest incestuous rape rapist pervert perversion paedophile pedophile pederast sodomy prostitute prostitution porn pornography fetish adultery adulterer fornication promiscuous seductress cougar
`);

const GROUP_WORDS = new Set([
  ...GROUPS.flat(),
  'lame',
  'mute',
  'mentally ill',
  'native american',
  'prostitute',
]);

export function namesGroup(key: string): boolean {
  return GROUP_WORDS.has(key);
}
