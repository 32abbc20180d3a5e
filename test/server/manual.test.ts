import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import { packageFile } from '../../src/files/package-files.js';
import { createServer } from '../../src/server/server.js';
import { english as ds } from '../support/databases.js';

const page = readFileSync(packageFile('docs/http.md'), 'utf8').replaceAll('\r\n', '\n');
const EXAMPLE =
  /```sh\ncurl '?http:\/\/127\.0\.0\.1:3000([^\s']+)'?(?: --json '([^']+)')?\n```\n\n```json\n([^`]+)```/g;

describe('the page about the service', () => {
  it('shows the replies that its requests get', async () => {
    const app = await createServer({ ds });
    const examples = [...page.matchAll(EXAMPLE)];
    expect(examples).to.have.length(page.match(/```json/g)!.length);
    for (const [, url, body, shown] of examples) {
      const reply = await app.inject(
        body ? { method: 'POST', url, payload: JSON.parse(body) } : url,
      );
      expect(reply.json(), url).to.deep.equal(JSON.parse(shown));
    }
  });

  it('names every route', async () => {
    const app = await createServer({ ds });
    const { paths } = (await app.inject('/openapi.json')).json();
    for (const path of Object.keys(paths)) expect(page).to.contain(`${path}\``);
  });
});
