import fs from 'node:fs';
import path from 'node:path';
import { createJiti } from 'jiti';
import { chromium } from 'playwright-core';

/** @type {typeof import('../../packages/harness/src/chromium')} */
const { findChromium, chromiumArguments } = await createJiti(import.meta.url).import('../../packages/harness/src/chromium.ts');

export function launchBrowser() {
  const executablePath = findChromium();
  if (!executablePath) throw new Error('The benchmark checks its output in Chromium. Put it on the PATH, or set CHROME_BIN.');
  return chromium.launch({ executablePath, args: chromiumArguments });
}

/**
 * Runs a bundle in a page. The global `injectionTime` is the milliseconds from its first statement until the styles apply.
 * @param {import('playwright-core').Browser} browser @param {string} dist
 */
export async function openBundle(browser, dist) {
  const page = await browser.newPage();
  const link = fs.existsSync(path.join(dist, 'main.css')) ? '<link rel="stylesheet" href="/main.css">' : '';
  const script = `const started = performance.now();\n${fs.readFileSync(path.join(dist, 'main.js'), 'utf8')}\n;document.body.offsetTop; globalThis.injectionTime = performance.now() - started;`;
  await page.route('**/*', (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === '/main.js') return route.fulfill({ contentType: 'text/javascript; charset=utf-8', body: script });
    if (pathname === '/main.css') return route.fulfill({ path: path.join(dist, pathname) });
    if (pathname !== '/') return route.abort();
    return route.fulfill({ contentType: 'text/html', body: `<!doctype html><meta charset="utf-8">${link}<body><p>Text</p><script src="/main.js"></script>` });
  });
  await page.goto('http://localhost/', { timeout: 0 });
  return page;
}
