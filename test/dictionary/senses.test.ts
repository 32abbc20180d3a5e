import { expect } from 'chai';
import { loadWordLists } from '../../scripts/english/word-lists.js';
import { DictoSaurus } from '../../src/index.js';
import { english } from '../support/databases.js';

const words = (text: string) => text.split(' ');
const first = async (term: string) => (await english.definitionsOf(term))[0];

describe('the senses of English words', () => {
  it('defines the 5,000 commonest words, names aside', async function () {
    this.timeout(60_000);
    const { wikipedia, subtitles } = await loadWordLists();
    const uses = (word: string) => (wikipedia.get(word) ?? 0) + (subtitles.get(word) ?? 0);
    const ranked = [...new Set([...wikipedia.keys(), ...subtitles.keys()])];
    // The lists are in lower case, and hold markup and the halves of contractions too.
    const names = words('charlie jun tony joey barney sri der von cha cal');
    const scraps = words('colspan valign gt pos rs ls ll');
    const undefinedWords = [];
    let checked = 0;
    for (const word of ranked.sort((a, b) => uses(b) - uses(a))) {
      const entry = await english.dictionary.getEntry(word);
      if (entry?.term !== word || names.includes(word) || scraps.includes(word)) continue;
      if (entry.definitions.length === 0) undefinedWords.push(word);
      if (++checked === 5000) break;
    }
    expect(checked).to.equal(5000);
    expect(undefinedWords).to.deep.equal([]);
  });

  it('defines contractions and newer words, and their forms', async () => {
    for (const word of words("won't they’re I'd y'all app apps smartphones emoji rebranded"))
      expect((await first(word))?.examples, word).to.have.length(1);
  });

  it("puts today's main sense first", async () => {
    const cases = {
      pronoun: 'he it me us who I nobody',
      preposition: 'at in on by',
      conjunction: 'or but because while',
      article: 'a an the',
      verb: 'can may will must might is was',
      interjection: 'oh hi',
    };
    for (const [partOfSpeech, list] of Object.entries(cases)) {
      for (const word of words(list))
        expect((await first(word)).partOfSpeech, word).to.equal(partOfSpeech);
    }
    for (const word of words('online streaming'))
      expect((await first(word)).definition).to.match(/internet/);
  });

  it('puts abbreviations last, unless one is typed in capitals', async () => {
    for (const word of words('he at or led ram')) {
      const isOwn = (await english.definitionsOf(word)).map(({ lemma }) => /^[a-z]/.test(lemma));
      expect(isOwn[0], word).to.equal(true);
      expect(isOwn.at(-1), word).to.equal(false);
    }
    for (const word of words('WHO US IT AIDS LED'))
      expect((await first(word)).lemma).to.equal(word);
    expect(await first('CAT')).to.deep.equal(await first('cat'));
  });

  it('gives the forms of a verb no modal sense', async () => {
    for (const word of words('canned cans willed')) {
      const definitions = (await english.definitionsOf(word)).map((each) => each.definition);
      expect(definitions.join(), word).not.to.match(/be able to|the future/);
    }
  });

  it('shares an entry among accented, hyphenated and spaced spellings', async () => {
    const cases = {
      café: 'cafe',
      cafés: 'cafe',
      naïve: 'naive',
      'ice-cream': 'ice cream',
      'mother in law': 'mother-in-law',
      'tooth-brush': 'toothbrush',
    };
    for (const [spelling, lemma] of Object.entries(cases)) {
      expect((await first(spelling))?.lemma, spelling).to.equal(lemma);
      expect((await english.getEntry(spelling))!.definitions[0].lemma).to.equal(lemma);
    }
    expect(await english.synonymsOf('naïve')).not.to.be.empty;
    expect((await first('rosé')).definition).to.match(/wine/);
  });

  it("keeps apart a user's words that differ in an accent", async () => {
    const german = await DictoSaurus.inMemory({ vocabulary: { schon: ['bereits'], schön: [] } });
    expect(await german.definitionsOf('schön')).to.deep.equal([]);
  });

  it('gives no form that nobody writes, and keeps the rare ones that people do', async () => {
    const unwritten = { are: 'ares', live: 'livest', golden: 'goldener', eating: 'eatings' };
    for (const [word, form] of Object.entries({ ...unwritten, careful: 'carefuller' }))
      expect(await english.inflectionsOf(word)).not.to.include(form);
    const written = { cozy: 'cozier', clever: 'cleverest', two: 'twos', building: 'buildings' };
    for (const [word, form] of Object.entries(written))
      expect(await english.inflectionsOf(word)).to.include(form);
    const happier = await english.synonymsOf('happier', { inflect: true, limit: Infinity });
    expect(happier.map(({ term }) => term).join()).not.to.match(/goldener|cheerfuller/);
  });

  it('shows a common word in lower case, though it is an abbreviation too', async () => {
    for (const word of words('who us it am led'))
      expect((await english.getEntry(word))!.term).to.equal(word);
    for (const word of words('TV OK NASA'))
      expect((await english.getEntry(word.toLowerCase()))!.term).to.equal(word);
    for (const [start, word] of Object.entries({ wh: 'who', u: 'us' }))
      expect((await english.startsWith(start)).map(({ term }) => term)).to.include(word);
  });
});
