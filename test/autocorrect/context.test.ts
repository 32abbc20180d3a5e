import { expect } from 'chai';
import { DictoSaurus } from '../../src/index.js';
import { english } from '../support/databases.js';

const corrected = async (text: string, options?: object) =>
  (await english.correctText(text, options)).text;

describe('a word cut by a stray space', () => {
  for (const [typed, meant] of [
    ['the infor mation', 'the information'],
    ['a diffi cult day', 'a difficult day'],
    ['Tomor row it is neces sary.', 'Tomorrow it is necessary.'],
    ['a beautifu l view', 'a beautiful view'],
  ]) {
    it(`is joined in "${typed}"`, async () => expect(await corrected(typed)).to.equal(meant));
  }

  it('is not seen in two right words, a path or two lines', async () => {
    for (const text of ['fly in formation', 'see docs/infor mation'])
      expect(await corrected(text, { threshold: 0.8 })).to.equal(text);
    expect(await corrected('diffi\ncult')).to.include('\n');
  });
});

describe('a name that only the text knows', () => {
  it('is offered for a slip of it, which is not replaced', async () => {
    const text = 'We use Quorvex. With Quorvex it is fast, and so Quovrex stays.';
    const { corrections } = await english.correctText(text);
    expect(
      corrections.map(({ original, replacement, suggestions }) => [
        original,
        replacement,
        suggestions[0].term,
      ]),
    ).to.deep.equal([['Quovrex', null, 'Quorvex']]);
  });
});

describe('technical words', () => {
  it('stay, though a word is near', async () => {
    for (const text of [
      'Edit the stylesheet.',
      'a rollup plugin',
      'the original implementor',
      'after preparsing it',
    ])
      expect(await corrected(text)).to.equal(text);
    expect((await english.correctText('ℹ️ a pre release')).corrections).to.deep.equal([]);
  });
});

describe('dialects', () => {
  it('are both right unless one is asked for', async () => {
    const text = 'the colour and the color, to organise or organize';
    for (const options of [{}, { realWords: true }])
      expect(await english.correctText(text, options)).to.deep.equal({ text, corrections: [] });
  });

  it('follow the text in a correction', async () => {
    expect(await corrected('the color of my naborhood')).to.equal('the color of my neighborhood');
    expect(await corrected('the colour\nof my naborhood')).to.equal(
      'the colour\nof my neighbourhood',
    );
  });

  it('hold a text to one, but for names and words that both have', async () => {
    expect(await corrected('Colour the centre tyre, Labour Party', { dialect: 'en-US' })).to.equal(
      'Color the center tire, Labour Party',
    );
    expect(await corrected('I tire of the color of my naborhood', { dialect: 'en-GB' })).to.equal(
      'I tire of the colour of my neighbourhood',
    );
  });

  it('are refused where the vocabulary has none, or the name is wrong', async () => {
    const ds = await DictoSaurus.inMemory({ vocabulary: ['colour'] });
    const messageOf = (job: Promise<unknown>) => job.then(String, (error) => error.message);
    expect(await messageOf(ds.correctText('colour', { dialect: 'en-US' }))).to.include(
      'Leave out dialect',
    );
    expect(await messageOf(corrected('a', { dialect: 'US' }))).to.include('one of en-US, en-GB');
  });
});

describe('real words', () => {
  const KINDS = {
    'confusable words': {
      'we could of gone': 'we could have gone',
      'a letter form my mother': 'a letter from my mother',
      'it is better then that': 'it is better than that',
      'Your going to like it': "You're going to like it",
    },
    'rare words that are likelier a slip': {
      'I wonder wether it rains': 'I wonder whether it rains',
      'check the calender': 'check the calendar',
    },
    'lost apostrophes': { 'I cant go': "I can't go", 'Its a dog': "It's a dog" },
    'doubled words': { 'The the end of of it': 'The end of it' },
    capitals: { 'on monday in paris i think': 'on Monday in Paris I think' },
  };
  for (const [kind, cases] of Object.entries(KINDS)) {
    it(`include ${kind}, only when asked`, async () => {
      for (const [typed, meant] of Object.entries(cases)) {
        expect(await corrected(typed, { realWords: true })).to.equal(meant);
        expect(await corrected(typed)).to.equal(typed);
      }
    });
  }

  it('leave right text alone', async () => {
    for (const text of [
      'She had had enough, and said that that was all.',
      "Fill in the form, but it's not as if he were ill.",
      'You could of course march in may, where i is the index.',
      'There is no way, and it is not now.',
      'I will see you next week.',
      'Sign in in the morning.',
    ])
      expect(await corrected(text, { realWords: true })).to.equal(text);
  });

  it('give a stream what they give the whole text', async () => {
    const lines = [
      'Teh cat came form the shop.\n',
      'We could of\n',
      'seen the the colour of its naborhood',
    ];
    let streamed = '';
    for await (const { text } of english.correctStream(lines, { realWords: true }))
      streamed += text;
    expect(streamed).to.equal(await corrected(lines.join(''), { realWords: true }));
  });
});

