import { writeFile } from 'node:fs/promises';
import { expect } from 'chai';
import { DictoSaurus, Vocabulary } from '../../src/index.js';
import { scratchPath } from '../support/scratch.js';
import { heading, linksIn, overflowOf, PHONE, servedPage } from './browser.js';

const TERM = '<b>bold</b> &amp; "co" #1+2';
const SYNONYM = '<i>slanted</i>';
const DEFINITION = '<img src=x onerror="document.title=1"><script>document.title=2</script>';
const EXAMPLE = '</q><u>under</u>';
const LONG = 'long'.repeat(60);
const MARKUP = 'main :is(b, i, u, img, script), form :is(b, i)';

describe('the page, on your own vocabulary', () => {
  const visit = servedPage(async () => {
    const path = scratchPath();
    const vocabulary = await Vocabulary.create(path);
    await vocabulary.define(TERM, DEFINITION, { examples: [EXAMPLE] });
    await vocabulary.addSynonyms([TERM, SYNONYM, LONG]);
    const senses = [
      { definition: 'a man', labels: ['informal', 'UK'], members: [{ term: 'chap' }] },
      { definition: 'a crack in the skin', members: [{ term: 'chap' }] },
    ];
    const lines = senses.map((sense) => JSON.stringify({ type: 'sense', ...sense }));
    await writeFile(`${path}.jsonl`, lines.join('\n'));
    await vocabulary.import(`${path}.jsonl`);
    await vocabulary.close();
    return DictoSaurus.open(path);
  });

  it('shows markup in a term, a definition, an example and a synonym as text', async () => {
    const page = await visit();
    await page.keyboard.insertText('<b>');
    await page.getByRole('option', { name: TERM, exact: true }).click();
    await heading(page, TERM);
    expect(await page.locator('.senses p').innerText()).to.equal(DEFINITION);
    expect(await page.locator('q').innerText()).to.equal(EXAMPLE);
    expect(await page.locator(MARKUP).count()).to.equal(0);
    expect(await page.title()).to.equal(`${TERM} · DictoSaurus`);

    await linksIn(page, 'Synonyms').getByText(SYNONYM).click();
    await heading(page, SYNONYM);
    const address = await linksIn(page, 'Synonyms').getByText(TERM).getAttribute('href');
    await page.goto(new URL(address!, page.url()).href);
    await heading(page, TERM);
  });

  it('labels only the sense that has labels', async () => {
    const page = await visit('chap');
    const labelsOf = (hasText: string) =>
      page.locator('.senses li', { hasText }).locator('.label').allInnerTexts();
    expect(await labelsOf('a man')).to.deep.equal(['informal', 'UK']);
    expect(await labelsOf('a crack')).to.deep.equal([]);
  });

  it('shows markup in its own URL as text', async () => {
    const page = await visit(DEFINITION);
    expect(await page.locator('h1').innerText()).to.include(DEFINITION);
    expect(await page.locator(MARKUP).count()).to.equal(0);
  });

  it('has a content policy under which no string becomes markup', async () => {
    const page = await visit();
    const policy = (await page.reload())!.headers()['content-security-policy'];
    expect(policy).to.include("default-src 'none'").and.not.include('unsafe');
    const outcome = await page.evaluate(
      `try { document.body.innerHTML = '<b>bold</b>'; } catch (error) { error.message; }`,
    );
    expect(outcome).to.include('TrustedHTML');
  });

  it('wraps a very long word on a phone', async () => {
    const page = await visit(LONG, PHONE);
    await heading(page, LONG);
    expect(await overflowOf(page)).to.equal(0);
  });
});
