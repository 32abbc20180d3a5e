import { expect } from 'chai';
import { MAX_TEXT_LENGTH } from '../../src/common/limits.js';
import { dictosaurus, jsonLines } from '../support/command.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

const LIST = 'n\r\n\r\n  garden \r\nCafé Zürich\r\n';
const choices = ['--choices', scratchFile('list.txt', Buffer.from(`\ufeff${LIST}`, 'utf16le'))];
const tooLong = 'a'.repeat(MAX_TEXT_LENGTH + 1);

describe('dictosaurus fuzzy', () => {
  it('prints the best lines with their scores', () => {
    expect(dictosaurus(['fuzzy', 'gardne', ...choices, '-n', '1'])).to.include({
      stdout: 'garden\t83\n',
      status: 0,
    });
  });

  it('puts an exact match first', () => {
    const { stdout } = dictosaurus(['fuzzy', 'F#', '--choices', '-'], { input: 'F\nF*\nF#\n' });
    expect(stdout).to.equal('F#\t100\nF\t100\nF*\t100\n');
  });

  it('reads choices from standard input, and takes a scorer', () => {
    const { stdout } = dictosaurus(
      [
        'fuzzy',
        'gardne',
        '--choices',
        '-',
        '--scorer',
        'weightedRatio',
        '--cutoff',
        '85',
        '--json',
      ],
      { input: LIST },
    );
    expect(JSON.parse(stdout)).to.eql([{ choice: 'n', score: 90, key: 0 }]);
  });

  it('answers each line of standard input, even after one that it refuses', () => {
    const { stdout, stderr, status } = dictosaurus(['fuzzy', ...choices, '-n', '1', '--json'], {
      input: `${tooLong}\ncafe zurich\n`,
    });
    expect(jsonLines(stdout)).to.eql([null, [{ choice: 'Café Zürich', score: 100, key: 2 }]]);
    expect(stderr).to.contain('standard input:1:');
    expect(status).to.equal(2);
  });

  it('exits with 1 when nothing matches', () => {
    expect(dictosaurus(['fuzzy', 'xxx', ...choices])).to.include({ stdout: '', status: 1 });
  });

  for (const [args, message] of [
    [['--choices', '-'], /cannot both/],
    [['a', '--choices', scratchPath('absent.txt')], /absent\.txt/],
    [['a', '--choices', scratchFile('long.txt', `a\n${tooLong}`)], /long\.txt:2: the line has/],
    [['a', ...choices, '--cutoff', '101'], /0 to 100/],
  ] as const) {
    it(`exits with 2 and says ${message}`, () => {
      const { stderr, status } = dictosaurus(['fuzzy', ...args]);
      expect(stderr).to.match(message);
      expect(status).to.equal(2);
    });
  }
});

describe('dictosaurus dedupe', () => {
  const names = 'Ann Lee\nBo Park\nLee, Ann B.\nBo Parks\n';

  it('keeps the longest of each group', () => {
    expect(dictosaurus(['dedupe', scratchFile('names.txt', names)])).to.include({
      stdout: 'Lee, Ann B.\nBo Parks\n',
      status: 0,
    });
  });

  it('keeps what differs in a number or a sign, and draws no bar into a pipe', () => {
    const input = 'C++\nC#\nRoom 101\nRoom 102\n';
    expect(dictosaurus(['dedupe', '--keep-numbers-and-signs'], { input })).to.include({
      stdout: input,
      stderr: '',
    });
  });

  it('reads decomposed accents as composed ones', () => {
    const input = 'Café Zürich\nCafe Zürich AG\n'.normalize('NFD');
    expect(dictosaurus(['dedupe'], { input }).stdout).to.equal('Cafe Zürich AG\n');
  });

  it('reads standard input, and takes a threshold', () => {
    const { stdout } = dictosaurus(['dedupe', '--threshold', '100', '--json'], { input: names });
    expect(JSON.parse(stdout)).to.eql(['Lee, Ann B.', 'Bo Park', 'Bo Parks']);
  });
});
