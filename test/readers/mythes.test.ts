import { expect } from 'chai';
import { failsWith } from '../support/failure.js';
import { imported, termsOf } from './imported.js';

describe('the MyThes reader', () => {
  it('makes one-way rules whose weights fall, and links of labelled terms', async () => {
    const { ds, scores, synonyms, warnings } = await imported(
      'mythes',
      'UTF-8\nlight|3\n(noun)|lamp|device (generic term)\n(adj)|airy|heavy (antonym)\n(noun)|100\n',
    );
    expect((await scores('light')).slice(0, 2)).to.eql(['lamp 1', 'airy 0.5']);
    expect(await synonyms('light'))
      .to.include('100')
      .and.not.include('heavy');
    expect(await synonyms('lamp')).to.eql([]);
    expect(termsOf(await ds.synonymsOf('light', { partOfSpeech: 'adjective' }))).to.eql(['airy']);
    expect(termsOf(await ds.antonymsOf('light'))).to.eql(['heavy']);
    expect(termsOf(await ds.relatedTo('light', 'broader'))).to.eql(['device']);
    expect(warnings).to.eql([]);
  });

  const german =
    'tür|2\n-|Tür...|Tor\n-|Tür (Hauptform)|(die) Pforte (geh., alt)|Loch (derb)|Öffnung (Oberbegriff)\n';
  for (const [name, content] of Object.entries({
    'its declared encoding': Buffer.from(`ISO8859-1\r\n${german}`, 'latin1'),
    'a byte-order mark': `\ufeffUTF-8\n${german}`,
    'no encoding line': german,
  })) {
    it(`takes notes off terms in a file with ${name}`, async () => {
      const { ds, synonyms } = await imported('mythes', content, 'de');
      expect(await synonyms('tür')).to.eql(['Pforte', 'Öffnung']);
      expect(termsOf(await ds.startsWith('tü'))).to.eql(['Tür']);
    });
  }

  it('takes a relation from the tag', async () => {
    const { ds } = await imported('mythes', 'UTF-8\nда|1\n(антоним)|нет\n', 'ru');
    expect(termsOf(await ds.antonymsOf('да'))).to.eql(['нет']);
  });

  it('knows an antonym by its label in any language, and tells of labels that it does not know', async () => {
    const labels =
      'protipomenka,Antonymum,antònim,antoniem,antonüüm,ellentét,motsatsord,αντώνυμο,反义词,반의어,ant.,zıt anlamlı'.split(
        ',',
      );
    const terms = labels.map((label, at) => `small${at} (${label})`);
    const content = `UTF-8\nvelik|1\n(prid.)|ogromen|silen (knjiž.)|${terms.join('|')}\n`;
    const { ds, synonyms, warnings } = await imported('mythes', content, 'sl');
    expect(await ds.antonymsOf('velik', { limit: Infinity })).to.have.length(labels.length);
    expect(await synonyms('velik')).to.have.members(['ogromen', 'silen']);
    expect(warnings.join()).to.include('most often "knjiž." (1).');
    const spanish = await imported('mythes', 'UTF-8\nahora|1\n-|agora (ant.)\n', 'es');
    expect(await spanish.synonyms('ahora')).to.eql(['agora']);
  });

  it('skips what cannot be stored, and tells of a wrong count', async () => {
    const { synonyms, warnedLines } = await imported(
      'mythes',
      `UTF-8\n|1\n-|x\ncat|2\n-|${'x'.repeat(257)}|puss|kit...\ndog|1\n-|pup\n`,
    );
    expect([await synonyms('cat'), await synonyms('dog')]).to.eql([['puss'], ['pup']]);
    expect(warnedLines).to.eql([2, 4, 5, 5]);
  });

  it('refuses the index file', () =>
    failsWith(imported('mythes', 'UTF-8\n1\ncat|6\n'), 'FILE_INVALID', /input:2: .*\.idx/));
});
