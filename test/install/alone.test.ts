import { describe, expect, test } from 'vitest';
import { buildInProcess, run } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { install, managers, configured, packed, presetParts, tools } from './release';

const asText = (loader: string, options = {}) => {
  const rule = { resourceQuery: '?sheet', type: 'asset/source', loader, options };
  return `{ module: { rules: [${JSON.stringify(rule)}] } }`;
};

/**
 * Each package turns `entry` into something with `top: 42px`, without any other of ours that it
 * does not depend on.
 */
const cases = {
  'css-loader': {
    entry: '@x/css-loader?modules!./a.pcss',
    files: {
      'a.pcss': '@value gap from "./b.pcss"; .a-b { top: gap; background: url(./dot.svg) }',
      'b.pcss': '@value gap: 42px;',
      'dot.svg': '<svg/>',
    },
  },
  'style-loader': {
    entry: '@x/style-loader!./list.js',
    files: { 'list.js': 'export default [["a", ".a { top: 42px }"]];' },
  },
  'sass-loader': {
    needs: ['sass'],
    entry: './a.scss?sheet',
    config: asText('@x/sass-loader'),
    files: { 'a.scss': '@use "b"; .a { top: b.$half * 2 }', '_b.scss': '$half: 21px;' },
  },
  'less-loader': {
    needs: ['less'],
    entry: './a.less?sheet',
    config: asText('@x/less-loader'),
    files: { 'a.less': '@import "b"; .a { top: (@half * 2) }', 'b.less': '@half: 21px;' },
  },
  'stylus-loader': {
    needs: ['stylus'],
    entry: './a.styl?sheet',
    config: asText('@x/stylus-loader'),
    files: { 'a.styl': '@import "parts/*"\n.a\n  top: half * 2', 'parts/b.styl': 'half = 21px' },
  },
  'postcss-loader': {
    needs: ['postcss'],
    entry: './a.pcss?sheet',
    config: asText('@x/postcss-loader'),
    files: {
      'a.pcss': '.a { top: 0 }',
      '.postcssrc.yml': 'plugins:\n  ./plugin.js: {}',
      'plugin.js':
        'module.exports = { postcssPlugin: "top", Declaration(node) { node.value = "42px"; } };',
    },
  },
  'replace-loader': {
    entry: './a.pcss?sheet',
    config: asText('@x/replace-loader', { search: 'GAP', replace: '42px' }),
    files: { 'a.pcss': '.a { top: GAP }' },
  },
  'load-loader': {
    entry: '@x/load-loader![./parts/*.pcss]',
    config:
      `{ plugins: [new (require('@x/load-loader').LoadPlugin)()], ` +
      `module: { rules: [{ test: /pcss$/, type: 'asset/source' }] } }`,
    files: { 'parts/a.pcss': '.a { top: 42px }' },
  },
  'extract-plugin': {
    entry: './list.js',
    config: `((Plugin) => ({
      mode: 'production',
      plugins: [new Plugin()],
      module: { rules: [{ test: /list/, loader: Plugin.loader }] },
    }))(require('@x/extract-plugin'))`,
    files: {
      'list.js': 'export default [["a", ".a { user-select: none; top: 42px }"]];',
      '.browserslistrc': 'firefox 60',
    },
    output: 'dist/main.css',
    expected: '.a{-moz-user-select:none;user-select:none;top:42px}',
  },
  'minify-plugin': {
    entry: './a.css',
    config: `{
      mode: 'production',
      experiments: { css: true },
      optimization: { minimizer: ['...', new (require('@x/minify-plugin'))()] },
    }`,
    files: { 'a.css': '.a { color: #FF0000; top: 42px }' },
    output: 'dist/main.css',
    expected: '.a{color:#f00;top:42px}',
  },
  'style-rules': {
    // Its dependencies need not be on the registry yet.
    overrides: presetParts,
    entry: './a.css',
    config: `{ module: { rules: require('@x/style-rules').styleRules() } }`,
    files: { 'a.css': '.a { user-select: none; top: 42px }', '.browserslistrc': 'firefox 60' },
    expected: '-moz-user-select: none; user-select: none; top: 42px',
  },
};

describe.each(managers)('installed alone with %s', (manager) => {
  test.each(configured)('@x/%s builds a stylesheet', async (name) => {
    const {
      needs = [],
      overrides = [],
      entry,
      config = '{}',
      files,
      output = 'dist/main.js',
      expected = 'top: 42px',
    } = cases[name];
    const project = createProject({
      ...files,
      'index.js': `import * as sheet from '${entry}'; console.log(sheet);`,
      'webpack.config.js':
        'module.exports = { ' + `entry: './index.js', devtool: 'source-map', ...${config} };`,
    });
    await install(
      project,
      manager,
      { ...packed(name), ...tools('webpack', ...needs) },
      packed(...overrides),
    );
    await buildInProcess(project.root);
    expect(project.read(output)).toContain(expected);
  });

  test('the extraction stand-in brings no library for prefixes, and says which to install', async () => {
    const project = createProject({
      'index.js': `import './list.js';`,
      'list.js': 'export default [["a", ".a { user-select: none }"]];',
      '.browserslistrc': 'firefox 60',
      'build.js': `const Plugin = require('@x/mini-css-extract-plugin-2');
        const loading = { rules: [{ test: /list/, loader: Plugin.loader }] };
        const config = { mode: 'none', entry: './index.js', module: loading, plugins: [new Plugin({ minify: true })] };
        require('webpack')(config, (error, stats) => console.log(error ?? stats.toString('errors-warnings')));`,
    });
    const wanted = { ...packed('mini-css-extract-plugin-2'), ...tools('webpack') };
    await install(project, manager, wanted);
    expect(await run(project.root, process.execPath, 'build.js')).toMatch(
      /npm install --save-dev .*autoprefixer@10/,
    );
    expect(project.read('dist/main.css')).toBe('.a{user-select:none}');

    await install(project, manager, {
      ...wanted,
      ...tools('browserslist', 'postcss', 'autoprefixer'),
    });
    await run(project.root, process.execPath, 'build.js');
    expect(project.read('dist/main.css')).toBe('.a{-moz-user-select:none;user-select:none}');
  });

  test('@x/css-types writes a declaration, with no webpack', async () => {
    const project = createProject({ 'src/a.module.css': '.card-title { top: 0 }' });
    await install(project, manager, packed('css-types'), packed('css-loader'));
    await run(project.root, project.path('node_modules/.bin/x-css-types'), 'src');
    expect(project.read('src/a.module.css.d.ts')).toContain('card-title');
  });

  test('@x/switch finds a loader to replace', async () => {
    const project = createProject();
    await install(project, manager, { ...packed('switch'), ...tools('webpack', 'css-loader') });
    const command = project.path('node_modules/.bin/x-switch');
    expect(await run(project.root, command, '--dry-run')).toContain('@x/css-loader-7');
  });
});
