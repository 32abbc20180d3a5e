import { expect } from 'chai';
import { DictoSaurus } from '../../src/dictosaurus.js';
import { heading, overflowOf, PHONE, servedPage } from './browser.js';

describe('the page, on a private vocabulary', () => {
  const visit = servedPage(() => DictoSaurus.english(), { privateToken: 'open/sesame' });

  it('asks for the token until it is right, and keeps it through a reload', async () => {
    const page = await visit('brave', PHONE);
    for (const [title, token] of [
      ['This vocabulary is private', 'wrong'],
      ['That token was not accepted', 'open/sesame '],
    ]) {
      await heading(page, title);
      expect(await overflowOf(page)).to.equal(0);
      await page.locator('.token input:focus').waitFor();
      await page.keyboard.type(`${token}\n`);
    }
    await heading(page, 'brave');
    await page.reload();
    await heading(page, 'brave');
    expect(page.url()).not.to.include('sesame');
  });

  it('keeps a text to proofread while it asks', async () => {
    const page = await visit();
    await page.getByRole('link', { name: 'Proofread' }).click();
    await page.locator('textarea').fill('a peice of cake');
    await page.getByRole('button', { name: 'Check' }).click();
    await page.getByLabel('Token').fill('open/sesame');
    await page.getByRole('button', { name: 'Unlock' }).click();
    await page.locator('.marked', { hasText: 'piece' }).waitFor();
  });
});
