import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { built, cssOf, keptOf, removing } from './setup';

const three = '.a { top: 1px } .b-c { top: 2px } .d { top: 3px }';
const all = 'a b-c d';

/** Each script imports a sheet of its own, as `SHEET`. A second text is a module, `OTHER`. */
const scripts: Record<string, [kept: string, script: string, other?: string]> = {
  named: ['a', 'import { a } from SHEET; keep(a);'],
  namespace: ['a b-c', 'import * as s from SHEET; keep(s.a, s["b-c"]);'],
  byDefault: ['a b-c', 'import s from SHEET; keep(s.a, s["b-c"].length);'],
  bare: ['', 'import SHEET;'],
  computed: [all, 'import s from SHEET; keep(s[globalThis.key]);'],
  passedOn: [all, 'import s from SHEET; keep(s.a, s);'],
  spread: [all, 'import s from SHEET; const { a, ...rest } = s; keep(a, rest);'],
  method: [all, 'import s from SHEET; keep(s.valueOf());'],
  required: [all, 'keep(require(SHEET));'],
  dynamic: [all, 'import(/* webpackMode: "eager" */ SHEET).then(keep);'],
  barrel: ['d', 'import { s } from OTHER; keep(s.d);', 'export { default as s } from SHEET;'],
  star: ['a', 'import { a } from OTHER; keep(a);', 'export * from SHEET;'],
  starAs: ['d', 'import { s } from OTHER; keep(s.d);', 'export * as s from SHEET;'],
  barrelPassedOn: [all, 'import * as o from OTHER; keep(o);', 'export { default } from SHEET;'],
  otherChunk: [
    'a d',
    'import s from SHEET; keep(s.a, () => import(OTHER));',
    'import s from SHEET; keep(s.d);',
  ],
};

function filesOfScripts() {
  const files = { 'index.js': '' };
  for (const [name, [, script, other = '']] of Object.entries(scripts)) {
    const filled = (text) =>
      text.replace('SHEET', `"./${name}.module.css"`).replace('OTHER', `"./${name}-other.js"`);
    files[`${name}.js`] = filled(script);
    files[`${name}-other.js`] = filled(other);
    files[`${name}.module.css`] = three;
    files['index.js'] += `import "./${name}.js";\n`;
  }
  return files;
}

describe.each(['webpack', 'webpack-oldest'])('on %s', (host) => {
  test('each way to read a class keeps that class, and a doubt keeps the file', async () => {
    const result = await built(filesOfScripts(), {}, host);
    const names = Object.keys(scripts);
    expect(names.map((name) => `${name}: ${keptOf(result, name)}`)).toEqual(
      names.map((name) => `${name}: ${scripts[name][0]}`),
    );
  });

  test.each([true, false])('reads become strings, with namedExport: %s', async (namedExport) => {
    const files = {
      'index.js': `import s from "./one.module.css";
        export const read = [s.a, s["b-c"].length, s.a.toUpperCase()];
        export const later = () => import("./later.js");`,
      'later.js': 'import s from "./one.module.css"; export default s.a;',
      'one.module.css': three,
    };
    const modules = { namedExport, exportLocalsConvention: 'as-is' };
    const options = { removeUnused: false, modules, optimization: {}, target: 'node' };
    const result = await built(files, options, host);
    expect(result.execute<any>().read).toEqual(['one-module_a', 14, 'ONE-MODULE_A']);
    const [later] = result.assets.filter((name) => /^\d+\.js$/.test(name));
    expect(result.read(later)).toContain('"one-module_a"');
    expect(result.read('main.js') + result.read(later)).not.toContain('one-module_d');
    expect(keptOf(result, 'one')).toBe(all);
  });

  test('a script that writes to the names still sees what it wrote', async () => {
    const writes = [
      's.a = "new"',
      '[s.a] = ["new"]',
      '({ x: s.a = "new" } = {})',
      'for (s.a of ["new"]);',
      's.a += "!"',
      'delete s.a',
    ];
    const files = { 'index.js': 'export { shorthand } from "./shorthand.js";' };
    for (const [index, write] of writes.entries()) {
      files[`w${index}.js`] =
        `import s from "./w${index}.module.css"; ${write}; export default s.a;`;
      files[`w${index}.module.css`] = three;
      files['index.js'] += `export { default as w${index} } from "./w${index}.js";`;
    }
    files['shorthand.js'] = 'import { a } from "./w0.module.css"; export const shorthand = { a };';
    expect({ ...(await built(files, {}, host)).execute<any>() }).toEqual({
      w0: 'new',
      w1: 'new',
      w2: 'new',
      w3: 'new',
      w4: 'w4-module_a!',
      w5: undefined,
      shorthand: { a: 'w0-module_a' },
    });
  });
});