describe('the words around a slip', () => {
  it('choose among its candidates', async () => {
    expect(await corrected('a plce officer took my plce')).to.equal(
      'a police officer took my place',
    );
  });

  it('may be slips themselves, but say nothing across the end of a sentence', async () => {
    expect(await corrected('wite hous')).to.equal('white house');
    expect(await corrected('morgage calculater')).to.equal('mortgage calculator');
    const scoreOfFirst = async (text: string) =>
      (await english.correctText(text)).corrections[0].suggestions[0].score;
    expect(await scoreOfFirst('It is wite.\nHous')).to.equal(await scoreOfFirst('It is wite.\n'));
  });

  it("count by the user's own pairs too", async () => {
    const text = 'we sell the zebra lxmp here';
    for (const word of ['lamp', 'lump', 'limp']) {
      const shop = await english.withCorpus(Array(5).fill(`zebra ${word}. lamp. lump. limp.`));
      expect((await shop.correctText(text)).corrections[0].suggestions[0].term).to.equal(word);
    }
  });

  it('show where a space has moved, or parts a contraction', async () => {
    const cases = {
      'Thi sis fine.': 'This is fine.',
      'I saw th edog.': 'I saw the dog.',
      'We went home an dbought milk.': 'We went home and bought milk.',
      "I ca n't go, and it does n't matter.": "I can't go, and it doesn't matter.",
    };
    for (const [typed, meant] of Object.entries(cases))
      expect(await corrected(typed)).to.equal(meant);
  });

  it('do not make a UK word American', async () => {
    expect(await corrected('We must join the organistion.')).to.equal(
      'We must join the organisation.',
    );
    expect(await corrected('We must join the organiztion.')).to.equal(
      'We must join the organization.',
    );
  });

  it('show where an ending has come off, and never join two common words', async () => {
    for (const word of ['wonder', 'care', 'use', 'peace'])
      expect(await corrected(`a ${word} ful day`)).to.equal(`a ${word}ful day`);
    expect((await english.expandQuery('day spa in ohio')).corrected).to.equal('day spa in ohio');
  });
});

describe('a contraction that is a word without its apostrophe', () => {
  it('is reported, and not replaced, at the default settings', async () => {
    for (const [text, meant] of Object.entries({
      'Whats the password?': "What's",
      'she said shes here': "she's",
      'Id go': "I'd",
      'we wont be late': "won't",
      'so lets go': "let's",
    })) {
      const { corrections } = await english.correctText(text);
      expect(corrections.map((each) => [each.replacement, each.suggestions[0].term])).to.deep.equal(
        [[null, meant]],
      );
    }
    for (const text of ['The user id is set.', 'It lets you in.', 'She fell ill.', 'on its own'])
      expect((await english.correctText(text)).corrections).to.be.empty;
  });
});

describe('a real word in a query', () => {
  const correctionsIn = async (query: string) => {
    const { corrected, groups } = await english.expandQuery(query);
    expect(corrected).to.equal(query);
    return groups.flatMap(({ alternatives }) =>
      alternatives.filter(({ kind }) => kind === 'correction').map(({ term }) => term),
    );
  };

  it('has the likely word searched too, if it is probably a slip', async () => {
    expect(await correctionsIn('stainless steal pan')).to.deep.equal(['steel']);
    expect(await correctionsIn('hot air ballon')).to.deep.equal(['balloon']);
    expect(await correctionsIn('how to steal a base')).to.be.empty;
  });
});
