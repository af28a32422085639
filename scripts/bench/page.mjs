import { once } from 'node:events';
import fs from 'node:fs';
import { createServer } from 'node:http';
import path from 'node:path';
import { createJiti } from 'jiti';
import { chromium } from 'playwright-core';

/** @type {typeof import('../../packages/harness/src/chromium')} */
const { findChromium, chromiumArguments } = await createJiti(import.meta.url).import(
  '../../packages/harness/src/chromium.ts',
);

export function launchBrowser() {
  const executablePath = findChromium();
  if (!executablePath)
    throw new Error(
      'The benchmark checks its output in Chromium. Put it on the PATH, or set CHROME_BIN.',
    );
  return chromium.launch({ executablePath, args: chromiumArguments });
}

/** A real server, because the peers' largest bundle is more than the browser's control pipe takes. @param {string} dist */
async function serve(dist) {
  /** @param {string} name */
  const read = (name) => fs.readFileSync(path.join(dist, name), 'utf8');
  const isExtracted = fs.existsSync(path.join(dist, 'main.css'));
  const link = isExtracted ? '<link rel="stylesheet" href="/main.css">' : '';
  const files = new Map([
    ['/', ['text/html', `<!doctype html>${link}<body><p>Text</p><script src="/main.js"></script>`]],
    [
      '/main.js',
      [
        'text/javascript',
        `const started = performance.now();\n${read('main.js')}\n;document.body.offsetTop; globalThis.injectionTime = performance.now() - started;`,
      ],
    ],
  ]);
  if (isExtracted) files.set('/main.css', ['text/css', read('main.css')]);

  const server = createServer((request, response) => {
    const file = files.get(request.url ?? '');
    if (file) response.writeHead(200, { 'content-type': `${file[0]}; charset=utf-8` }).end(file[1]);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { server, origin: `http://127.0.0.1:${port}` };
}

/**
 * Runs a bundle in a page. The global `injectionTime` is the milliseconds from its first statement until the styles apply.
 * @param {import('playwright-core').Browser} browser @param {string} dist
 */
export async function openBundle(browser, dist) {
  const { server, origin } = await serve(dist);
  const page = await browser.newPage();
  page.on('close', () => server.close().closeAllConnections());
  await page.route(
    (url) => url.origin !== origin,
    (route) => route.abort(),
  );
  await page.goto(origin, { timeout: 0 });
  return page;
}
