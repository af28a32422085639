import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { createProject, type Project } from '@x/harness/project';

const { loaderAliases, stylePlugins, styleRules } = requireBuilt('@x/style-rules');

async function buildWith(project: Project, options: object, config: object = {}) {
  const result = await build(project, {
    module: { rules: styleRules(options) },
    plugins: stylePlugins(options),
    ...config,
  });
  expect(result.errors).toEqual([]);
  return result;
}

const importing = (files: Record<string, string>) => ({
  ...files,
  'index.js': Object.keys(files)
    .map((file) => `import './${file}';`)
    .join('\n'),
});

describe('the default entries', () => {
  const sheets = {
    'a.css': '.a { user-select: none }',
    'b.scss': '.b { top: 1px + 1 }',
    'c.sass': '.c\n  top: 1px + 2',
    'd.less': '.d { top: (1px + 3) }',
    'e.styl': '.e\n  top 1px + 4',
    'f.module.scss': '.f { top: 6px }',
    'node_modules/kit/g.css': '.g { user-select: none }',
    'node_modules/kit/h.module.css': '.h { top: 8px }',
  };
  const files = {
    ...importing(sheets),
    'package.json': '{ "sideEffects": false, "browserslist": "ie 11" }',
    'node_modules/kit/package.json': '{ "sideEffects": false }',
    'node_modules/kit/postcss.config.js': 'throw new Error("For the author only.");',
  };
  const cssOf = async (project: Project, options = {}) => {
    const result = await buildWith(
      project,
      { extract: true, ...options },
      { mode: 'production', optimization: { minimize: false } },
    );
    return result.read('main.css').replace(/\s+|;(?=\s*})/g, '');
  };

  test('handle four languages, modules, packages and Autoprefixer, in production', async () => {
    const prefixed = '\\{-ms-user-select:none;user-select:none\\}';
    const scoped = '\\.\\w{8,}';
    const expected =
      `^\\.a${prefixed}\\.b{top:2px}\\.c{top:3px}\\.d{top:4px}\\.e{top:5px}` +
      `${scoped}{top:6px}\\.g${prefixed}${scoped}{top:8px}$`;
    expect(await cssOf(createProject(files))).toMatch(new RegExp(expected));
  });

  test("prefer the project's PostCSS config, and vendor adjusts only packages", async () => {
    const config =
      'module.exports = { ' +
      "plugins: [(root) => root.walkDecls('user-select', (node) => { node.value = 'all'; })] };";
    const project = createProject({ ...files, 'postcss.config.js': config });
    expect(await cssOf(project)).toMatch(/\.a{user-select:all}.*\.g{user-select:all}/);
    expect(await cssOf(project, { vendor: { postcss: false } })).toMatch(
      /\.a{user-select:all}.*\.g{user-select:none}/,
    );
  });

  test("keep quiet about a package's deprecations, and not about the project's", async () => {
    const deprecated = '@use "sass:math";\n.a { top: percentage(1) }';
    const project = createProject({
      ...importing({ 'own.scss': deprecated, 'node_modules/kit/kit.scss': '@use "./old";' }),
      'node_modules/kit/_old.scss': deprecated,
    });
    expect((await buildWith(project, {})).warnings).toEqual([
      expect.stringContaining('own.scss:2'),
    ]);
  });
});

test('the first entry that matches is the only one', async () => {
  const project = createProject(importing({ 'in/a.css': '.a{top:0}', 'b.css': '.b{top:0}' }));
  const styles = [
    { include: project.path('in'), css: { modules: true, localIdentName: 'one_[local]' } },
    { css: { modules: true, localIdentName: 'two_[local]' } },
  ];
  expect(
    (await buildWith(project, { styles, extract: true })).read('main.css').match(/^\.\w+/gm),
  ).toEqual(['.one_a', '.two_b']);
});

describe.each([
  [
    {},
    { title: 'x_title x_base', 'my-link': 'x_my-link', class: 'x_class', _default: 'x_default' },
    true,
  ],
  [
    { namedExport: false },
    { title: 'x_title x_base', myLink: 'x_my-link', class: 'x_class', default: 'x_default' },
    false,
  ],
])('with css: %j', (css, names, areNamed) => {
  test.each([{}, { extract: true }, { server: true }])(
    '%j gives the same exports',
    async (target) => {
      const project = createProject({
        'index.js':
          "import './global.css';\nimport * as all from './a.module.css';\n" +
          'export const exported = { ...all };',
        'a.module.css':
          '.title { composes: base from "./b.module.css" } .my-link {} .class {} .default {}',
        'b.module.css': '.base { top: 0 }',
        'global.css': '.global { top: 0 }',
      });
      const result = await buildWith(project, {
        ...target,
        styles: [{ css: { ...css, localIdentName: 'x_[local]' } }],
      });
      expect(result.execute<{ exported: object }>().exported).toEqual({
        ...(areNamed && names),
        default: names,
      });
    },
  );
});

test('a server bundle holds no CSS and emits no images', async () => {
  const project = createProject({
    'index.js':
      "import './global.scss';\nimport './plain.css';\nexport { a } from './a.module.css';",
    'a.module.css': '.a { outline: url(./dot.svg) }',
    'global.scss': '.b { outline: url(./dot.svg) }',
    'plain.css': '.c { outline: 0 }',
    'dot.svg': '<svg/>',
  });
  const server = await buildWith(
    project,
    { server: true },
    { output: { path: project.path('server') } },
  );
  const client = await buildWith(project, {});
  expect([server.assets, server.read('main.js').includes('outline')]).toEqual([['main.js'], false]);
  expect(server.execute<{ a: string }>().a).toBe(client.execute<{ a: string }>().a);
});

test('names from postcss-modules reach injection, extraction and the server', async () => {
  const project = createProject({
    'index.js': "import all, { a } from './a.css';\nexport const names = [all.a, a];",
    'a.css': '.a { top: 0 }',
  });
  const styles = [{ postcss: { modules: { generateScopedName: 'p_[local]' } } }];
  for (const target of [{}, { extract: true }, { server: true }]) {
    expect(
      (await buildWith(project, { ...target, styles })).execute<{ names: string[] }>().names,
    ).toEqual(['p_a', 'p_a']);
  }
});

test("webpack's built-in CSS support does not get in the way", async () => {
  const project = createProject(importing({ 'a.css': '.a{top:0}' }));
  const result = await buildWith(project, { extract: true }, { experiments: { css: true } });
  expect([result.warnings, result.read('main.css')]).toEqual([
    [],
    expect.stringContaining('.a{top:0}'),
  ]);
});

test('loaderAliases serves inline requests and rules with the usual names', async () => {
  const project = createProject({
    'index.js':
      "module.exports = [require('!style!css!less!./a.module.less').a, " +
      "String(require('./b.css').default)];",
    'a.module.less': '@name: a;\n.@{name} { top: (1px + 1) }',
    'b.css': 'b { top: 0; oops }',
  });
  const result = await build(project, {
    resolveLoader: { alias: loaderAliases },
    module: { rules: [{ test: /\.css$/, use: 'css-loader' }] },
  });
  // The peer refuses the declaration that a browser skips.
  expect([result.errors, result.execute()]).toEqual([
    [],
    [expect.stringMatching(/^\w{8,}$/), 'b { top: 0; oops }'],
  ]);
  expect(result.read('main.js')).toContain('top: 2px');
});
