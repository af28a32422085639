// Builds every published package. With names (`node scripts/build.mjs css-loader`), it rebuilds only their code.
// With --if-missing it leaves a build alone: `prepare` also runs in `pnpm -r pack`, while other packages are being read.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { writeDeclarations } from './declarations.mjs';
import { packagesFolder, publishedPackages, root } from './workspace.mjs';

/** @type {import('esbuild').BuildOptions} */
const shared = {
  absWorkingDir: root,
  bundle: true,
  packages: 'external',
  tsconfig: 'tsconfig.base.json',
  format: 'cjs',
};

/** @param {string} folder */
function sourcesIn(folder) {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : [];
  return names.filter((name) => /(?<!\.d)\.ts$/.test(name)).map((name) => path.join(folder, name));
}

/**
 * `require()` gives the default export itself, with the named ones as its properties.
 * The dead assignment is how Node learns the names when an ES module imports them.
 * @param {string[]} names
 */
function commonJsFooter(names) {
  const unwrap = names.includes('default')
    ? 'module.exports = Object.assign(module.exports.default, module.exports);\n'
    : '';
  return `${unwrap}0 && (module.exports = { ${names.filter((name) => name !== 'default').join(', ')} });`;
}

/** `src/index.ts`, and each file of `src/entries/` (inner loaders, workers), becomes one file of `dist/`. @param {string} folder */
async function buildNodeCode(folder) {
  for (const entry of [
    path.join(folder, 'src/index.ts'),
    ...sourcesIn(path.join(folder, 'src/entries')),
  ]) {
    /** @type {import('esbuild').BuildOptions} */
    const options = {
      ...shared,
      entryPoints: [entry],
      outdir: path.join(folder, 'dist'),
      platform: 'node',
      target: 'node20',
    };
    const { metafile } = await build({
      ...options,
      format: 'esm',
      write: false,
      metafile: true,
      logLevel: 'error',
    });
    await build({
      ...options,
      footer: { js: commonJsFooter(Object.values(metafile.outputs)[0].exports) },
    });
  }
}

/** Runtime files stay apart, so that a page holds each once and only when it needs it. @param {string} folder */
async function buildBrowserCode(folder) {
  const entryPoints = sourcesIn(path.join(folder, 'src/runtime'));
  await build({
    ...shared,
    entryPoints,
    bundle: false,
    outdir: path.join(folder, 'dist/runtime'),
    target: 'es2015',
  });
}

const { values: flags, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: { 'if-missing': { type: 'boolean' } },
});
const names = chosen.length > 0 ? chosen : publishedPackages();
if (
  flags['if-missing'] &&
  names.every((name) => fs.existsSync(path.join(packagesFolder, name, 'dist/index.js')))
)
  process.exit();

for (const name of names) {
  const folder = path.join(packagesFolder, name);
  if (chosen.length === 0) fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
  await Promise.all([buildNodeCode(folder), buildBrowserCode(folder)]);
}
if (chosen.length === 0) writeDeclarations(names);
console.error(`Built ${names.join(', ')}`);
