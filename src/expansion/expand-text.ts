import type { CorrectedText, Correction } from '../autocorrect/correction/correct-text.js';
import { MAX_TERM_LENGTH } from '../limits.js';
import { Pacer } from '../pacer.js';
import { withoutClitic } from '../text/clitics.js';
import { lowerCaseFold } from '../text/fold.js';
import { tokenize, type Token } from '../text/tokens.js';
import { LEAST_CORRECTION } from './expand-term.js';
import type { Expander } from './expander.js';
import type { ExpandedQuery, Expansion, ExpansionGroup } from './expansion.js';
import { passagesOf } from '../text/passages.js';
import { findPhrases } from './phrases.js';

/** A word or phrase of the text, on its way to being a group. */
interface Span extends Token {
  /** As it was typed. */
  key: string;
  /** What to look up: corrected if it is a phrase, and without a clitic. */
  lookUp: string;
  inPhrase: boolean;
  correction?: Correction;
}

/** Has `dog's` looked up as `dog`, unless the user's own sources know it whole, as `McDonald's`. */
async function dropClitics(expander: Expander, words: Span[]): Promise<void> {
  const { stopWords, language } = expander.analyzer;
  const joined = words.filter(({ lookUp }) => lookUp.includes("'") && !stopWords.has(lookUp));
  const whole = await expander.withOwnSenses(joined.map(({ key }) => key));
  for (const word of joined) {
    if (!whole.has(word.key)) word.lookUp = withoutClitic(word.key, language);
  }
}

/** Gives `C` its signs back where the user's own sources know `C++` or `C#`. */
async function takeSigns(expander: Expander, text: string, words: Span[]): Promise<void> {
  const signsAfter = ({ end }: Span): string =>
    text.startsWith('++', end) ? '++' : text[end] === '#' ? '#' : '';
  const signed = words.filter((word) => word.lookUp !== '' && signsAfter(word) !== '');
  const known = await expander.withOwnSenses(signed.map((word) => word.key + signsAfter(word)));
  for (const word of signed) {
    const signs = signsAfter(word);
    if (!known.has(word.key + signs)) continue;
    word.term += signs;
    word.lookUp = word.key += signs;
    word.end += signs.length;
  }
}

/** A user's tokenizer may cut the text elsewhere, or fold its terms, so they are matched by key. */
async function spansOf(
  expander: Expander,
  text: string,
  corrections: Correction[],
): Promise<Span[]> {
  const { fold } = expander.analyzer;
  const byKey = new Map(corrections.map((each) => [fold(each.original), each]));
  const words: Span[] = [];
  for (const { term, start, end } of expander.analyzer.tokenize(text)) {
    const key = fold(term);
    if (key === '') continue;
    const lookUp = key.length > MAX_TERM_LENGTH ? '' : key;
    words.push({ term, start, end, key, lookUp, inPhrase: false, correction: undefined });
  }
  await takeSigns(expander, text, words);
  await dropClitics(expander, words);
  if (byKey.size > 0) {
    for (const word of words) word.correction = byKey.get(word.key) ?? byKey.get(word.lookUp);
  }
  const meant = words.map(({ key, correction }) =>
    correction?.replacement ? fold(correction.replacement) : key,
  );
  const phrases = await findPhrases(expander, { text, tokens: words, keys: meant });

  const spans: Span[] = [];
  words.forEach((word, place) => {
    const phrase = phrases.get(place);
    if (phrase) {
      const { end } = words[phrase.last];
      const term = text.slice(word.start, end);
      spans.push({
        term,
        start: word.start,
        end,
        key: fold(term),
        lookUp: phrase.key,
        inPhrase: false,
      });
      for (let inner = place; inner <= phrase.last; inner++) words[inner].inPhrase = true;
    }
    spans.push(word);
  });
  return spans;
}

/** The other name under which a span was found: `dog` for `dog's`, `ice cream` for `ice craem`. */
function foundAs({ key, lookUp }: Span, { settings, analyzer }: Expander): Expansion[] {
  const wordsOf = (text: string): string =>
    tokenize(text)
      .map(({ term }) => term)
      .join(' ');
  if (lookUp === key || lookUp === '') return [];
  const kind =
    key.includes("'") && withoutClitic(key, analyzer.language) === lookUp
      ? 'inflection'
      : wordsOf(key) === wordsOf(lookUp)
        ? 'variant'
        : 'correction';
  return settings.weights[kind] > 0 ? [{ term: lookUp, score: settings.weights[kind], kind }] : [];
}

async function groupsOf(
  expander: Expander,
  text: string,
  spans: Span[],
): Promise<ExpansionGroup[]> {
  const { stopWords, fold } = expander.analyzer;
  const found = await expander.alternativesOf(spans.map((span) => span.lookUp));
  // Not the key, in which `ß` has become `ss`.
  const lowerCase = lowerCaseFold(expander.analyzer.language);
  const groups: ExpansionGroup[] = [];
  for (const span of spans) {
    const { key, start, end, correction } = span;
    const alternatives: Expansion[] = [
      { term: span.term === key ? key : lowerCase(span.term), score: 1, kind: 'exact' },
    ];
    const known = found.get(span.lookUp)![span.inPhrase ? 'inPhrase' : 'alone'];
    if (correction && known.length === 0) {
      const likely = correction.suggestions.filter(({ score }) => score >= LEAST_CORRECTION);
      alternatives.push(...(await expander.throughCorrections(key, likely, span.inPhrase)));
    } else if (span.lookUp === key) {
      for (const { term, score, kind } of known) alternatives.push({ term, score, kind });
    } else {
      alternatives.push(
        ...foundAs(span, expander),
        ...known.filter(({ term }) => fold(term) !== key).map((each) => ({ ...each })),
      );
      alternatives.sort((a, b) => b.score - a.score);
    }
    if (alternatives.length > expander.settings.limit)
      alternatives.length = expander.settings.limit;
    const group: ExpansionGroup = {
      text: start < end ? text.slice(start, end) : span.term,
      start,
      end,
      alternatives,
    };
    if (stopWords.has(key)) group.stopWord = true;
    groups.push(group);
  }
  return groups;
}

export async function expandQuery(
  expander: Expander,
  text: string,
  proofread: CorrectedText,
): Promise<ExpandedQuery> {
  const spans = await spansOf(expander, text, proofread.corrections);
  return { corrected: proofread.text, groups: await groupsOf(expander, text, spans) };
}

/** A document says what it says, so nothing in it is corrected. */
export async function expandDocument(expander: Expander, text: string): Promise<ExpansionGroup[]> {
  const { stopWords } = expander.analyzer;
  const pacer = new Pacer();
  const groups: ExpansionGroup[] = [];
  for (const { start, passage } of passagesOf(text)) {
    await pacer.pause();
    const spans = (await spansOf(expander, passage, [])).filter(({ key }) => !stopWords.has(key));
    for (const group of await groupsOf(expander, passage, spans)) {
      group.start += start;
      group.end += start;
      groups.push(group);
    }
  }
  return groups;
}
