import { expect } from 'chai';
import { failsWith } from '../support/failure.js';
import { imported } from './imported.js';
import { readAs, readShort } from './read-as.js';

describe('other checkers’ words', () => {
  const SETTINGS = ['zorb', 'xq offensive', 'the', 'block teh', 'misspelling teh the'];
  const cases: [name: string, content: string, expected: string[]][] = [
    [
      'a.txt',
      '# ours\nzorb # a mascot\n!whitelist\n*Flux*\nquark+\n~cafe\nc++\nC#\nNew York',
      ['zorb', 'Flux', 'quark', 'cafe', 'c++', 'C#', 'New York', 'block whitelist'],
    ],
    [
      'a.txt',
      '# cspell-tools: split\nday bed\n# cspell-tools: keep-case no-split\nday bed',
      ['day', 'bed', 'day bed'],
    ],
    ['a.txt', 'Disney+\n*NSYNC\nc++\nzorb', ['Disney+', '*NSYNC', 'c++', 'zorb']],
    [
      '.cspell.jsonc',
      '// ours\n{"words":["zorb"],"ignoreWords":["xq"],"flagWords":["teh->the","xq"],}',
      SETTINGS,
    ],
    [
      'cspell.config.yaml',
      'words: [zorb]\nignoreWords: [xq]\noverrides:\n- flagWords:\n  - teh: the',
      SETTINGS,
    ],
    ['settings.json', '{"editor.tabSize":2,"cSpell.words":["zorb"]}', ['zorb']],
    ['cspell.json', '{"words":["GitHub"],"flagWords":["Github"]}', ['GitHub']],
    ['a.dic', 'Zorb/table\n*whitelist\nTCP\\/IP', ['Zorb', 'TCP/IP', 'block whitelist']],
    ['.hunspell_en_GB', 'zorb\n*color', ['zorb', 'block color']],
  ];
  for (const [name, content, expected] of cases) {
    it(`reads ${name}: ${JSON.stringify(content.slice(0, 30))}`, async () => {
      expect(await readShort(name, content)).to.deep.equal(expected);
    });
  }

  it('hides a forbidden word', async () => {
    const { ds } = await imported('cspell', 'whitelist\nzorb\n!whitelist');
    expect([await ds.isWord('whitelist'), await ds.isWord('zorb')]).to.deep.equal([false, true]);
  });

  it('names the lists that settings only refer to', () => {
    const settings = '{"dictionaryDefinitions":[{"name":"a","path":"./ours.txt"}]}';
    return failsWith(readAs('cspell.json', settings), 'FILE_INVALID', /ours\.txt/);
  });
});
