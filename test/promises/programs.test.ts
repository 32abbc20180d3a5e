import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { publicTypes } from './public-types.js';
import { SURFACES } from './surfaces.js';
import { unexportedTypes } from './unexported-types.js';

const ADVICE = 'If you only added to them, run `npm run snapshots`. Anything else breaks programs';

describe('a program written against a release', () => {
  for (const { name, snapshot, current } of SURFACES) {
    it(`finds the same ${name}`, async () => {
      const promised = readFileSync(snapshot, 'utf8').replaceAll('\r\n', '\n');
      expect(await current(), ADVICE).to.equal(promised);
    });
  }

  it('can import every value that the types declare, and no other', async () => {
    const lists = [...publicTypes().matchAll(/^'(.*)' exports\n((?: {2}.*\n)+)/gm)];
    expect(lists).to.have.length(3);
    for (const [, entry, list] of lists) {
      const values = list.match(/(?<=^ {2})\w+$/gm);
      expect(Object.keys(await import(entry)), entry).to.have.members(values!);
    }
  });

  it('can import every type that a signature names, from the same entry point', () => {
    expect(unexportedTypes()).to.deep.equal([]);
  });

  it('meets no `any`', () => {
    expect(publicTypes()).not.to.match(/(?<!['"])\bany\b/);
  });
});
