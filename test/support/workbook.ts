import { deflateRawSync, gzipSync } from 'node:zlib';

function fields(...values: [bytes: 2 | 4, value: number][]) {
  return Buffer.concat(
    values.map(([bytes, value]) => {
      const buffer = Buffer.alloc(bytes);
      buffer.writeUIntLE(value, 0, bytes);
      return buffer;
    }),
  );
}

/** A zip archive. `statedSize` makes it lie about what each part unpacks to. */
export function zipped(parts: Record<string, string | Buffer>, statedSize?: number) {
  const [body, directory]: Buffer[][] = [[], []];
  let offset = 0;
  for (const [path, content] of Object.entries(parts)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(content)];
    const data = deflateRawSync(plain);
    // A gzip file ends with the same checksum, and its size.
    const checksum = gzipSync(plain, { level: 1 }).subarray(-8, -4);
    const header = Buffer.concat([
      fields([2, 20], [2, 0], [2, 8], [4, 0]),
      checksum,
      fields([4, data.length], [4, statedSize ?? plain.length], [2, name.length], [2, 0]),
    ]);
    const entry = Buffer.concat([Buffer.from('PK\x03\x04'), header, name, data]);
    body.push(entry);
    directory.push(
      Buffer.from('PK\x01\x02\x14\0'),
      header,
      Buffer.alloc(10),
      fields([4, offset]),
      name,
    );
    offset += entry.length;
  }
  const listing = Buffer.concat(directory);
  const end = fields(
    [4, 0],
    [2, body.length],
    [2, body.length],
    [4, listing.length],
    [4, offset],
    [2, 0],
  );
  return Buffer.concat([...body, listing, Buffer.from('PK\x05\x06'), end]);
}

/** The inside of a sheet with these values, from A1. */
export function sheetOf(...rows: (string | number | null)[][]) {
  const cellOf = (value: string | number | null) =>
    typeof value === 'string'
      ? `<c t="inlineStr"><is><t>${value}</t></is></c>`
      : `<c>${value === null ? '' : `<v>${value}</v>`}</c>`;
  return `<sheetData>${rows.map((row) => `<row>${row.map(cellOf).join('')}</row>`).join('')}</sheetData>`;
}

const relations = (targets: string[][]) =>
  `<Relationships>${targets.map(([kind, target], id) => `<Relationship Id="r${id}" Type="urn:a/${kind}" Target="${target}"/>`).join('')}</Relationships>`;

/** The parts of a workbook. Style n has the nth of `formats`, and a sheet named `Hidden` is hidden. */
export function workbookParts(
  sheets: Record<string, string>,
  { strings = '', formats = [] as string[], properties = '' } = {},
): Record<string, string> {
  const names = Object.keys(sheets);
  const listed = names.map(
    (name, id) =>
      `<sheet name="${name}" r:id="r${id}"${name === 'Hidden' ? ' state="hidden"' : ''}/>`,
  );
  const codes = formats.map((code, at) => `<numFmt numFmtId="${164 + at}" formatCode="${code}"/>`);
  const styles = formats.map((_, at) => `<xf numFmtId="${164 + at}"/>`);
  return {
    ...Object.fromEntries(
      names.map((name, at) => [
        `xl/worksheets/sheet${at + 1}.xml`,
        `<worksheet>${sheets[name]}</worksheet>`,
      ]),
    ),
    '_rels/.rels': relations([['officeDocument', 'xl/workbook.xml']]),
    'xl/workbook.xml': `<workbook><workbookPr ${properties}/><sheets>${listed.join('')}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': relations([
      ...names.map((_, at) => ['worksheet', `worksheets/sheet${at + 1}.xml`]),
      ['sharedStrings', '/xl/sharedStrings.xml'],
      ['styles', 'styles.xml'],
    ]),
    'xl/sharedStrings.xml': `<sst>${strings}</sst>`,
    'xl/styles.xml': `<styleSheet><numFmts>${codes.join('')}</numFmts><cellXfs><xf/>${styles.join('')}</cellXfs></styleSheet>`,
  };
}
