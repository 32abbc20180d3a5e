import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'chai';
import { dictosaurus } from '../support/command.js';
import { scratchFolder } from '../support/scratch.js';

describe('the vocabulary commands', () => {
  const cwd = scratchFolder({
    'glossary.csv': 'Name;Meaning\r\nHund;ein Haustier\r\n',
    'stops.txt': '\ufeffHund\r\n\r\nund\r\n',
    'recipe.json': JSON.stringify({ language: 'de', sources: [{ path: 'glossary.csv' }] }),
  });
  const run = (line: string, input?: string) =>
    dictosaurus(line.split(' '), { cwd, input, env: { DICTOSAURUS_DB: 'de.db' } });

  it('make, fill, edit and export a database', () => {
    expect(run('init de.db --language de')).to.include({ status: 0 });
    expect(run('import glossary.csv --columns term=Name,definition=2')).to.include({
      stdout: 'Imported glossary.csv (csv): 1 word, 1 definition\n',
      stderr: '',
    });
    expect(run('import - --source tiere', 'Katze\nMaus\n').status).to.equal(0);
    expect(run('add Hund -s Köter -s Wauwau').status).to.equal(0);
    expect(run('block hund -s köter').status).to.equal(0);
    expect(run('synonyms hund').stdout).to.match(/^Wauwau .*\n$/);
    expect(run('remove Maus')).to.include({ status: 1 }).and.property('stderr').include('--source');
    expect(run('remove Maus --source tiere').status).to.equal(0);
    expect(
      JSON.parse(run('sources --remove edits --json').stdout).map(({ name }) => name),
    ).to.deep.equal(['glossary.csv', 'tiere']);
    expect(run('export --format words').stdout).to.equal('Hund\nKatze\n');
  });

  it('show what an import would read, with no database and without making one', () => {
    const { stdout, stderr } = run('import - --dry-run --db none.db', 'tv => telly\na, b\nalone');
    expect(stdout).to.equal(
      'Would import standard input (solr): 2 records\n  sense "tv" => "telly"\n  sense "a", "b"\n',
    );
    expect(stderr).to.include('standard input:3: Skipped "alone"');
    expect(existsSync(join(cwd, 'none.db'))).to.equal(false);
    const json = dictosaurus(['import', 'glossary.csv', '--dry-run', '--json'], { cwd }).stdout;
    expect(JSON.parse(json)).to.include({ format: 'csv', recordCount: 1 });
  });

  it('build a recipe, and then find nothing to do', () => {
    expect(run('build recipe.json').stdout).to.match(/^Imported glossary.csv/);
    expect(run('build recipe.json').stdout).to.equal('Unchanged glossary.csv\n');
    expect(run('define hund --db recipe.db').stdout).to.include('ein Haustier');
  });

  it('make a database with stop words of its own', () => {
    run('init stops.db --stop-words stops.txt');
    const { stdout } = run('expand the hund --as query --db stops.db');
    expect(stdout).to.include('hund (stop word)').and.not.include('the (stop word)');
  });

  it('refuse to change bundled English', () => {
    for (const args of [
      ['add', 'cat'],
      ['import', 'x.txt'],
      ['sources', '--remove', 'english/words'],
    ]) {
      expect(dictosaurus(args)).to.include({ status: 2 }).and.property('stderr').include('--db');
    }
  });

  it('make all of an edit or none of it, and say when a block hides it', () => {
    const edit = (...args: string[]) => dictosaurus([...args, '--db', 'whole.db'], { cwd });
    run('init whole.db');
    expect(edit('add', 'cat', '-d', 'a pet', '-s', ' ').status).to.equal(2);
    expect(edit('block', 'dog', ' ').status).to.equal(2);
    expect(edit('export').stdout).to.equal('');
    edit('block', 'dog');
    expect(edit('add', 'Dog')).to.include({ status: 0 }).and.property('stderr').include('unblock');
  });
});
