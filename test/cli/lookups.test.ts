import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect } from 'chai';
import { CLI, dictosaurus, jsonLines } from '../support/command.js';
import { databaseOf, english, wordRecords } from '../support/databases.js';
import { scratchPath } from '../support/scratch.js';

describe('the lookup commands', () => {
  it('expand a misspelling, with scores and kinds', () => {
    const { stdout, status } = dictosaurus(['expand', 'docter']);
    expect(stdout)
      .to.match(/^doctor +[\d.]+ +correction\n/)
      .and.match(/^doctors .* inflection$/m)
      .and.match(/^physician .* synonym$/m);
    expect(status).to.equal(0);
  });

  it("print the library's result as JSON", async () => {
    const cases: [string[], Promise<unknown>][] = [
      [['define', 'ice', 'cream'], english.definitionsOf('ice cream')],
      [['entry', 'mice'], english.getEntry('mice')],
      [
        ['synonyms', 'run', '-p', 'noun', '-n', '3'],
        english.synonymsOf('run', { partOfSpeech: 'noun', limit: 3 }),
      ],
      [['antonyms', 'hot'], english.antonymsOf('hot')],
      [['related', 'hand', '-r', 'part'], english.relatedTo('hand', 'part')],
      [['suggest', 'teh'], english.suggestionsFor('teh')],
      [['complete', 'doc'], english.complete('doc')],
      [['is-word', 'ice', 'cream'], english.isWord('ice cream')],
      [['lemmas', 'glasses'], english.lemmasOf('glasses')],
      [['inflections', 'go'], english.inflectionsOf('go')],
      [
        ['pronunciations', 'record', '-p', 'verb'],
        english.pronunciationsOf('record', { partOfSpeech: 'verb' }),
      ],
      [['syllables', 'blorpify', '--guess'], Promise.resolve(3)],
      [
        ['collocates', 'wreak', '--side', 'after'],
        english.collocatesOf('wreak', { side: 'after' }),
      ],
      [['suggest', 'teh', '--explain'], english.suggestionsFor('teh', { explain: true })],
      [
        ['expand', 'car', '--weights', 'synonym=.2'],
        english.expandTerm('car', { weights: { synonym: 0.2 } }),
      ],
      [['match', 'c?st*e'], english.wordsMatching('c?st*e')],
    ];
    for (const [args, result] of cases)
      expect(JSON.parse(dictosaurus([...args, '--json']).stdout)).to.deep.equal(await result);
  });

  it('read a list as Windows saves it, an item a line', () => {
    const input = Buffer.from('\ufeffteh\r\n\r\n docter \r\n', 'utf16le');
    expect(dictosaurus(['suggest', '-n', '1'], { input }).stdout).to.equal(
      'teh\tthe\ndocter\tdoctor\n',
    );
  });

  it('carry on past a line that is too long, and name it', () => {
    const { stdout, stderr, status } = dictosaurus(['suggest', '-', '--json'], {
      input: `${'a'.repeat(300)}\nteh`,
    });
    expect(jsonLines(stdout).map((line) => line?.[0].term)).to.deep.equal([undefined, 'the']);
    expect(stderr).to.include('standard input:1:');
    expect(status).to.equal(2);
  });

  it('ask "did you mean" for a word that is not found', () => {
    expect(dictosaurus(['define', 'recieve']))
      .to.include({ stdout: '', status: 1 })
      .and.property('stderr')
      .match(/Did you mean: receive/);
    expect(dictosaurus(['define', 'Abernathy']))
      .to.include({ status: 0 })
      .and.property('stderr')
      .match(/is a word/);
  });

  it('use the database that is named', async () => {
    const db = await databaseOf(wordRecords('zyzzle'));
    expect(dictosaurus(['complete', 'z', '--db', db]).stdout).to.match(/^zyzzle .*\n$/);
    expect(dictosaurus(['complete', 'z'], { env: { DICTOSAURUS_DB: db } }).stdout).to.match(
      /^zyzzle .*\n$/,
    );
  });

  it('exit with 2, and no stack trace, on bad usage and bad input', () => {
    for (const args of [
      [],
      ['defin'],
      ['define', 'cat', '-n', '0'],
      ['define', 'a'.repeat(300)],
      ['define', 'cat', '--db', scratchPath()],
    ]) {
      const { stdout, stderr, status } = dictosaurus(args);
      expect({ stdout, status }, args.join(' ')).to.deep.equal({ stdout: '', status: 2 });
      expect(stderr)
        .to.match(/\w/)
        .and.not.match(/^\s+at /m);
    }
  });

  it('stay quiet when the pipe closes', async () => {
    const child = spawn(process.execPath, [CLI, 'match', '*', '-n', 'all']);
    let stderr = '';
    child.stderr.on('data', (chunk) => (stderr += chunk));
    child.stdout.once('data', () => child.stdout.destroy());
    const [status] = await once(child, 'close');
    expect({ status, stderr }).to.deep.equal({ status: 0, stderr: '' });
  });
});
