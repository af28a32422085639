import { run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { install, scratch, tools } from '../../../test/install/release';
import { runSwitch } from '../test/command';

/** Old releases of libraries that our loaders use, or that decide what Autoprefixer writes. */
const old = {
  '@jridgewell/sourcemap-codec': '1.4.14',
  autoprefixer: '10.4.7',
  browserslist: '4.21.1',
  camelcase: '6.0.0',
  'caniuse-lite': '1.0.30001363',
  jiti: '2.0.0',
  'loader-runner': '4.2.0',
  'loader-utils': '3.0.0',
  'schema-utils': '4.0.0',
  semver: '7.5.4',
  tapable: '2.2.0',
  tinyglobby: '0.2.0',
  yaml: '2.0.0',
};

test('npm: a switch moves no package that only the lockfile holds', async () => {
  const project = createProject({
    '.browserslistrc': 'last 1 safari version',
    '.postcssrc.yml': 'plugins:\n  autoprefixer: {}',
    'src/index.js': "import './a.scss';",
    'src/a.scss': '.a { backdrop-filter: none }',
    'build.js': `
      const Extract = require('mini-css-extract-plugin');
      const use = [Extract.loader, 'css-loader', 'postcss-loader', 'sass-loader'];
      const config = { mode: 'production', plugins: [new Extract()], module: { rules: [{ test: /scss$/, use }] } };
      require('webpack')(config, (error, stats) => {
        if (error || stats.hasErrors()) throw error ?? new Error(stats.toString());
      });`,
  });
  const loaders = {
    webpack: '5.80.0',
    'css-loader': '6.7.1',
    'style-loader': '3.3.1',
    'postcss-loader': '7.0.0',
    'sass-loader': '13.0.2',
    'mini-css-extract-plugin': '2.6.1',
    ...tools('sass', 'postcss'),
  };
  await install(project, 'npm', { ...loaders, ...old });
  const ranges = Object.entries(old).map(([name, version]) => [name, `^${version}`]);
  await install(project, 'npm', { ...loaders, ...Object.fromEntries(ranges) });
  await run(project.root, 'node', 'build.js');
  expect(project.read('dist/main.css')).toContain('-webkit-backdrop-filter');

  const { exitCode, output } = await runSwitch(
    project.root,
    '--verify',
    'node build.js',
    '--from',
    scratch('tarballs'),
  );
  expect(output).toContain('The same:');
  expect(exitCode).toBe(0);
});
