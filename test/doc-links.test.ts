import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from 'chai';
import { anchorsOf } from '../scripts/docs/markdown.js';
import { packageFile } from '../src/files/package-files.js';
import { scratchFolder } from './support/scratch.js';

const proseOf = (file: string) => readFileSync(file, 'utf8').replace(/^( *)(`{3,}).*?^\1\2/gms, '');

const captured = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map(([, it]) => it);

function anchorsIn(file: string) {
  const headings = captured(proseOf(file), /^#+ (.*)/gm);
  return anchorsOf(headings.map((heading) => heading.replace(/\]\(.*?\)/g, '')));
}

/** The relative links of a page, and the paths under src/ in its code spans, that lead nowhere. */
function deadEndsIn(root: string, page: string) {
  const file = join(root, page);
  const prose = proseOf(file);
  const anchors = new Map<string, string[]>();
  const links = captured(prose.replace(/`[^`]*`/g, ''), /\]\((?![a-z]+:)([^)\s]+)\)/g);
  const deadLinks = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const target = path ? join(dirname(file), path) : file;
    if (!existsSync(target)) return true;
    if (anchor === undefined) return false;
    if (!anchors.has(target)) anchors.set(target, anchorsIn(target));
    return !anchors.get(target)!.includes(anchor);
  });
  const paths = captured(prose, /`(src\/[\w/-]*(?:\/|\.\w+))`/g);
  return [...deadLinks, ...paths.filter((path) => !existsSync(join(root, path)))];
}

describe('the links in the docs', () => {
  const pages = readdirSync(packageFile('docs')).filter((name) => name.endsWith('.md'));
  for (const page of ['README.md', ...pages.map((name) => `docs/${name}`)]) {
    it(`all lead somewhere from ${page}`, () => {
      expect(deadEndsIn(packageFile('.'), page)).to.deep.equal([]);
    });
  }

  it('fail for a missing page, heading or source file', () => {
    const root = scratchFolder({
      'src/here.ts': '',
      'docs/b.md': '# `Two` words?\n## Again\n## Again\n```sh\n# comment\n```\n',
      'docs/a.md': `# Top
        [ok](b.md#two-words) [ok](b.md#again-1) [ok](#top) [ok](https://example.com/x) \`src/here.ts\`
        [\`no\`](c.md) [no](b.md#comment) [no](#again) \`src/gone.ts\``,
    });
    const deadEnds = ['c.md', 'b.md#comment', '#again', 'src/gone.ts'];
    expect(deadEndsIn(root, 'docs/a.md')).to.deep.equal(deadEnds);
  });
});
