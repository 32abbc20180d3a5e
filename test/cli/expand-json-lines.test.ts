import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import { dictosaurus, jsonLines } from '../support/command.js';
import { english } from '../support/databases.js';
import { scratchFile } from '../support/scratch.js';

const expand = (input: string | Buffer, ...args: string[]) =>
  dictosaurus(['expand', '--jsonl', ...args], { input });

function addedTo(texts: string[], options?: object) {
  const groups = texts.flatMap((text) => english.sync.expandDocument(text, options).groups);
  const terms = groups.flatMap(({ alternatives }) => alternatives.slice(1).map(({ term }) => term));
  return [...new Set(terms)].join(' ');
}

describe('expand --jsonl', () => {
  it('adds the terms of each named field to each object, in order', () => {
    const objects = [
      { id: 1, title: 'Two sofas', body: ['A mouse', 'sofas'], other: 'car' },
      { id: 2, title: null, page: [{ text: 'ice cream' }] },
      { id: 3, title: 12, body: { text: 'car' } },
      {},
    ];
    const texts = [['Two sofas', 'A mouse', 'sofas'], ['ice cream'], [], []];
    const input = objects.map((object) => JSON.stringify(object)).join('\n');
    const { stdout, status } = expand(
      input,
      ...['title', 'body', 'page.text'].flatMap((name) => ['--field', name]),
    );
    expect(jsonLines(stdout)).to.deep.equal(
      objects.map((object, at) => ({ ...object, expansion: addedTo(texts[at]) })),
    );
    expect(stdout).to.include('couch');
    expect(status).to.equal(0);
  });

  it('keeps the text of an object as it was written', () => {
    const opening = '{"id": 12345678901234567890, "7": 1.0, "a": "\\u00e9}", "text": "mice"';
    const { stdout } = expand(
      `${opening} }\n`,
      '--field',
      'text',
      '--into',
      'a"b',
      '--kinds',
      'inflection',
    );
    expect(stdout).to.equal(`${opening},"a\\"b":"mouse"}\n`);
  });

  it('reads files as they are really saved', () => {
    const text = '{"text":"café"}\r\n{"text":"mice"}';
    const { stdout } = expand(text.replace('\r', ''), '--field', 'text');
    const files = [`\ufeff${text}`, Buffer.from(`\ufeff${text}`, 'utf16le'), gzipSync(text)];
    const paths = files.map((bytes) => scratchFile('docs.jsonl', bytes));
    expect(expand('', '--field', 'text', ...paths).stdout).to.equal(stdout.repeat(3));
  });

  it('names each bad line, copies it, and goes on', () => {
    const bad = ['{"text": "cut', '["a"]', '{"text": "a", "expansion": "mine"}'];
    const { stdout, stderr, status } = expand(
      [...bad, '', '{"text":"mice"}'].join('\n'),
      '--field',
      'text',
    );
    expect(stdout).to.equal(
      [...bad, '', `{"text":"mice","expansion":"${addedTo(['mice'])}"}\n`].join('\n'),
    );
    for (const [at, cause] of ['not valid JSON', 'not a JSON object', '--into'].entries())
      expect(stderr).to.match(new RegExp(`standard input:${at + 1}: .*${cause}`));
    expect(status).to.equal(2);
  });

  it('says where the output stops if the encoding breaks', () => {
    const good = '{"text":"café"}\n'.repeat(10_000);
    const path = scratchFile(
      'docs.jsonl',
      Buffer.concat([Buffer.from(good), Buffer.from('"caf\xe9"\n', 'latin1')]),
    );
    const { stdout, stderr, status } = expand('', '--field', 'text', path);
    const written = jsonLines(stdout).length.toLocaleString('en');
    expect(stderr).to.include(':10001:').and.include(`after ${written} objects`);
    expect(status).to.equal(2);
  });

  it('reports a field that no object has, and flags that do not fit', () => {
    const misnamed = expand('{"text":"mice"}', '--field', 'txet');
    expect(misnamed.stderr).to.include('No object has text in the field "txet"');
    expect(misnamed.status).to.equal(2);
    expect(expand('').stderr).to.include('--field title');
    expect(expand('', '--field', 'a', '--synonyms', '999').stderr).to.include('synonyms');
    expect(dictosaurus(['expand', 'sofa', '--field', 'a']).stderr).to.include('need --jsonl');
  });
});

describe('expand --json on standard input', () => {
  for (const flags of [['--as', 'document'], ['--as', 'query'], []]) {
    it(`gives a line out for each line in, with ${flags.join(' ') || 'no flag'}`, () => {
      const { stdout, status } = dictosaurus(['expand', '--json', ...flags], {
        input: '\nsofa\n \t\nmouse\n',
      });
      const answers = stdout.split('\n').slice(0, -1);
      expect(answers.map((answer) => /sofa|mouse/.exec(answer)?.[0])).to.deep.equal([
        undefined,
        'sofa',
        undefined,
        'mouse',
      ]);
      expect(status).to.equal(0);
    });
  }
});
