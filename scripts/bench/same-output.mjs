import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { createJiti } from 'jiti';
import { openBundle } from './page.mjs';

/** @typedef {import('./workloads.mjs').Workload} Workload */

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
 * Runs in the page: loads the app, and gives an element and its child each component's classes.
 * The result has a hash of the computed style of both, for each component.
 */
async function renderApp() {
  /** @type {string[][]} */
  const components = await Reflect.get(globalThis, 'loadApp')();
  // Hidden, so that no animation runs and lengths do not depend on the layout.
  const stage = document.body.appendChild(document.createElement('div'));
  stage.style.display = 'none';
  const boxes = components.map((classes) => {
    const box = stage.appendChild(document.createElement('div'));
    const child = box.appendChild(document.createElement('a'));
    box.className = child.className = classes.join(' ');
    return [box, child];
  });
  // Custom properties keep their spelling, which minifying changes, and keyframes may be renamed.
  const properties = [...getComputedStyle(stage)].filter(
    (name) => !/^--|animation-name/.test(name),
  );
  /** @param {Element} element */
  const styleOf = (element) => {
    const style = getComputedStyle(element);
    const text = properties.map((name) => style.getPropertyValue(name)).join();
    // The minifier keeps six digits of a number.
    return text.replace(/\d+\.\d+/g, (number) => String(Math.round(Number(number) * 50)));
  };
  /** @param {string} text */
  const hashOf = (text) => {
    let hash = 0;
    for (let index = 0; index < text.length; index++)
      hash = (hash * 31 + text.charCodeAt(index)) | 0;
    return hash;
  };
  const styles = boxes.map((elements) => hashOf(elements.map(styleOf).join()));
  return { names: components.join('\n'), styles };
}

/** @param {import('playwright-core').Browser} browser @param {string} dist */
async function appState(browser, dist) {
  const page = await openBundle(browser, dist);
  const state = await page.evaluate(renderApp);
  await page.close();
  return state;
}

/**
 * The app's files differ by design: minified, and with each shared sheet once.
 * So its elements are compared.
 * @param {import('playwright-core').Browser} browser
 * @param {Workload} workload @param {string} folder
 */
async function checkSameApp(browser, { title, forScale }, folder) {
  const peers = await appState(browser, path.join(folder, 'dist-peers'));
  assert.ok(new Set(peers.styles).size > 1, `${title}: the page has no styles`);
  const ours = await appState(browser, path.join(folder, 'dist-ours'));
  assert.ok(ours.names === peers.names, `${title}: our class names differ from the usual loaders'`);
  assert.deepEqual(ours.styles, peers.styles);
  if (!forScale?.includes('plugin')) return;
  const plugin = await appState(browser, path.join(folder, 'dist-plugin'));
  assert.deepEqual(plugin.styles, peers.styles);
}

/** @param {string} dist */
function replacedLine(dist) {
  const lines = fs.readFileSync(path.join(dist, 'main.js'), 'utf8').split('\n');
  return lines.find((line) => line.includes('--brand-'));
}

/**
 * Throws unless our build and the peers' give the same rules and class names.
 * @param {import('playwright-core').Browser} browser
 * @param {Workload} workload @param {string} folder
 */
export async function checkSameOutput(browser, workload, folder) {
  const { title, step, project } = workload;
  if (project === 'app') return checkSameApp(browser, workload, folder);
  const dists = ['dist-ours', 'dist-peers'].map((name) => path.join(folder, name));
  if (step === 'replace') {
    const [ours, peers] = dists.map(replacedLine);
    return assert.ok(ours && ours === peers, `${title}: our text differs from the usual loader's`);
  }
  const ours = await pageState(browser, dists[0]);
  const peers = await pageState(browser, dists[1]);
  assert.ok(peers.rules.length > 0, `${title}: the page has no rules`);
  assert.equal(ours.rules.length, peers.rules.length);
  for (const [index, rule] of peers.rules.entries()) assert.equal(ours.rules[index], rule);
  assert.ok(ours.names === peers.names, `${title}: our class names differ from the usual loaders'`);
}
