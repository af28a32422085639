import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { canEscapeExclamationMark, matchResourcePrefix } from '../../src/host/inline-requests';
import { isOneOffBuild } from '../../src/host/lifetime';
import { importedModuleTypes, requestsTo } from '../../src/host/module-requests';

const asking = 'module.exports = function (text) { this.query.ask(this); return text; };';

/** A project whose entry passes a loader, and the answers that `question` gets there. */
function askingProject(question) {
  const project = createProject({ 'index.js': '', 'ask.js': asking });
  const answers: unknown[] = [];
  const options = { ask: (loader) => answers.push(question(loader)) };
  const module = { rules: [{ test: /index/, loader: project.path('ask.js'), options }] };
  return { project, module, answers };
}

/** A plugin that replaces the request `short`. */
const rewriting = (rewrite) => (compiler) =>
  compiler.hooks.normalModuleFactory.tap('test', ({ hooks }) =>
    hooks.beforeResolve.tap('test', (data) => {
      if (data.request === 'short') data.request = rewrite(compiler);
    }),
  );

describe.each(['webpack-oldest', 'webpack', '@rspack/core'])('%s', (host) => {
  test('tells a single build from one that is watched or cached on disk', async () => {
    const { project, module, answers } = askingProject(isOneOffBuild);
    const directory = project.path('.cache');
    const cache =
      host === '@rspack/core'
        ? { type: 'persistent', storage: { type: 'filesystem', directory } }
        : { type: 'filesystem', cacheDirectory: directory };
    await build(project, { module }, host);
    await build(project, { module, cache } as object, host);
    await watch(project, { module }, host);
    expect(answers.slice(0, 3)).toEqual([true, false, false]);
  });

  test('can load a file with a "!" exactly when we say so', async () => {
    const { project, module, answers } = askingProject(canEscapeExclamationMark);
    project.write({ 'index.js': "require('./a\\0!b.js');", 'a!b.js': '' });
    const { errors } = await build(project, { module }, host);
    expect(answers).toEqual([errors.length === 0]);
  });

  test("matches a request's rules by another name, without their loaders", async () => {
    const project = createProject({
      'index.js': "module.exports = require('short');",
      'a.js': 'module.exports = 1;',
      'fail.js': 'module.exports = () => { throw new Error("ran"); };',
    });
    const rules = [
      { test: /a#b\.txt$/, resourceQuery: /mark/, loader: project.path('fail.js') },
      { test: /a#b\.txt$/, resourceQuery: /mark/, parser: { commonjs: true }, sideEffects: false },
    ];
    const plugin = rewriting(
      (compiler) => `${matchResourcePrefix(compiler, project.path('a#b.txt'), '?mark')}./a.js`,
    );
    let sideEffectFree;
    const observer = (compiler) =>
      compiler.hooks.thisCompilation.tap('test', ({ hooks }) =>
        hooks.finishModules.tap('test', (modules) => {
          const matched = [...modules].find(({ resource }) => resource === project.path('a.js'));
          sideEffectFree = matched.factoryMeta?.sideEffectFree;
        }),
      );
    const result = await build(project, { module: { rules }, plugins: [plugin, observer] }, host);
    expect([result.errors, result.execute(), sideEffectFree]).toEqual([[], 1, true]);
  });

  test('keeps requests as written, and the types of the modules that they led to', async () => {
    const project = createProject({
      'index.js': "import 'short';\nimport './a';",
      'a.js': "import url from './b.svg';\nimport data from './c.json';\nexport { url, data };",
      'b.svg': '',
      'c.json': '{}',
    });
    let found;
    const observer = (compiler) =>
      compiler.hooks.thisCompilation.tap('test', (compilation) =>
        compilation.hooks.finishModules.tap('test', (modules) => {
          const module = [...modules].find(({ resource }) => resource === project.path('a.js'));
          const types = Object.fromEntries(importedModuleTypes(compilation, module));
          found = [requestsTo(compilation, module).sort(), types];
        }),
      );
    const rules = [{ test: /\.svg$/, type: 'asset/inline' }];
    await build(
      project,
      { module: { rules }, plugins: [rewriting(() => './a.js'), observer] },
      host,
    );
    expect(found).toEqual([['./a', 'short'], { './b.svg': 'asset/inline', './c.json': 'json' }]);
  });
});
