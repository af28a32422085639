import { expect } from 'vitest';
import { browserTest } from '@x/harness/browser';
import { checkAppPage } from '@x/harness/fixtures';
import { buildInProcess } from '@x/harness/processes';
import { copyFixture, createProject } from '@x/harness/project';
import { install, packed, presetParts, tools } from './release';

async function nodeBinary(major: number): Promise<string> {
  if (parseInt(process.versions.node) === major) return process.execPath;
  const runtime = createProject();
  await install(runtime, 'npm', { node: `${major}` });
  return runtime.path('node_modules/.bin/node');
}

browserTest('from the tarballs, the app has the same styles on Node 20 and 22', async () => {
  const project = copyFixture('app');
  const compilers = {
    ...packed('sass-loader', 'less-loader', 'stylus-loader'),
    ...tools('sass', 'less', 'stylus'),
  };
  const plugins = tools(
    'mini-css-extract-plugin',
    'compression-webpack-plugin',
    'css-minimizer-webpack-plugin',
  );
  const wanted = {
    ...packed('style-rules'),
    ...compilers,
    ...plugins,
    ...tools('webpack', 'bootstrap3'),
  };
  await install(project, 'pnpm', wanted, packed(...presetParts));

  const styles: unknown[] = [];
  for (const major of [20, 22]) {
    const node = await nodeBinary(major);
    for (const report of await buildInProcess(
      project.root,
      [{ folder: 'development' }, { folder: 'production', mode: 'production' }],
      node,
    )) {
      expect(parseInt(report.node)).toBe(major);
      styles.push([
        await checkAppPage(report.folder, 'main'),
        await checkAppPage(report.folder, 'admin'),
      ]);
    }
  }
  expect(styles).toEqual(Array(4).fill(styles[0]));
});
