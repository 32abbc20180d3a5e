import Database from 'better-sqlite3';
import { expect } from 'chai';
import fc from 'fast-check';
import { toFts5 } from '../../src/engines/index.js';
import { DictoSaurus } from '../../src/index.js';
import { english } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { holdsAsync } from '../support/property.js';

const groupsOf = async (text, options?, ds = english) =>
  (await ds.expandQuery(text, options)).groups;
const kindsOf = ({ alternatives }) =>
  Object.fromEntries(alternatives.map(({ term, kind }) => [term, kind]));
const firstOf = async (text, options?, ds = english) =>
  kindsOf((await groupsOf(text, options, ds))[0]);

async function finds(query, document, ds = english) {
  const db = new Database(':memory:');
  db.exec(`CREATE VIRTUAL TABLE t USING fts5(body, tokenize = 'unicode61 remove_diacritics 0')`);
  db.prepare('INSERT INTO t VALUES (?)').run(document);
  const rows = db
    .prepare('SELECT 1 FROM t WHERE t MATCH ?')
    .all(toFts5(await ds.expandQuery(query)));
  db.close();
  return rows.length > 0;
}

describe('reading a query', () => {
  const pairs = `tvs|TV, apis|API, webhooks|webhook, gpus|GPU, zorblaxes|zorblax, wifi|Wi-Fi,
    head phones|headphones, login|log in, tshirt|T-shirt, playstation|play station, 128 gb|128GB,
    1.5 kg|1.5kg, covid19|COVID-19, cafe|café, resume|résumé, jalapeno|jalapeño`;
  for (const [one, other] of pairs.split(/,\s+/).map((pair) => pair.split('|'))) {
    it(`finds ${one} and ${other} by each other`, async () => {
      expect([await finds(one, other), await finds(other, one)]).to.deep.equal([true, true]);
    });
  }

  it('gives guesses their kinds, and none that is not asked for', async () => {
    expect(await firstOf('womens')).to.include({ "women's": 'variant', women: 'inflection' });
    expect(await firstOf('128gb')).to.include({ '128 gb': 'variant' });
    for (const text of ['tvs', 'wi-fi', 'café', '128 gb'])
      expect(Object.values(await firstOf(text, { kinds: [] }))).to.deep.equal(['exact']);
  });

  it('makes no guess that changes the word', async () => {
    const wrong = { news: 'new', ios: 'io', paris: 'pari', apart: 'a part', carpet: 'car pet' };
    for (const [text, other] of Object.entries(wrong))
      expect(await firstOf(text)).not.to.have.property(other);
    expect(await finds('the rapist', 'therapist')).to.equal(false);
  });

  it('reads wi-fi as one word', async () => {
    const { corrected, groups } = await english.expandQuery('wi-fi');
    expect(corrected).to.equal('wi-fi');
    expect(groups.slice(1).map(kindsOf)).to.deep.equal([{ wi: 'exact' }, { fi: 'exact' }]);
  });

  it('keeps runs and signs as typed', async () => {
    const typed = 'covid-19 node.js 3.11 1,000 Max_Connections o’reilly a@b.org C++ c# .NET';
    for (const text of typed.split(' '))
      expect((await groupsOf(`buy ${text}, now`))[1].alternatives[0].term).to.equal(
        text.toLowerCase(),
      );
    expect(await firstOf('.NET')).not.to.have.property('nets');
    expect(await finds('sofa/bed', 'a bed and a couch')).to.equal(true);
  });

  it('weighs a phrase or run less than its words, but not a joined compound', async () => {
    const weights = async (text) => (await groupsOf(text)).map(({ weight }) => weight ?? 1);
    expect(await weights('hot dog')).to.deep.equal([0.25, 1, 1]);
    expect(await weights('node.js')).to.deep.equal([0.25, 1, 1]);
    expect(await weights('head phones')).to.deep.equal([1, 1, 1]);
  });

  it('tells small words that matter from function words', async () => {
    const stopWords = async (query) =>
      (await groupsOf(query)).filter(({ stopWord }) => stopWord).map(({ text }) => text);
    const matter =
      'vitamin a cream|plan a|type A person|remote IT jobs|it support|steel can opener';
    for (const text of matter.split('|')) expect(await stopWords(text), text).to.deep.equal([]);
    expect(await stopWords('can dogs eat a grape')).to.deep.equal(['can', 'a']);
    expect(await stopWords('cats AND things I like')).to.deep.equal(['AND', 'I']);
    expect(await stopWords('FIX IT NOW')).to.deep.equal(['IT']);
    expect(await finds('can opener', 'door opener')).to.equal(false);
  });

  it("follows the user's phrases where they overlap, are plural or come from another thesaurus", async () => {
    const own = await DictoSaurus.inMemory({
      synonymsIndex: {
        'cell phone': ['mobile phone'],
        'phone case': ['phone cover'],
        'solid state drive': ['ssd'],
      },
    });
    const { dictionary, autoCorrect } = english;
    for (const ds of [
      own,
      new DictoSaurus({ dictionary, autoCorrect, thesaurus: own.thesaurus }),
    ]) {
      expect(await finds('cell phone case', 'cell phone cover', ds)).to.equal(true);
      expect(await finds('cell phone case', 'mobile phone case', ds)).to.equal(true);
      expect(await finds('cell phone case', 'cell phone', ds)).to.equal(false);
      expect(await firstOf('solid state drives', {}, ds)).to.include({ ssd: 'synonym' });
    }
  });

  it('cuts text without spaces into words, and keeps it whole too', async () => {
    const terms = english.configuration.tokenize('東京のホテル C++').map(({ term }) => term);
    expect(terms).to.deep.equal(['東京', 'の', 'ホテル', 'C++']);
    expect(await finds('東京のホテル', '東京のホテル')).to.equal(true);
  });
});

