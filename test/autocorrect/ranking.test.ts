import { expect } from 'chai';
import { englishCounts, exampleSentences } from '../../scripts/measure/english.js';
import { makeMisspellings } from '../../scripts/measure/speed/misspellings.js';
import { DictoSaurus } from '../../src/index.js';
import { build } from '../../src/vocabulary/recipes/build-recipe.js';
import { english, terms } from '../support/databases.js';
import { failsWith } from '../support/failure.js';
import { scratchFile, scratchPath } from '../support/scratch.js';

const total = (features: object) => Object.values(features).reduce((a, b) => a + b, 0);

async function asTyped(ds: DictoSaurus, word: string) {
  return (await ds.suggestionsFor(word, { explain: true }))[0].asTyped!;
}

describe('explain', () => {
  it('changes no term or score', async () => {
    for (const word of ['fone', 'Hte', 'alot', 'sticked', 'house']) {
      const explained = await english.suggestionsFor(word, { explain: true });
      expect(explained.map(({ term, score }) => ({ term, score }))).to.deep.equal(
        await english.suggestionsFor(word),
      );
    }
  });

  it('gives features whose sums reproduce the order', async () => {
    for (const word of ['fone', 'peice', 'alot', 'sticked']) {
      const explained = await english.suggestionsFor(word, { explain: true });
      expect(explained.length).to.be.above(1);
      // Each feature is rounded to a hundredth.
      for (let at = 1; at < explained.length; at++)
        expect(total(explained[at].features)).to.be.below(total(explained[at - 1].features) + 0.1);
    }
  });

  it('is refused with a scorer', () =>
    failsWith(
      english.suggestionsFor('fone', { explain: true, scorer: () => 50 }),
      'INVALID_ARGUMENT',
      /explain/,
    ));
});

describe('the text as evidence', () => {
  const SLIPS = 'Teh goverment recieved thier adress tommorow, becuase we beleive it.\n';
  const CLEAN = 'The government received their address today, because we believe it.\n';
  const scoreIn = async (text: string) =>
    (await english.correctText(text, { threshold: 0 })).corrections.find(
      ({ original }) => original === 'parms',
    )!.suggestions[0].score;

  it('trusts a correction more among other slips', async () =>
    expect(await scoreIn(`${SLIPS}the parms`)).to.be.above(await scoreIn(`${CLEAN}the parms`)));

  it('reads no further than the end of the line', async () =>
    expect(await scoreIn(`the parms\n${SLIPS}`)).to.equal(await scoreIn(`the parms\n${CLEAN}`)));

  it('keeps an unknown word that is repeated', async () => {
    const once = await scoreIn('the parms');
    const text = CLEAN.repeat(10) + 'Set the parms, then read the parms. '.repeat(3);
    expect(await scoreIn('the parms, the parms, the parms')).to.be.below(once);
    expect((await english.correctText(text)).text).to.equal(text);
  });
});

describe('the evidence for a word', () => {
  it('has English affixes in English alone', async () => {
    for (const language of ['en', 'de']) {
      const ds = await DictoSaurus.inMemory({
        vocabulary: ['register'],
        configuration: { language },
      });
      expect('prefixed' in (await asTyped(ds, 'deregister')).features).to.equal(language === 'en');
      expect('inflected' in (await asTyped(ds, 'registered')).features).to.equal(language === 'en');
    }
  });

  it('leaves out what an import only counted', async () => {
    const path = scratchFile('corpus.txt', 'separate separate separate seperate');
    const database = scratchPath();
    await build({ database, sources: [{ name: 'corpus', path, format: 'text', minCount: 2 }] });
    const ds = await DictoSaurus.open(database);
    expect((await asTyped(ds, 'seperate')).features).not.to.have.any.keys('inUse', 'usage');
    expect((await ds.correctText('seperate')).text).to.equal('separate');
    await ds.close();
    expect((await asTyped(english, 'paneer')).features).to.have.property('inUse');
  });
});

// Each bound lies a little beyond what was measured, so that fitting again does not break it.
describe('quality', () => {
  const pairs = makeMisspellings(englishCounts(), 2000);
  const firstFive: string[][] = [];
  const shareOf = (flags: boolean[]) => flags.filter(Boolean).length / flags.length;

  before(async () => {
    for (const { misspelling } of pairs)
      firstFive.push(await terms(english.suggestionsFor(misspelling, { limit: 5 })));
  });

  it('ranks the word that was meant first, or among five', () => {
    const places = pairs.map(({ intended }, at) =>
      firstFive[at].findIndex((term) => term.toLowerCase() === intended),
    );
    expect(shareOf(places.map((place) => place === 0))).to.be.above(0.86);
    expect(shareOf(places.map((place) => place >= 0))).to.be.above(0.96);
  });

  it('gives the same first word with a limit of 1', async () => {
    const agreed = [];
    for (const [at, { misspelling }] of pairs.entries()) {
      const [best] = await terms(english.suggestionsFor(misspelling, { limit: 1 }));
      agreed.push(best === firstFive[at][0]);
    }
    expect(shareOf(agreed)).to.be.at.least(0.99);
  });

  it('mends most slips in text', async () => {
    const mended = [];
    for (const { misspelling, intended } of pairs.slice(0, 500))
      mended.push((await english.correctText(misspelling)).text.toLowerCase() === intended);
    expect(shareOf(mended)).to.be.above(0.67);
  });

  it("seldom replaces a word of WordNet's examples", async () => {
    const text = exampleSentences().join('\n');
    const { corrections } = await english.correctText(text);
    const replaced = corrections.filter(({ replacement }) => replacement !== null);
    // The examples have some true slips, so the count cannot reach 0.
    expect((10_000 * replaced.length) / text.split(/\s+/).length).to.be.below(4);
  });
});
