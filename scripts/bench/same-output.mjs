import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { createJiti } from 'jiti';
import { openBundle } from './page.mjs';

/** @type {typeof import('../../packages/harness/src/compare-css')} */
const { withPlainDataUrls } = await createJiti(import.meta.url).import(
  '../../packages/harness/src/compare-css.ts',
);

/**
 * The rules that Chromium has after a bundle ran, and the class names that the bundle exported.
 * @param {import('playwright-core').Browser} browser @param {string} dist
 */
async function pageState(browser, dist) {
  const page = await openBundle(browser, dist);
  const state = await page.evaluate(() => ({
    // Each page has a port of its own, which shows in the urls of assets.
    rules: [...document.styleSheets].flatMap((sheet) =>
      [...sheet.cssRules].map((rule) =>
        rule.cssText.replace(/\s+/g, ' ').replaceAll(location.origin, ''),
      ),
    ),
    names: JSON.stringify(
      (Reflect.get(globalThis, 'sheets') ?? []).map((/** @type {object} */ sheet) =>
        Object.entries(sheet)
          .filter(([name]) => name !== 'default')
          .sort(),
      ),
    ),
  }));
  await page.close();
  return { ...state, rules: state.rules.map(withPlainDataUrls) };
}

/**
 * Throws unless our build and the peers' give the same rules and class names.
 * @param {import('playwright-core').Browser} browser @param {import('./workloads.mjs').Workload} workload @param {string} folder
 */
export async function checkSameOutput(browser, { title, step }, folder) {
  const dists = ['dist-ours', 'dist-peers'].map((name) => path.join(folder, name));
  if (step === 'replace') {
    const [ours, peers] = dists.map((dist) =>
      fs
        .readFileSync(path.join(dist, 'main.js'), 'utf8')
        .split('\n')
        .find((line) => line.includes('--brand-')),
    );
    return assert.ok(ours && ours === peers, `${title}: our text differs from the peer's`);
  }
  const [ours, peers] = [await pageState(browser, dists[0]), await pageState(browser, dists[1])];
  assert.ok(peers.rules.length > 0, `${title}: the page has no rules`);
  for (let index = 0; index < Math.max(ours.rules.length, peers.rules.length); index++)
    assert.equal(ours.rules[index], peers.rules[index]);
  assert.ok(ours.names === peers.names, `${title}: our class names differ from the peers'`);
}
