import { expect } from 'chai';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { prepareEnglishSources } from '../../scripts/english/prepare.js';
import { scratchPath } from '../support/scratch.js';

type Row = Record<string, string | number>;

const items = (text: string) => text.split(/,\s*/);

describe('the prepared English sources @slow', () => {
  const folder = scratchPath('english');
  const sources = new Map<string, Map<string, Row[]>>();

  /** One field of each of a term's records. */
  function lookUp(source: string, term: string, field: string) {
    if (!sources.has(source)) {
      const byTerm = new Map<string, Row[]>();
      for (const line of readFileSync(join(folder, `${source}.jsonl`), 'utf8')
        .trim()
        .split('\n')) {
        const row = JSON.parse(line);
        byTerm.set(row.term, [...(byTerm.get(row.term) ?? []), row]);
      }
      sources.set(source, byTerm);
    }
    return (sources.get(source)?.get(term) ?? []).map((row) => row[field]);
  }
  const bases = (term: string) => [...new Set(lookUp('inflections', term, 'lemma'))];

  before(() => prepareEnglishSources(folder));

  it('finds every base of a form, and no other', () => {
    for (const item of items(`mice:mouse, tried:try, glasses:glass, better:good/well,
      leaves:leaf/leave, axes:ax/axe/axis, people:person, does:do/doe, children:child, women:woman,
      data:datum, criteria:criterion, analyses:analysis/analyse, indices:index, was:be, are:be,
      has:have, hoped:hope, hopped:hop, singing:sing, singeing:singe, travelled:travel,
      traveled:travel, overtook:overtake, happiest:happy, sooner:soon, texted:text, vases:vase,
      Mondays:Monday, ice creams:ice cream, gave up:give up, attorneys general:attorney general,
      mothers-in-law:mother-in-law`)) {
      const [term, lemmas] = item.split(':');
      expect(bases(term), term).to.have.members(lemmas.split('/'));
    }
  });

  it('invents no form or base', () => {
    for (const term of items(`goed, bus, seed, news, his, forest, corner, number, gas, its, as,
      owner, earnest, priest, temper, tempest, modest, thing, during, physics, childs, runned,
      theirs, Wales, common senses, gived up, attorney generals`)) {
      expect(bases(term), term).to.eql([]);
    }
  });

  it('gives each form its exact kinds', () => {
    const kinds = (term: string) => lookUp('inflections', term, 'kind');
    for (const term of items('cut, put, read, bought, walked, had')) {
      expect(kinds(term), term).to.have.members(['past', 'pastParticiple']);
    }
    expect(kinds('went')).to.eql(['past']);
    expect(kinds('gone')).to.eql(['pastParticiple']);
    expect(kinds('mans')).to.eql(['thirdPerson']);
    expect(kinds('walks')).to.have.members(['plural', 'thirdPerson']);
    expect(lookUp('inflections', 'faster', 'partOfSpeech')).to.eql(['adjective', 'adverb']);
  });

  it('pairs UK with US spellings', () => {
    for (const item of items(`colour:color, coloured:colored, organise:organize, centre:center,
      organising:organizing, centred:centered, anaemia:anemia, tumour:tumor, catalogue:catalog,
      catalogued:cataloged, programme:program, programmes:programs, grey:gray, aluminium:aluminum,
      defence:defense, travelled:traveled, oestrogen:estrogen, practising:practicing`)) {
      const [british, american] = item.split(':');
      expect(lookUp('variants', british, 'lemma').filter(Boolean), british).to.eql([american]);
    }
    for (const term of items('four, tour, prise, prises, filled, hour, advise, shoe, color')) {
      expect(lookUp('variants', term, 'lemma').filter(Boolean), term).to.eql([]);
    }
  });

  it('estimates how common words are', () => {
    const counts = items("don't, center, café, abalones").map((term) =>
      lookUp('frequencies', term, 'count'),
    );
    expect(counts.map((each) => each.length)).to.eql([1, 1, 1, 1]);
    const flat = counts.flat().map(Number);
    expect(flat).to.eql([...new Set(flat)].sort((a, b) => b - a));
    expect(Number(lookUp('frequencies', 'numbest', 'count')[0])).to.be.within(1, 20);
    for (const term of items("naïve, résumé, I'm")) {
      expect(lookUp('frequencies', term, 'count'), term).to.have.length(1);
    }
  });

  it('pronounces known words only', () => {
    expect(lookUp('pronunciations', 'hello', 'pronunciation')).to.eql(['həˈloʊ', 'hɛˈloʊ']);
    expect(lookUp('pronunciations', 'café', 'pronunciation')).to.include('kæˈfeɪ');
    expect(lookUp('pronunciations', 'aaberg', 'pronunciation')).to.eql([]);
  });

  it('lists misspellings with each correction', () => {
    expect(lookUp('misspellings', 'aache', 'intended')).to.eql(['ache', 'cache']);
    expect(lookUp('misspellings', 'aiplanes', 'intended')).to.eql(['airplanes']);
  });

  it('marks swear words and slurs in all their forms, but no everyday word', () => {
    for (const term of items('wankers, twats, fucked up, arseholes, kikes, pissing')) {
      expect(lookUp('offensive', term, 'status'), term).to.eql(['offensive']);
    }
    for (const term of items('cock, tit, queer, spade, cracker, frog, snigger, mishit, shiitake')) {
      expect(lookUp('offensive', term, 'status'), term).to.eql([]);
    }
  });
});
