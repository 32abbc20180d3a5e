import { cpSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect } from 'chai';
import { readWordNet } from '../../../src/readers/wordnet/index.js';
import { failsWith } from '../../support/failure.js';
import { scratchFolder } from '../../support/scratch.js';
import { readAll } from '../read.js';

const FIXTURE = fileURLToPath(new URL('../../fixtures/wordnet', import.meta.url));

function sensesOf(records: any[], word: string) {
  return records
    .flatMap(({ id, members = [] }) => members.map((member: any) => ({ id, ...member })))
    .filter(({ term }) => term.toLowerCase() === word)
    .sort((a, b) => b.weight - a.weight);
}

const readNouns = (text: string) => readAll(readWordNet, scratchFolder({ 'data.noun': text }));

describe('readWordNet', () => {
  let records: any[];
  before(async () => {
    const result = await readAll(readWordNet, FIXTURE);
    expect(result.warnings).to.deep.equal([]);
    records = result.records;
  });

  it('gives each synset as a sense, with phrases spaced and markers dropped', () => {
    const sense = records.find(({ id }) => id === 'n200');
    expect(sense).to.deep.include({
      partOfSpeech: 'noun',
      definition: 'a big bird kept for meat',
      examples: ['a turkey crossed the yard', 'they fed the turkeys'],
    });
    expect(sense.members.map(({ term }: any) => term)).to.deep.equal(['turkey', 'farm bird']);
    expect(sensesOf(records, 'aglow')).to.deep.equal([{ id: 'a300', term: 'aglow', weight: 1 }]);
  });

  it('weighs the commonest sense highest, across parts of speech, and keeps capitals', () => {
    const turkey = sensesOf(records, 'turkey');
    expect(turkey.map(({ id, term }) => `${id} ${term}`)).to.deep.equal([
      'n200 turkey',
      'n500 turkey',
      'n400 Turkey',
    ]);
    expect(turkey.reduce((sum, { weight }) => sum + weight, 0)).to.be.closeTo(1, 0.01);
    expect(sensesOf(records, 'foot').map(({ id, count }) => [id, count])).to.deep.equal([
      ['n300', 30],
      ['v100', 1],
    ]);
  });

  it('takes the order from index.noun when there is no index.sense', async () => {
    const folder = scratchFolder({
      'dict/index.noun': 'turkey n 3 0 3 0 00000500 00000400 00000200\n',
    });
    cpSync(FIXTURE, join(folder, 'dict'), { recursive: true });
    rmSync(join(folder, 'dict/index.sense'));
    const turkey = sensesOf((await readAll(readWordNet, folder)).records, 'turkey');
    expect(turkey.map(({ id }) => id)).to.deep.equal(['n500', 'n400', 'n200']);
  });

  it('gives links between senses and between words, in both directions', () => {
    const links = records
      .filter(({ type }) => type === 'relation')
      .map((link) =>
        [link.sense, link.term, link.relation, link.targetSense, link.target]
          .filter(Boolean)
          .join(' '),
      );
    expect(links).to.have.members([
      'n100 narrower n200',
      'n200 broader n100',
      'n200 part n300',
      'n300 whole n200',
      'a100 warm antonym a200 cool',
      'a200 cool antonym a100 warm',
      'a100 similar a300',
      'a300 similar a100',
      'a100 warm derived n700 warmth',
      'n700 warmth derived a100 warm',
    ]);
  });

  it('gives irregular forms, but no word as its own base', () => {
    expect(records.filter(({ type }) => type === 'form')).to.deep.equal([
      { type: 'form', term: 'feet', lemma: 'foot', kind: 'plural', partOfSpeech: 'noun', line: 1 },
    ]);
  });

  it('marks only the word that a usage pointer names', () => {
    const { members } = records.find(({ id }) => id === 'n500');
    expect(members.map(({ offensive }: any) => offensive)).to.deep.equal([undefined, true]);
  });

  it('tells a gloss that labels its words from one that speaks of offence', async () => {
    const glosses = {
      'obscene terms for a nose': true,
      '(often offensive) a neighbour': true,
      'terms of abuse for a cook': true,
      'a derogatory reference to cooks': true,
      'an offensive smell': undefined,
      'used as (often pejorative) intensifiers': undefined,
    };
    for (const [gloss, offensive] of Object.entries(glosses)) {
      const { records } = await readNouns(`00000001 05 n 01 zib 0 000 | ${gloss}`);
      expect(records[0].members[0].offensive, gloss).to.equal(offensive);
    }
  });

  it('reads a file saved on Windows like a clean one', async () => {
    const clean = readFileSync(join(FIXTURE, 'data.noun'), 'utf8');
    expect(await readNouns(`\ufeff${clean.replaceAll('\n', '\r\n')}`)).to.deep.equal(
      await readNouns(clean),
    );
  });

  it('warns of links that lead nowhere', async () => {
    const { records, warnings } = await readNouns(
      '00000001 05 n 01 cat 0 001 @ 00000002 n 0000 | a pet',
    );
    expect(records).to.have.length(1);
    expect(warnings[0].message).to.match(/n1 to n2/);
  });

  it('refuses a damaged line, and a folder that is no database', async () => {
    await failsWith(readNouns('\n00000001 05 n 02 cat 0'), 'FILE_INVALID', /data\.noun:2:/);
    await failsWith(readAll(readWordNet, scratchFolder()), 'FILE_INVALID', /not a WordNet/);
  });
});
