import fs from 'node:fs';
import { expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject, type Project } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';

const generateScopedName = '[name]_[local]';
const run = (
  project: Project,
  modules: unknown = { generateScopedName },
  file = 'a.css',
  plugins: unknown[] = [],
) =>
  runChain(project, file, [
    { loader: '@x/postcss-loader', options: { modules, postcssOptions: { plugins } } },
  ]);

test("names and CSS are the engine's own, and no JSON file is written", async () => {
  const css =
    '@value gap: 4px;\n.title { composes: base from "./b.css"; top: gap }\n' +
    ':global(.page) .my-link { top: 0 }';
  const project = createProject({ 'a.css': css, 'b.css': '.base { left: 0 }' });
  let names;
  const engine = requireTool('postcss-modules')({ getJSON: (_file, json) => (names = json) });
  const expected = await requireTool('postcss')([engine]).process(css, {
    from: project.path('a.css'),
  });
  const { code, meta, dependencies } = await run(project, true);
  expect(names.title).toMatch(/^_title_\w+ _base_\w+$/);
  expect([code, meta]).toEqual([expected.css, { xClassMap: names }]);
  expect(dependencies).toContain(project.path('b.css'));
  expect(fs.readdirSync(project.root)).toEqual(['a.css', 'b.css']);
});

test("the engine's options apply, getJSON and resolve too", async () => {
  const project = createProject({
    'a.css': '.my-a { composes: b from "short" }',
    'b.css': '.b { top: 0 }',
  });
  const seen: unknown[] = [];
  const getJSON = (file, json) => seen.push(file, json);
  const { meta } = await run(project, {
    generateScopedName,
    localsConvention: 'camelCaseOnly',
    getJSON,
    resolve: () => project.path('b.css'),
  });
  expect([meta, seen]).toEqual([
    { xClassMap: { myA: 'a_my-a b_b' } },
    [project.path('a.css'), { myA: 'a_my-a b_b' }],
  ]);
});

test.each([
  [undefined, [true, true]],
  [true, [false, true]],
  [false, [false, false]],
  [/a\.css$/g, [true, false]],
  [(file: string) => file.includes('.module.'), [false, true]],
])('auto: %s', async (auto, expected) => {
  const project = createProject({ 'a.css': '.a {}', 'a.module.css': '.a {}' });
  expect([
    Boolean((await run(project, { auto })).meta),
    Boolean((await run(project, { auto }, 'a.module.css')).meta),
  ]).toEqual(expected);
});

test('a composed file is decoded, goes through the plugins, and keeps its urls', async () => {
  const project = createProject({
    'a.css': '.a { composes: b from "./ui/b.css" }',
    'ui/b.css': Buffer.from(
      '\ufeff@import "./c.css";\r\n.b { content: "é"; background: url(dot.svg#x), url(data:,) }',
      'utf16le',
    ),
    'ui/c.css': '.c { top: 0 }',
    'ui/dot.svg': '<svg/>',
  });
  const { code, dependencies } = await run(project, undefined, 'a.css', ['postcss-import']);
  expect(code).toContain(
    '.b_c { top: 0 }.b_b { content: "é"; background: url("./ui/dot.svg#x"), url(data:,) }',
  );
  expect(dependencies).toEqual(
    expect.arrayContaining([project.path('ui/b.css'), project.path('ui/c.css')]),
  );
});

test('a missing name is a warning, and never the class "undefined"', async () => {
  const { meta, warnings } = await run(
    createProject({ 'a.css': '.a {\n  composes: nope from "./b.css";\n}', 'b.css': '.b {}' }),
  );
  expect([meta, warnings]).toEqual([
    { xClassMap: { a: 'a_a' } },
    [expect.stringContaining('a.css:2:13: "nope" is not defined in ./b.css')],
  ]);
});

test('a missing or broken composed file is an error, and is watched', async () => {
  const project = createProject({ 'a.css': '.a { composes: b from "./b.css" }' });
  const missing = await run(project);
  expect(missing.errors).toEqual([expect.stringContaining('a.css:1:24: Cannot find "./b.css"')]);
  expect(missing.missingDependencies).toContain(project.path('b.css'));
  project.write({ 'b.css': '\n.b { oops }' });
  const broken = await run(project);
  expect(broken.errors).toEqual([expect.stringContaining('b.css:2:6: Unknown word')]);
  expect(broken.dependencies).toContain(project.path('b.css'));
  project.write({ 'b.css': Buffer.from('.b { content: "é" }', 'latin1') });
  expect((await run(project)).warnings).toEqual([
    expect.stringContaining('b.css:1:16: This file is not valid UTF-8'),
  ]);
});

test('a cycle is an error that shows it', async () => {
  const { errors } = await run(
    createProject({
      'a.css': '.a { composes: b from "./b.css" }',
      'b.css': '.b { composes: a from "./a.css" }',
    }),
  );
  expect(errors).toEqual([expect.stringMatching(/b\.css -> .*a\.css -> .*b\.css/)]);
});

test('the engine may not be a plugin as well', async () => {
  const { errors } = await run(createProject({ 'a.css': '' }), true, 'a.css', ['postcss-modules']);
  expect(errors).toEqual([expect.stringContaining('Remove it from the list')]);
});

test('@x/css-loader exports the names, and does not scope again', async () => {
  const project = createProject({
    'index.js':
      "import list, * as names from './a.module.css';\n" +
      'export const css = String(list), title = names.title;',
    'a.module.css': '.title { composes: b from "@ui/b.css"; composes: k from "kit/k.css" }',
    'ui/b.css': '.b { top: 0 }',
    'node_modules/kit/k.css': '.k { left: 0 }',
  });
  const use = [
    '@x/css-loader',
    { loader: '@x/postcss-loader', options: { modules: { generateScopedName } } },
  ];
  const result = await build(project, {
    resolve: { alias: { '@ui': project.path('ui') } },
    module: { rules: [{ test: /\.css$/, use }] },
  });
  const { css, title } = result.execute<Record<string, string>>();
  expect([result.errors, title]).toEqual([[], 'a-module_title b_b k_k']);
  expect(css.match(/\.[\w-]+/g)).toEqual(['.b_b', '.k_k', '.a-module_title']);
});
