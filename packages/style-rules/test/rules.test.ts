import { describe, expect, test } from 'vitest';
import { requireBuilt, requireTool } from '@x/harness/locations';

const { loaderAliases, stylePlugins, styleRules } = requireBuilt('@x/style-rules');
const ours = (name: string) => requireBuilt.resolve(`@x/${name}-loader`);
const rulesFor = (styles: unknown, options = {}) => styleRules({ styles, ...options })[0].oneOf;
const chainOf = (entry: object, options?: object) =>
  rulesFor([entry], options)[0].use.map(
    ({ loader }) => /([\w-]+?)(-loader)?\/dist/.exec(loader)![1],
  );

test('an entry becomes a plain rule, and the config is left as it was', () => {
  const entry = {
    type: 'sass',
    include: '/kit',
    resourceQuery: /x/,
    style: { base: 1 },
    loaders: { sass: { additionalData: '$x: 1;' } },
  };
  const before = structuredClone(entry);
  expect(rulesFor([false, entry])).toEqual([
    {
      test: /\.s[ac]ss$/i,
      type: 'javascript/auto',
      sideEffects: true,
      include: '/kit',
      resourceQuery: /x/,
      use: [
        { loader: ours('style'), options: { base: 1 } },
        { loader: ours('css') },
        {
          loader: ours('postcss'),
          options: {
            defaultPlugins: [requireTool.resolve('autoprefixer')],
            implementation: requireTool.resolve('postcss'),
          },
        },
        { loader: ours('sass'), options: { additionalData: '$x: 1;' } },
      ],
    },
  ]);
  expect(entry).toEqual(before);
});

test.each([
  [{}, {}, ['style', 'css', 'postcss']],
  [{ type: 'stylus', postcss: false }, {}, ['style', 'css', 'stylus']],
  [{ type: 'less', style: false }, { extract: true }, ['css', 'postcss', 'less']],
  [{ css: { exportType: 'string' } }, {}, ['css', 'postcss']],
  [{}, { extract: true }, ['mini-css-extract-plugin', 'css', 'postcss']],
  [{ style: { injectType: 'lazyStyleTag' } }, { extract: true }, ['style', 'css', 'postcss']],
  [{ css: { modules: true } }, { extract: true, server: true }, ['css', 'postcss']],
])('the chain of %j with %j', (entry, options, chain) => {
  expect(chainOf(entry, options)).toEqual(chain);
});

test.each([
  [
    { modules: true, localIdentName: 'x', url: false },
    { url: false, modules: { localIdentName: 'x' } },
  ],
  [{ localIdentName: 'x' }, { modules: { auto: true, localIdentName: 'x' } }],
  [{ modules: 'pure', namedExport: false }, { modules: { mode: 'pure', namedExport: false } }],
  [
    { modules: { auto: true }, localIdentName: 'x' },
    { modules: { auto: true, localIdentName: 'x' } },
  ],
  [{ modules: false, localIdentName: 'x' }, { modules: false }],
])('css: %j', (css, expected) => {
  expect(rulesFor([{ css }])[0].use[1].options).toEqual(expected);
});

test('styles by type are the same as a list', () => {
  const byType = {
    less: [{ include: '/a' }, { postcss: false }],
    stylus: false,
    css: { test: /\.pcss$/ },
  };
  expect(rulesFor(byType)).toEqual(
    rulesFor([
      { type: 'less', include: '/a' },
      { type: 'less', postcss: false },
      { test: /\.pcss$/ },
    ]),
  );
  expect(rulesFor(byType).map(({ test: pattern }) => pattern)).toEqual([
    /\.less$/i,
    /\.less$/i,
    /\.pcss$/,
  ]);
});

test('every key of a webpack rule that is not about its loaders passes', () => {
  const { properties } = requireTool('webpack/schemas/WebpackOptions.json').definitions.RuleSetRule;
  const keys = Object.keys(properties).filter(
    (key) => !['type', 'use', 'loader', 'options', 'oneOf'].includes(key),
  );
  const entry = Object.fromEntries(keys.map((key) => [key, key]));
  expect(rulesFor([entry])[0]).toMatchObject(entry);
});

