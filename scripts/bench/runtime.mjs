// What the loaders cost in the browser.
import fs from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { gzipSync } from 'node:zlib';
import webpack from 'webpack';
import { configFor } from './config.mjs';
import { layOut } from './folders.mjs';
import { launchBrowser, openBundle } from './page.mjs';
import { projects } from './projects.mjs';
import { median, table } from './report.mjs';
import { workloads } from './workloads.mjs';

/** @type {Record<string, Record<string, string>>} */
const tinyProjects = {
  'one rule': { 'index.js': 'import "./a.css";', 'a.css': 'a{top:0}' },
  'one rule, an @import and a url': {
    'index.js': 'import "./a.css";',
    'a.css': '@import "b.css";a{b:url(a.png)}',
    'b.css': '',
    'a.png': '',
  },
};

/** @param {'ours' | 'peers'} side @param {string} folder @param {boolean} production */
async function build(side, folder, production) {
  const compiler = webpack(configFor({ ...workloads.modules, production }, side, folder));
  const stats = await promisify(compiler.run.bind(compiler))();
  await promisify(compiler.close.bind(compiler))();
  if (stats?.hasErrors()) throw new Error(stats.toString('errors-only'));
}

/** Of a production bundle, gzipped. @param {'ours' | 'peers'} side @param {string} folder */
async function bundleSize(side, folder) {
  await build(side, folder, true);
  const bundle = fs.readFileSync(path.join(folder, `dist-${side}/main.js`));
  return `${gzipSync(bundle).length} B`;
}

/**
 * Milliseconds, for our bundle and the peers'.
 * @param {import('playwright-core').Browser} browser @param {string} folder
 */
async function injectionTimes(browser, folder) {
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

export async function runtimeTable() {
  const folder = layOut('runtime', projects.modules());
  await build('ours', folder, false);
  await build('peers', folder, false);
  const browser = await launchBrowser();
  const times = await injectionTimes(browser, folder);
  await browser.close();

  const rows = [['Injecting 1,000 sheets', ...times.map((time) => `${Math.round(time)} ms`)]];
  for (const [title, files] of Object.entries(tinyProjects)) {
    const tiny = layOut('tiny', files);
    const sizes = [await bundleSize('ours', tiny), await bundleSize('peers', tiny)];
    rows.push([`Bundle with ${title}, minified and gzipped`, ...sizes]);
  }
  return table([['In the browser', 'Ours', 'Usual loaders'], ...rows]);
}
