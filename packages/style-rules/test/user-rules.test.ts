// Rules and plugins from before StylesPlugin, which the user has left in the config.
import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';

const { StylesPlugin } = requireBuilt('@x/style-rules');

const files = {
  'index.js': "export const a = require('./a.css'); require('./b.scss');",
  'a.css': 'p { top: 1px }',
  'b.scss': '$a: 2px; p { left: $a }',
};
const aboutRule = (place) => expect.stringContaining(`StylesPlugin and your rule ${place} both`);

describe.each(['webpack', '@rspack/core'])('on %s', (host) => {
  async function builtWith(rules, plugins = []) {
    const config = {
      module: { rules },
      plugins: [new StylesPlugin({ extract: true }), ...plugins],
    };
    const result = await build(createProject(files), config, host);
    expect(result.errors).toEqual([]);
    return result;
  }

  test('an extracting plugin in the config writes all CSS, once', async () => {
    const Plugin =
      requireTool(host).CssExtractRspackPlugin ?? requireTool('mini-css-extract-plugin');
    const rules = [{ test: /\.css$/, use: [Plugin.loader, 'css-loader'] }];
    const result = await builtWith(rules, [new Plugin({ filename: 'old.css' })]);
    expect(result.assets).toEqual(['main.js', 'old.css']);
    expect(result.read('old.css').match(/\w+: \dpx/g)).toEqual(['top: 1px', 'left: 2px']);
    expect(result.warnings).toHaveLength(2);
    expect(result.warnings).toContainEqual(aboutRule('module.rules[0]'));
    expect(result.warnings).toContainEqual(expect.stringContaining(`Remove ${Plugin.name}`));
  });

  test.each([
    ['a function', { use: ({ resource }) => (resource.endsWith('a.css') ? ['css-loader'] : []) }],
    ['the type asset/source', { test: /\.css$/, type: 'asset/source' }],
  ])('a rule with %s wins, with a warning', async (_, rule) => {
    const result = await builtWith([rule]);
    expect(result.warnings).toEqual([aboutRule('module.rules[0]')]);
    expect(String(result.execute().a.default ?? result.execute().a)).toBe(files['a.css']);
    expect(result.read('main.css')).toContain('left: 2px');
  });

  test('file-loader for all other files gets a warning, for those that reach it', async () => {
    const oneOf = [{ test: /\.(js|scss)$/ }, { loader: 'file-loader' }];
    const result = await builtWith([{ oneOf }]);
    expect(result.warnings).toEqual([aboutRule('module.rules[0].oneOf[1]')]);
    expect(result.read(result.execute().a.default)).toBe(files['a.css']);
    expect(result.read('main.css')).toContain('left: 2px');
  });
});