test('composed classes, and those that another sheet names, stay', async () => {
  const result = await built({
    'index.js': 'import s from "./top.module.css"; import "./global.css"; keep(s.used, s.bar);',
    'global.css': '.base-module_named a { top: 0 }',
    'top.module.css': `@value chip from "./base.module.css";
      .used { composes: middle from "./base.module.css"; animation: fade 1s }
      .idle { composes: forIdle from "./base.module.css"; animation: slide 1s }
      .bar .chip { top: 0 }
      @keyframes fade { to { top: 0 } }
      @keyframes slide { to { top: 0 } }`,
    'base.module.css': `.deep { top: 1px } .middle { composes: deep; top: 2px }
      .forIdle { top: 3px }
      .chip { top: 4px } .named { top: 5px } .never { top: 6px }`,
  });
  expect(keptOf(result, 'top')).toBe('bar used');
  expect(keptOf(result, 'base')).toBe('chip deep middle named');
  expect(cssOf(result)).toContain('.base-module_named { top: 5px }');
  expect(cssOf(result).match(/@keyframes \S+/g)).toEqual(['@keyframes top-module_fade']);
  expect(result.stats.toString()).toMatch(/Removed as unused: 4 rules and 0 selectors, \d+ of \d+/);
});

test('a destructured class stays, and so does one that an HTML template reads', async () => {
  const HtmlPlugin = requireTool('html-webpack-plugin');
  const project = createProject({
    'index.js': 'import s from "./one.module.css"; const { a } = s; keep(a);',
    'page.js': 'import { d } from "./one.module.css"; export default `<p class="${d}">`;',
    'one.module.css': three,
  });
  const config = removing();
  config.plugins.push(new HtmlPlugin({ template: 'page.js' }));
  const result = await build(project, config);
  expect(result.errors).toEqual([]);
  expect(result.read('index.html')).toContain('one-module_d');
  expect(result.read('main.css').match(/_[\w-]+/g)).toEqual(['_a', '_d']);
});

test('a package that is free of side effects keeps the CSS of a class that is read', async () => {
  const result = await built({
    'index.js': 'import s from "kit/kit.module.css"; keep(s.a);',
    'node_modules/kit/package.json': '{ "name": "kit", "sideEffects": false }',
    'node_modules/kit/kit.module.css': three,
  });
  expect(keptOf(result, 'kit')).toBe('a');
});

test('the disk cache and the hashes follow an edit to the other side of a read', async () => {
  const project = createProject({
    'index.js': 'import s from "./one.module.css"; export const read = s.a;',
    'one.module.css': three,
  });
  const rebuild = () => {
    const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
    const optimization = { minimize: false, realContentHash: false, concatenateModules: false };
    return build(project, removing({ cache, optimization, filename: '[contenthash].css' }));
  };
  const first = await rebuild();
  expect(keptOf(first, 'one')).toBe('a');

  project.write({ 'index.js': 'import s from "./one.module.css"; export const read = s.d;' });
  const second = await rebuild();
  expect(keptOf(second, 'one')).toBe('d');
  expect(second.assets).not.toEqual(first.assets);

  project.write({ 'one.module.css': '.a { top: 1px } .d { composes: a; top: 3px }' });
  const third = await rebuild();
  expect(keptOf(third, 'one')).toBe('a d');
  expect(third.execute<any>().read).toBe('one-module_d one-module_a');
});

test('the source map still leads to the rules that stay', async () => {
  const files = {
    'index.js': 'import { d } from "./one.module.css"; keep(d);',
    'one.module.css': '.a {\n  top: 1px;\n}\n.d {\n  top: 3px;\n}\n',
  };
  const result = await built(files, { devtool: 'source-map' });
  const { TraceMap, originalPositionFor } = requireTool('@jridgewell/trace-mapping');
  const lines = result.read('main.css').split('\n');
  const line = lines.findIndex((text) => text.includes('top: 3px')) + 1;
  const map = new TraceMap(result.read('main.css.map'));
  expect(originalPositionFor(map, { line, column: 2 })).toMatchObject({ line: 5, column: 2 });
});
