import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { arpabetToIpa, ipaToArpabet } from '../../src/sound/arpabet.js';
import { countSyllables, ipaReader } from '../../src/sound/phones.js';
import { databaseOf, english as ds, recordsFile, terms } from '../support/databases.js';

const ALL = { limit: Infinity };

describe('reading IPA', () => {
  it('hears the same English in different notations', () => {
    const read = ipaReader(true);
    for (const [a, b] of [
      ['ˈsoʊfə', '/ˈsəʊ.fə/'],
      ['tʃiz', 't͡ʃiːz'],
      ['bɛd', 'bed'],
      ['ˈbʌtən', 'ˈbʌt.n̩'],
      ['ˈɹæbət', "'ræbɪt"],
    ])
      expect(read(b), b).to.eql(read(a));
  });

  it('keeps length and counts syllables in other languages', () => {
    const read = ipaReader(false);
    expect(read('ʃtaːt').phones).not.to.equal(read('ʃtat').phones);
    expect(
      ['ˈhɔɪ̯zɐ', 'ˈleːbn̩', 'bɔ̃.ʒuʁ', 'uːɐ̯'].map((ipa) => countSyllables(read(ipa).phones)),
    ).to.eql([2, 2, 2, 1]);
  });

  it('goes back to ARPAbet', () => {
    for (const phones of [
      'K AE1 T',
      'ER0 AW1 N D',
      'D R AO1 IH0 NG',
      'CH ER1 CH',
      'AE1 K R AH0 B AE2 T',
    ])
      expect(ipaToArpabet(arpabetToIpa(phones))).to.equal(phones);
    expect(ipaToArpabet('bɔ̃ʒuʁ')).to.equal(undefined);
  });
});

describe('the sounds of English', () => {
  it('rhymes from the stressed vowel, common words first', async () => {
    expect(await terms(ds.rhymesOf('forgetful'))).to.eql(['regretful', 'fretful']);
    expect(await terms(ds.rhymesOf('orange'))).to.eql([]);
    expect(await terms(ds.rhymesOf('tomato', ALL)))
      .to.include('potato')
      .and.not.include('go');
    expect(await terms(ds.rhymesOf('here'))).to.include('near');
    expect(await terms(ds.rhymesOf('night', ALL)))
      .to.include('light')
      .and.not.include('knight');
    expect(await terms(ds.rhymesOf('ice cream', ALL)))
      .to.include('dream')
      .and.not.include('cream');
  });

  it('keeps near rhymes apart from perfect ones', async () => {
    const near = await terms(ds.rhymesOf('time', { ...ALL, near: true }));
    expect(near).to.include('line').and.not.include('crime');
  });

  it('gives an offensive word only when asked', async () => {
    expect(await terms(ds.rhymesOf('sit', ALL))).not.to.include('shit');
    expect(await terms(ds.rhymesOf('sit', { ...ALL, offensive: true }))).to.include('shit');
  });

  it('finds homophones of each pronunciation', async () => {
    expect(await terms(ds.homophonesOf('read')))
      .to.include('red')
      .and.not.include('read');
    expect(await terms(ds.homophonesOf('lead'))).to.include('led');
  });

  it('finds a word that is spelt as it sounds', async () => {
    const cases = { jirraf: 'giraffe', nolij: 'knowledge', sikology: 'psychology', cat: 'cat' };
    for (const [typed, word] of Object.entries(cases))
      expect(await terms(ds.soundsLike(typed, { limit: 1 }))).to.eql([word]);
  });

  it('counts syllables', async () => {
    const cases = { the: 1, drawing: 2, rhythm: 2, idea: 3, 'ice cream': 2, zzxq: null, '': null };
    for (const [term, count] of Object.entries(cases))
      expect(await ds.syllablesOf(term), term).to.equal(count);
  });

  it("gives a heteronym's first sense its pronunciation, and each its parts of speech", async () => {
    const cases = { wind: 'wɪnd', lead: 'lid', read: 'ɹid', live: 'lɪv', winds: 'wɪndz' };
    for (const [term, first] of Object.entries(cases))
      expect((await ds.pronunciationsOf(term))[0], term).to.equal(first);
    expect((await ds.getEntry('wind'))!.labelledPronunciations).to.eql([
      { pronunciation: 'wɪnd', partsOfSpeech: ['noun'] },
      { pronunciation: 'waɪnd', partsOfSpeech: ['verb'] },
    ]);
    expect(await ds.pronunciationsOf('records', { partOfSpeech: 'verb' })).to.eql(['ɹɪˈkɔɹdz']);
    expect(await ds.pronunciationsOf('cat', { partOfSpeech: 'verb' })).to.eql(['kæt']);
  });
});

describe("the sounds of a user's words", () => {
  it('follows imports and blocks', async () => {
    const records = Object.entries({ blorp: 'blɔːp', zorp: 'zɔːp', zawp: 'zɔːp' }).flatMap(
      ([term, pronunciation]) => [
        { type: 'word', term },
        { type: 'pronunciation', term, pronunciation },
      ],
    );
    const path = await databaseOf([{ type: 'word', term: 'blorp' }]);
    const vocabulary = await Vocabulary.open(path);
    const own = await DictoSaurus.open(path);
    try {
      expect(await own.rhymesOf('blorp')).to.eql([]);
      await vocabulary.import(recordsFile(records), { source: 'sounds' });
      expect(await terms(own.rhymesOf('blorp'))).to.eql(['zawp', 'zorp']);
      expect(await terms(own.homophonesOf('zorp'))).to.eql(['zawp']);
      await vocabulary.block('zawp');
      expect(await terms(own.rhymesOf('blorp'))).to.eql(['zorp']);
    } finally {
      await own.close();
      await vocabulary.close();
    }
  });
});
