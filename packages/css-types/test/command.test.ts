import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { build } from '@x/harness/build';
import { repository, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { expect, onTestFinished, test, vi } from 'vitest';

const command = path.join(repository, 'packages/css-types/bin/x-css-types.js');

function node(project, ...args) {
  const options = { cwd: project.root, encoding: 'utf8' } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
  return { status, output: stderr + stdout };
}
const cssTypes = (project, ...args) => node(project, command, ...args);

/** Each declaration file and map in the project, with its text. */
function declarationsIn(project) {
  const files = fs.readdirSync(project.root, { recursive: true, encoding: 'utf8' }).sort();
  const declarations = files.filter((file) => /\.d\.ts(\.map)?$/.test(file));
  return Object.fromEntries(declarations.map((file) => [file, project.read(file)]));
}
const declaredFiles = (project) =>
  Object.keys(declarationsIn(project)).filter((file) => file.endsWith('.ts'));
const namesIn = (project, file) => project.read(`${file}.d.ts`).match(/(?<=readonly "?)[\w-]+/g);

const stylesheets = {
  'src/a.module.css': '@value gap: 1px; .title { composes: base from "./[id]/b.module.scss" }',
  'src/[id]/b.module.scss': '@use "../sizes"; .base { &-wide { top: sizes.$gap } }',
  'src/_sizes.scss': '$gap: 1px; .from-partial { top: 0 }',
  'src/c.module.less': '.list { &-item { top: 0 } }',
  'src/d#.module.styl': 'for n in 1 2\n  .col-{n}\n    top: 0',
  'src/global.css': '.global {}',
};

test('tsc passes after the command alone, and fails on a misspelt class', () => {
  const compilerOptions = { noEmit: true, strict: true, module: 'preserve', types: [] };
  const script = `
    import a, { gap } from './a.module.css';
    import b from './[id]/b.module.scss';
    import c from './c.module.less';
    import d from './d#.module.styl';
    export const all: string[] = [a.title, gap, b['base-wide'], c['list-item'], d['col-2']];`;
  const project = createProject({
    ...stylesheets,
    'src/index.ts': script,
    'tsconfig.json': JSON.stringify({ compilerOptions, include: ['src'] }),
  });
  const tsc = () => node(project, path.join(repository, 'node_modules/typescript/bin/tsc'));
  expect(tsc().output).toContain("Cannot find module './a.module.css'");
  expect(cssTypes(project, 'src')).toEqual({ status: 0, output: '4 CSS Modules: 4 written.\n' });
  expect(tsc()).toEqual({ status: 0, output: '' });
  project.write({ 'src/index.ts': script.replace('a.title', 'a.titel') });
  expect(tsc().output).toContain("Property 'titel' does not exist");
});

/** The text of a config with a rule for each language. */
function configText(modules, sassOptions = {}) {
  const css = { loader: '@x/css-loader', options: { modules } };
  const rule = (test, ...more) =>
    `{ test: ${test}, use: ${JSON.stringify(['@x/style-loader', css, ...more])} }`;
  return `{
    devtool: 'source-map',
    resolve: { alias: { '@theme': require('node:path').join(__dirname, 'theme') } },
    module: { rules: [
      ${rule(/\.css$/)},
      ${rule(/\.scss$/, { loader: '@x/sass-loader', options: sassOptions })},
      ${rule(/\.less$/, '@x/less-loader')},
      ${rule(/\.styl$/, '@x/stylus-loader')},
    ] },
  }`;
}

async function declarationsOfBuild(files, config) {
  const entries = Object.keys(files).filter((file) => /^src\/[^_]*$/.test(file));
  const project = createProject({ ...files, 'config.js': `module.exports = ${config};` });
  const entry = entries.map((file) => `./${file.replace('#', '\0#')}`);
  const result = await build(project, { ...requireTool(project.path('config.js')), entry });
  expect(result.errors).toEqual([]);
  return declarationsIn(project);
}

test('without a config, the files equal those of a build with default options', async () => {
  const project = createProject(stylesheets);
  cssTypes(project, 'src');
  const built = await declarationsOfBuild(stylesheets, configText({ auto: true, dts: true }));
  expect(Object.keys(built)).toHaveLength(8);
  expect(declarationsIn(project)).toEqual(built);
});

test('with a config, they equal those of a build with it, and its plugins do not run', async () => {
  const files = {
    ...stylesheets,
    'src/e.scss': '@use "@theme/t"; .#{$prefix}-box { --my-gap: 0; grid-area: side-bar }',
    'theme/_t.scss': '.themed { top: 0 }',
  };
  const modules = { dts: 'types', namedExport: false, dashedIdents: true, grid: true };
  const config = configText(modules, { additionalData: '$prefix: app;' });
  const project = createProject({
    ...files,
    'webpack.config.ts': `export default async (env: { on: string }) =>
      [{}, env.on === 'yes' && { ...${config}, plugins: [() => { throw new Error('ran'); }] }];`,
  });
  const args = ['src', '--config', 'webpack.config.ts', '--env', 'on=yes', '--mode', 'development'];
  expect(cssTypes(project, ...args)).toEqual({ status: 0, output: '6 CSS Modules: 6 written.\n' });
  expect(namesIn(project, 'types/src/e.scss')).toEqual(['myGap', 'themed', 'appBox', 'sideBar']);
  expect(declarationsIn(project)).toEqual(await declarationsOfBuild(files, config));
  expect(fs.existsSync(project.path('dist'))).toBe(false);

  project.remove('src/e.scss');
  project.write({ 'src/c.module.less': '.a {\n  top: @nope }' });
  const { status, output } = cssTypes(project, ...args);
  expect(status).toBe(1);
  expect(output).toMatch(/^Error in src\/c.module.less\nsrc\/c.module.less:2:8: .*@nope/);
  expect(output).toContain('5 CSS Modules: 1 removed, 1 failed.');
});

test('a config may name an older css-loader, or have no rule for a module', () => {
  const use = [requireTool.resolve('css-loader6')];
  const project = createProject({
    'a.module.css': '.my-a {}',
    'b.module.less': '.b { top: 0 }',
    'config.mjs':
      'export default { ' +
      `module: { rules: [{ test: /\\.css$/, use: ${JSON.stringify(use)} }] } };`,
  });
  const { status, output } = cssTypes(project, '.', '-c', 'config.mjs');
  expect([status, output]).toEqual([0, expect.stringContaining('b.module.less\nNo rule gives it')]);
  // Version 6 has no named exports by default.
  expect(project.read('a.module.css.d.ts')).toMatch(
    /"my-a": string;\n};\nexport default styles;\n\/\//,
  );
  expect(namesIn(project, 'b.module.less')).toEqual(['b']);
});

test('--check writes nothing, and fails on a missing, stale or orphaned file', () => {
  const project = createProject({
    'a.module.css': '.a {}',
    'b.module.css': '',
    'c.module.css': '',
  });
  expect(cssTypes(project, '.', '--check').status).toBe(1);
  expect(declarationsIn(project)).toEqual({});
  cssTypes(project, '.');
  project.write({ 'a.module.css': '\n\n.a { top: 0 }' });
  expect(cssTypes(project, '.', '--check')).toEqual({
    status: 0,
    output: '3 CSS Modules: up to date.\n',
  });

  project.write({ 'a.module.css': '.other {}' });
  project.remove('b.module.css.d.ts');
  project.remove('c.module.css');
  const before = declarationsIn(project);
  const { status, output } = cssTypes(project, '.', '--check');
  expect(status).toBe(1);
  expect(output.split('\n').slice(0, 4)).toEqual([
    'a.module.css.d.ts is stale.',
    'b.module.css.d.ts is missing.',
    'c.module.css.d.ts is stale: its stylesheet is gone.',
    '2 CSS Modules: 1 missing, 2 stale.',
  ]);
  expect(declarationsIn(project)).toEqual(before);
});

test('only our own declarations of a stylesheet that is gone are removed', () => {
  const project = createProject({
    'src/a.module.css': '.a {}',
    'src/kept.module.css': '.a {}',
    'src/mine.module.css.d.ts': 'export const a: string;',
    'other/b.module.css': '.b {}',
  });
  cssTypes(project, '.', '--out-dir', 'src/types');
  cssTypes(project, '.');
  project.remove('src/a.module.css');
  project.remove('other/b.module.css');
  expect(cssTypes(project, 'src').output).toBe('1 CSS Module: 3 removed.\n');
  expect(declaredFiles(project)).toEqual([
    'other/b.module.css.d.ts',
    'src/kept.module.css.d.ts',
    'src/mine.module.css.d.ts',
    'src/types/src/kept.module.css.d.ts',
  ]);
  expect(fs.existsSync(project.path('src/a.module.css.d.ts.map'))).toBe(false);
});

test('globs choose the files, and installed packages are skipped', () => {
  const files = ['a/x.module.css', 'a/deep/y.module.css', 'a/old/z.module.css', 'b/w.module.css'];
  const all = [...files, 'a/node_modules/kit/k.module.css'];
  const project = createProject(Object.fromEntries(all.map((file) => [file, '.a {}'])));
  cssTypes(project, 'a/**/*.css', '!a/old');
  expect(declaredFiles(project)).toEqual(['a/deep/y.module.css.d.ts', 'a/x.module.css.d.ts']);
});

test('a stylesheet with an error is named with its line, and the others are written', () => {
  const project = createProject({
    'a.module.css': '.a {}\n.b { composes: nope }',
    'b.module.scss': '.a {\n\n  top: $nope }',
    'c.module.css': '.c { composes: x from "./gone.css" }',
    'd.module.css': '.d { top: 0',
  });
  const { status, output } = cssTypes(project, '.');
  expect(status).toBe(1);
  expect(output).toContain('a.module.css:2:16: This file has no class "nope"');
  expect(output).toContain('b.module.scss:3:8: Undefined variable');
  expect(output).toContain('c.module.css:1:16: Can\'t resolve "./gone.css"');
  expect(output).toContain('Warning in d.module.css\nd.module.css:1:1: This block is never closed');
  expect(declaredFiles(project)).toEqual(['c.module.css.d.ts', 'd.module.css.d.ts']);
});

test('wrong arguments are explained, and the README lists the options of --help', () => {
  const project = createProject({ 'bad.js': 'throw new Error("oops");' });
  for (const [args, message] of [
    [[], 'Name the folders or globs'],
    [['nowhere'], 'There is no file or folder "nowhere"'],
    [['.', '--wach'], "Unknown option '--wach'"],
    [['.', '--watch', '--check'], 'Leave out --watch'],
    [['.', '-c', 'bad.js'], 'bad.js could not be loaded: oops'],
  ])
    expect(cssTypes(project, ...args)).toEqual({
      status: 2,
      output: expect.stringContaining(message),
    });

  const readme = fs.readFileSync(path.join(command, '../../README.md'), 'utf8');
  const inHelp = cssTypes(project, '--help').output.match(/--[\w-]+/g);
  expect(readme.match(/(?<=^\| `)--[\w-]+/gm)).toEqual(inHelp);
});

test('progress is shown only on a terminal', () => {
  const project = createProject({ 'a.module.css': '', 'tty.js': 'process.stderr.isTTY = true;' });
  const { output } = node(project, '--require', './tty.js', command, '.');
  expect(output).toContain('\r\x1b[KReading stylesheets: 0 of 1');
  expect(output.endsWith('\r\x1b[K1 CSS Module: 1 written.\n')).toBe(true);
});

test.each([[[]], [['--config', 'config.js']]])(
  '--watch %j follows edits, partials, new and removed files, and recovers',
  async (args) => {
    const project = createProject({
      'src/a.module.scss': '@use "../shared/part"; .a { top: 0 }',
      'shared/_part.scss': '.one { top: 0 }',
      'config.js': `module.exports = ${configText({ auto: true })};`,
    });
    const child = spawn(process.execPath, [command, 'src', '--watch', ...args], {
      cwd: project.root,
    });
    onTestFinished(() => void child.kill());
    let output = '';
    for (const stream of [child.stdout, child.stderr])
      stream.on('data', (text) => (output += text));
    const until = (check) => vi.waitFor(check, { timeout: 30_000 });

    await until(() => expect(output).toContain('Watching'));
    project.write({ 'shared/_part.scss': '.two { top: 0 }' });
    await until(() => expect(namesIn(project, 'src/a.module.scss')).toEqual(['two', 'a']));
    project.write({ 'shared/_part.scss': '@use "later";' });
    await until(() => expect(output).toContain('Error in src/a.module.scss'));
    project.write({ 'shared/_later.scss': '.three { top: 0 }' });
    await until(() => expect(namesIn(project, 'src/a.module.scss')).toEqual(['three', 'a']));
    project.write({ 'src/new/b.module.css': '.b {}' });
    project.remove('src/a.module.scss');
    await until(() => expect(declaredFiles(project)).toEqual(['src/new/b.module.css.d.ts']));
  },
);

test('--config sees StylesPlugin, with its options and its PostCSS step', async () => {
  const project = createProject({
    'src/a.module.scss': '.#{$prefix}-box { top: 0 }',
    'src/b.module.css': '.before { top: 0 }',
    'postcss.config.js': `const Rule = (rule) => { rule.selector = rule.selector.replace('before', 'after') };
      module.exports = { plugins: [{ postcssPlugin: 'rename', Rule }] };`,
    'config.js': `const { StylesPlugin } = require('@x/style-rules');
      const css = { dts: 'types', exportLocalsConvention: 'camel-case-only' };
      const plugins = [new StylesPlugin({ css, sass: { additionalData: '$prefix: app;' } })];
      module.exports = { mode: 'production', plugins };`,
  });
  const run = (...more) => cssTypes(project, 'src', '--config', 'config.js', ...more);
  expect(run()).toEqual({ status: 0, output: '2 CSS Modules: 2 written.\n' });
  expect(namesIn(project, 'types/src/a.module.scss')).toEqual(['appBox']);
  expect(namesIn(project, 'types/src/b.module.css')).toEqual(['after']);

  const entry = ['./src/a.module.scss', './src/b.module.css'];
  project.remove('types');
  await build(project, { ...requireTool(project.path('config.js')), entry });
  expect(run('--check').output).toBe('2 CSS Modules: up to date.\n');
  project.remove('src/b.module.css');
  expect(run().output).toBe('1 CSS Module: 1 removed.\n');
});

test('stale declarations fail --check and are removed, and others’ files are left', () => {
  const project = createProject({
    'a.module.css': '.a {}',
    'plain.css': '.b {}',
    'mine.module.css': '.c {}',
    'mine.module.css.d.ts': 'export const mine: 1;',
    'all.js': `module.exports = ${configText({})};`,
    'auto.js': `module.exports = ${configText({ auto: true })};`,
  });
  expect(cssTypes(project, '.', '-c', 'all.js').output).toContain('was not generated by');
  expect(cssTypes(project, '.', '-c', 'auto.js', '--check')).toEqual({
    status: 1,
    output: expect.stringContaining('plain.css.d.ts is stale: its stylesheet is not a CSS Module'),
  });
  const moved = ['.', '-c', 'auto.js', '--out-dir', 'types'];
  expect(cssTypes(project, ...moved, '--check').output).toContain('a.module.css.d.ts is stale');
  cssTypes(project, ...moved);
  expect(declaredFiles(project)).toEqual([
    'mine.module.css.d.ts',
    'types/a.module.css.d.ts',
    'types/mine.module.css.d.ts',
  ]);
  expect(project.read('mine.module.css.d.ts')).toBe('export const mine: 1;');
});

test('a project on css-loader 7 gets no default export, with or without its config', () => {
  const project = createProject({
    'a.module.css': '.a {}',
    'package.json': '{ "type": "module", "devDependencies": { "css-loader": "7" } }',
    'tsconfig.json': '{ "compilerOptions": { "module": "nodenext" } }',
    'config.js': `export default { module: { rules: [{ use: ['style-loader', 'css-loader'] }] } };`,
  });
  expect(cssTypes(project, '.').status).toBe(0);
  expect(project.read('a.module.d.css.ts')).toContain('_0 as a');
  expect(project.read('a.module.d.css.ts')).not.toContain('export default');
  expect(cssTypes(project, '.', '-c', 'config.js', '--check').status).toBe(0);
  project.remove('a.module.css');
  expect(cssTypes(project, '.').output).toContain('1 removed');
});
