import { format, resolveConfig } from 'prettier';
import { packageFile } from '../../src/files/package-files.js';

/** Joins paragraphs, and leaves out those that are missing. */
export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function codeBlock(language: string, code: string): string {
  return `\`\`\`${language}\n${code.trim()}\n\`\`\``;
}

/** The anchors that GitHub gives to a page's headings. A repeated one gets `-1`, `-2` and so on. */
export function anchorsOf(headings: string[]): string[] {
  const uses = new Map<string, number>();
  return headings.map((heading) => {
    const anchor = heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_ -]/gu, '')
      .replaceAll(' ', '-');
    const earlier = uses.get(anchor) ?? 0;
    uses.set(anchor, earlier + 1);
    return earlier === 0 ? anchor : `${anchor}-${earlier}`;
  });
}

/** Formats text as Prettier would a file of this name. */
export async function formatted(name: string, text: string): Promise<string> {
  const filepath = packageFile(name);
  return format(text, { ...(await resolveConfig(filepath)), filepath });
}
