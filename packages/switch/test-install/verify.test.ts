import fs from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { printVerdict, type Verdict } from '../src/commands/verdict';
import { yarnClassic } from './installers';
import { application, catalog, config, manifest } from './application';
import { expectSameInWorkspace } from './same';

const smallest = {
  'package.json': manifest(),
  'webpack.config.js': config(),
  'src/index.js': "import './a.css';",
  'src/a.css': '.a { color: red }',
};

test('the same page, from a folder of a git repository, with links that lead out of it', async () => {
  const app = await application({
    'shared/base.css': '.base { margin: 0 }',
    'public/.keep': '',
    'web/package.json': manifest({
      // It overwrites NODE_OPTIONS, and writes to the repository.
      scripts: { build: 'git config user.name builder && NODE_OPTIONS=--no-warnings webpack' },
    }),
    'web/webpack.config.js': config(`
      if (fs.existsSync('node_modules/.cache') || fs.existsSync('own-cache')) throw new Error('A warm cache');
      fs.mkdirSync('node_modules/.cache');
      const commit = require('child_process').execSync('git rev-parse HEAD').toString();
      config.cache = { type: 'filesystem', cacheDirectory: __dirname + '/own-cache' };
      config.plugins.push(new Html({ title: commit }), (compiler) =>
        compiler.hooks.done.tap('manifest', ({ compilation }) =>
          fs.writeFileSync('../manifest.json', JSON.stringify([/^main.*js$/, /^main.*css$/].map((kind) => Object.keys(compilation.assets).find((name) => kind.test(name)))))));
      config.output.assetModuleFilename = '[name].[contenthash:10][ext]';`),
    'web/src/index.js': `
      import '../../shared/base.css';
      import './a.css';
      import * as styles from './injected.module.css';
      console.log(styles);
      import('./lazy.js');`,
    'web/src/lazy.js': "import './lazy.css'; import './lazy-injected.css';",
    'web/src/a.css': '/* é */ .a::after { content: "é"; background: url(dot.png) }',
    'web/src/lazy.css': `.lazy { background: url("data:image/svg+xml,%3csvg a='b c'/%3e") }`,
    'web/src/injected.module.css':
      '@import "./injected-too.css"; .my-title { background: url(dot.png) }',
    'web/src/injected-too.css': '.too { top: 0 }',
    'web/src/lazy-injected.css': '.late { top: 1px }',
    'web/src/dot.png': Buffer.from([0x89, 0xff, 0]),
  });
  const commit = [
    'git',
    '-c',
    'user.name=test',
    '-c',
    'user.email=test@example.com',
    'commit',
    '-m',
    'Start',
  ];
  for (const words of [['git', 'init'], ['git', 'add', '.'], commit]) await app.run(words);
  fs.symlinkSync(app.project.path('public'), app.project.path('web/dist'));
  await app.install('web');
  app.project.write({ 'web/node_modules/.cache/stale': '' });

  const { exitCode, stdout, stderr } = await app.verify([], 'web');
  expect(stdout, stderr).toContain(
    'Compared 3 rules in 2 CSS files, 3 rules in scripts or HTML, 1 exported name, 3 other files.',
  );
  expect(stdout).toContain('The same:');
  expect(stdout).toMatch(/Build time \(one run\) +\d+\.\d s +\d+\.\d s/);
  expect(stdout).toMatch(/JavaScript, gzipped +[\d.]+ kB +[\d.]+ kB +-\d/);
  expect(stderr).toMatch(
    /Copying.*\nInstalling.*\nBuilding.*npm run build.*\nSwitching.*\nBuilding.*\nComparing/,
  );
  expect(exitCode).toBe(0);
});

test('the same page, in a Yarn workspace that has been switched already', () =>
  expectSameInWorkspace(yarnClassic, true));

