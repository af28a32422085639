import { describe, expect } from 'vitest';
import { browserTest } from '@x/harness/browser';
import { checkLinkedPage } from '@x/harness/fixtures';
import { buildInProcess, run } from '@x/harness/processes';
import { copyFixture, createProject, type Project } from '@x/harness/project';
import { install, managers, tarball, tools } from './release';

const underPeerNames = (...names: string[]) =>
  Object.fromEntries(names.map((name) => [name, `file:${tarball(name)}`]));

async function checkFused(project: Project, config: string, use?: string[]): Promise<void> {
  const [{ folder, modules }] = await buildInProcess(project.root, [{ config, env: { use } }]);
  await checkLinkedPage(folder);
  expect(
    modules
      .filter(({ name }) => /\/(?:page|card\.module)\.css$/.test(name))
      .map(({ name }) => name)
      .sort(),
  ).toEqual(['./src/card.module.css', './src/page.css']);
}

describe.each(managers)("under the peers' names, with %s", (manager) => {
  browserTest('as aliases, the loaders fuse and find their runtimes', async () => {
    const project = copyFixture('linked');
    await install(project, manager, {
      ...underPeerNames('style-loader', 'css-loader', 'postcss-loader'),
      ...tools('webpack', 'postcss'),
    });
    project.write({
      'postcss.config.js': 'module.exports = { plugins: [{ postcssPlugin: "idle", Once() {} }] };',
    });
    await checkFused(project, 'webpack.config.js', [
      'style-loader',
      'css-loader',
      'postcss-loader',
    ]);
    await checkFused(project, 'webpack.config.js', [
      'style-loader/dist/cjs.js',
      'css-loader/dist/cjs.js',
    ]);
  });

  browserTest('as overrides, they serve a framework that owns the config', async () => {
    const framework = createProject({
      'package.json': JSON.stringify({
        name: 'framework',
        version: '1.0.0',
        dependencies: tools('style-loader', 'css-loader'),
      }),
      'index.js': `
        exports.use = [require.resolve('style-loader'), require.resolve('css-loader')];
        exports.installed = require('css-loader/package.json').name;`,
    });
    await run(framework.root, 'npm', 'pack');
    const project = copyFixture('linked');
    project.write({
      'framework.config.js':
        `module.exports = require('./webpack.config.js')` + `({ use: require('framework').use });`,
    });
    const wanted = {
      framework: `file:${framework.path('framework-1.0.0.tgz')}`,
      ...tools('webpack'),
    };
    await install(project, manager, wanted, underPeerNames('style-loader', 'css-loader'));

    expect(
      await run(project.root, process.execPath, '--print', 'require("framework").installed'),
    ).toBe('@x/css-loader\n');
    await checkFused(project, 'framework.config.js');
  });
});
