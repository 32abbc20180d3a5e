import { expect } from 'chai';
import { DictoSaurus } from '../../src/dictosaurus.js';
import { heading, holdBack, linksIn, overflowOf, PHONE, search, servedPage } from './browser.js';

describe('the page, on English', () => {
  let english: DictoSaurus;
  const visit = servedPage(async () => (english = await DictoSaurus.english()));
  const terms = (list: { term: string }[]) => list.map(({ term }) => term);

  describe('a word', () => {
    it('has its sound, forms, senses, synonyms and antonyms', async () => {
      const page = await visit('brave');
      const entry = (await english.getEntry('brave'))!;
      const texts = (selector: string) => page.locator(selector).allInnerTexts();
      expect(await page.title()).to.equal('brave · DictoSaurus');
      expect(await texts('.pronunciation')).to.deep.equal(['/bɹeɪv/']);
      expect(await texts('dd a')).to.deep.equal(entry.inflections);
      expect(await texts('.senses h2')).to.deep.equal(['adjective', 'verb', 'noun']);
      expect(await texts('.senses p')).to.have.members(entry.definitions.map((d) => d.definition));
      expect(await texts('q')).to.have.members(entry.definitions.flatMap((d) => d.examples));
      expect(await linksIn(page, 'Synonyms').allInnerTexts()).to.deep.equal(terms(entry.synonyms));
      expect(await linksIn(page, 'Antonyms').allInnerTexts()).to.deep.equal(terms(entry.antonyms));
    });

    it('gives each sense its own synonyms', async () => {
      const page = await visit('brave');
      for (const { definition, synonyms } of await english.definitionsOf('brave')) {
        const sense = page.locator('.senses ol > li', { hasText: definition });
        expect(await sense.getByRole('link').allInnerTexts()).to.deep.equal(synonyms);
      }
    });

    it('has its first definition on the first screen of a phone', async () => {
      const page = await visit('', { ...PHONE, viewport: { width: 360, height: 640 } });
      for (const word of ['good', 'be', 'run', 'internationalization']) {
        await search(page, word);
        await heading(page, word);
        const { y, height } = (await page.locator('.senses p').first().boundingBox())!;
        expect(y + height, word).to.be.within(0, 640);
      }
    });

    it('does not wait for its rhymes', async () => {
      const page = await visit();
      const slow = await holdBack(page, /rhymes/);
      await search(page, 'brave');
      await heading(page, 'brave');
      await slow.release();
      await linksIn(page, 'Rhymes').getByText('save', { exact: true }).waitFor();
    });

    it('names its base form, and folds rarer senses away', async () => {
      const page = await visit('went');
      const senses = page.locator('.senses ol > li:visible');
      expect(await page.locator('.senses h2').innerText()).to.equal('verb go');
      expect(await senses.count()).to.equal(5);
      await page.locator('summary').press('Enter');
      expect(await senses.count()).to.equal((await english.definitionsOf('went')).length);
    });

    it('has a URL, with back, forward and reload', async () => {
      const page = await visit();
      await search(page, 'brave');
      await heading(page, 'brave');
      await page.keyboard.press('Enter');
      await linksIn(page, 'Antonyms').getByText('timid').click();
      await heading(page, 'timid');
      expect(new URL(page.url()).search).to.equal('?q=timid');
      await page.goBack();
      await heading(page, 'brave');
      expect(await page.getByRole('combobox').inputValue()).to.equal('brave');
      await page.goBack();
      await heading(page, 'What’s the word?');
      await page.goForward();
      await page.reload();
      await heading(page, 'brave');
    });

    it('is not replaced by the late reply to an earlier one', async () => {
      const page = await visit();
      const slow = await holdBack(page, /entry\?term=brave/);
      await search(page, 'brave');
      await slow.held;
      await search(page, 'timid');
      await heading(page, 'timid');
      await slow.release();
      expect(await page.locator('h1').innerText()).to.equal('timid');
    });

    it('is offered for a misspelling, which is said not to be found', async () => {
      const page = await visit('recieve');
      await heading(page, '“recieve” was not found');
      await linksIn(page, 'Did you mean').first().click();
      await heading(page, 'receive');
    });
  });

  describe('the search box', () => {
    it('completes, and works by keyboard alone', async () => {
      const page = await visit();
      const box = page.getByRole('combobox');
      await page.keyboard.insertText('dinosua');
      await page.getByRole('option', { name: 'dinosaur', exact: true }).waitFor();
      expect(await box.getAttribute('aria-expanded')).to.equal('true');
      const options = await page.getByRole('option').allInnerTexts();
      const selected = page.getByRole('option', { selected: true });
      await page.keyboard.press('ArrowUp');
      expect(await selected.innerText()).to.equal(options.at(-1));
      await page.keyboard.press('ArrowDown');
      expect(await box.getAttribute('aria-activedescendant')).to.equal(
        await selected.getAttribute('id'),
      );
      await page.keyboard.press('Enter');
      await heading(page, 'dinosaur');
      expect(await box.getAttribute('aria-expanded')).to.equal('false');

      for (const key of ['Tab', 'Tab', 'Enter']) await page.keyboard.press(key);
      await heading(page, 'dinosaurs');
      expect(await page.locator('main:focus').count()).to.equal(1);
      await page.keyboard.type('/a/b');
      expect(await box.inputValue()).to.equal('a/b');
    });

    it('closes on Escape, and opens again on Down', async () => {
      const page = await visit();
      await page.keyboard.insertText('bra');
      await page.getByRole('listbox').waitFor();
      await page.keyboard.press('Escape');
      expect(await page.getByRole('listbox').isVisible()).to.equal(false);
      await page.keyboard.press('ArrowDown');
      await page.getByRole('listbox').waitFor();
    });

    it('drops completions that come after newer ones', async () => {
      const page = await visit();
      const slow = await holdBack(page, /complete\?term=d&/);
      await page.keyboard.insertText('d');
      await slow.held;
      await page.keyboard.insertText('inosa');
      await page.getByRole('listbox').waitFor();
      await slow.release();
      expect(await page.getByRole('option').first().innerText()).to.equal('dinosaur');
    });

    it('drops completions that come after Enter', async () => {
      const page = await visit();
      const slow = await holdBack(page, /complete\?/);
      await page.getByRole('combobox').fill('brave');
      await slow.held;
      await page.keyboard.press('Enter');
      await heading(page, 'brave');
      await slow.release();
      expect(await page.getByRole('listbox').isVisible()).to.equal(false);
    });
  });

  it('draws an expansion with its kinds and weights, to scale', async () => {
    const query = 'the afordable laptop';
    const page = await visit(query);
    const expected = (await english.expandQuery(query)).groups
      .filter((g) => !g.stopWord)
      .flatMap((g) => g.alternatives);
    expect(await page.locator('.missing').innerText()).to.equal('“afordable” was not found.');
    expect(await linksIn(page, 'Did you mean').allInnerTexts()).to.deep.equal([
      'the affordable laptop',
    ]);
    expect(await page.locator('caption').allInnerTexts()).to.deep.equal(['afordable', 'laptop']);
    expect(await page.locator('th, .kind, .weight').allInnerTexts()).to.deep.equal(
      expected.flatMap(({ term, kind, score }) => [term, kind, score.toFixed(2)]),
    );
    const bars = await page.locator('table:has(caption:text-is("laptop")) .bar').all();
    const widths = await Promise.all(bars.map(async (bar) => (await bar.boundingBox())!.width));
    expect(widths.length).to.be.above(1);
    expected
      .slice(-widths.length)
      .forEach(({ score }, index) => expect(widths[index] / widths[0]).to.be.closeTo(score, 0.02));
  });

  it("lays a query's cards out in its order, row by row", async () => {
    const page = await visit('cheap sofa for the garden with blue cushions');
    const cards = await Promise.all(
      (await page.locator('caption').all()).map(async (each) => ({
        text: await each.innerText(),
        ...(await each.boundingBox())!,
      })),
    );
    const asRead = cards.sort((a, b) => a.y - b.y || a.x - b.x).map(({ text }) => text);
    expect(asRead).to.deep.equal(['cheap', 'sofa', 'garden', 'blue', 'cushions']);
  });

  describe('other ways to search', () => {
    const tab = (page, name: string) => page.getByRole('navigation').getByRole('link', { name });

    it('finds rhymes from an entry, with back and reload', async () => {
      const page = await visit('brave');
      await page.getByRole('link', { name: 'More rhymes' }).click();
      await page.reload();
      await heading(page, 'Words that rhyme with “brave”');
      expect(await page.locator('.rhymes a').allInnerTexts()).to.include('save');
      expect(await tab(page, 'Rhymes').getAttribute('aria-current')).to.equal('page');
      await page.goBack();
      await heading(page, 'brave');
    });

    it('takes what was typed to the tab for meaning', async () => {
      const expected = await english.wordsMeaning('ringing in the ears', { limit: 100 });
      const page = await visit();
      await page.keyboard.insertText('ringing in the ears');
      await tab(page, 'Meaning').press('Enter');
      await heading(page, 'Words that mean “ringing in the ears”');
      expect(await linksIn(page, 'Closest first').allInnerTexts()).to.deep.equal(terms(expected));
    });

    it('matches a pattern, in either tab', async () => {
      const page = await visit('c?t');
      expect(await linksIn(page, 'Commonest first').allInnerTexts()).to.include('cat');
      await tab(page, 'Pattern').click();
      await search(page, 'qqq*z');
      await heading(page, 'No words found that fit “qqq*z”');
    });

    it('proofreads, and lets the keyboard pick a suggestion', async () => {
      const page = await visit();
      await tab(page, 'Proofread').click();
      await page.locator('textarea:focus').waitFor();
      await page.keyboard.insertText('🦕 I <3 a peice of cake and');
      await page.keyboard.type('/or qzxjkvw tea.');
      await page.keyboard.press('Control+Enter');
      const marked = page.locator('.marked');
      const text = (word: string) => `🦕 I <3 a ${word} of cake and/or qzxjkvw tea.`;
      expect(await marked.textContent()).to.equal(text('piece'));
      expect(await marked.locator('.reported').allInnerTexts()).to.deep.equal(['qzxjkvw']);

      for (const key of ['Tab', 'Enter', 'Escape', 'Enter', 'Tab']) await page.keyboard.press(key);
      const second = await page.locator('.choices :focus').innerText();
      await page.keyboard.press('Enter');
      expect(await page.locator('.replaced:focus').innerText()).to.equal(second);
      await page.goBack();
      await page.goForward();
      expect(await marked.textContent()).to.equal(text(second));

      await marked.locator('.replaced').click();
      await page.getByRole('button', { name: 'Keep “peice”' }).click();
      await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
      await page.getByRole('button', { name: 'Copy' }).click();
      await page.getByText('Copied.').waitFor();
      expect(await page.evaluate('navigator.clipboard.readText()')).to.equal(text('peice'));
    });

    it('proofreads for real words and a dialect when asked', async () => {
      const page = await visit('', PHONE);
      const check = () => page.getByRole('button', { name: 'Check' }).tap();
      await tab(page, 'Proofread').tap();
      await page.locator('textarea').fill('I like the the color.');
      await check();
      await page.getByText('No misspellings found.').waitFor();
      await page.getByRole('checkbox').check();
      await page.getByLabel('Dialect').selectOption('British English');
      await check();
      await page.locator('.marked').waitFor();
      expect(await overflowOf(page)).to.equal(0);
      await page.getByRole('button', { name: 'Edit this text' }).tap();
      expect(await page.locator('textarea').inputValue()).to.equal('I like the colour.');
    });
  });

  it('fits a phone, and takes taps', async () => {
    const page = await visit('afordable laptop repairs', PHONE);
    expect(await overflowOf(page)).to.equal(0);
    await page.getByRole('combobox').fill('internationaliz');
    await page.getByRole('option', { name: 'internationalization', exact: true }).tap();
    await heading(page, 'internationalization');
    expect(await overflowOf(page)).to.equal(0);
  });

  it('follows dark mode', async () => {
    const page = await visit();
    const brightness = async (property: string) =>
      Number(
        (await page.evaluate<string>(`getComputedStyle(document.body).${property}`)).match(
          /\d+/,
        )![0],
      );
    expect(await brightness('backgroundColor')).to.be.above(200);
    await page.emulateMedia({ colorScheme: 'dark' });
    expect(await brightness('backgroundColor')).to.be.below(50);
    expect(await brightness('color')).to.be.above(200);
  });

  describe('trouble', () => {
    it('says when nothing is found', async () => {
      const page = await visit('§§§');
      expect(await page.getByRole('status').textContent()).to.equal('Nothing found for “§§§”');
    });

    it('gives the reason for a refusal', async () => {
      const page = await visit();
      await search(page, 'word '.repeat(2001));
      await heading(page, 'That could not be looked up');
      expect(await page.locator('main p').innerText()).to.match(/10,?000.*HTTP 4\d\d/);
    });

    it('says when the service is down or out of reach, and tries again', async () => {
      const page = await visit();
      const retry = page.getByRole('button', { name: 'Try again' });
      await page.route(/v1\/entry/, (route) =>
        route.fulfill({ status: 503, body: '<h1>Proxy</h1>' }),
      );
      await search(page, 'brave');
      await heading(page, 'The dictionary is unavailable');
      await page.unrouteAll();
      await page.context().setOffline(true);
      await retry.click();
      await heading(page, 'The service did not answer');
      await page.context().setOffline(false);
      await retry.click();
      await heading(page, 'brave');
    });
  });
});
