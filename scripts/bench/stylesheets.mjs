// The benchmark's CSS, all of it from published packages.
import fs from 'node:fs';
import path from 'node:path';
import postcss from 'postcss';
import { root } from '../workspace.mjs';

export const largeSheets = [
  'bootstrap/dist/css/bootstrap.css',
  'bulma/css/bulma.css',
  '@primer/css/dist/primer.css',
  'uikit/dist/css/uikit.css',
  '@fortawesome/fontawesome-free/css/all.css',
];

/** @param {string} name */
export const readSheet = (name) => fs.readFileSync(path.join(root, 'node_modules', name), 'utf8');

const moduleBytes = 1700;

/** The top-level rules that have a class, and need no file beside them. */
function classRules() {
  const rules = largeSheets.flatMap((name) =>
    postcss.parse(readSheet(name), { map: false }).nodes.map(String),
  );
  return rules.filter(
    (rule) =>
      /^[^{]*\.[a-z]|^@media[^]*\.[a-z]/.test(rule) &&
      rule.length < moduleBytes &&
      !rule.includes('url(') &&
      !rule.startsWith('/*'),
  );
}

/**
 * CSS Modules of about 1.7 kB, cut in order from the large sheets.
 * They start over when the rules run out.
 * @param {number} count
 */
export function cutModules(count) {
  const rules = classRules();
  let next = 0;
  return Array.from({ length: count }, () => {
    let text = '';
    while (text.length + rules[next].length / 2 < moduleBytes) {
      text += `${rules[next]}\n`;
      next = (next + 1) % rules.length;
    }
    return text;
  });
}
