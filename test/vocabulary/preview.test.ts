import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { Vocabulary } from '../../src/index.js';
import { failsWith } from '../support/failure.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

describe('Vocabulary.preview', () => {
  it('gives the first records, and the warnings of the whole file', async () => {
    const words = Array.from({ length: 30 }, (_, index) => `word${index}`);
    const preview = await Vocabulary.preview(scratchFile('a.txt', `${words.join('\n')}\nroute 66`));
    expect(preview).to.include({ format: 'words', recordCount: 31, warningCount: 1 });
    expect(preview.records.map(({ term }) => term)).to.eql(words.slice(0, 10));
    expect(preview.warnings[0].line).to.equal(31);
  });

  it('fails as the import would', () => {
    const path = scratchFile('a.txt', `${'cat\n'.repeat(20)}${'x'.repeat(300)}`);
    return failsWith(Vocabulary.preview(path), 'LIMIT_EXCEEDED', /a\.txt:21: /);
  });

  it('reads in the language of a database, and leaves it as it was', async () => {
    const location = scratchPath('de.db');
    await (await Vocabulary.create(location, { language: 'de' })).close();
    const before = readFileSync(location);
    const entry = { word: 'Hund', lang_code: 'de', pos: 'noun', senses: [{ glosses: ['Tier'] }] };
    const path = scratchFile('a.jsonl', JSON.stringify(entry));
    expect((await Vocabulary.preview(path, { location })).recordCount).to.be.above(0);
    expect((await Vocabulary.preview(path)).recordCount).to.equal(0);
    expect(readFileSync(location).equals(before)).to.equal(true);
  });
});
