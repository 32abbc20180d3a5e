import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'chai';
import {
  chromium,
  type Browser,
  type BrowserContextOptions,
  type Page,
  type Route,
} from 'playwright-core';
import type { DictoSaurus } from '../../src/dictosaurus.js';
import { createServer, type ServerOptions } from '../../src/server/server.js';

const PATIENCE_MS = 10_000;

export const PHONE = { viewport: { width: 320, height: 640 }, hasTouch: true, isMobile: true };

/**
 * Runs a server and Chromium for the enclosing suite, and gives a function that opens the page.
 * A test fails if its page throws, breaks the content policy or asks another origin for anything.
 */
export function servedPage(open: () => Promise<DictoSaurus>, settings?: Partial<ServerOptions>) {
  let browser: Browser;
  let dictosaurus: DictoSaurus;
  let server: Awaited<ReturnType<typeof createServer>>;
  let origin: string;
  const faults: string[] = [];

  before(async () => {
    dictosaurus = await open();
    server = await createServer({ ds: dictosaurus, ...settings });
    origin = await server.listen({ host: '127.0.0.1', port: 0 });
    browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium',
    });
  });

  afterEach(async () => {
    for (const context of browser.contexts()) await context.close();
    expect(faults.splice(0)).to.deep.equal([]);
  });

  after(async () => {
    await browser?.close();
    await server?.close();
    await dictosaurus?.close();
  });

  return async (query = '', options: BrowserContextOptions = {}) => {
    const page = await browser.newPage(options);
    page.setDefaultTimeout(PATIENCE_MS);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('console', (message) => {
      if (/Content.Security.Policy/i.test(message.text())) faults.push(message.text());
    });
    page.on('request', (request) => {
      if (new URL(request.url()).origin !== origin) faults.push(request.url());
    });
    // Interception that starts on a loaded page can miss its next request, so it is on from the start.
    await page.route('**', (route) => route.continue());
    await page.goto(query === '' ? origin : `${origin}/?q=${encodeURIComponent(query)}`);
    await page.locator('main[aria-busy=false]').waitFor();
    // Keys that are typed before the box has focus are lost.
    if (query === '') await page.locator('input:focus').waitFor();
    return page;
  };
}

export function heading(page: Page, name: string) {
  return page.getByRole('heading', { level: 1, name, exact: true }).waitFor();
}

export async function search(page: Page, query: string) {
  await page.getByRole('combobox').fill(query);
  await page.keyboard.press('Enter');
}

export function linksIn(page: Page, name: string) {
  return page.getByRole('region', { name }).getByRole('link');
}

export function overflowOf(page: Page) {
  return page.locator('html').evaluate((html) => html.scrollWidth - html.clientWidth);
}

/** Holds back the page's request that matches. `release` returns once the page is done with it. */
export async function holdBack(page: Page, url: RegExp) {
  let hold: (route: Route) => void;
  const held = new Promise<Route>((resolve) => (hold = resolve));
  await page.route(url, (route) => hold(route));
  const ended = new Promise((resolve) => {
    const check = (request: any) => url.test(request.url()) && resolve(undefined);
    page.on('requestfinished', check).on('requestfailed', check);
  });
  return {
    held,
    async release() {
      // Chromium does not always report the end of a request that was aborted while it was held.
      await Promise.race([(await held).continue().then(() => ended), sleep(2000)]);
      // A reply that was not dropped needs a moment to be drawn.
      await page.waitForTimeout(200);
    },
  };
}
