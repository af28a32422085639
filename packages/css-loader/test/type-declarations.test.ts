import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from '@x/harness/build';
import { repository, requireBuilt, requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { standIn } from '@x/harness/stand-ins';
import { expect, test } from 'vitest';
import { buildModule, buildSheet } from './sheets';

const css = '.title {}\n\n  .my-b, .class {}';

function typeErrors(project, code, compilerOptions = {}, typescript = 'typescript') {
  project.write({
    'use.ts': code,
    'tsconfig.json': JSON.stringify({
      files: ['use.ts'],
      compilerOptions: {
        noEmit: true,
        strict: true,
        module: 'preserve',
        types: [],
        lib: ['es5'],
        ...compilerOptions,
      },
    }),
  });
  return spawnSync(
    process.execPath,
    [path.join(repository, `node_modules/${typescript}/bin/tsc`)],
    {
      cwd: project.root,
      encoding: 'utf8',
    },
  ).stdout;
}

test('a right class compiles, and a mistyped one does not', async () => {
  const { project } = await buildModule(css, {}, { dts: true });
  expect(
    typeErrors(
      project,
      'import s, { title, "my-b" as b, class as c } from "./a.module.css"; ' +
        'export const all: string[] = [s.title, s["my-b"], title, b, c];',
    ),
  ).toBe('');
  const errors = typeErrors(
    project,
    'import s, { titel } from "./a.module.css"; export const all = [titel, s.nope];',
  );
  expect(errors).toMatch(/titel[^]*nope/);
});

test('a string names a folder, and the names follow the options', async () => {
  const { project } = await buildModule(css, {}, { dts: 'types', namedExport: false });
  expect(fs.existsSync(project.path('a.module.css.d.ts'))).toBe(false);
  const rootDirs = ['.', 'types'];
  expect(
    typeErrors(project, 'import s from "./a.module.css"; export const b: string = s.myB;', {
      rootDirs,
    }),
  ).toBe('');
  expect(typeErrors(project, 'export { myB } from "./a.module.css";', { rootDirs })).toContain(
    'myB',
  );
});

test('the declaration map leads from each name to its rule', async () => {
  const { project } = await buildModule(css, {}, { dts: 'types' });
  const [text, map] = [
    project.read('types/a.module.css.d.ts'),
    JSON.parse(project.read('types/a.module.css.d.ts.map')),
  ];
  expect(text).toContain('sourceMappingURL=a.module.css.d.ts.map');
  for (const name of ['"my-b":', '_1:', '"my-b" }'])
    expect(await originOf(text, map, name)).toEqual({
      source: '../a.module.css',
      line: 3,
      column: 3,
    });
});

test('a file that is only composed from gets the declarations of its own options', async () => {
  const files = { 'a.css': '.a { composes: b from "./b.css" }', 'b.css': '.b {}' };
  const { project } = await buildSheet(files, { exportType: 'string', modules: { dts: true } });
  expect(project.read('b.css.d.ts')).toContain('declare const styles: string;');
});

test('the file is written only when its text changes', async () => {
  const { project, result } = await buildModule(css, {}, { dts: true });
  const again = async (text) => {
    project.write({ 'a.module.css': text });
    project.age();
    const before = fs.statSync(project.path('a.module.css.d.ts')).mtimeMs;
    await build(project, { module: { rules: result.stats.compilation.options.module.rules } });
    return fs.statSync(project.path('a.module.css.d.ts')).mtimeMs !== before;
  };
  expect(await again(css.replace('{}', '{ top: 0 }'))).toBe(false);
  expect(await again(`${css} .more {}`)).toBe(true);
});

const declarationsIn = (project) =>
  fs
    .readdirSync(project.root, { recursive: true, encoding: 'utf8' })
    .filter((file) => /\.d\.(\w+\.)?ts$/.test(file))
    .sort();

test('tsc accepts a class of the default export just where the bundle has it', async () => {
  const [Own, Usual] = [requireBuilt('@x/extract-plugin'), requireTool('mini-css-extract-plugin')];
  const css7 = standIn('css-loader', 7);
  const lazy = { loader: '@x/style-loader', options: { injectType: 'lazyStyleTag' } };
  const chains = [
    [standIn('style-loader', 4), css7, false],
    [standIn('style-loader', 3), standIn('css-loader', 6), true],
    ['style-loader', '@x/css-loader', false],
    ['@x/style-loader', css7, true],
    [`${requireBuilt.resolve('@x/style-loader')}?injectType=styleTag`, '@x/css-loader', true],
    [lazy, '@x/css-loader', false],
    [Own.loader, '@x/css-loader', true],
    [Usual.loader, css7, false],
    [{ loader: Usual.loader, options: { defaultExport: true } }, css7, true],
  ];
  const project = createProject(
    Object.fromEntries(chains.map((_, index) => [`${index}.css`, '.a { top: 0 }'])),
  );
  const inBundle: boolean[] = [];
  for (const [index, [front, loader]] of chains.entries()) {
    const rules = [
      { test: /\.css$/, use: [front, { loader, options: { modules: { dts: true } } }] },
    ];
    const plugins = [front === Own.loader ? new Own() : new Usual()];
    const result = await build(project, { entry: `./${index}.css`, module: { rules }, plugins });
    expect(result.errors).toEqual([]);
    inBundle.push(Boolean(result.execute<any>().default?.a));
  }
  const expected = chains.map(([, , hasNames]) => hasNames);
  expect(inBundle).toEqual(expected);

  const reads = chains.map((_, index) => `import s${index} from "./${index}.css"; s${index}.a;`);
  const allowed = 'import { a } from "./0.css"; s5.use(); s5.unuse(); s5.locals.a;';
  const errors = typeErrors(project, [...reads, allowed].join('\n'));
  const accepted = [...reads, allowed].map((_, index) => !errors.includes(`use.ts(${index + 1},`));
  expect(accepted, errors).toEqual([...expected, true]);
  expect(errors).not.toContain('Cannot find module');
});

test.each(['typescript', 'typescript5'])('%s takes them with es6 and nodenext', async (version) => {
  const code = 'import s, * as all from "./a.module.css"; s["my-b"]; all["my-b"]; s.nope;';
  const onlyError = /^use\.ts.*'nope' does not exist.*\n$/;
  const { project, result } = await buildModule(css, {}, { dts: true });
  const es6 = { module: 'es6', moduleResolution: 'bundler' };
  expect(typeErrors(project, code, es6, version)).toMatch(onlyError);

  project.write({
    'package.json': '{ "type": "module" }',
    'base.json': '{ /* shared */ "compilerOptions": { "module": "NodeNext" } }',
    'tsconfig.json': '{ "extends": "./base.json" }',
  });
  await build(project, { module: { rules: result.stats.compilation.options.module.rules } });
  expect(declarationsIn(project)).toEqual(['a.module.d.css.ts']);
  const nodenext = { module: 'nodenext', allowArbitraryExtensions: true };
  expect(typeErrors(project, code, nodenext, version)).toMatch(onlyError);
});

test.each(['webpack', '@rspack/core'])('on %s, only a plain import writes them', async (host) => {
  const project = createProject({
    'index.js': `import "./a.css"; import("./late.js"); import "./A.vue?vue&type=style";`,
    'late.js': `import "./a.css?inline"; import "./b.css?inline"; import "./mine.css";
      import "!!@x/css-loader?{\\"exportType\\":\\"string\\",\\"modules\\":{\\"dts\\":true}}!./a.css";`,
    'a.css': '.a {}',
    'b.css': '.b {}',
    'A.vue': '.c {}',
    'mine.css': '.d {}',
    'mine.css.d.ts': 'export const mine: 1;',
  });
  const loader = (options) => ({
    loader: '@x/css-loader',
    options: { ...options, modules: { dts: true } },
  });
  const oneOf = [
    { resourceQuery: /inline/, use: [loader({ exportType: 'string' })] },
    { use: ['@x/style-loader', loader({})] },
  ];
  const rules = [{ test: /\.(css|vue)$/, type: 'javascript/auto', oneOf }];
  const { errors, warnings } = await build(project, { module: { rules } }, host);
  expect(errors).toEqual([]);
  expect(warnings).toEqual([expect.stringContaining('mine.css.d.ts was not generated by')]);
  expect(declarationsIn(project)).toEqual(['a.css.d.ts', 'mine.css.d.ts']);
  expect(project.read('a.css.d.ts')).toContain('readonly a: string');
  expect(project.read('mine.css.d.ts')).toBe('export const mine: 1;');
});

test('they are written behind the extracting loader on Rspack', async () => {
  const Extract = requireBuilt('@x/extract-plugin');
  const project = createProject({ 'index.js': 'import "./a.css";', 'a.css': '.a { top: 0 }' });
  const use = [Extract.loader, { loader: '@x/css-loader', options: { modules: { dts: true } } }];
  const rules = [{ test: /\.css$/, type: 'javascript/auto', use }];
  await build(project, { module: { rules }, plugins: [new Extract()] }, '@rspack/core');
  expect(project.read('a.css.d.ts')).toContain('readonly a: string');
});