describe('it names', () => {
  /** One run has every kind, since a run takes two installs and two builds. */
  async function verifyFaultySwitch() {
    const app = await application({
      'package.json': manifest(),
      'webpack.config.js': config(`
        const side = isSwitched ? 'after' : 'before';
        config.entry = { main: './src/index.js', other: './src/other.js', twice: './src/twice.js' };
        config.resolve = { alias: { side: __dirname + '/src/' + side } };
        const upperCase = { postcssPlugin: 'upper', Declaration: { cursor(each) { each.value = each.value.toUpperCase(); } } };
        config.module.rules[0].oneOf[1].use.push({ loader: 'postcss-loader', options: { postcssOptions: { plugins: [upperCase] } } });
        if (isSwitched) fs.writeFileSync('src/a.css.d.ts', '');
        fs.writeFileSync('built-at.txt', String(Date.now()));
        const modules = { auto: true, exportLocalsConvention: isSwitched ? 'camel-case-only' : 'as-is' };
        for (const { use } of config.module.rules[0].oneOf) use[1] = { loader: 'css-loader', options: { modules } };
        fs.writeFileSync('plain.css', (isSwitched ? '' : '@charset "UTF-8";') + '.é { top: 0 }');
        if (!isSwitched) fs.writeFileSync('report.txt', 'Done');
        const ids = isSwitched ? [3, 4] : [1, 2];
        for (const id of ids) fs.writeFileSync(id + '.css', '.linked { top: ' + (id % 2) + 'px }');
        const links = ids.map((id) => '<link rel="stylesheet" href="/' + id + '.css">');
        fs.writeFileSync('swapped.html', (isSwitched ? links.toReversed() : links).join(''));
        fs.writeFileSync('steady.html', links.join(''));
        const ownFile = (name) => ({ name, test: new RegExp(name + '.css'), chunks: 'all', enforce: true });
        config.optimization.splitChunks = { cacheGroups: { early: ownFile('early') } };
        config.plugins.push((compiler) => compiler.hooks.thisCompilation.tap('swap', (compilation) =>
          compilation.hooks.afterOptimizeChunks.tap('swap', () => {
            if (isSwitched) compilation.namedChunkGroups.get('lazy').chunks.reverse();
          })));
        fs.writeFileSync('steady.asset.php', "<?php return array('version' => '" + String(ids[0]).repeat(20) + "');");
        fs.writeFileSync('steady-sizes.json', JSON.stringify({ 'main.js': { size: ids[0] } }));
        fs.writeFileSync('steady-hashes.json', JSON.stringify({ js: [{ file: 'main.js', hash: 'h' + ids[0] }] }));
        fs.writeFileSync('steady-stats.json', JSON.stringify({ chunks: [{ rendered: true, id: ids[0] }] }));
        config.plugins.push(new Html({ title: side }), (compiler) =>
          compiler.hooks.thisCompilation.tap('warn', ({ warnings }) => {
            warnings.push(new Error('The legacy API is deprecated, in 12 places'));
            if (isSwitched) warnings.push(new Error('Something unheard of has happened'));
          }));`),
      'src/index.js': `
        import 'side/main.css';
        import 'side/injected.css';
        import './importer.css';
        import './names.module.css';
        import './injected-names.module.css';
        import './corrected.module.css';`,
      'src/other.js':
        "import 'side/other.css'; import(/* webpackChunkName: 'lazy' */ './lazy.js');",
      'src/lazy.js': "import './early.css'; import './late.css';",
      'src/twice.js': "import './injected-twice.css';",
      'src/injected-twice.css': '@import "./injected-base.css"; @import "./injected-base.css";',
      'src/injected-base.css': '.base { top: 0 }',
      'src/early.css': '.lazy { top: 1px }',
      'src/late.css': '.lazy { top: 2px }',
      'src/a.css.d.ts': 'export const a: string;',
      'src/before/main.css': `
        @media print { .value { color: red } }
        .prefix { -webkit-backdrop-filter: none; backdrop-filter: none }
        .first { top: 1px } .second { top: 2px } .third { top: 3px }
        .traveller { left: 0 } .lost { right: 0 } .image { background: url(a.png) }`,
      'src/after/main.css': `
        @media print { .value { color: blue } }
        .prefix { backdrop-filter: none }
        .second { top: 2px } .third { top: 3px } .first { top: 1px }
        .image { background: url(a.png) }`,
      'src/before/a.png': Buffer.from([0xff, 1]),
      'src/after/a.png': Buffer.from([0xff, 2]),
      'src/before/other.css': '.other { top: 0 }',
      'src/after/other.css': '.other { top: 0 } .traveller { left: 0 }',
      'src/before/injected.css': '.injected { width: 1px }',
      'src/after/injected.css': '.injected { width: 2px }',
      'src/names.module.css': ':export { in-file: 1px; same: 2px }',
      'src/injected-names.module.css': ':export { in-tag: 1px; same: 2px }',
      'src/importer.css': '@import "./imported.css";',
      'src/imported.css': '.imported { cursor: pointer }',
      'src/corrected.module.css': `
        .list :global(.b, .c) { bottom: 0 }
        @keyframes fade { to { opacity: 0 } }
        :global(.fading) { --name: fade; animation-name: var(--name) }`,
    });
    await app.install();
    // The stand-in needs a newer version than the lockfile has, so npm moves it.
    app.packages['browser-data@1.1.0'] = {};
    const standIn = '@x/css-loader-7@7.100.0';
    app.packages[standIn] = { ...catalog[standIn], dependencies: { 'browser-data': '^1.1.0' } };
    const { exitCode, stdout, stderr } = await app.verify(['npm run build', '--json']);
    expect(exitCode).toBe(1);
    expect(stdout, stderr).toMatch(/^\{/);
    return JSON.parse(stdout);
  }
  let run: Promise<Verdict> | undefined;
  const verdict = () => (run ??= verifyFaultySwitch());
  const differences = async () => (await verdict()).differences;

  const file = 'dist/main.[hash].css';
  const corrected = (words: string) =>
    expect.objectContaining({ name: expect.stringContaining(words) });

  test.for<[string, object]>([
    [
      'a value',
      { file, selector: '@media print › .value', property: 'color', before: 'red', after: 'blue' },
    ],
    [
      'a lost declaration',
      {
        selector: '.prefix',
        property: '-webkit-backdrop-filter',
        change: 'a declaration is missing',
      },
    ],
    ['a lost rule', { selector: '.lost', change: 'a rule is missing', before: 'right: 0' }],
    ['another order', { selector: '.first', change: 'a rule moved within the file' }],
    [
      'a rule in another file',
      { selector: '.traveller', before: file, after: 'dist/other.[hash].css' },
    ],
    ['links to numbered files in another order', { kind: 'css', file: 'swapped.html' }],
    [
      "a lazy chunk's files in another order",
      { file: 'import("./lazy.js") in src/other.js', after: expect.stringMatching(/lazy.*early/) },
    ],
    ['another image behind a hashed url', { selector: '.image', property: 'background' }],
    [
      'an injected style',
      { file: expect.stringContaining('scripts of "main"'), before: '1px', after: '2px' },
    ],
    [
      'an overwritten source file',
      { file: 'src/a.css.d.ts', before: 'export const a: string;', after: '' },
    ],
    [
      'a file that is no longer written',
      { file: 'report.txt', change: 'the file is missing after the switch' },
    ],
    [
      'a name that an extracted module lost',
      { kind: 'class-name', file: 'src/names.module.css', property: 'in-file' },
    ],
    [
      'a name that an injected module lost',
      { kind: 'class-name', property: 'in-tag', before: '1px' },
    ],
    ['a lost @charset', { file: 'plain.css', change: expect.stringContaining('@charset') }],
    ['other HTML', { file: 'dist/index.html', after: expect.stringContaining('after') }],
    [
      'a locked package',
      { kind: 'package', file: 'browser-data', before: '1.0.0', after: '1.1.0' },
    ],
    [
      'the correction of :global',
      { change: 'a selector changed', correction: corrected(':global') },
    ],
    ['the correction of a second import', { selector: '.base', correction: corrected('twice') }],
    ['the correction of keyframes', { property: '--name', correction: corrected('keyframes') }],
    [
      'the correction of importLoaders',
      { after: 'POINTER', correction: corrected('importLoaders') },
    ],
  ])('%s', async ([, expected]) => {
    expect(await differences()).toContainEqual(expect.objectContaining(expected));
  });

  test('a new warning, and not an old one', async () => {
    const warnings = (await differences()).filter(({ kind }) => kind === 'warning');
    expect(warnings.map(({ after }) => after)).toEqual(['Something unheard of has happened']);
  });

  test('no name that stayed, and no file that changes in every build', async () => {
    expect(JSON.stringify(await differences())).not.toMatch(/"same"|built-at/);
  });

  test("no file that differs only in chunk ids, or in a script's hash or size", async () => {
    expect(JSON.stringify(await differences())).not.toMatch(/steady|entry point/);
  });

  test('each with its file, selector and values, in a list that is cut', async () => {
    const result = await verdict();
    const report = printVerdict(result).join('\n');
    expect(report).toContain(
      `${file}: a value changed\n    @media print › .value\n    before  color: red\n    after   color: blue`,
    );
    expect(report).toMatch(/This concerns src\/imported\.css\.\n.*importLoaders: 0/);
    const many = { ...result, differences: Array(25).fill(result.differences[0]) };
    expect(printVerdict(many).join('\n')).toContain('… and 15 more. Add --json');
  });

  test("and shows where the loaders' time went", async () => {
    expect((await verdict()).timings).toContain('upper');
  });

  test('no fault as a correction', async () => {
    expect((await differences()).filter(({ correction }) => correction)).toHaveLength(4);
  });

  test('a build that fails after the switch, in a project that is not installed', async () => {
    const failing = config("if (isSwitched) config.entry = './src/gone.js';");
    const app = await application({ ...smallest, 'webpack.config.js': failing });
    const { exitCode, stdout, stderr } = await app.verify(['--keep']);
    expect(stdout).toContain("Can't resolve './src/gone.js'");
    expect(stdout).toContain('Not the same: the build fails after the switch.');
    expect(exitCode).toBe(1);
    const [, kept] = /kept in (\S+)\. /.exec(stderr)!;
    expect(fs.readdirSync(`${kept}/before/output/dist`).join()).toMatch(/main\.\w+\.css/);
  });
});

describe('it gives no verdict', () => {
  test('on a build without CSS', async () => {
    const app = await application(smallest);
    const { exitCode, stdout } = await app.verify(['echo', 'done']);
    expect(stdout).toContain('neither build made any CSS');
    expect(stdout).not.toContain('The same');
    expect(exitCode).toBe(1);
  });

  test('on a build that would write outside the copy, and shows its error', async () => {
    const app = await application(smallest);
    const outside = config(`config.output.path = ${JSON.stringify(app.project.path('dist'))};`);
    app.project.write({ 'webpack.config.js': outside });
    const { exitCode, stderr } = await app.verify([]);
    expect(stderr).toMatch(
      /The project does not build as it is[^]*outside the copy of the project/,
    );
    expect(exitCode).toBe(1);
  });

  test('without a build script', async () => {
    const app = await application({
      'package.json': manifest({ scripts: { 'build:web': 'webpack' } }),
    });
    expect((await app.verify([])).stderr).toContain('x-switch --verify "npm run build:web"');
  });

  test('after Ctrl-C, which also ends the build', async () => {
    const app = await application({ 'package.json': '{}' });
    const pidFile = `${app.project.root}.pid`;
    const build = `require('fs').writeFileSync(process.argv[1], String(process.pid)); setInterval(Date, 1000)`;
    const { exitCode } = await app.verify(['node', '-e', build, pidFile], '.', async (child) => {
      await vi.waitUntil(() => fs.statSync(pidFile, { throwIfNoEntry: false })?.size, 60_000);
      child.kill('SIGINT');
    });
    expect(exitCode).toBe(130);
    const pid = Number(fs.readFileSync(pidFile, 'utf8'));
    await vi.waitFor(() => expect(() => process.kill(pid, 0)).toThrow('ESRCH'), 10_000);
  });
});
