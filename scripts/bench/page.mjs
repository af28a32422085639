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

/** @type {Record<string, string>} */
const contentTypes = { '': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** @param {string} dist @param {string} name @returns {string | undefined} */
function contentOf(dist, name) {
  if (name === '') {
    const isExtracted = fs.existsSync(path.join(dist, 'main.css'));
    const link = isExtracted ? '<link rel="stylesheet" href="/main.css">' : '';
    return `<!doctype html>${link}<body><p>Text</p><script src="/main.js"></script>`;
  }
  const file = path.join(dist, name);
  if (!fs.existsSync(file) || !(path.extname(name) in contentTypes)) return undefined;
  const text = fs.readFileSync(file, 'utf8');
  if (name !== 'main.js') return text;
  // Reading `offsetTop` makes the browser apply the styles.
  const stop = 'document.body.offsetTop; globalThis.injectionTime = performance.now() - started;';
  return `const started = performance.now();\n${text}\n;${stop}`;
}

/**
 * A real server, because the peers' largest bundle is more than the browser's control pipe takes.
 * @param {string} dist
 */
async function serve(dist) {
  const server = createServer((request, response) => {
    const name = path.basename(request.url ?? '');
    const content = contentOf(dist, name);
    const headers = { 'content-type': `${contentTypes[path.extname(name)]}; charset=utf-8` };
    if (content === undefined) response.writeHead(404).end();
    else response.writeHead(200, headers).end(content);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  return { server, origin: `http://127.0.0.1:${port}` };
}

/**
 * Runs a bundle in a page. The global `injectionTime` is the milliseconds from its first statement
 * until the styles apply.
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