describe('query syntax', () => {
  const marksOf = async (query, syntax = true) =>
    (await groupsOf(query, { syntax })).map(
      (group) => `${group.text}:${['excluded', 'quoted', 'prefix'].filter((mark) => group[mark])}`,
    );

  it('reads quotes, minus and star', async () => {
    expect(await marksOf('red “sofa bed” -leather -"flat pack" scand* -wi-f*')).to.deep.equal([
      'red:',
      'sofa bed:quoted',
      'leather:excluded',
      'flat pack:excluded,quoted',
      'scand:prefix',
      'wi-f:excluded,prefix',
    ]);
  });

  it('leaves them as text unless asked, or where they mark nothing', async () => {
    expect(await marksOf('"red" -sofa rug*', false)).to.deep.equal(['red:', 'sofa:', 'rug:']);
    expect(await marksOf('27" - * "" 2*4 "red')).to.deep.equal(['27:', '2:', '4:', 'red:']);
    await failsWith(groupsOf('a', { syntax: 'yes' }), 'INVALID_ARGUMENT', /syntax/);
  });

  it('corrects and expands only what is not marked', async () => {
    const query = await english.expandQuery('"red cuoch" cuoch* red cuoch', { syntax: true });
    expect(query.corrected).to.equal('"red cuoch" cuoch* red couch');
    expect(query.groups.slice(0, 2).map(kindsOf)).to.deep.equal([
      { 'red cuoch': 'exact' },
      { cuoch: 'exact' },
    ]);
  });

  it('gives groups in order, with their own text, for any query', () => {
    const part = fc.constantFrom(...' "-*._+#’', ' ', 'hot', 'dog', '5', 'kg', 'a', '東京', 'é');
    return holdsAsync(
      fc.asyncProperty(fc.array(part, { maxLength: 16, size: 'max' }), async (parts) => {
        const text = parts.join('');
        let from = 0;
        for (const group of await groupsOf(text, { syntax: true })) {
          expect(group.text).to.equal(text.slice(group.start, group.end));
          expect(group.start).to.be.at.least(from);
          from = group.start;
        }
      }),
      200,
    );
  });
});

describe('reading a query with a corpus', () => {
  it('joins and splits wherever the corpus has the form', async () => {
    const shop = await english.withCorpus(['Gelpad for desks', 'Zorb lax stand', 'PS5 Wi-Fi']);
    expect(await firstOf('gel pad', {}, shop)).to.include({ gelpad: 'variant' });
    expect(await firstOf('ps 5', {}, shop)).to.include({ ps5: 'variant' });
    expect(await firstOf('zorblax', {}, shop)).to.have.property('zorb lax');
    expect(await firstOf('wifi', {}, shop)).to.have.property('wi fi');
    expect(await firstOf('gel pad')).not.to.have.property('gelpad');
  });

  it('keeps what syntax marks, and finds a word within Japanese', async () => {
    const shop = await english.withCorpus(['東京のホテル', 'red couch']);
    expect(await shop.isWord('東京')).to.equal(true);
    const groups = await groupsOf('couc* -cuoch', { syntax: true }, shop);
    expect(groups.map(kindsOf)).to.deep.equal([{ couc: 'exact' }, { cuoch: 'exact' }]);
  });
});
