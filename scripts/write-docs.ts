// Writes the generated pages of docs/. With --check it writes nothing, and fails if one is stale.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { packageFile } from '../src/files/package-files.js';
import { apiPage } from './docs/api-page.js';
import { commandsPage } from './docs/commands-page.js';
import { formatted } from './docs/markdown.js';

const { check } = parseArgs({ options: { check: { type: 'boolean' } } }).values;
const pages = { 'docs/api.md': await apiPage(), 'docs/commands.md': commandsPage() };

for (const [name, draft] of Object.entries(pages)) {
  const file = packageFile(name);
  const text = await formatted(name, draft);
  if (!check) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    console.error(`${name} is out of date. Run \`npm run docs\`.`);
    process.exitCode = 1;
  }
}
