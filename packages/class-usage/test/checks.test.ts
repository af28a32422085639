import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';

const { CheckClassesPlugin, StylesPlugin } = requireBuilt('@x/style-rules');

const sheet = '.title { top: 0 } .body { composes: base } .base { top: 0 } @keyframes k {}';
const firstLines = (messages) =>
  messages.map((message) => /[\w./-]+(?::\d+)*: .*/.exec(message)![0]);
const misspelt = (place, name = 'titel') =>
  `${place}: \`${name}\` is not a class of a.module.css. Did you mean \`title\`?`;

function check(script, options?, config?, host?) {
  const project = createProject({ 'index.js': script, 'a.module.css': sheet, ...config?.files });
  const { files: _files, ...rest } = config ?? {};
  return build(project, { plugins: [new StylesPlugin(options)], ...rest }, host);
}

describe.each(['webpack', 'webpack-oldest', '@rspack/core'])('on %s', (host) => {
  test.each(['development', 'production'])('a misspelt class is reported in %s', async (mode) => {
    const script = `import s from './a.module.css';\nkeep(s.title);\nkeep(s.titel, s['titl']);`;
    const { warnings, errors } = await check(script, {}, { mode }, host);
    expect(errors).toEqual([]);
    expect(firstLines(warnings).sort()).toEqual([
      misspelt('index.js:3:18', 'titl'),
      misspelt('index.js:3:8'),
    ]);
    expect(warnings.join()).toContain('> 3 | keep(s.titel');
  });

  test('computed keys, `in` and inherited members are not', async () => {
    const script = `import s from './a.module.css';
      keep(s[globalThis.key], 'titel' in s, s.hasOwnProperty('x'), s.toString, s.title.length);`;
    expect((await check(script, {}, {}, host)).warnings).toEqual([]);
  });
});

test('each way to import gives one report', async () => {
  const files = {
    'named.js': `import * as s from './a.module.css';\nkeep(s.titel);`,
    'barrel.js': `export { default as s } from './a.module.css';`,
    'node_modules/kit/index.js': `import s from '../../a.module.css'; keep(s.titel);`,
  };
  const script = `import './named.js'; import 'kit'; import { s } from './barrel.js';
const { titl } = s;
keep(titl, s.titel);`;
  const { warnings } = await check(script, {}, { files });
  expect(firstLines(warnings)).toEqual([
    misspelt('index.js:2:9', 'titl'),
    misspelt('index.js:3:14'),
    misspelt('named.js:2:8'),
  ]);
});

test("the line is that of the user's file, after a loader has moved it", async () => {
  const files = { 'shift.js': 'module.exports = (source) => "\\n\\n\\n" + source;' };
  const module = { rules: [{ test: /index\.js$/, loader: './shift.js' }] };
  const script = `import s from './a.module.css';\nkeep(s.titel);`;
  const { warnings } = await check(script, {}, { files, module });
  expect(firstLines(warnings)).toEqual([misspelt('index.js:2:8')]);
});

test('it can be an error, or off, and works on the server', async () => {
  const script = `import s from './a.module.css'; keep(s.titel);`;
  const strict = await check(script, { unknownClasses: 'error', server: true });
  expect([firstLines(strict.errors), strict.warnings]).toEqual([[misspelt('index.js:1:40')], []]);
  const off = await check(script, { unknownClasses: false });
  expect([...off.errors, ...off.warnings]).toEqual([]);
  expect(() => new StylesPlugin({ unknownClasses: 'warn' })).toThrow('Did you mean "warning"?');
});

test('unusedClasses lists the classes that no script reads or composes', async () => {
  const script = `import s from './a.module.css'; keep(s.body);`;
  const { warnings } = await check(script, { unusedClasses: true });
  expect(warnings).toEqual(['a.module.css: No script reads `title`. Use it or remove it.']);
  expect((await check(`${script} keep(s);`, { unusedClasses: true })).warnings).toEqual([]);
});

test.each(['@x/style-loader', '@x/extract-plugin', 'mini-css-extract-plugin'])(
  'a hand-written config with %s has both checks',
  async (front) => {
    const Plugin =
      front.endsWith('plugin') && (front[0] === '@' ? requireBuilt : requireTool)(front);
    const css = { loader: '@x/css-loader', options: { modules: { namedExport: false } } };
    const module = { rules: [{ test: /\.css$/, use: [Plugin ? Plugin.loader : front, css] }] };
    const plugins = [new CheckClassesPlugin({ unusedClasses: true }), Plugin && new Plugin()];
    const script = `import s from './a.module.css'; keep(s.titel, s.body);`;
    const { warnings } = await check(script, {}, { module, plugins: plugins.filter(Boolean) });
    expect(firstLines(warnings).sort()).toEqual([
      'a.module.css: No script reads `title`. Use it or remove it.',
      misspelt('index.js:1:40'),
    ]);
  },
);

test('a warning comes again from the disk cache, and goes when the sheet is mended', async () => {
  const project = createProject({
    'index.js': `import s from './a.module.css'; keep(s.titel);`,
    'a.module.css': sheet,
  });
  const cache = { type: 'filesystem', cacheDirectory: project.path('cache') } as const;
  const warningsNow = async () =>
    (await build(project, { cache, plugins: [new StylesPlugin()] })).warnings;
  expect(await warningsNow()).toHaveLength(1);
  expect(await warningsNow()).toHaveLength(1);
  project.write({ 'a.module.css': '.titel { top: 0 }' });
  expect(await warningsNow()).toEqual([]);
});
