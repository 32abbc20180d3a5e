import { expect } from 'chai';
import { alignWords } from '../../../scripts/measure/spelling/align-words.js';
import {
  scoreProse,
  scoreQueries,
  scoreSentences,
} from '../../../scripts/measure/spelling/text-scores.js';

const pair = (written: string, intended = written) => ({ written, intended });

describe('scoring queries, sentences and prose', () => {
  it('compares whole queries, ignoring case', () => {
    const queries = [
      pair('oak bench'),
      pair('yew bow'),
      pair('elm stool'),
      pair('fren pott', 'fern pot'),
      pair('osloo', 'oslo'),
    ];
    const outputs = ['Oak bench', 'new bow', 'elm stool', 'fern pott', 'Oslo'];
    expect(scoreQueries(queries, outputs)).to.deep.equal({
      right: 3 / 5,
      fixed: 1 / 2,
      changed: 1 / 3,
    });
  });

  it('counts fixed errors and damaged words, whatever the case and punctuation', () => {
    const pairs = [pair('The fren hid a yew twigg.', 'The fern hid a yew twig.')];
    expect(scoreSentences(pairs, ['the fern, hid a new twigs'])).to.deep.equal({
      sentences: 1,
      errors: 2,
      fixed: 1,
      rightWords: 4,
      damaged: 1,
    });
  });

  it('does not blame the words that follow a split', () => {
    const pairs = [pair('a treetop fren grew', 'a treetop fern grew')];
    expect(scoreSentences(pairs, ['a tree top fern grew'])).to.include({ fixed: 1, damaged: 1 });
  });

  it('skips sentences whose number of words should change', () => {
    expect(scoreSentences([pair('anoak', 'an oak')], ['an oak'])).to.include({
      sentences: 0,
      errors: 0,
    });
  });

  it('tells replacements in prose from reports', () => {
    const documents = [
      { name: 'a', text: 'Tam can yomp\n' },
      { name: 'b', text: 'yomp on' },
      { name: 'c', text: '' },
    ];
    const at = (replacement: string | null) => ({ start: 0, end: 3, replacement });
    expect(scoreProse(documents, [[at('Tom'), at('romp')], [at(null)], []])).to.deep.equal({
      words: 5,
      replaced: 2,
      reported: 1,
    });
  });
});

describe('aligning written with intended words', () => {
  const aligned = (written: string, intended: string) =>
    alignWords({ written, intended }).map((word) => `${word.written}>${word.intended}`);

  it('gives the span of each written word', () => {
    expect(alignWords(pair('A4, fren!', 'A4 fern'))).to.deep.equal([
      { start: 0, end: 2, written: 'A4', intended: 'A4' },
      { start: 4, end: 8, written: 'fren', intended: 'fern' },
    ]);
  });

  it('follows words that split or join, even beside other errors', () => {
    expect(aligned('oakbensh fren tree top', 'oak bench fern treetop')).to.deep.equal([
      'oakbensh>oak bench',
      'fren>fern',
      'tree top>treetop',
    ]);
  });

  it('keeps added and dropped words apart from their neighbours', () => {
    expect(aligned('under oak', 'under the oak')).to.deep.equal(['under>under', 'oak>oak']);
    expect(aligned('the old oak', 'the oak')).to.deep.equal(['the>the', 'old>', 'oak>oak']);
    expect(aligned('oak', '')).to.deep.equal(['oak>']);
  });
});
