// A package's devDependencies are copied into its `dist/vendor/`, one file for each library.
//
// The packages that x-switch installs have their libraries there, and not in `dependencies`. To
// satisfy a new dependency, npm upgrades a package that the project has locked, and that can change
// the project's CSS. A file for each library keeps each one loading only when it is first used.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { root } from './workspace.mjs';

/** @param {string} folder */
const manifestIn = (folder) =>
  JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));

/** @param {string} folder */
function librariesOf(folder) {
  const { devDependencies = {} } = manifestIn(folder);
  return Object.keys(devDependencies).filter((name) => !/^@(?:x|types)\//.test(name));
}

/** @param {string} library */
const fileOf = (library) => `vendor/${library.replace('@', '').replace('/', '-')}.js`;

/**
 * Makes the package's code require the copies.
 * @param {string} folder
 * @returns {import('esbuild').Plugin}
 */
export function useVendored(folder) {
  const libraries = librariesOf(folder);
  return {
    name: 'vendored',
    setup({ onResolve }) {
      onResolve({ filter: /^[^.]/ }, ({ path: request }) =>
        libraries.includes(request) ? { path: `./${fileOf(request)}`, external: true } : undefined,
      );
    },
  };
}

/**
 * The licence of each package that has code in a bundle.
 * @param {import('esbuild').Metafile} metafile
 */
function licencesIn({ inputs }) {
  const packageFolder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/;
  const folders = new Set(Object.keys(inputs).flatMap((file) => packageFolder.exec(file) ?? []));
  return [...folders].sort().map((relative) => {
    const folder = path.join(root, relative);
    const { name, version, license } = manifestIn(folder);
    const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    const text = file ? fs.readFileSync(path.join(folder, file), 'utf8') : license;
    return `${name} ${version}\n\n${text.trim()}\n`;
  });
}

/**
 * Copies that exist are kept. A build of all packages starts from an empty `dist`.
 * @param {string} folder
 */
export async function writeVendored(folder) {
  for (const library of librariesOf(folder)) {
    const outfile = path.join(folder, 'dist', fileOf(library));
    if (fs.existsSync(outfile)) continue;
    const { metafile } = await build({
      absWorkingDir: root,
      stdin: { contents: `module.exports = require('${library}');`, resolveDir: folder },
      outfile,
      bundle: true,
      platform: 'node',
      target: 'node20',
      // It also drops esbuild's comments, which hold paths of this checkout.
      minify: true,
      metafile: true,
      logLevel: 'error',
    });
    // With "LICENSE" in this name, pnpm would not add our own licence to the package.
    fs.writeFileSync(`${outfile}.NOTICE.txt`, licencesIn(metafile).join('\n\n'));
  }
}
