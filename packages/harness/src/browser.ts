import fs from 'node:fs';
import path from 'node:path';
import { chromium, type Browser, type Page } from 'playwright-core';
import { onTestFinished, test, type TestFunction } from 'vitest';
import type { Build } from './build';
import { chromiumArguments, findChromium } from './chromium';

const executablePath = findChromium();

/** A test that needs Chromium. Without it, the test is skipped and named. */
export function browserTest(name: string, run: TestFunction): void {
  if (!executablePath) process.stderr.write(`Skipped, for want of Chromium: ${name}\n`);
  test.skipIf(!executablePath)(name, run);
}

// One browser serves all the tests of a worker, and ends with it.
let browser: Promise<Browser> | undefined;

const launch = (): Promise<Browser> =>
  (browser ??= chromium.launch({ executablePath, args: chromiumArguments }));

/** A blank page, which closes when the test ends. */
export async function newPage(): Promise<Page> {
  const page = await (await launch()).newPage();
  onTestFinished(() => page.close());
  return page;
}

const idlePages: Page[] = [];

/**
 * Starting a page takes far longer than loading a document into one, so pages that only
 * `openFolder` has used serve again.
 */
async function borrowPage(): Promise<Page> {
  const page = idlePages.pop() ?? (await (await launch()).newPage());
  onTestFinished(async () => {
    await page.unrouteAll({ behavior: 'ignoreErrors' });
    await page.emulateMedia({ media: null });
    idlePages.push(page);
  });
  return page;
}

export interface PageOptions {
  body?: string;
  /** The whole document. By default, one that has `body` and loads `main.css` and `main.js`. */
  html?: string;
  headers?: Record<string, string>;
  /** Stylesheets by their full URL, for imports that stay external. */
  remote?: Record<string, string>;
}

/**
 * Opens a folder as a site. Every request is answered from disk or from `remote`, so nothing leaves
 * the browser.
 */
export async function openFolder(
  folder: string,
  { body = '', html, headers, remote = {} }: PageOptions = {},
): Promise<Page> {
  const page = await borrowPage();
  const has = (file: string): boolean =>
    fs.statSync(path.join(folder, file), { throwIfNoEntry: false })?.isFile() ?? false;
  const link = has('main.css') ? '<link rel="stylesheet" href="/main.css">' : '';
  const script = has('main.js') ? '<script src="/main.js"></script>' : '';
  const document = html ?? `<!doctype html><meta charset="utf-8">${link}<body>${body}${script}`;
  await page.route('**/*', (route) => {
    const url = new URL(route.request().url());
    const file = decodeURIComponent(url.pathname);
    if (url.href in remote)
      return route.fulfill({ contentType: 'text/css', body: remote[url.href] });
    if (url.host !== 'localhost') return route.abort();
    if (file === '/') return route.fulfill({ contentType: 'text/html', body: document, headers });
    return has(file)
      ? route.fulfill({ path: path.join(folder, file) })
      : route.fulfill({ status: 404 });
  });
  await page.goto('http://localhost/');
  return page;
}

export function openBuild(build: Build, options?: PageOptions): Promise<Page> {
  return openFolder(build.folder, options);
}

export function computedStyle(page: Page, selector: string, property: string): Promise<string> {
  return page
    .locator(selector)
    .evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), property);
}
