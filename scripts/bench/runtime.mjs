// What the loaders cost in the browser.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import webpack from 'webpack';
import { configFor } from './config.mjs';
import { openBundle } from './page.mjs';
import { median } from './report.mjs';
import { workloads } from './workloads.mjs';

/** @type {Record<string, Record<string, string>>} */
export const tinyProjects = {
  'one rule': { 'index.js': 'import "./a.css";', 'a.css': 'a{top:0}' },
  'one rule, an @import and a url': {
    'index.js': 'import "./a.css";',
    'a.css': '@import "b.css";a{b:url(a.png)}',
    'b.css': '',
    'a.png': '',
  },
};

/** The bytes of a production bundle, minified and gzipped. @param {'ours' | 'peers'} side @param {string} folder */
export async function bundleSize(side, folder) {
  const compiler = webpack({ ...configFor(workloads.modules, side, folder), mode: 'production' });
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats?.hasErrors()) throw new Error(stats.toString('errors-only'));
  return gzipSync(fs.readFileSync(path.join(folder, `dist-${side}/main.js`))).length;
}

/**
 * Milliseconds, for our bundle and the peers'.
 * @param {import('playwright-core').Browser} browser @param {string} folder
 */
export async function injectionTimes(browser, folder) {
  /** @type {[number[], number[]]} */
  const times = [[], []];
  for (let run = 0; run < 7; run++) {
    for (const [index, side] of ['ours', 'peers'].entries()) {
      const page = await openBundle(browser, path.join(folder, `dist-${side}`));
      times[index].push(await page.evaluate('injectionTime'));
      await page.close();
    }
  }
  return times.map(median);
}