test('stylePlugins gives the plugin only where there is CSS to extract', () => {
  expect([stylePlugins(), stylePlugins({ extract: true, server: true })]).toEqual([[], []]);
  const options = { extract: { filename: 'all.css', publicPath: '../' } };
  expect(stylePlugins(options)).toEqual([expect.any(requireTool('mini-css-extract-plugin'))]);
  expect(stylePlugins(options)[0].options.filename).toBe('all.css');
  expect(styleRules(options)[0].oneOf[0].use[0].options).toEqual({
    defaultExport: true,
    publicPath: '../',
  });
});

test('loaderAliases has the short and the usual names', () => {
  for (const name of ['style', 'css', 'postcss', 'sass', 'less', 'stylus']) {
    expect([loaderAliases[name], loaderAliases[`${name}-loader`]]).toEqual([
      ours(name),
      ours(name),
    ]);
  }
  expect(loaderAliases['string-replace-loader']).toBe(ours('replace'));
});

describe('a wrong config names the entry and the key', () => {
  test.each([
    [[], 'takes an object of options'],
    [{ style: [] }, '"style" is for @x/style-loader. Did you mean "styles"?'],
    [{ sourceMap: true }, /Unknown option "sourceMap". The options are styles, /],
    [{ sass: { aditionalData: '' } }, '@x/style-rules: sass: Invalid options for @x/sass-loader'],
    [{ postcss: { plugins: [] } }, 'Move it into "postcssOptions"'],
    [{ extract: { fileName: 'a' } }, 'Did you mean "extract.filename"?'],
    [{ server: 'yes' }, 'options.server should be a boolean'],
    [{ styles: [{}, 'sass'] }, 'styles[1]: An entry must be an object'],
    [{ styles: [{ type: 'scss' }] }, 'styles[0].type: "scss" is not a type. Did you mean "sass"?'],
    [{ styles: { styl: {} } }, 'styles.styl: "styl" is not a type. Did you mean "stylus"?'],
    [{ styles: { sass: [{}, { type: 'less' }] } }, 'styles.sass[1].type: This says "less"'],
    [{ styles: [{ inclde: '/a' }] }, 'styles[0].inclde: Unknown key. Did you mean "include"?'],
    [
      { styles: [{ modules: true }] },
      'styles[0].modules: Unknown key. Did you mean "css.modules"?',
    ],
    [{ styles: [{ use: [] }] }, 'styles[0].use: The entry\'s "type" gives its loaders'],
    [
      { styles: [{ loaders: { postcs: {} } }] },
      'styles[0].loaders.postcs: Unknown loader. Did you mean "postcss"?',
    ],
    [{ styles: [{ loaders: [] }] }, 'styles[0].loaders: This must be an object'],
    [{ styles: [{ css: false }] }, 'styles[0].css: This must be an object'],
    [{ styles: [{ sass: {} }] }, 'styles[0].sass: The entry\'s type is "css"'],
    [
      { styles: [{ css: {}, loaders: { css: {} } }] },
      'styles[0].css: These options are also under "loaders.css"',
    ],
    [
      { styles: [{ css: { modules: { mode: 'pure' }, mode: 'local' } }] },
      'styles[0].css.mode: This is also under "modules"',
    ],
    [
      { styles: { css: { css: { module: true } } } },
      'styles.css.css: Invalid options for @x/css-loader. ' +
        'Unknown option "module". Did you mean "modules"?',
    ],
    [
      { styles: [{ type: 'less', less: { aditionalData: '' } }] },
      'styles[0].less: Invalid options for @x/less-loader. Unknown option "aditionalData"',
    ],
    [{ vendor: { postcs: false } }, 'vendor.postcs: Unknown loader'],
    [{ vendor: {}, styles: [] }, 'vendor: This adjusts the default entries'],
  ])('%j', (options, message) => {
    expect(() => styleRules(options)).toThrow(message);
  });
});
