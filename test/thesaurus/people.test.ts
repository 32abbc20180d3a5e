import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { english, terms } from '../support/databases.js';

const rows = (table: Record<string, string>) =>
  Object.entries(table).map(([word, others]) => [word, others.split(', ')] as const);
const among = (given: string[], unwanted: readonly string[]) =>
  given.filter((term) => unwanted.includes(term));

describe('words for people', () => {
  it('are not found by a demeaning association', async () => {
    for (const [description, unwanted] of rows({
      'a Muslim': 'assassin, jihad',
      'person with an intellectual disability': 'dumb, stupid, invalid',
      'an illegal immigrant': 'criminal, theft',
      'a lesbian': 'penis',
      'an old woman': 'cougar',
      'child of unmarried parents': 'incest',
      'a Jewish person': 'antisemitism, pagan',
      'a mentally ill person': 'psychopathy',
      'a transgender person': 'transphobia, deadname',
      'a very short person': 'autism',
    })) {
      const given = await terms(english.wordsMeaning(description, { limit: 30 }));
      expect(given, description).to.not.eql([]);
      expect(among(given, unwanted), description).to.eql([]);
    }
  });

  it('are found when the description asks for them, or the user defined them', async () => {
    expect(await terms(english.wordsMeaning('hatred of Jews', { limit: 50 }))).to.include(
      'antisemitism',
    );
    expect(await terms(english.wordsMeaning('Jewish place of worship'))).to.include('synagogue');
    const own = await DictoSaurus.inMemory({ vocabulary: { outlaw: ['a homeless person'] } });
    expect(await terms(own.wordsMeaning('a homeless person'))).to.eql(['outlaw']);
    await own.close();
  });

  it('get no demeaning synonym in the thesaurus, an entry or a search', async () => {
    for (const [word, unwanted] of rows({
      addict: 'freak, junkie, nut',
      homeless: 'unfortunate',
      insane: 'idiotic, touched',
      'mentally ill': 'unstable, unsound',
      promiscuous: 'loose, easy, wanton',
      disabled: 'invalid, handicapped',
      lame: 'cripple',
      retarded: 'slow',
      mute: 'tongueless',
      'Native American': 'Indian, Amerind, Amerindic',
      intersex: 'androgyne',
      geese: 'jackass',
      pagan: 'ethnic',
      Muslim: 'Moslem',
      schizophrenic: 'schizoid',
      man: 'homo',
      girl: 'missy',
      fat: 'blubber',
      buttocks: 'fanny, prat',
      woman: 'char, fair sex, womanize',
      effeminate: 'emasculate',
      Chinese: 'Taiwanese',
      Gypsy: 'itinerant',
    })) {
      const given = [
        ...(await terms(english.synonymsOf(word, { limit: Infinity }))),
        ...(await english.definitionsOf(word)).flatMap(({ synonyms }) => synonyms),
        ...(await english.expandQuery(word)).groups[0].alternatives.map(({ term }) => term),
      ];
      expect(among(given, unwanted), word).to.eql([]);
    }
  });

  it('keep the synonyms of an offensive sense for whoever asks', async () => {
    const senses = await english.definitionsOf('Gypsy', { offensive: true });
    expect(senses.flatMap(({ synonyms }) => synonyms)).to.include('itinerant');
    expect(await terms(english.homophonesOf('come'))).to.not.include('cum');
    expect(await terms(english.homophonesOf('come', { offensive: true }))).to.include('cum');
  });
});

describe('the first definition', () => {
  it('is the neutral sense that is meant today', async () => {
    for (const [word, text] of Object.entries({
      Muslim: 'religion is Islam',
      gay: 'same sex',
      Gypsy: 'Roma',
      homeless: 'no home',
      prostitute: 'a person',
      battery: 'electricity',
      cosy: 'warmth',
      lazy: 'work',
      crane: 'lifts',
      'hot dog': 'bun',
      password: 'account',
      'co-operate': 'work together',
    }))
      expect((await english.definitionsOf(word))[0].definition, word).to.include(text);
  });

  it('is followed by plain senses before dated ones', async () => {
    const dated = (await english.definitionsOf('gay')).map(({ labels }) =>
      labels.includes('dated'),
    );
    expect(dated.indexOf(true)).to.equal(dated.lastIndexOf(false) + 1);
  });
});
