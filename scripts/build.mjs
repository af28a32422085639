// node scripts/build.mjs               Builds every published package, and generates the stand-ins.
// node scripts/build.mjs css-loader    Rebuilds only the code of the named packages.
// node scripts/build.mjs --if-missing  Leaves an existing build alone. `prepare` needs this, since
//                                      `pnpm -r pack` runs it while it reads other packages.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { generatedFolder, writeStandIns } from '../packages/stand-ins/src/write.mjs';
import { writeDeclarations } from './declarations.mjs';
import { useVendored, writeVendored } from './vendor.mjs';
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
  const named = names.filter((name) => name !== 'default');
  return `${unwrap}0 && (module.exports = { ${named.join(', ')} });`;
}

/**
 * The types of a class that is the whole export also show its static members as named exports.
 * @param {string} entry
 */
function staticMembersOf(entry) {
  const [, body = ''] =
    /^export default class ([^]*?)^}/m.exec(fs.readFileSync(entry, 'utf8')) ?? [];
  return Array.from(body.matchAll(/\bstatic (\w+)/g), ([, name]) => name);
}

/**
 * `src/index.ts`, and each file of `src/entries/` (inner loaders, workers), becomes one file of
 * `dist/`.
 * @param {string} folder
 */
async function buildNodeCode(folder) {
  const otherEntries = sourcesIn(path.join(folder, 'src/entries'));
  for (const entry of [path.join(folder, 'src/index.ts'), ...otherEntries]) {
    /** @type {import('esbuild').BuildOptions} */
    const options = {
      ...shared,
      entryPoints: [entry],
      outdir: path.join(folder, 'dist'),
      platform: 'node',
      target: 'node20',
      plugins: [useVendored(folder)],
    };
    // esbuild lists the exports only of an ES module, so a dry run in that format comes first.
    const { metafile } = await build({
      ...options,
      format: 'esm',
      write: false,
      metafile: true,
      logLevel: 'error',
    });
    const [output] = Object.values(metafile.outputs);
    const names = [...output.exports, ...staticMembersOf(entry)];
    await build({ ...options, footer: { js: commonJsFooter(names) } });
  }
}

/**
 * Runtime files stay apart, so that a page holds each once and only when it needs it.
 * @param {string} folder
 */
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
const outputs = names.map((name) => path.join(packagesFolder, name, 'dist/index.js'));
if (flags['if-missing'] && [...outputs, generatedFolder].every(fs.existsSync)) process.exit();

for (const name of names) {
  const folder = path.join(packagesFolder, name);
  if (chosen.length === 0) fs.rmSync(path.join(folder, 'dist'), { recursive: true, force: true });
  await Promise.all([buildNodeCode(folder), buildBrowserCode(folder), writeVendored(folder)]);
}
if (chosen.length === 0) writeDeclarations(names);
writeStandIns();
console.error(`Built ${names.join(', ')}`);
