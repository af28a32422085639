// While scripts keep the main thread busy, Sass should need it as little as possible.
import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { casesConfig, outcomesOf, squeeze } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { bulk } from './compile';

const scripts = Array.from({ length: 60 }, (_, index) => `./scripts/${index}.js`);
const files = {
  ...Object.fromEntries(scripts.map((name) => [name, ''])),
  'pass.js': 'module.exports = (text) => text;',
  'node_modules/kit/_grid.scss': `${bulk}@use "parts/cell"; .grid { top: 0 }`,
  'node_modules/kit/parts/_cell.scss': '.cell { top: unquote("0") }',
  'node_modules/kit/_button.scss': '.button { top: 0 }',
  'node_modules/mapped/package.json': '{ "exports": { "./*": "./new/*" } }',
  'node_modules/mapped/_a.scss': '.old { top: 0 }',
  'node_modules/mapped/new/_a.scss': '.new { top: 0 }',
  'node_modules/outer/_index.scss': '@use "kit/grid";',
  'node_modules/outer/node_modules/kit/_grid.scss': '.nested { top: 0 }',
  'store/node_modules/linked/_a.scss': '.linked { top: 0 }',
  'own/_button.scss': '.own { top: 0 }',
};

/** Sass, which lists for each run whether it may ask the loader for files. */
function recording() {
  const sass = requireTool('sass-embedded');
  const asks: boolean[] = [];
  async function initAsyncCompiler() {
    const compiler = await sass.initAsyncCompiler();
    const run = compiler.compileStringAsync.bind(compiler);
    compiler.compileStringAsync = (text, options) => {
      asks.push(Boolean(options.importer) || options.importers.length > 0);
      return run(text, options);
    };
    return compiler;
  }
  return { asks, implementation: { ...sass, initAsyncCompiler } };
}

async function compileBesideScripts(project, entries: string[], sassOptions = {}) {
  const { asks, implementation } = recording();
  const options = { implementation, sassOptions, sourceMap: true };
  const cases = entries.map((file) => ({ file, loader: '@x/sass-loader', options }));
  const alias = { 'kit/_button': project.path('own/_button.scss') };
  const config = casesConfig(project, cases, { resolve: { alias } });
  config.module.rules.push({ include: project.path('scripts'), use: project.path('pass.js') });
  const result = await build(project, { ...config, entry: [...scripts, config.entry] });
  const watched = [...result.stats.compilation.fileDependencies].sort();
  return { asks, seen: { outcomes: outcomesOf(result), warnings: result.warnings, watched } };
}

test.each([
  ['a package', '@use "kit/grid";', '.cell{top:0}.grid{top:0}', false],
  ['a linked package', '@use "linked/a";', '.linked{top:0}', false],
  ['an alias for a file of a package', '@use "kit/button";', '.own{top:0}', true],
  ["a package's exports", '@use "mapped/a";', '.new{top:0}', true],
  [
    'two copies of a package',
    '@use "kit/grid"; @use "outer";',
    '.cell{top:0}.grid{top:0}.nested{top:0}',
    true,
  ],
])('Sass asks only where it would miss what webpack finds: %s', async (_, text, css, mustAsk) => {
  const project = createProject({ ...files, 'a.scss': text });
  const link = project.path('node_modules/linked');
  fs.symlinkSync(project.path('store/node_modules/linked'), link, 'junction');
  for (const quietDeps of [false, true]) {
    const { asks, seen } = await compileBesideScripts(project, ['a.scss'], { quietDeps });
    expect([asks, squeeze(seen.outcomes[0].css)]).toEqual([[mustAsk], css]);
    expect(seen.warnings).toHaveLength(css.includes('cell') && !quietDeps ? 1 : 0);
    // An importer of the user's turns the shortcut off.
    const importers = [{ findFileUrl: () => null }];
    const plain = await compileBesideScripts(project, ['a.scss'], { quietDeps, importers });
    expect(plain.asks).toEqual([true]);
    expect(seen.outcomes[0].map.sources).toEqual(plain.seen.outcomes[0].map.sources);
    expect([seen.warnings, seen.watched]).toEqual([plain.seen.warnings, plain.seen.watched]);
  }
});

test('a few small entries do not wait for the main thread to share a run', async () => {
  const names = ['a.scss', 'b.scss', 'c.scss', 'd.scss'];
  const entries = Object.fromEntries(names.map((name) => [name, '@use "kit/grid";']));
  const project = createProject({ ...files, ...entries });
  const { asks } = await compileBesideScripts(project, names, { quietDeps: true });
  expect(asks).toEqual([false, false, false, false]);
});
