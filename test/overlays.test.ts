import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../src/index.js';
import { databaseOf, english, wordRecords } from './support/databases.js';

/** Whether each part of a vocabulary takes the word to be right. */
async function verdictsOn(ds: DictoSaurus, word: string) {
  return {
    isWord: await ds.isWord(word),
    dictionary: await ds.dictionary.isWord(word),
    sync: ds.sync.isWord(word),
    entry: (await ds.getEntry(word)) !== null,
    suggestion: (await ds.suggestionsFor(word))[0]?.term === word,
    completion: (await ds.complete(word, { limit: Infinity })).some(({ term }) => term === word),
    text: (await ds.correctText(`we use ${word} here`)).corrections.length === 0,
    expansion: (await ds.expandTerm(word))[0]?.term === word,
    query: (await ds.expandQuery(word)).corrected === word,
  };
}

async function expectEverywhere(ds: DictoSaurus, word: string, isRight: boolean) {
  for (const [part, verdict] of Object.entries(await verdictsOn(ds, word)))
    expect(verdict, `${part} of ${word}`).to.equal(isRight);
}

/** Each is one slip from a common word. */
const NAMES = ['mornink', 'kitchan', 'windoe', 'libary', 'gardenn', 'yelow'];

describe('a layer over a vocabulary', () => {
  it('makes the words of withWords right in every part, and nowhere else', async () => {
    const ds = await english.withWords(NAMES);
    for (const word of NAMES) {
      await expectEverywhere(ds, word, true);
      await expectEverywhere(english, word, false);
    }
  });

  it('keeps them under a corpus, and over one', async () => {
    const corpus = ['the morning in the kitchen', 'a yellow window'];
    for (const ds of [
      await (await english.withWords(NAMES)).withCorpus(corpus),
      await (await english.withCorpus(corpus)).withWords(NAMES),
    ])
      for (const word of NAMES) await expectEverywhere(ds, word, true);
  });

  it('makes a forbidden word wrong, but still says what it means and expands it', async () => {
    const forbid = ['chair', 'couch', 'master'];
    const ds = await english.withWords([], { forbid });
    for (const word of forbid) {
      expect([await ds.isWord(word), await ds.dictionary.isWord(word)]).to.deep.equal([
        false,
        false,
      ]);
      expect(await ds.expandTerm(word)).to.deep.equal(await english.expandTerm(word));
      expect(await ds.definitionsOf(word)).to.have.length(
        (await english.definitionsOf(word)).length,
      );
      expect(await ds.synonymsOf(word)).not.to.be.empty;
    }
  });

  it('guesses no blocked spelling', async () => {
    const cases = { gpu: 'gpus', 'wi-fi': 'wifi', café: 'cafe' };
    const path = await databaseOf(wordRecords('GPU', 'wi-fi', 'wifi', 'café'));
    const [ds, vocabulary] = [await DictoSaurus.open(path), await Vocabulary.open(path)];
    for (const [typed, guessed] of Object.entries(cases)) {
      const terms = () => ds.sync.expandQuery(typed).groups[0].alternatives.map(({ term }) => term);
      expect(terms()).to.include(guessed);
      await vocabulary.block(guessed);
      expect(terms()).not.to.include(guessed);
    }
    await Promise.all([ds.close(), vocabulary.close()]);
  });

  it('leaves a blocked word wrong in every part, though a corpus holds it', async () => {
    const path = await databaseOf(
      wordRecords(
        ...'we use here morning kitchen window library garden yellow'.split(' '),
        ...NAMES,
      ),
    );
    const vocabulary = await Vocabulary.open(path);
    for (const word of NAMES) await vocabulary.block(word);
    await vocabulary.close();
    const ds = await DictoSaurus.open(path);
    const site = await ds.withCorpus(Array(20).fill(`we use ${NAMES.join(' ')} and zorbly here`));
    await expectEverywhere(site, 'zorbly', true);
    for (const word of NAMES) {
      const verdicts = await verdictsOn(site, word);
      expect(verdicts).to.include({ isWord: false, dictionary: false, entry: false, text: false });
      expect(verdicts).to.include({ sync: false, suggestion: false, completion: false });
    }
    await ds.close();
  });
});
