// node scripts/prefix-table.mjs: writes down which browsers Autoprefixer adds each prefix for, so
// that a build can tell that a stylesheet needs none without loading Autoprefixer.
// Run it after an update of `autoprefixer` or `caniuse-lite`. A test says when that is due.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import browserslist from 'browserslist';
import { packagesFolder } from './workspace.mjs';

/** @type {Record<string, { browsers: string[], props?: string[] }>} */
const prefixes = createRequire(import.meta.url)('autoprefixer/data/prefixes');

/** @param {string[]} browsers such as `safari 17.6` and `chrome 20 2009` */
function lastVersions(browsers) {
  const listed = new Set(browsers.map((browser) => browser.split(' ', 2).join(' ')));
  return Object.entries(browserslist.data).flatMap(([name, data]) => {
    const last = data?.versions.findLast((version) => listed.has(`${name} ${version}`));
    if (!data || !last) return [];
    // If the newest release needs the prefix, so may those that come after this table.
    const isStillNeeded = data.versions.indexOf(last) >= data.released.length - 1;
    return [isStillNeeded ? name : `${name} ${last.split('-').at(-1)}`];
  });
}

/** @type {Map<string, { names: string[], in?: string, until: string }>} */
const rows = new Map();
for (const [name, { browsers, props }] of Object.entries(prefixes)) {
  const row = { names: [], in: props?.join(' '), until: lastVersions(browsers).join(', ') };
  const key = JSON.stringify(row);
  if (!rows.has(key)) rows.set(key, row);
  rows.get(key)?.names.push(name);
}
const table = Array.from(rows.values(), (row) => ({ ...row, names: row.names.join(' ') }));
const file = path.join(packagesFolder, 'lowering/src/needs/prefix-table.json');
fs.writeFileSync(file, `${JSON.stringify(table, null, 2)}\n`);
