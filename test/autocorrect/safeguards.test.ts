import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { ENGLISH } from '../../src/text/languages/english.js';

const english = await DictoSaurus.english();
const corrected = (text: string, options?) => english.sync.correctText(text, options).text;
const reported = (text: string, options?) =>
  english.sync.correctText(text, options).corrections.map(({ original }) => original);

function slipsOf(word: string, letters = 'abcdefghijklmnopqrstuvwxyz'): string[] {
  return [...word, ''].flatMap((letter, at) => {
    const [head, tail] = [word.slice(0, at), word.slice(at + 1)];
    const typed = [...letters].flatMap((other) => [other, other + letter]);
    return [head + tail, head + tail.charAt(0) + letter + tail.slice(1)].concat(
      typed.map((each) => head + each + tail),
    );
  });
}

describe('a mistyped negation', () => {
  for (const negation of ENGLISH.negators) {
    it(`for "${negation}" becomes a negation or stays`, () => {
      const slips = [negation, negation.replace("'", '')].flatMap((word) => slipsOf(word, 'aerst'));
      for (const slip of new Set(slips)) {
        if (english.sync.isWord(slip)) continue;
        const word = corrected(`people ${slip} go`, { threshold: 0 }).slice(7, -3).toLowerCase();
        const isNegation = word.split(' ').some((part) => ENGLISH.negators.includes(part));
        expect(word === slip || isNegation, `${slip} became ${word}`).to.be.true;
      }
    });
  }

  it('takes a stray apostrophe with it, but not one that closes a quotation', () =>
    expect(corrected("I dont' know. He said 'I dont' and left.")).to.equal(
      "I don't know. He said 'I don't' and left.",
    ));

  it('that makes another word is not replaced by a third, with realWords', () => {
    for (const text of ['I cant believe it', 'we wont to go', 'I do now want it', 'he did nod go'])
      expect(corrected(text, { realWords: true })).to.match(/\b(?:cant|wont|now|nod|not)\b|n't/);
  });

  it('is mended where nothing else is near', () =>
    expect(corrected('We havetn paid, it doestn work, and I couldnr tell.')).to.equal(
      "We haven't paid, it doesn't work, and I couldn't tell.",
    ));
});

describe('a word that a text keeps using', () => {
  it('is not replaced as a real word in the wrong place', () => {
    const options = { realWords: true };
    expect(corrected('We had a peace of cake.', options)).to.contain('piece');
    const text = 'They made peace. The peace held. We had a peace of cake.';
    expect(corrected(text, options)).to.equal(text);
  });
});

describe('a UK spelling that no list has', () => {
  const WORDS = ['customisable', 'tokeniser', 'initialisers', 'serialisable', 'parallelisation'];

  it('stays, unless the text is held to US spelling', () => {
    for (const dialect of [undefined, 'en-GB'])
      expect(reported(WORDS.join(' and '), { dialect })).to.be.empty;
    expect(corrected('the initialisers run first', { dialect: 'en-US' })).to.equal(
      'the initializers run first',
    );
  });
});

describe('a name', () => {
  it('is mended if it is a well-known one', () => {
    for (const name of ['February', 'Wednesday', 'September', 'Australia', 'San Francisco']) {
      for (const slip of [name.slice(0, -3) + name.slice(-2), name.slice(0, -2) + name.slice(-3)])
        expect(corrected(`We were there in ${slip}.`)).to.equal(`We were there in ${name}.`);
    }
  });

  it('stays among other names, though a list has it as a misspelling', () => {
    for (const text of ['We spoke to Sebastiaan Lokhorst today.', 'It is by Sebastiaan Dijkhuis.'])
      expect(corrected(text)).to.equal(text);
  });

  it('is not turned into an ordinary word', () => {
    for (const text of [
      'by Lee Childs',
      'with Anna Foots',
      'ask Tom Mans',
      'We got it from Nuxt and Vyte.',
    ])
      expect(corrected(text)).to.equal(text);
  });
});

describe('a rare word', () => {
  it('stays when nothing around it speaks against it', () => {
    for (const word of [
      'iff',
      'scooched',
      'crimini',
      'electrocorticographic',
      'magnetoencephalographic',
    ])
      expect(corrected(word)).to.equal(word);
  });
});

describe('jargon', () => {
  it('stays, though a near word fits its neighbours better', () => {
    for (const text of ['The program is not setuid.', 'Fix buffer overread in the parser.'])
      expect(corrected(text)).to.equal(text);
  });
});

describe('letters beside a bracket', () => {
  it('are no word', () => {
    for (const text of ['Press [h]elp', '(q)uit or (c)ontinue', 'e[x]it', '[T]hese were'])
      expect(reported(text)).to.be.empty;
  });
});
