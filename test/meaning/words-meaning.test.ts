import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { english, terms } from '../support/databases.js';
import { fixtureInSqlite } from '../support/old-formats.js';
import { freshDatabaseUrl } from '../support/postgres.js';
import { scratchPath } from '../support/scratch.js';

describe('wordsMeaning', () => {
  it('finds common words and rare ones', async () => {
    for (const [description, word] of [
      ['ringing in the ears', 'tinnitus'],
      ['a word that reads the same backwards', 'palindrome'],
      ['the study of insects', 'entomology'],
      ['a person who makes bread', 'baker'],
      ['a place where you borrow books', 'library'],
    ])
      expect(await terms(english.wordsMeaning(description))).to.include(word);
  });

  it('keeps to a part of speech and a limit, and does not give a word for itself', async () => {
    const verbs = await terms(english.wordsMeaning('money', { partOfSpeech: 'verb', limit: 5 }));
    expect(verbs).to.have.length(5);
    for (const verb of verbs)
      expect(await english.definitionsOf(verb, { partOfSpeech: 'verb' })).not.to.be.empty;
    expect(await terms(english.wordsMeaning('Sofa')))
      .to.include('couch')
      .and.not.include('sofa');
  });

  it('finds nothing for a text with no clue in it', async () => {
    for (const text of ['', ' ?! ', 'of the', 'qzxv'])
      expect(await english.wordsMeaning(text)).to.eql([]);
  });

  it('gives offensive words only when asked', async () => {
    const found = (offensive: boolean) =>
      terms(english.wordsMeaning('obscene terms for feces', { offensive, limit: 50 }));
    expect(await found(true)).to.include('shit');
    expect(await found(false)).not.to.include('shit');
  });

  for (const [name, locate, withEnglish] of [
    ['SQLite', scratchPath, false],
    ['SQLite with English', scratchPath, true],
    ['PostgreSQL', freshDatabaseUrl, false],
  ] as const) {
    it(`sees edits and blocks at once in ${name}`, async () => {
      const location = await locate();
      const vocabulary = await Vocabulary.create(location, { english: withEnglish });
      const ds = await DictoSaurus.open(location);
      const found = () => terms(ds.wordsMeaning('tools for polishing telescope mirrors'));
      expect(await found()).not.to.include('Glimmet');
      await vocabulary.define('Glimmet', 'a tool that polishes the mirror of a telescope');
      expect((await found())[0]).to.equal('Glimmet');
      await vocabulary.block('glimmet');
      expect(await found()).not.to.include('Glimmet');
      await vocabulary.unblock('glimmet');
      expect(await found()).to.include('Glimmet');
      await vocabulary.remove('Glimmet');
      await vocabulary.define('Glimmet', 'a small cake');
      expect(await found()).not.to.include('Glimmet');
      await Promise.all([ds.close(), vocabulary.close()]);
    });
  }

  it('reads a database of format 1', async () => {
    const ds = await DictoSaurus.open(fixtureInSqlite('001'));
    const [{ definition }] = await ds.definitionsOf('sofa');
    expect(await terms(ds.wordsMeaning(definition))).to.include('sofa');
    await ds.close();
  });

  it('searches definitions in memory, in any language, but cannot list those behind callbacks', async () => {
    const vocabulary = { Hund: 'ein Tier, das bellt', Katze: 'ein Tier, das miaut' };
    const ds = await DictoSaurus.inMemory({ vocabulary, configuration: { language: 'de' } });
    expect(await terms(ds.wordsMeaning('Tier miaut'))).to.eql(['Katze', 'Hund']);
    expect(await DictoSaurus.async({ vocabulary: () => vocabulary }).wordsMeaning('Tier')).to.eql(
      [],
    );
  });
});
