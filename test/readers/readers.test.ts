import { execFileSync } from 'node:child_process';
import { closeSync, constants, openSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { expect } from 'chai';
import { READERS } from '../../src/readers/by-format.js';
import { scratchFile, scratchPath } from '../support/scratch.js';
import { SAMPLES } from '../vocabulary/mutations/samples.js';
import { readAll } from './read.js';

describe('the readers of one file', () => {
  for (const [name, { files, options }] of Object.entries(SAMPLES)) {
    const [text, ...others] = Object.values(files);
    if (!options?.format || options.columns || others.length > 0) continue;
    // Settings are told from a list by their name, which a pipe does not have.
    if (name === 'cspellSettings') continue;
    const reader = READERS[options.format];

    it(`read ${name} from a pipe as from a file`, async function () {
      if (process.platform === 'win32') this.skip();
      const pipe = scratchPath('pipe');
      execFileSync('mkfifo', [pipe]);
      // A reader that opens the pipe again finds it empty, instead of waiting for ever.
      const release = setInterval(() => closeSync(openSync(pipe, constants.O_RDWR)), 5000);
      const [piped] = await Promise.all([readAll(reader, pipe), writeFile(pipe, text)]).finally(
        () => clearInterval(release),
      );
      expect(piped.records).to.eql((await readAll(reader, scratchFile('a', text))).records);
    });
  }
});
