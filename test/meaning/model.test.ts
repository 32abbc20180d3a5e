import Database from 'better-sqlite3';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { packModel, unpackModel } from '../../src/meaning/packing.js';
import { buildSenseTable } from '../../src/meaning/sense-table.js';
import { Stems } from '../../src/meaning/stems.js';
import { trainVectors } from '../../src/meaning/train-vectors.js';
import { build } from '../../src/vocabulary/recipes/build-recipe.js';
import { recordsFile, terms } from '../support/databases.js';
import { scratchPath } from '../support/scratch.js';

const textsFrom = (first: number) =>
  Array.from({ length: 300 }, (_, at) => ({
    sense: first + 3 * at,
    definition: `kind${at % 7} of thing${at % 200}`,
    examples: at % 2 ? `use${at}` : '',
    names: [`name${at}`],
    partOfSpeech: at % 3 ? ('noun' as const) : null,
    frequency: at / 1e6,
    links: [first + 3 * (at >> 1)],
  }));

describe('the model of meanings', () => {
  it('unpacks as it was packed, under any numbering of its senses, unless cut short', async () => {
    const tableFrom = (first: number) => buildSenseTable([textsFrom(first)], new Stems('en'));
    const table = await tableFrom(1);
    const rest = {
      irregulars: new Map([['feet', 'foot']]),
      components: trainVectors(table),
      lengths: new Uint8Array(300).fill(9),
    };
    const bytes = packModel({ table, ...rest });
    expect(await unpackModel(bytes, 5000)).to.eql({ table: await tableFrom(5000), ...rest });
    for (const length of [0, 3, 100, bytes.length - 1])
      expect(await unpackModel(bytes.subarray(0, length), 1)).to.equal(undefined);
  });

  it('is made with built-in senses, left alone by edits and dropped with its senses', async () => {
    const database = scratchPath();
    const sources = [
      ['sofa', 'a long soft seat'],
      ['kettle', 'a pot for boiling water'],
    ].map(([term, definition]) => ({
      name: `english/${term}`,
      path: recordsFile([{ type: 'sense', members: [{ term }], definition }]),
    }));
    await build({ database, sources }, { builtIn: true });
    const stored = () => {
      const db = new Database(database, { readonly: true });
      const data = db.prepare(`select data from models where name = 'meanings'`).pluck().get();
      db.close();
      return data;
    };
    const before = stored();
    expect(before).to.be.instanceOf(Buffer);
    const [vocabulary, ds] = [await Vocabulary.open(database), await DictoSaurus.open(database)];
    await vocabulary.define('urn', 'a tall vessel for boiling tea');
    expect(stored()).to.eql(before);
    expect(await terms(ds.wordsMeaning('boils'))).to.include.members(['kettle', 'urn']);
    await vocabulary.removeSource('english/sofa');
    expect(stored()).to.equal(undefined);
    expect(await terms(ds.wordsMeaning('boiling water'))).to.eql(['kettle', 'urn']);
    await Promise.all([ds.close(), vocabulary.close()]);
  });
});
