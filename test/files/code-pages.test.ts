import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect } from 'chai';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeText, readText } from '../../src/files/input/text.js';
import { failsWith } from '../support/failure.js';
import { holdsAsync } from '../support/property.js';
import { scratchFile } from '../support/scratch.js';

async function read(bytes: Buffer | Buffer[], language: string) {
  const warnings: string[] = [];
  const options = { language, warn: ({ line, message }) => warnings.push(`${line}: ${message}`) };
  let text = '';
  for await (const chunk of Array.isArray(bytes)
    ? decodeText(Readable.from(bytes), 'a.txt', options)
    : readText(scratchFile('a.txt', bytes), options))
    text += chunk;
  return { text, warnings };
}

const latin1 = (text: string) => Buffer.from(text, 'latin1');

const SENSIBLE = [
  ['en', 'windows-1252', 'café'],
  ['en', 'windows-1252', 'don’t “say” £5 – or 20°C, 3 m², 5 µm, ½ and Acme™…'],
  ['en', 'windows-1252', 'Søren, José, Škoda, Straße, São Paulo, naïve'],
  ...['CAFÉ', 'sofa\xa0', '•', '½', 'Acme®', 'µg', 'aujourd’hui', 'dell’anno'].map((alone) => [
    'en',
    'windows-1252',
    alone,
  ]),
  ['de', 'windows-1252', 'Größe „Fuß“ ÄRGER'],
  ['fr-CA', 'windows-1252', 'cœur, l’été, « à Noël »'],
  ['pl', 'windows-1250', 'żółć, gęś, źródło'],
  ['cs', 'windows-1250', 'příliš žluťoučký kůň'],
  ['sr-Latn', 'windows-1250', 'noć, čaša'],
  ['ru', 'windows-1251', 'кот, Москва, ёж, iPhone'],
  ['uk', 'windows-1251', 'їжак\nНі\nЦі'],
  ['el', 'windows-1253', 'γάτα, Άνοιξη'],
  ['tr', 'windows-1254', 'ışık, İstanbul, dağ'],
  ['he', 'windows-1255', 'שלום עולם'],
  ['ar', 'windows-1256', 'مدرسة، كتاب'],
  ['lt', 'windows-1257', 'ąžuolas, ačiū'],
  ['vi', 'windows-1258', 'Viê\u0323t Nam, đươ\u0300ng'],
  ['th', 'windows-874', 'ภาษาไทย แบบ'],
  ['ja', 'shift_jis', '表示、ソファ\nﾐｽ'],
  ['zh', 'gbk', '沙发\n么\n茅'],
  ['zh-TW', 'big5', '沙發，功能'],
  ['ko', 'cp949', '소파, 의자'],
];

const NOT_SENSIBLE = [
  ['en', 'macintosh', 'café'],
  ...['don’t', 'Zürich', 'über', 'schön', 'élan', 'María'].map((alone) => [
    'en',
    'macintosh',
    alone,
  ]),
  ['en', 'macintosh', 'piñata'],
  ['en', 'macintosh', 'naïve'],
  ['de', 'macintosh', 'schön'],
  ['en', 'cp437', 'café'],
  ['de', 'cp850', 'Straße'],
  ['de', 'cp850', 'für'],
  ['en', 'windows-1251', 'кот, да'],
  ['en', 'windows-1250', 'gęś, łąka'],
  ['en', 'shift_jis', 'ソファ'],
  ['pl', 'iso-8859-2', 'książka'],
  ['ru', 'koi8-r', 'Москва'],
  ['ru', 'koi8-r', 'кошка, собака'],
  ['ru', 'cp866', 'кошка'],
  ['ru', 'windows-1252', 'café'],
  ['ja', 'euc-jp', '日本語の辞書'],
  ['ko', 'gbk', '我们喜欢音乐'],
];

describe('text that is not UTF-8', () => {
  for (const [language, encoding, sample] of SENSIBLE) {
    it(`is read as ${encoding} for ${language}: ${JSON.stringify(sample)}`, async () => {
      const { text, warnings } = await read(iconv.encode(`a\n${sample}`, encoding), language);
      expect(text).to.equal(`a\n${sample}`);
      expect(warnings).to.have.length(1);
      const [, word] = new RegExp(`^2: Read as ${encoding}.*"(.+)"`).exec(warnings[0])!;
      expect(sample).to.include(word);
    });
  }

  for (const [language, encoding, sample] of NOT_SENSIBLE) {
    it(`is refused in ${encoding} for ${language}: ${sample}`, () =>
      failsWith(
        read(iconv.encode(`a\n${sample}\n`, encoding), language),
        'FILE_AMBIGUOUS',
        /a\.txt:2: this is not UTF-8.*--encoding/,
      ));
  }

  it('is refused on the damaged line, if the rest is UTF-8', async () => {
    for (const content of ['na\xc3\xafve\ncaf\xe9\n', 'a\ncaf\xe9\nna\xc3\xafve\n'])
      await failsWith(read(latin1(content), 'en'), 'FILE_AMBIGUOUS', /:2: .*damaged or mixes/);
    for (const content of ['a\ncaf\xc3\n', 'a\ncaf\xa9', 'a\ndon\xe2\x80t', 'a\n\xff\n'])
      await failsWith(read(latin1(content), 'en'), 'FILE_AMBIGUOUS', /:2: /);
  });

  const filler = 'word\n'.repeat(400_000);

  it('may have its first accent megabytes in, and be gzipped', async () => {
    const { text, warnings } = await read(gzipSync(latin1(`${filler}caf\xe9`)), 'en');
    expect(text === `${filler}café`).to.equal(true);
    expect(warnings.join()).to.match(/^400001: .*"café"/);
  });

  it('is refused where another encoding starts, far into the file', async () => {
    for (const [first, last] of [
      ['caf\xe9', 'caf\xc3\xa9'],
      ['caf\xc3\xa9', 'caf\xe9'],
      ['caf\xe9', 'f\x81r'],
    ])
      await failsWith(
        read(latin1(`${first}\n${filler}${last}`), 'en'),
        'FILE_AMBIGUOUS',
        /:400002:/,
      );
  });

  it('is the same wherever the chunks of a pipe end', () =>
    holdsAsync(
      fc.asyncProperty(
        fc.constantFrom(...SENSIBLE),
        fc.integer({ min: 1, max: 7 }),
        async ([language, encoding, sample], size) => {
          const bytes = iconv.encode(`a\n${sample}`, encoding);
          const chunks: Buffer[] = [];
          for (let at = 0; at < bytes.length; at += size)
            chunks.push(bytes.subarray(at, at + size));
          expect((await read(chunks, language)).text).to.equal(`a\n${sample}`);
        },
      ),
      150,
    ));
});
