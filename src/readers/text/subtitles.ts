import type { Line } from '../../files/input/lines.js';

const TIME = String.raw`(?:\d+:)?\d\d?:\d\d?(?:[,.:]\d{1,3})?`;
const TIMING = new RegExp(String.raw`^\s*${TIME}[ \t]*-->[ \t]*${TIME}`);

/** The blocks of WebVTT that are not cues. */
const ASIDE = /^(?:WEBVTT|NOTE|STYLE|REGION)(?:\s|$)/;

/** Readings above Japanese words, tags, and the overrides that SubRip borrows: `{\an8}`. */
const STYLING = /<rt>[^<]*|<\/?[a-z\d][^<>]*>|\{(?:\\|[a-z]:)[^{}]*\}/gi;

/** Whether a text opens as SubRip or WebVTT does. */
export function isSubtitles(opening: string): boolean {
  const [first = '', second = ''] = opening.trimStart().split('\n', 2);
  return /^WEBVTT(?:\s|$)/.test(first) || TIMING.test(/^\d+\s*$/.test(first) ? second : first);
}

/** The lines that are spoken, without the numbers, names and times of their cues. */
export async function* spokenLines(batches: AsyncIterable<Line[]>): AsyncGenerator<Line> {
  const { decodeHTMLStrict } = await import('entities/decode');
  const spoken = ({ number, text }: Line): Line => ({
    number,
    text: decodeHTMLStrict(text.replace(/<br ?\/?>|\\[Nh]/g, ' ').replace(STYLING, '')),
  });
  let isWebVtt = false;
  let isAside = false;
  let opensBlock = true;
  /** A line waits for the next, which shows whether it only names a cue. */
  let held: (Line & { mayName: boolean }) | undefined;
  for await (const lines of batches) {
    for (const line of lines) {
      const isTiming = TIMING.test(line.text);
      const isBlank = line.text.trim() === '';
      if (held && !(isTiming && held.mayName)) yield spoken(held);
      held = undefined;
      isWebVtt ||= opensBlock && line.text.startsWith('WEBVTT');
      if (isTiming || isBlank) isAside = false;
      else if (isWebVtt && opensBlock && ASIDE.test(line.text)) isAside = true;
      else if (!isAside)
        held = { ...line, mayName: (isWebVtt && opensBlock) || /^\s*\d+\s*$/.test(line.text) };
      opensBlock = isBlank;
    }
  }
  if (held) yield spoken(held);
}
