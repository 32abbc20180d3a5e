import { join } from 'node:path';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { scratchFile, scratchFolder, scratchPath } from '../support/scratch.js';

const AFFIXES = `SET UTF-8
COMPOUNDBEGIN B
COMPOUNDEND E
ONLYINCOMPOUND O
COMPOUNDPERMITFLAG P
NOSUGGEST N
SFX S Y 2
SFX S 0 s/BOP .
SFX S 0 s- .
SFX H Y 1
SFX H 0 - .
REP 1
REP ue ü
MAP 1
MAP uü
`;
const STEMS = `9
Flug/BH
zeug/E
Arbeit/S
zeit/E
mist/EN
für
Feuer
Frühstück
Mittwoch ph:mitwok
und
bzw.
`;

describe('a vocabulary with a Hunspell dictionary', () => {
  let vocabulary: Vocabulary;
  let ds: DictoSaurus;
  const first = async (term: string) => (await ds.suggestionsFor(term)).at(0)?.term;
  const corrected = async (text: string) => (await ds.correctText(text)).text;

  /** In a dictionary of a real size, no word is likely enough to speak for itself. */
  async function importAmongMany(stems: string) {
    const filler = Array.from({ length: 25_000 }, (_, index) => `q${index}`);
    const words = STEMS + [...stems.split(' '), ...filler].join('\n');
    const folder = scratchFolder({ 'de.aff': AFFIXES, 'de.dic': words });
    await vocabulary.import(join(folder, 'de.dic'), { source: 'de' });
  }

  beforeEach(async () => {
    const path = scratchPath();
    vocabulary = await Vocabulary.create(path, { language: 'de' });
    const folder = scratchFolder({ 'de.aff': AFFIXES, 'de.dic': STEMS });
    await vocabulary.import(join(folder, 'de.dic'), { source: 'de' });
    ds = await DictoSaurus.open(path);
  });
  afterEach(() => Promise.all([vocabulary.close(), ds.close()]));

  it('leaves right compounds and their halves alone', async () => {
    const text = 'Flugzeug bzw. Arbeits- und Flugzeit';
    expect(await ds.correctText(text)).to.deep.equal({ text, corrections: [] });
    expect(await ds.suggestionsFor('flugzeug', { limit: 1 })).to.deep.equal([
      { term: 'Flugzeug', score: 1 },
    ]);
  });

  it('corrects a slip in either part of a compound', async () => {
    expect(await corrected('Flugzeog, Arbietszeit')).to.equal('Flugzeug, Arbeitszeit');
  });

  it('only reports an unknown word that looks as much like a word as its neighbour', async () => {
    await importAmongMany('Hass/B Methode methode/E Flashmob Haschmeile Hashtag Washme');
    expect(await first('Hashmethode')).to.equal('Hassmethode');
    expect(await corrected('Hashmethode, Hassmexhode')).to.equal('Hashmethode, Hassmethode');
  });

  it('only reports a slip that is as near to two words', async () => {
    await importAmongMany('Dokument Doukement');
    expect(await corrected('Dokuement, Dokumnet')).to.equal('Dokuement, Dokument');
  });

  it('offers a lost space or apostrophe', async () => {
    await importAmongMany("zu d'");
    const offered = async (term: string) => (await ds.suggestionsFor(term)).map(({ term }) => term);
    expect(await offered('zufeuer')).to.include('zu Feuer');
    expect(await offered('dfeuer')).to.include("d'Feuer");
  });

  it('suggests by REP, MAP and ph:', async () => {
    expect(await Promise.all(['fuer', 'Fruhstuck', 'mitwok'].map(first))).to.deep.equal([
      'für',
      'Frühstück',
      'Mittwoch',
    ]);
  });

  it('offers no fragment, and no compound with a NOSUGGEST stem', async () => {
    const offered = [...(await ds.suggestionsFor('Flugg')), ...(await ds.startsWith('Arb'))];
    expect(offered.map(({ term }) => term)).to.have.members(['Flug', 'Arbeit']);
    expect(await ds.isWord('Flugmist')).to.equal(true);
    expect(await first('Flugmost')).not.to.equal('Flugmist');
  });

  it('lets a word that it has by rule be blocked or removed', async () => {
    await vocabulary.block('Flugzeug');
    expect(await vocabulary.remove('Flugzeit', { source: 'de' })).to.equal(true);
    expect(await vocabulary.remove('Feuer', { source: 'de' })).to.equal(true);
    expect(await vocabulary.remove('Feuer', { source: 'de' })).to.equal(false);
    for (const word of ['Flugzeug', 'Flugzeit', 'Feuer']) {
      expect(await ds.isWord(word), word).to.equal(false);
      expect(await first(`${word}x`)).not.to.equal(word);
    }
  });

  it('indexes the compounds that a frequency list counts, for as long as it has their rules', async () => {
    const counts = scratchFile('counts.txt', 'flugzeug 900\nflugzeog 2\n');
    await vocabulary.import(counts, { countsOnly: true });
    expect((await ds.startsWith('flugz')).map(({ term }) => term)).to.deep.equal(['Flugzeug']);
    await vocabulary.removeSource('de');
    expect(await ds.isWord('Flugzeug')).to.equal(false);
  });

  it('takes no rules from a dictionary that is imported for its counts alone', async () => {
    const folder = scratchFolder({ 'de.aff': AFFIXES, 'de.dic': STEMS });
    await vocabulary.import(join(folder, 'de.dic'), { source: 'de', countsOnly: true });
    expect(await ds.isWord('Flugzeug')).to.equal(false);
  });

  it('keeps its rules through an export', async () => {
    const file = scratchPath('de.jsonl');
    await vocabulary.export(file);
    await vocabulary.removeSource('de');
    await vocabulary.import(file);
    expect(await ds.isWord('Arbeitszeug')).to.equal(true);
  });
});
