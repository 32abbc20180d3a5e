import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeText, readText, type TextOptions } from '../../src/files/input/text.js';
import { failsWith } from '../support/failure.js';
import { holdsAsync } from '../support/property.js';
import { scratchFile, scratchFolder, scratchPath } from '../support/scratch.js';

async function joined(chunks: AsyncIterable<string>) {
  let text = '';
  for await (const chunk of chunks) text += chunk;
  return text;
}

const read = (content: string | Uint8Array, options?: TextOptions) =>
  joined(readText(scratchFile('words.txt', content), options));
const latin1 = (text: string) => Buffer.from(text, 'latin1');

describe('readText', () => {
  const text = 'café 9\nкот 🐙\n';
  for (const encoding of ['utf-8', 'utf-16le', 'utf-16be', 'utf-32le', 'utf-32be']) {
    it(`reads ${encoding} with a byte-order mark, gzipped or not`, async () => {
      const bytes = iconv.encode(text, encoding, { addBOM: true });
      expect(await read(bytes)).to.equal(text);
      expect(await read(gzipSync(bytes))).to.equal(text);
    });
  }

  it('recognises UTF-16 without a mark', async () => {
    expect(await read(iconv.encode(text, 'utf-16le'))).to.equal(text);
    expect(await read(iconv.encode(text, 'utf-16be'))).to.equal(text);
  });

  it('does not take short UTF-8 with a stray NUL for UTF-16', async () => {
    for (const content of ['cat\n\0dog', 'ca\n\0', 'cat\0\ndog', 'a\0 b']) {
      await failsWith(read(content), 'FILE_INVALID', /a NUL/);
    }
  });

  it('takes the encoding that a file names at its start', async () => {
    const declaration = /^(\S+)/;
    expect(await read(latin1('latin1 \xe9'), { declaration })).to.equal('latin1 é');
    expect(await read('UTF-16 é', { declaration })).to.equal('UTF-16 é');
  });

  it('unifies line ends and drops the marks of joined files', async () => {
    expect(await read('\ufeffa\r\nb\rc\n\ufeffd')).to.equal('a\nb\nc\nd');
  });

  it('asks which code page a file is in, and takes the answer', async () => {
    const bytes = latin1('cat\r\ncaf\xe9\r\n');
    await failsWith(read(bytes), 'FILE_AMBIGUOUS', /words\.txt:2: .*--encoding/);
    expect(await read(bytes, { encoding: 'windows-1252' })).to.equal('cat\ncafé\n');
    await failsWith(read(bytes, { encoding: 'runic' }), 'INVALID_ARGUMENT', /runic/);
  });

  it('names the line of a bad byte far into a file', async () => {
    const bytes = latin1(`${'word\n'.repeat(40_000)}\xff\n`);
    await failsWith(read(bytes), 'FILE_AMBIGUOUS', /:40001:/);
  });

  it('doubts a declared code page when the file looks like UTF-8', async () => {
    const declaredEncoding = 'ISO8859-1';
    await failsWith(read('für', { declaredEncoding }), 'FILE_AMBIGUOUS', /looks like UTF-8/);
    expect(await read('für', { declaredEncoding, encoding: 'utf-8' })).to.equal('für');
  });

  it('says what a file that is not text is', async () => {
    await failsWith(read(latin1('PK\x03\x04..xl/workbook.xml')), 'FILE_INVALID', /as CSV/);
    await failsWith(read('%PDF-1.7\n'), 'FILE_INVALID', /plain text/);
    await failsWith(read(Buffer.alloc(100)), 'FILE_INVALID', /binary/);
    await failsWith(read('cat\ndog\nb\0ird\n'), 'FILE_INVALID', /:3: a NUL/);
  });

  it('says why a path cannot be read', async () => {
    await failsWith(joined(readText(scratchPath())), 'FILE_UNREADABLE', /no such file/);
    await failsWith(joined(readText(scratchFolder())), 'FILE_UNREADABLE', /folder/);
  });

  it('refuses gzip that is cut short or unpacks too far', async () => {
    await failsWith(read(gzipSync(text).subarray(0, -6)), 'FILE_INVALID', /incomplete gzip/);
    await failsWith(read(gzipSync(Buffer.alloc(34 * 2 ** 20, 'a'))), 'LIMIT_EXCEEDED', /200 times/);
  });

  it('reports progress in bytes of the file', async () => {
    const packed = gzipSync(text.repeat(1000));
    let total = 0;
    await read(packed, { advance: (bytes) => (total += bytes) });
    expect(total).to.equal(packed.length);
  });
});

describe('decodeText', () => {
  it('gives the same text wherever later chunks end', () =>
    holdsAsync(
      fc.asyncProperty(
        fc.string({ unit: fc.constantFrom('a', 'é', '語', '🐙', '\r', '\n', ' ') }),
        fc.constantFrom('utf-8', 'utf-16le', 'utf-16be', 'utf-32le'),
        fc.integer({ min: 1, max: 5 }),
        async (text, encoding, size) => {
          const bytes = iconv.encode(text, encoding, { addBOM: true });
          // The encoding is judged from the first chunk, which must hold the mark.
          const chunks = [bytes.subarray(0, 4)];
          for (let at = 4; at < bytes.length; at += size)
            chunks.push(bytes.subarray(at, at + size));
          const decoded = await joined(decodeText(Readable.from(chunks), 'input'));
          expect(decoded).to.equal(text.replace(/\r\n?/g, '\n'));
        },
      ),
      300,
    ));

  it('answers a live stream without waiting for more', async () => {
    const live = new Readable({ read() {} });
    live.push('a\n');
    const chunks = decodeText(live, 'input');
    expect((await chunks.next()).value).to.equal('a\n');
    await chunks.return(undefined);
  });
});
