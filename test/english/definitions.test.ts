import { expect } from 'chai';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readOwnSenses } from '../../scripts/english/definitions.js';
import { scratchPath } from '../support/scratch.js';

describe('our own definitions', () => {
  const folder = scratchPath('definitions');
  function read(text: string) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'words.tsv'), text);
    return readOwnSenses(folder);
  }

  it('reads every column, however the file was saved', () => {
    expect(
      read('\ufeff# A note\r\nta\tinterjection\tthanks\tTa!\tinformal, UK\tcheers\tfirst\r\n'),
    ).to.deep.equal([
      {
        term: 'ta',
        partOfSpeech: 'interjection',
        definition: 'thanks',
        example: 'Ta!',
        labels: ['informal', 'UK'],
        synonyms: ['cheers'],
        isFirst: true,
      },
    ]);
  });

  it('names the file and line of a mistake', () => {
    const lines = [
      'ta noun thanks',
      'ta\tnoon\tthanks',
      'ta\tnoun\tthanks\t\trude',
      'ta\tnoun\tthanks\t\t\t\tlast',
      'ta\tnoun\tthanks\t\t\t\t\tmore',
    ];
    for (const line of lines)
      expect(() => read(`# A note\n\n${line}\n`), line).to.throw(/words\.tsv:3: /);
  });

  it('has an example for each sense', () => {
    expect(readOwnSenses().filter(({ example }) => !example)).to.deep.equal([]);
  });
});
