const CONTEXT = 3;

const linesOf = (text: string): string[] => text.match(/[^\n]*\n|[^\n]+/g) ?? [];

const marked = (mark: string, lines: string[]): string =>
  lines
    .map((line) => mark + line + (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'))
    .join('');

/** As git writes a name: quoted if it has to be, and with a tab after one that has a space. */
function label(path: string): string {
  const octal = (mark: string): string => `\\${mark.charCodeAt(0).toString(8).padStart(3, '0')}`;
  const escaped = path.replace(/[^ -~\x80-\xff]|["\\]/g, octal);
  if (escaped !== path) return `"${escaped}"`;
  return path.includes(' ') ? `${path}\t` : path;
}

/** Corrections keep lines in their places, so comparing them in pairs takes linear time. */
function hunks(old: string[], fresh: string[]): string {
  if (old.length !== fresh.length)
    return `@@ -1,${old.length} +1,${fresh.length} @@\n${marked('-', old)}${marked('+', fresh)}`;
  const spans: { start: number; end: number }[] = [];
  old.forEach((line, at) => {
    if (line === fresh[at]) return;
    const [start, end] = [Math.max(0, at - CONTEXT), Math.min(old.length, at + 1 + CONTEXT)];
    const last = spans.at(-1);
    if (last && start <= last.end) last.end = end;
    else spans.push({ start, end });
  });
  let text = '';
  for (const { start, end } of spans) {
    text += `@@ -${start + 1},${end - start} +${start + 1},${end - start} @@\n`;
    for (let at = start, next = at; at < end; at = next) {
      const isSame = old[at] === fresh[at];
      while (next < end && (old[next] === fresh[next]) === isSame) next++;
      text += marked(isSame ? ' ' : '-', old.slice(at, next));
      if (!isSame) text += marked('+', fresh.slice(at, next));
    }
  }
  return text;
}

/** It is made of the file's own bytes, so that it applies whatever their encoding. */
export function unifiedDiff(path: string, before: Buffer, after: Buffer): Buffer {
  const name = Buffer.from(path).toString('latin1');
  const [old, fresh] = [before, after].map((bytes) => linesOf(bytes.toString('latin1')));
  const heading = `--- ${label(`a/${name}`)}\n+++ ${label(`b/${name}`)}\n`;
  return Buffer.from(heading + hunks(old, fresh), 'latin1');
}
