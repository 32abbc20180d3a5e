import { expect } from 'chai';
import { english } from '../support/databases.js';

describe('withWords', () => {
  it('takes listed words in any case and with a clitic, and corrects toward them', async () => {
    const ds = await english.withWords(['Zorbly', 'quarkle']);
    const right = "zorbly, ZORBLY and Zorbly's quarkle";
    expect((await ds.correctText(right)).corrections).to.deep.equal([]);
    expect((await ds.correctText('the qaurkle of zorblyy')).text).to.equal('the quarkle of Zorbly');
    expect([await ds.isWord('zorbly'), await english.isWord('zorbly')]).to.deep.equal([
      true,
      false,
    ]);
  });

  it('keeps a listed word in any dialect and any place', async () => {
    const [text, options] = [
      'I cant see the colour',
      { dialect: 'en-US', realWords: true },
    ] as const;
    expect((await english.correctText(text, options)).text).to.equal("I can't see the color");
    const ds = await english.withWords(['cant', 'colour']);
    expect((await ds.correctText(text, options)).corrections).to.deep.equal([]);
  });

  it('never suggests an ignored word', async () => {
    const ds = await english.withWords([], { ignore: ['recieve'] });
    expect((await ds.correctText('recieve or recievee')).text).to.equal('recieve or receive');
  });

  it('reports a forbidden word, and does not guess at one that is spelt right', async () => {
    const forbid = ['master', 'hte', { term: 'whitelist', instead: ['allowlist'] }];
    const ds = await english.withWords([], { forbid });
    const { text, corrections } = await ds.correctText("Whitelist hte master key, the master's");
    expect(text).to.equal("Allowlist the master key, the master's");
    expect(corrections.map(({ original }) => original).join()).to.equal(
      'Whitelist,hte,master,master',
    );
    expect(await ds.isWord('master')).to.be.false;
    expect((await ds.suggestionsFor('mastre')).map(({ term }) => term)).not.to.include('master');
  });

  it('goes with a corpus, in either order', async () => {
    const [texts, options] = [['the flumbix master'], { forbid: ['master'] }];
    for (const ds of [
      await (await english.withCorpus(texts)).withWords(['quarkle'], options),
      await (await english.withWords(['quarkle'], options)).withCorpus(texts),
    ]) {
      const { corrections } = await ds.correctText('a flumbix, a quarkle and a master');
      expect(corrections.map(({ original }) => original)).to.deep.equal(['master']);
    }
  });

  it('refuses what is not a list of words', async () => {
    for (const words of ['word', null, [1]]) {
      const error = await english.withWords(words as never).catch((error) => error);
      expect(error.code).to.equal('INVALID_ARGUMENT');
    }
  });
});
