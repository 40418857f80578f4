import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { chromium } from 'playwright-core';
import { packageFile } from '#seed';
import { sharedServer, useServer } from './served.ts';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'chrome.exe'];
const onPath = (process.env.PATH ?? '')
  .split(delimiter)
  .flatMap((folder) => NAMES.map((name) => join(folder, name)));
const executablePath = (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find((file) =>
  existsSync(file),
);

/** Gives a file its server and browser, and a `test` that is skipped, aloud, where there is no Chromium. */
export function useBrowser({ hasOwnServer = false } = {}) {
  if (!executablePath) {
    if (process.env.REQUIRE_BROWSER) throw new Error('Chromium was not found, and REQUIRE_BROWSER is set.');
    process.stderr.write(
      '\nBROWSER TESTS NOT RUN: Chromium was not found. Install it, or set CHROMIUM to its path.\n\n',
    );
    return { test: test.skip, site: {} };
  }
  const site = { open, server: hasOwnServer ? useServer() : sharedServer() };
  let browser;
  let troubles = [];

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath });
  });

  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const found = troubles;
    troubles = [];
    expect(found).toEqual([]);
  });

  afterAll(() => browser?.close());

  /** A new visitor. A script error, a dialog or a request to another host fails the test. */
  async function open(address = '', options = {}) {
    const context = await browser.newContext({
      locale: 'en-GB',
      viewport: { width: 1280, height: 800 },
      ...options,
    });
    const page = await context.newPage();
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => troubles.push(error.message));
    page.on('dialog', (dialog) => troubles.push(`dialog: ${dialog.message()}`));
    page.on(
      'console',
      (message) => /Content Security Policy/i.test(message.text()) && troubles.push(message.text()),
    );
    page.on(
      'request',
      (request) => new URL(request.url()).origin !== site.server.url && troubles.push(request.url()),
    );
    await page.goto(new URL(address, site.server.url).href);
    return page;
  }

  return { test, site };
}

export const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
export const box = (page, name) => page.getByRole('textbox', { name, exact: true });

/** Waits for some words, and gives the text of the element that holds them with plain spaces. */
export async function wordsOf(locator, awaited = /./) {
  return (await locator.filter({ hasText: awaited }).first().innerText()).replace(/\s+/g, ' ');
}

export async function designExample(page) {
  await press(page, 'Load an example');
  await press(page, 'Find equipment');
  await page.getByRole('heading', { name: 'The best of each supply' }).waitFor();
}

export async function download(page, button) {
  const [file] = await Promise.all([page.waitForEvent('download'), press(page, button)]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** Serious and critical axe violations, and any sideways scrolling of the page. */
export async function barriersOn(page) {
  await page.evaluate(readFileSync(packageFile('node_modules', 'axe-core', 'axe.min.js'), 'utf8'));
  const { violations } = await page.evaluate('axe.run()');
  const overflow = await page.evaluate('document.documentElement.scrollWidth - innerWidth');
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  return [
    ...serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    ...(overflow > 0 ? [`${overflow} px too wide`] : []),
  ];
}
