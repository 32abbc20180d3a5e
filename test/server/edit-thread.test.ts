import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { openInThread } from '../../src/server/threads/edit-thread.js';
import { failsWith } from '../support/failure.js';
import { scratchPath } from '../support/scratch.js';

describe('edits on their own thread', () => {
  it('go on while this thread is held up, and are then visible', async () => {
    const path = scratchPath();
    await (await Vocabulary.create(path)).close();
    const [editor, ds] = [await openInThread(path), await DictoSaurus.open(path)];
    const adding = editor.addWords(Array.from({ length: 5001 }, (_, index) => `word${index}`));
    // A lookup in SQLite waits for promises alone, so this loop lets no timer or message in.
    const deadline = Date.now() + 30_000;
    while (!(await ds.isWord('word5000')) && Date.now() < deadline);
    expect(await ds.isWord('word5000')).to.equal(true);
    await adding;
    expect(await editor.remove('word1')).to.equal(true);
    await failsWith(editor.removeSource('none'), 'SOURCE_NOT_FOUND', /none/);
    await Promise.all([editor.close(), ds.close()]);
  });

  it('fail to open as a vocabulary does', () =>
    failsWith(openInThread(scratchPath()), 'DATABASE_NOT_FOUND', /\.db/));
});
