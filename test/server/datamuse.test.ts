import { expect } from 'chai';
import { createServer } from '../../src/server/server.js';
import { english as ds, terms } from '../support/databases.js';

const app = await createServer({ ds });
const ask = async (url: string) => (await app.inject(url)).json();
const words = async (url: string): Promise<string[]> =>
  (await ask(url)).map(({ word }: { word: string }) => word);

describe("Datamuse's routes", () => {
  it('finds words by pattern and by spelling, in lower case', async () => {
    expect(await words('/words?sp=t??k&max=5')).to.eql(
      await terms(ds.wordsMatching('t??k', { limit: 5 })),
    );
    expect(await words('/words?sp=b*')).to.have.length(100);
    expect(await words('/words?sp=coneticut&max=1')).to.eql(['connecticut']);
  });

  it("follows each relation in Datamuse's direction", async () => {
    const cases = [
      'syn ocean sea',
      'ant late early',
      'spc gondola boat',
      'gen boat gondola',
      'com car accelerator',
      'par trunk tree',
    ];
    for (const [code, term, found] of cases.map((each) => each.split(' ')))
      expect(await words(`/words?rel_${code}=${term}`), code).to.include(found);
  });

  it('meets every constraint before it cuts the list', async () => {
    expect(await words('/words?rel_syn=big&sp=h*e&max=1')).to.eql(['huge']);
    expect(await words('/words?rel_syn=big&rel_ant=small'))
      .to.include('large')
      .and.not.include('huge');
  });

  it('adds the metadata that is asked for', async () => {
    expect((await ask('/words?sp=mice&max=1'))[0]).to.eql({ word: 'mice', score: 100_000 });
    const [mice] = await ask('/words?sp=mice&max=1&md=dpfr&ipa=1');
    expect(mice.defHeadword).to.equal('mouse');
    expect(mice.defs[0]).to.match(/^n\t.*rodents/);
    expect(mice.tags.join(' ')).to.match(/^n pron:maɪs f:\d+\.\d{6}$/);
  });

  for (const [query, word, within] of [
    ['ml=ringing+in+the+ears', 'tinnitus', 3],
    ['ml=duck&sp=b*', 'bufflehead', 10],
    ['ml=big', 'large', 3],
    ['sl=jirraf', 'giraffe', 1],
    ['rel_rhy=forgetful', 'fretful', 2],
    ['rel_nry=time', 'line', 5],
    ['rel_hom=course', 'coarse', 1],
    ['rel_syn=big&rel_rhy=barge', 'large', 1],
    ['rel_jjb=beach', 'sandy', 3],
    ['rel_jja=yellow', 'flowers', 5],
    ['rel_trg=cow', 'milk', 10],
    ['rel_bga=wreak', 'havoc', 1],
    ['rel_bgb=havoc', 'wreak', 3],
    ['lc=drink&sp=w*', 'water', 2],
    ['rc=havoc&sp=w*', 'wreak', 3],
    ['rel_syn=powerful&rc=winds', 'strong', 1],
  ] as const) {
    it(`finds ${word} for ${query}`, async () => {
      expect(await words(`/words?${query}&max=${within}`)).to.include(word);
    });
  }

  it('lets a hint change the order and nothing else', async () => {
    const plain = await words('/words?rel_rhy=daughter');
    const hinted = await words('/words?rel_rhy=daughter&rc=house&topics=killing');
    expect(hinted).to.have.members(plain);
    expect([plain[0], hinted[0]]).to.eql(['water', 'slaughter']);
  });

  it("keeps the web's spam out of a word's neighbours", async () => {
    for (const query of [
      'rel_bga=teen',
      'rel_bga=hot',
      'lc=free',
      'rel_jja=young',
      'rel_bga=drink',
    ])
      expect((await words(`/words?${query}`)).join(' '), query).not.to.match(
        /\b(porn|nude|cum|thongs)\b/,
      );
  });

  it('echoes the query once, first, with its metadata', async () => {
    const [flower, ...rest] = await ask('/words?sp=flower&qe=sp&md=sr');
    expect(flower).to.eql({
      word: 'flower',
      score: 100_000,
      numSyllables: 2,
      tags: ['query', 'pron:F L AW1 ER0'],
    });
    expect(rest.map(({ word }: { word: string }) => word)).not.to.include('flower');
    expect(await ask('/words?sp=zorblat&qe=sp&md=s&max=1')).to.eql([
      { word: 'zorblat', score: 100_000, numSyllables: 2, tags: ['query'] },
    ]);
  });

  it('counts the syllables of rhymes unasked', async () => {
    expect((await ask('/words?rel_rhy=forgetful&sp=r*'))[0]).to.include({ numSyllables: 3 });
  });

  it('completes, and forgives a slip', async () => {
    expect(await words('/sug?s=comp')).to.eql(await terms(ds.startsWith('comp')));
    expect(await words('/sug?s=rawand&max=3')).to.include('rwanda');
  });
});
