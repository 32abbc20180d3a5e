import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';

const SOURCE = fileURLToPath(new URL('../../src/', import.meta.url));

/** Imports of types, re-exports and `import()` all count. */
function importsOf(file, text) {
  const found = text.matchAll(/(?:from |import[ (]\s*)'(\.[^']+)\.js'/g);
  return Array.from(found, ([, path]) => posix.join(posix.dirname(file), `${path}.ts`));
}

function cyclesIn(texts) {
  const cycles = [];
  const finished = new Set();
  const visit = (file, path) => {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file].join(' > '));
    else if (!finished.has(file)) {
      for (const other of importsOf(file, texts.get(file) ?? '')) visit(other, [...path, file]);
      finished.add(file);
    }
  };
  for (const file of texts.keys()) visit(file, []);
  return cycles;
}

describe('import cycles', () => {
  it('are found through types, re-exports and import()', () => {
    const texts = new Map([
      ['a.ts', "import type { B } from './deep/b.js';"],
      ['deep/b.ts', "export { c } from './c.js';"],
      ['deep/c.ts', "await import('../a.js');"],
    ]);
    expect(cyclesIn(texts)).to.deep.equal(['a.ts > deep/b.ts > deep/c.ts > a.ts']);
  });

  it('do not occur in src/', () => {
    const texts = new Map(
      readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
        .filter((file) => file.endsWith('.ts'))
        .map((file) => [file.replaceAll('\\', '/'), readFileSync(SOURCE + file, 'utf8')]),
    );
    expect(texts.size).to.be.above(0);
    expect(cyclesIn(texts).join('\n')).to.equal('');
  });
});
