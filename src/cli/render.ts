import type { ExplainedSuggestion } from '../autocorrect/suggestions.js';
import { groupBy } from '../common/collections.js';
import type { Definition } from '../dictionary/definitions.js';
import type { Entry } from '../dictosaurus.js';
import type { Scored } from '../repository/types.js';
import { bold, dim } from './output.js';

const WIDEST_PAGE = 100;

/** Breaks text at the terminal's edge. In a pipe a line stays whole, for `grep`. */
function wrapped(lead: string, text: string): string[] {
  const width = process.stdout.isTTY
    ? Math.min(process.stdout.columns || 80, WIDEST_PAGE)
    : Infinity;
  const lines: string[] = [];
  for (const word of text.split(' ')) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push((last < 0 ? lead : ' '.repeat(lead.length)) + word);
  }
  return lines;
}

export function termsOf(results: Scored[]): string {
  return results.map(({ term }) => term).join(', ');
}

type Result = Scored & Partial<ExplainedSuggestion> & { kind?: string };

/** An expansion's kind, or an explained suggestion's strategy and points. */
function notesOn({ kind, strategy, features = {} }: Result): string[] {
  const points = Object.entries(features).map(([name, value]) => `${name} ${value.toFixed(2)}`);
  return [kind ?? strategy ?? '', points.join(', ')].filter(Boolean);
}

export function renderScored(results: Result[]): string[] {
  const width = results.reduce((widest, { term }) => Math.max(widest, term.length), 0);
  return results.map((result) => {
    const figure = result.score < 0.005 ? '<.01' : result.score.toFixed(2);
    return `${result.term.padEnd(width)}  ${dim([figure, ...notesOn(result)].join('  '))}`;
  });
}

export function renderDefinitions(definitions: Definition[]): string[] {
  const groups = groupBy(definitions, ({ lemma, partOfSpeech }) => `${lemma}\n${partOfSpeech}`);
  return [...groups.values()].flatMap((group, index) => [
    ...(index > 0 ? [''] : []),
    bold(group[0].lemma) + (group[0].partOfSpeech ? ` (${group[0].partOfSpeech})` : ''),
    ...group.flatMap(({ definition, examples, labels, synonyms }, place) => [
      ...wrapped(
        `${String(place + 1).padStart(3)}. `,
        (labels.length > 0 ? `[${labels.join(', ')}] ` : '') + definition,
      ),
      ...examples.flatMap((example) => wrapped('     ', `“${example}”`).map(dim)),
      ...(synonyms.length > 0 ? wrapped('     synonyms: ', synonyms.join(', ')) : []),
    ]),
  ]);
}

export function renderEntry(entry: Entry): string[] {
  const facts = {
    'base forms': entry.lemmas.filter((lemma) => lemma !== entry.term).join(', '),
    inflections: entry.inflections.join(', '),
    'also spelt': entry.variants.join(', '),
    synonyms: termsOf(entry.synonyms),
    antonyms: termsOf(entry.antonyms),
    frequency: `${entry.frequency} in a million words`,
    usage: entry.offensive ? 'offensive' : '',
  };
  return [
    [
      bold(entry.term),
      ...entry.labelledPronunciations.map(({ pronunciation, partsOfSpeech }) =>
        `/${pronunciation}/ ${partsOfSpeech.join(', ')}`.trimEnd(),
      ),
    ].join('  '),
    ...Object.entries(facts).flatMap(([name, value]) =>
      value ? wrapped(`  ${name.padEnd(13)}`, value) : [],
    ),
    ...(entry.definitions.length > 0 ? ['', ...renderDefinitions(entry.definitions)] : []),
  ];
}
