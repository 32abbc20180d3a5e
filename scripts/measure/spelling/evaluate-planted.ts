import { readdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { DictoSaurus, TextFormat } from '../../../src/index.js';
import { formatOfFile } from '../../../src/markup/formats.js';
import { withEnglish } from '../english.js';
import { figure, table } from '../markdown.js';
import type { EvaluationOptions } from '../options.js';
import { existing } from '../sections.js';

/**
 * Kinds of place, found by patterns that share nothing with the parsers under test. Each holds
 * a word of five or more letters.
 */
const WORD = String.raw`(?<![\w\\&/.-])(?<word>[A-Za-z][a-z]{4,})`;
const PLACES: Record<Exclude<TextFormat, 'text'>, Record<string, string>> = {
  markdown: {
    sentence: String.raw`^[A-Z][a-z ,]+ ${WORD} [a-z]+ `,
    heading: String.raw`^#+ ${WORD}(?: |$)`,
    'list item': String.raw`^[-*] ${WORD} `,
    quotation: String.raw`^> ${WORD} `,
    'start of link': String.raw` \[${WORD} [\w ]+\]\(`,
    'end of link': String.raw`\[[\w ]+ ${WORD}\]\(`,
    'alt text': String.raw`!\[${WORD}[ \]]`,
    emphasis: String.raw` (?:\*\*?|__?)${WORD}(?:\*\*?|__?)[ .,:]`,
    'table cell': String.raw`^\|.*\| ?${WORD} [a-z ]+\|`,
    'after code': `^[A-Z][a-z ]+ \`\\w+\` ${WORD} `,
    'HTML element': String.raw`<(?:b|p|h\d|summary|strong|td)>${WORD}[ <]`,
  },
  html: {
    sentence: String.raw`<p>[A-Z][a-z ,]+ ${WORD} `,
    'start of block': String.raw`<(?:p|li|td|dd|h\d|title)>${WORD} `,
    'end of block': String.raw` ${WORD}\.?</(?:p|li|td|dd|h\d|title)>`,
    'link text': String.raw` <a href="[^"]*">${WORD}(?: |</a>)`,
    emphasis: String.raw` <(?:em|strong|b|i)>${WORD}(?: |</\w+>[ .,])`,
    'alt text': String.raw` alt="${WORD}[ "]`,
    'beside an entity': String.raw`&(?:nbsp|quot|[lr]dquo|mdash);${WORD} `,
  },
  latex: {
    sentence: String.raw`^[A-Z][a-z ,]+ ${WORD} `,
    heading: String.raw`^\\(?:(?:sub)*section|chapter|caption|title)\*?\{${WORD}[ }]`,
    emphasis: String.raw`(?:\\(?:emph|textbf|textit)\{|\{\\(?:it|bf|em) )${WORD}[ }]`,
    'before a command': String.raw`^[A-Za-z ,]+ ${WORD}(?:~\\|\\\\|\\footnote|\\cr)`,
    'table cell': String.raw`^[^%\n]*&${WORD} `,
  },
};

/** Blanked before places are sought, since a slip in code is not to be found. */
const CODE =
  /^[ \t]*(```|~~~)[^]*?^[ \t]*\1|<(pre|code|script|style)\b[^]*?<\/\2>|<!--[^]*?-->|\\begin\{verbatim\}[^]*?\\end\{verbatim\}/gm;

const PER_PLACE_AND_FILE = 2;

interface Plant {
  place: string;
  start: number;
  typo: string;
}

function plantsIn(source: string, places: Record<string, string>): Plant[] {
  const prose = source.replace(CODE, (code) => code.replace(/./g, '\0'));
  const plants = new Map<number, Plant>();
  for (const [place, pattern] of Object.entries(places)) {
    const matches = [...prose.matchAll(new RegExp(pattern, 'dgm'))];
    for (const match of matches.slice(0, PER_PLACE_AND_FILE)) {
      const { word } = match.groups!;
      const [start] = match.indices!.groups!.word;
      // Two letters change places, so every offset stays.
      const typo = word.slice(0, 2) + word[3] + word[2] + word.slice(4);
      if (typo !== word) plants.set(start, { place, start, typo });
    }
  }
  return [...plants.values()];
}

/** Whether a slip is found when the words around it, up to any sign, are given as plain text. */
async function isFoundBare(english: DictoSaurus, text: string, start: number): Promise<boolean> {
  const before = /[A-Za-z ]*$/.exec(text.slice(Math.max(0, start - 80), start))![0];
  const rest = /^[A-Za-z ]*/.exec(text.slice(start, start + 80))![0];
  const { corrections } = await english.correctText(before + rest);
  return corrections.some((correction) => correction.start === before.length);
}

/** Plants slips in the documents under a folder, and counts those found with and without `format`. */
export async function evaluatePlanted({
  folder,
  sample,
  show,
}: EvaluationOptions): Promise<string> {
  const names = (await readdir(existing(folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !entry.name.endsWith('.gz'))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  const rows: string[][] = [];
  const missed: string[] = [];
  await withEnglish(async (english) => {
    for (const format of ['markdown', 'html', 'latex'] as const) {
      const all = names.filter((name) => formatOfFile(name) === format);
      const step = Math.ceil(all.length / (sample ?? all.length));
      const counts = new Map<string, number[]>();
      for (const name of all.filter((_, at) => at % step === 0)) {
        const source = await readFile(name, 'utf8');
        const plants = plantsIn(source, PLACES[format]);
        if (plants.length === 0) continue;
        const spoilt = plants.reduce(
          (text, { start, typo }) => text.slice(0, start) + typo + text.slice(start + typo.length),
          source,
        );
        const startsFound = async (as: TextFormat): Promise<Set<number>> => {
          const { corrections } = await english.correctText(spoilt, { format: as });
          return new Set(corrections.map(({ start }) => start));
        };
        const [asText, asMarkup] = [await startsFound('text'), await startsFound(format)];
        for (const { place, start, typo } of plants) {
          if (!(await isFoundBare(english, spoilt, start))) continue;
          const outcome = [true, asText.has(start), asMarkup.has(start)];
          for (const row of [place, 'all'])
            counts.set(
              row,
              outcome.map((is, at) => (counts.get(row)?.[at] ?? 0) + Number(is)),
            );
          if (asMarkup.has(start)) continue;
          const context = spoilt.slice(Math.max(0, start - 40), start + 40).replace(/\s+/g, ' ');
          missed.push(`- ${typo} (${name}: ${context})`);
        }
      }
      for (const place of [...Object.keys(PLACES[format]), 'all']) {
        const [planted, ...found] = counts.get(place) ?? [];
        if (!planted) continue;
        const shares = found.map((count) => `${figure((100 * count) / planted, 1)} %`);
        rows.push([`${format}: ${place}`, figure(planted), ...shares]);
      }
    }
  });
  const report = table(['Place', 'Slips', 'Found without `format`', 'Found with `format`'], rows);
  return show ? `${report}\n\n### Missed\n\n${missed.join('\n') || 'None.'}` : report;
}
