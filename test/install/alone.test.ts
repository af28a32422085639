import { describe, expect, test } from 'vitest';
import { buildInProcess } from '@x/harness/processes';
import { createProject } from '@x/harness/project';
import { install, managers, packages, packed, tools } from './release';

const asText = (loader: string, options = {}) =>
  `{ module: { rules: [${JSON.stringify({ resourceQuery: '?sheet', type: 'asset/source', loader, options })}] } }`;

/** Each package turns `entry` into something with `top: 42px`, without any other of ours that it does not depend on. */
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
    config: `{ plugins: [new (require('@x/load-loader').LoadPlugin)()], module: { rules: [{ test: /pcss$/, type: 'asset/source' }] } }`,
    files: { 'parts/a.pcss': '.a { top: 42px }' },
  },
  'style-rules': {
    // Its dependencies need not be on the registry yet.
    overrides: ['css-loader', 'postcss-loader', 'style-loader'],
    entry: './a.css',
    config: `{ module: { rules: require('@x/style-rules').styleRules() } }`,
    files: { 'a.css': '.a { user-select: none; top: 42px }', '.browserslistrc': 'firefox 60' },
    expected: '-moz-user-select: none; user-select: none; top: 42px',
  },
};

describe.each(managers)('installed alone with %s', (manager) => {
  test.each(packages)('@x/%s builds a stylesheet', async (name) => {
    const {
      needs = [],
      overrides = [],
      entry,
      config = '{}',
      files,
      expected = 'top: 42px',
    } = cases[name];
    const project = createProject({
      ...files,
      'index.js': `import * as sheet from '${entry}'; console.log(sheet);`,
      'webpack.config.js': `module.exports = { entry: './index.js', devtool: 'source-map', ...${config} };`,
    });
    await install(
      project,
      manager,
      { ...packed(name), ...tools('webpack', ...needs) },
      packed(...overrides),
    );
    await buildInProcess(project.root);
    expect(project.read('dist/main.js')).toContain(expected);
  });
});
