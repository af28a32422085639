// Extraction where many lazy routes share stylesheets: its time, and how much CSS it writes.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { root } from '../workspace.mjs';
import { layOut } from './folders.mjs';
import { median, table } from './report.mjs';

/**
 * @typedef {Record<string, string>} Files
 * @typedef {{ seconds: number, arranging: number, bytes: number }} RoutesMeasurement
 */

/** @param {string} stem @param {number} count */
const numbered = (stem, count) => Array.from({ length: count }, (_, index) => stem + index);

/** @param {string[]} names */
const importsOf = (names) => names.map((name) => `import './${name}.css';\n`).join('');

/** About 30 bytes a rule. @param {string} name @param {number} rules */
function sheetOf(name, rules) {
  return numbered(`.${name}-rule`, rules)
    .map((selector) => `${selector} { margin: 1px }\n`)
    .join('');
}

/** @param {string[]} routes @returns {Files} */
function entryFor(routes) {
  const loaders = routes.map((route) => `() => import('./${route}.js'),\n`);
  return { 'index.js': `window.routes = [\n${loaders.join('')}];\n` };
}

/** The same for the same seed. @param {string[]} names @param {number} seed */
function shuffled(names, seed) {
  let state = (seed * 2_654_435_761) % 2_147_483_647;
  const draw = () => (state = (state * 48_271) % 2_147_483_647);
  const drawn = names.map((name) => ({ name, place: draw() }));
  return drawn.sort((one, other) => one.place - other.place).map(({ name }) => name);
}

/** @param {string[]} routes */
function ownOrders(routes) {
  const shared = numbered('shared', 20);
  const files = entryFor(routes);
  for (const name of shared) files[`${name}.css`] = sheetOf(name, 50);
  for (const [index, route] of routes.entries()) {
    files[`${route}.css`] = sheetOf(route, 1);
    files[`${route}.js`] = importsOf([...shuffled(shared, index + 1), route]);
  }
  return files;
}

/** @param {string[]} routes */
function interleaved(routes) {
  const shared = numbered('shared', 8);
  const files = entryFor(routes);
  for (const name of shared) files[`${name}.css`] = sheetOf(name, 1000);
  for (const route of routes) {
    for (const name of shared) files[`${route}-${name}.css`] = sheetOf(route, 1);
    files[`${route}.js`] = importsOf(shared.flatMap((name) => [name, `${route}-${name}`]));
  }
  return files;
}

/** @param {string[]} routes */
function sharedKit(routes) {
  const shared = numbered('shared', 30);
  const files = entryFor(routes);
  for (const name of shared) files[`${name}.css`] = sheetOf(name, 1000);
  for (const route of routes) {
    files[`${route}.css`] = sheetOf(route, 1);
    files[`${route}.js`] = importsOf([...shared, route]);
  }
  return files;
}

/** Each runs with its number of routes, and with ten times as many. */
const cases = [
  { title: 'each with its own order of 20 shared sheets', filesOf: ownOrders, routes: 100 },
  { title: 'eight large shared sheets between their own', filesOf: interleaved, routes: 75 },
  { title: 'one shared kit, hot replacement', filesOf: sharedKit, routes: 30, mode: 'hot' },
];

/** @param {string} folder @param {string} side @param {string} mode @returns {RoutesMeasurement} */
function measure(folder, side, mode) {
  const script = path.join(root, 'scripts/bench/routes-build.mjs');
  return JSON.parse(String(execFileSync(process.execPath, [script, folder, side, mode])));
}

/** @param {RoutesMeasurement[]} rounds @param {'seconds' | 'arranging'} key */
const secondsText = (rounds, key) => `${median(rounds.map((round) => round[key])).toFixed(2)} s`;

/** @param {RoutesMeasurement[]} rounds */
const bytesText = ([{ bytes }]) => `${Math.round(bytes / 1000).toLocaleString('en')} kB`;

/** @param {number} runs */
export function routesTable(runs) {
  const rows = cases.flatMap(({ title, filesOf, routes, mode = 'production' }) =>
    [routes, routes * 10].map((count) => {
      const folder = layOut('routes', filesOf(numbered('route', count)));
      const rounds = Array.from({ length: runs }, () =>
        ['ours', 'usual'].map((side) => measure(folder, side, mode)),
      );
      const [ours, usual] = [0, 1].map((side) => rounds.map((round) => round[side]));
      return [
        `${count.toLocaleString('en')} routes, ${title}`,
        secondsText(ours, 'seconds'),
        secondsText(ours, 'arranging'),
        secondsText(usual, 'seconds'),
        bytesText(ours),
        bytesText(usual),
      ];
    }),
  );
  const head = ['Shared stylesheets', 'Our build', 'Of that, cutting files and checking order'];
  return table([[...head, 'Usual build', 'Our CSS', 'Usual CSS'], ...rows]);
}
