import { expect } from 'chai';
import { failsWith } from '../support/failure.js';
import { imported, termsOf } from './imported.js';

const lexicon = (language: string, body: string) =>
  `<Lexicon id="x-${language}" language="${language}">${body}</Lexicon>`;
const resource = (...lexicons: string[]) =>
  `<LexicalResource>\n${lexicons.join('\n')}</LexicalResource>`;
const entry = (term: string, body = '') =>
  `<LexicalEntry id="${term}"><Lemma writtenForm="${term}" partOfSpeech="n"/>${body}</LexicalEntry>`;
const defined = (term: string, definition: string) =>
  entry(term, `<Sense id="${term}1" synset="s${term}"/>`) +
  `<Synset id="s${term}"><Definition>${definition}</Definition></Synset>`;

describe('the WN-LMF reader', () => {
  it('reads senses, forms, pronunciations, counts and relations', async () => {
    const body = `
      <LexicalEntry id="mouse">
        <Lemma writtenForm="mouse" partOfSpeech="n"><Pronunciation>/maʊs/</Pronunciation></Lemma>
        <Form writtenForm="mice"/>
        <Sense id="m1" synset="animal" n="2"/>
        <Sense id="m2" synset="device" n="1">
          <SenseRelation relType="antonym" target="k1"/><Count>9</Count>
        </Sense>
      </LexicalEntry>
      ${entry('clicker', '<Sense id="c1" synset="device"/>')}
      ${entry('keyboard', '<Sense id="k1" synset="keys"/>')}
      ${entry('rodent', '<Sense id="r1" synset="rodents"/>')}
      <Synset id="animal">
        <Definition>small &amp; <![CDATA[furry]]></Definition>
        <SynsetRelation relType="hypernym" target="rodents"/>
        <Example>"a mouse ran by"</Example>
      </Synset>
      <Synset id="device"><Definition>a pointer</Definition></Synset>
      <Synset id="keys"/><Synset id="rodents"/>`;
    const { ds, synonyms, warnings } = await imported('wn-lmf', resource(lexicon('en', body)));
    const shared = { lemma: 'mouse', partOfSpeech: 'noun', labels: [] };
    expect(await ds.definitionsOf('mice')).to.eql([
      { ...shared, definition: 'a pointer', examples: [], synonyms: ['clicker'] },
      { ...shared, definition: 'small & furry', examples: ['a mouse ran by'], synonyms: [] },
    ]);
    expect(await synonyms('clicker')).to.eql(['mouse']);
    expect(await ds.pronunciationsOf('mouse')).to.eql(['maʊs']);
    expect(termsOf(await ds.antonymsOf('mouse'))).to.eql(['keyboard']);
    expect(await ds.antonymsOf('clicker')).to.eql([]);
    expect(termsOf(await ds.relatedTo('mouse', 'broader'))).to.eql(['rodent']);
    expect(warnings).to.eql([]);
  });

  it('skips and reports lexical gaps, however they are marked', async () => {
    const body = `
      ${entry('PSEUDOGAP!', '<Sense id="a" synset="seat"/>')}
      ${entry('sitting thing', '<Form writtenForm="sitting things"/><Sense id="b" synset="seat" lexicalized="false"/>')}
      ${entry('elder aunt', '<Form writtenForm="elder aunts"/><Sense id="c" synset="gap"/>')}
      ${entry('sofa', '<Form writtenForm="sofas"/><Sense id="d" synset="gap"/><Sense id="e" synset="seat"/>')}
      <Synset id="gap" lexicalized="0"><Definition>no word</Definition></Synset>
      <Synset id="seat"><ILIDefinition>a long seat</ILIDefinition></Synset>`;
    const { ds, warnings } = await imported('wn-lmf', resource(lexicon('en', body)));
    const found = await Promise.all(['p', 's', 'e'].map((start) => ds.startsWith(start)));
    expect(termsOf(found.flat())).to.have.members(['sofa', 'sofas']);
    expect((await ds.definitionsOf('sofas')).map((each) => each.definition)).to.eql([
      'a long seat',
    ]);
    expect(warnings).to.have.length(1);
    expect(warnings[0]).to.include('Skipped lexical gaps, which are not words: 4');
  });

  it("takes the lexicons in the database's language", async () => {
    const xml = resource(lexicon('eng', entry('cat')), lexicon('es', entry('gato')));
    const { ds, warnedLines } = await imported('wn-lmf', xml, 'en-GB');
    expect([await ds.isWord('cat'), await ds.isWord('gato')]).to.eql([true, false]);
    expect(warnedLines).to.eql([3]);
    await failsWith(imported('wn-lmf', xml, 'fr'), 'FILE_INVALID', /fr\. .*eng, es/);
  });

  it('honours the declared encoding', async () => {
    const xml = `<?xml version="1.0" encoding="ISO-8859-1"?>${resource(lexicon('en', entry('café')))}`;
    const { ds } = await imported('wn-lmf', Buffer.from(xml, 'latin1'));
    expect(await ds.isWord('café')).to.equal(true);
  });

  it('skips what cannot be stored or linked', async () => {
    const link = '<Sense id="a" synset="s"><SenseRelation relType="also" target="gone"/></Sense>';
    const body = entry('x'.repeat(257)) + entry(' ') + defined('cat', 'x'.repeat(20_001));
    const xml = resource(lexicon('en', `${body}${entry('dog', link)}<Synset id="s"/>`));
    const { ds, warnings } = await imported('wn-lmf', xml);
    expect(termsOf(await ds.wordsMatching('*'))).to.have.members(['cat', 'dog']);
    expect(warnings).to.have.length(4);
  });

  it("reads any number of XML's own entities", async () => {
    const xml = resource(lexicon('en', defined('and', '&amp;'.repeat(2000))));
    const { ds } = await imported('wn-lmf', xml);
    expect((await ds.definitionsOf('and'))[0].definition).to.equal('&'.repeat(2000));
  });

  for (const declaration of ['"ha"', 'SYSTEM "input"']) {
    it(`does not expand an entity declared as ${declaration}`, () => {
      const xml = `<!DOCTYPE a [<!ENTITY e ${declaration}>]>${resource(lexicon('en', defined('a', '&e;')))}`;
      return failsWith(imported('wn-lmf', xml), 'FILE_INVALID', /input:2: .*not expanded/);
    });
  }

  it('refuses deep, cut, empty and foreign XML', async () => {
    const whole = resource(lexicon('en', entry('cat')));
    await failsWith(imported('wn-lmf', resource('<a>'.repeat(40))), 'LIMIT_EXCEEDED', /32 deep/);
    await failsWith(imported('wn-lmf', whole.slice(0, -20)), 'FILE_INVALID', /input:2: /);
    await failsWith(imported('wn-lmf', ''), 'FILE_INVALID', /no WN-LMF lexicon/);
    await failsWith(imported('wn-lmf', '<html/>'), 'FILE_INVALID', /not WN-LMF/);
  });
});
