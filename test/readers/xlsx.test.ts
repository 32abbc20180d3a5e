import { expect } from 'chai';
import { failsWith } from '../support/failure.js';
import { sheetOf, workbookParts, zipped } from '../support/workbook.js';
import { inShort, readAs, readShort } from './read-as.js';

const book = (...given: Parameters<typeof workbookParts>) => zipped(workbookParts(...given));
const TERMS = sheetOf(['term', 'definition'], ['sofa', 'a seat']);

describe('Excel workbooks', () => {
  it('reads each sheet by its own header, and reports the others', async () => {
    const { records, lines, warnings } = await readAs(
      'a.xlsx',
      book({
        Notes: sheetOf(['How to use this'], ['Fill in the next sheet.']),
        Terms: sheetOf(
          [null, 'Our terms'],
          [],
          [null, 'Word', 'Count'],
          [null, 'bed', 1200],
          [null, 404],
        ),
        More: TERMS,
        Typos: sheetOf(['Correct', 'Misspelling'], ['the', 'teh']),
        Empty: sheetOf(),
        Hidden: TERMS,
      }),
    );
    expect(inShort(records)).to.deep.equal([
      'bed 1200',
      '404',
      'sofa: a seat',
      'the',
      'misspelling teh the',
    ]);
    expect(lines).to.deep.equal([4, 5, 2, 2, 2]);
    expect(warnings.join('\n')).to.match(/^1: .*title.*\n.*hidden.*\n1: .*no header.*$/);
  });

  it('reads cells as they are shown', async () => {
    const shown = {
      '<c t="s"><v>0</v></c>': 'day bed',
      '<c t="str"><f>A1</f><v>a &amp; b</v></c>': 'a & b',
      '<c><f>0.1+0.2</f><v>0.30000000000000004</v></c>': '0.3',
      '<c s="1"><v>7</v></c>': '007',
      '<c s="2"><v>44858</v></c>': '2022-10-24',
      '<c s="3"><v>1200</v></c>': '1200',
      '<c t="b"><v>1</v></c>': 'TRUE',
    };
    const cells = [...Object.keys(shown), '<c t="e"><v>#N/A</v></c>', '<c><f>A1</f></c>'];
    const sheet = `<sheetData>${cells.map((cell) => `<row>${cell}</row>`).join('')}</sheetData>`;
    const strings =
      '<si><r><t>day_x0020_</t></r><r><rPr><b/></rPr><t>bed</t></r><rPh><t>no</t></rPh></si>';
    const formats = ['000', 'd mmm yy', '#,##0'];
    const { records, warnings } = await readAs('a.xlsx', book({ sheet }, { strings, formats }));
    expect(inShort(records)).to.deep.equal(Object.values(shown));
    expect(warnings.join()).to.match(/^9: .*formulas.*8: .*#N\/A/);
    const mac = book({ sheet }, { strings, formats, properties: 'date1904="1"' });
    expect(await readShort('a.xlsx', mac)).to.include('2026-10-25');
  });

  it('gives a merged term to each of its rows', async () => {
    const rows = sheetOf(['term', 'definition'], ['bank', 'a shore'], [null, 'a lender']);
    const sheet = `${rows}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`;
    expect(await readShort('a.xlsx', book({ sheet }))).to.deep.equal([
      'bank: a shore',
      'bank: a lender',
    ]);
  });

  it('asks for the columns of a sheet with no header', async () => {
    const bytes = book({ Ours: sheetOf(['sofa', 'a seat']) });
    await failsWith(readAs('a.xlsx', bytes), 'FILE_AMBIGUOUS', /a\.xlsx\[Ours\]:1: .*--columns/);
    expect(await readShort('a.xlsx', bytes, { columns: { term: 1, definition: 2 } })).to.deep.equal(
      ['sofa: a seat'],
    );
  });

  it('refuses what unpacks to too much, whatever it says of its size', async () => {
    const parts = workbookParts({ a: TERMS });
    await failsWith(readAs('a.xlsx', zipped(parts, 2 ** 30)), 'LIMIT_EXCEEDED', /unpacks/);
    await failsWith(readAs('a.xlsx', zipped(parts, 10)), 'FILE_INVALID', /damaged/);
    const sheet = `<sheetData>${'<row><c t="s"><v>0</v></c></row>'.repeat(2000)}</sheetData>`;
    const repeated = book({ sheet }, { strings: `<si><t>${'a'.repeat(20_000)}</t></si>` });
    await failsWith(readAs('a.xlsx', repeated), 'LIMIT_EXCEEDED', /unpacks/);
  });

  it('refuses a cut file and another archive', async () => {
    await failsWith(
      readAs('a.xlsx', book({ a: TERMS }).subarray(0, 400)),
      'FILE_INVALID',
      /damaged/,
    );
    await failsWith(readAs('a.xlsx', zipped({ 'a.txt': 'sofa' })), 'FILE_INVALID', /not an \.xlsx/);
  });
});
