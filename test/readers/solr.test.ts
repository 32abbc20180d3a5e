import { expect } from 'chai';
import fc from 'fast-check';
import { solrSynonyms } from '../../src/engines/synonym-export/solr-file.js';
import { escaped } from '../../src/engines/synonym-export/solr-terms.js';
import { parseRule } from '../../src/readers/solr/rule.js';
import { failsWith } from '../support/failure.js';
import { holds } from '../support/property.js';
import { imported } from './imported.js';

describe('the Solr reader', () => {
  it('links equivalents both ways and rules one way, without chaining', async () => {
    const { synonyms, warnings } = await imported(
      'solr',
      '# seats\n\nsofa, couch,,day bed\ncouch, settee\ntelly, box => tv, telly\n',
    );
    expect(await synonyms('sofa')).to.eql(['couch', 'day bed']);
    expect(await synonyms('couch')).to.eql(['sofa', 'day bed', 'settee']);
    expect(await synonyms('box')).to.eql(['tv', 'telly']);
    expect(await synonyms('telly')).to.eql(['tv']);
    expect(await synonyms('tv')).to.eql([]);
    expect(warnings).to.eql([]);
  });

  it('applies a boost only to finding its term', async () => {
    const { scores } = await imported('solr', 'sofa, couch|0.8');
    expect(await scores('sofa')).to.eql(['couch 0.8']);
    expect(await scores('couch')).to.eql(['sofa 1']);
  });

  it('keeps the order of boosts above 1, across rules', async () => {
    const { scores } = await imported('solr', 'cat => puss, kitty|2\nCat => tom|4\ndog => pup');
    expect(await scores('cat')).to.eql(['tom 1', 'kitty 0.5', 'puss 0.25']);
    expect(await scores('dog')).to.eql(['pup 1']);
  });

  it('reads back what solrSynonyms writes', async () => {
    const { ds } = await imported('solr', 'sofa => couch|0.8, x\\,y|0.7');
    const written = async (source: typeof ds) => {
      let text = '';
      for await (const line of solrSynonyms(source, { boosts: true })) text += line;
      return text;
    };
    const text = await written(ds);
    const [, couch, xy] = /couch\|([\d.]+), x\\,y\|([\d.]+)/.exec(text)!;
    const { scores } = await imported('solr', text);
    expect(await scores('sofa')).to.eql([`couch ${couch}`, `x,y ${xy}`]);
  });

  it('undoes any escaping', () => {
    const term = fc.string({ unit: fc.constantFrom(...'ab\\,=>#'), minLength: 1 });
    holds(
      fc.property(term, term, (head, target) => {
        expect(parseRule(`${escaped(head)} => ${escaped(target)}|0.5`, () => {})).to.eql({
          heads: [head],
          targets: [{ term: target, boost: 0.5 }],
        });
      }),
    );
  });

  it('warns of lines that do not do what they seem to', async () => {
    const { warnedLines } = await imported('solr', 'a;b\n  # c, d\ne =>\nf, g # h\ni => j|0, k');
    expect(warnedLines).to.eql([1, 2, 3, 4, 5]);
  });

  it('refuses three sides and a decimal comma', async () => {
    await failsWith(imported('solr', 'a, b\na => b => c'), 'FILE_INVALID', /input:2: /);
    await failsWith(imported('solr', 'a => b|0,8'), 'FILE_AMBIGUOUS', /input:1: .*decimal comma/);
  });
});
