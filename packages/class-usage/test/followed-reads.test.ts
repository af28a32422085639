// Each script reads a sheet of its own. What it gets must be right, and the rest must go.
import { requireTool } from '@x/harness/locations';
import { describe, expect, test } from 'vitest';
import { built, keptOf, webpacks } from './setup';

const sheet = '.a { top: 1px } .b-c { top: 2px } .d { top: 3px }';
const all = 'a b-c d';
const imported = 'import s from SHEET;';

/** `got` takes a name. `yes` is true, `key` is "a", and `pick(s)` gives `s.a`. */
type Case = [kept: string, script: string, other?: string];

const commonJs: Record<string, Case> = {
  member: ['a', 'got(require(SHEET).a);'],
  byDefault: ['a', 'got(require(SHEET).default.a);'],
  variable: ['a b-c', 'const s = require(SHEET); got(s.a); got(s.default["b-c"]);'],
  pattern: ['a d', 'const { a, default: { d } } = require(SHEET); got(a); got(d);'],
  bare: ['', 'require(SHEET);'],
  later: ['a', 'let s; if (yes) s = require(SHEET); got(s && s.a);'],
  orLocals: ['a', 'const s = require(SHEET); got((s.locals || s).a);'],
  whole: ['a', 'got(require(OTHER).a);', 'module.exports = require(SHEET);'],
  asMember: ['a', 'import { s } from OTHER; got(s.a);', 'exports.s = require(SHEET).default;'],
  asDefault: ['a', 'import s from OTHER; got(s.a);', 'module.exports = require(SHEET).default;'],
  ownExports: ['a', 'require(OTHER);', 'exports.s = require(SHEET); got(exports.s.a);'],
  passed: [all, 'got(pick(require(SHEET)));'],
  renamed: [all, 'var load = require; got(load(SHEET)[key]);'],
  viaThis: [
    all,
    'got(require(OTHER).get());',
    'exports.s = require(SHEET); exports.get = function () { return this.s[key]; };',
  ],
  viaExports: [all, 'require(OTHER);', 'exports.s = require(SHEET); got(pick(exports.s));'],
  viaModule: [
    all,
    'require(OTHER);',
    'exports.s = require(SHEET); got(((m) => m.exports.s.a)(module));',
  ],
  notExports: [
    all,
    '(function (exports) { exports.s = require(SHEET); })(globals); got(globals.s.a);',
  ],
  falseInterop: [
    all,
    `function _interopRequireDefault(e) { got(e.__esModule && e.a); return { default: {} }; }
     _interopRequireDefault(require(SHEET)).default.d;`,
  ],
  evaluated: [all, 'const s = require(SHEET); got(s.a); eval("s.d");'],
  viaArguments: [all, '(function (s) { s = require(SHEET); got(arguments[0].a); })(1);'],
};

const aliases: Record<string, Case> = {
  alias: ['a d', `${imported} const t = s, u = t; got(t.a); got(u.d);`],
  shadowed: ['a', `${imported} const t = s; got(t.a); [1].map((t) => String(t));`],
  either: ['a', `${imported} const t = yes ? s : {}; got(t.a);`],
  namespace: ['a', 'import * as n from SHEET; const { default: t } = n; got(t.a);'],
  exportDefault: ['a', 'import t from OTHER; got(t.a);', `${imported} export default s;`],
  exportConst: ['d', 'import { t } from OTHER; got(t.d);', `${imported} export const t = s;`],
  exportList: [
    'd',
    'import { u } from OTHER; got(u.d);',
    `${imported} const t = s; export { t as u };`,
  ],
  exportLet: ['d', 'import { t } from OTHER; got(t.d);', `${imported} export let t; t = s;`],
  aliasPassed: [all, `${imported} const t = s; got(pick(t));`],
  inObject: [all, `${imported} const t = s; got({ t }.t.a);`],
  returned: [all, `${imported} const t = s; got((() => t)().a);`],
  hoisted: [all, `${imported} function f() { return pick(t); } { var t = s; } got(f());`],
  inSwitch: [all, `${imported} const t = s; switch (got(pick(t))) { case 1: let t; }`],
  inDefault: [all, `${imported} const t = s; (function (x = got(pick(t))) { var t; })();`],
  inCatch: [
    all,
    `${imported} (() => { try { throw 1; } catch (t) { var t = s; got(pick(t)); } })();`,
  ],
  orAssigned: [all, `${imported} let t = s; got(pick((t ||= {})));`],
  method: [all, `${imported} s.get = function () { return this[key]; }; got(s.get());`],
  exportPassed: [all, 'import t from OTHER; got(pick(t));', `${imported} export default s;`],
  walk: [all, `${imported} let t = s; while (t.next) t = t.next; got(pick(t));`],
};

const keys: Record<string, Case> = {
  choice: ['a d', `${imported} got(s[yes ? 'a' : 'd']);`],
  constant: ['d', `${imported} const k = 'd'; got(s[k]);`],
  template: [
    'b-c',
    `${imported} const k = yes ? 'c' : 'x'; got(s[\`b-\${k}\`]); got(s['b-' + k]);`,
  ],
  guarded: ['a', `${imported} got(s[yes && 'a']);`],
  table: ['a d', `${imported} const tones = { a: 'a', z: 'd' }; got(s[tones[key]]);`],
  list: ['a d', `${imported} ['a', 'd'].forEach((k) => got(s[k]));`],
  loop: ['a d', `${imported} const ks = ['a', 'd']; for (const k of ks) got(s[k]);`],
  inPattern: ['d', `${imported} const k = 'd'; const { [k]: x } = s; got(x);`],
  open: [all, `${imported} got(s[yes ? key : 'd']);`],
  orOpen: [all, `${imported} got(s[key || 'd']);`],
  assigned: [all, `${imported} let k = 'd'; k = key; got(s[k]);`],
  swapped: [all, `${imported} let k = 'd'; [k] = [key]; got(s[k]);`],
  parameter: [all, `${imported} const k = 'd'; ((k) => got(s[k]))(key);`],
  varOfParameter: [all, `${imported} (function (k) { got(s[k]); var k = 'd'; })(key);`],
  outOfScope: [all, `${imported} { const key = 'd'; } got(s[key]);`],
  changedTable: [all, `${imported} const t = { x: 'd' }; t.x = key; got(s[t.x]);`],
  pushed: [all, `${imported} const ks = ['d']; ks.push(key); for (const k of ks) got(s[k]);`],
  sharedTable: [
    all,
    `${imported} const t = { x: 'd' }; Object.assign(t, { x: key }); got(s[t.x]);`,
  ],
  changedList: [all, `${imported} ['d', 'd'].map((k, i, ks) => { ks[1] = key; got(s[k]); });`],
  loopOverKeys: [all, `${imported} for (const k in { a: 'd' }) got(s[k]);`],
};

async function expectKept(cases: Record<string, Case>, options, host, compile = (code) => code) {
  const files = { 'index.js': '' };
  for (const [name, [, script, other = '']] of Object.entries(cases)) {
    const filled = (text) =>
      text
        .replaceAll('got(', `got('${name}', `)
        .replace('SHEET', `"./${name}.module.css"`)
        .replace('OTHER', `"./${name}-other.js"`);
    files[`${name}.js`] = compile(filled(script));
    files[`${name}-other.js`] = compile(filled(other));
    files[`${name}.module.css`] = sheet;
    files['index.js'] += `import "./${name}.js";\n`;
  }
  const result = await built(files, options, host);
  const names = Object.keys(cases);
  expect(names.map((name) => `${name}: ${keptOf(result, name)}`)).toEqual(
    names.map((name) => `${name}: ${cases[name][0]}`),
  );

  const read: [file: string, name: string][] = [];
  const got = (file, name) => void read.push([file, name]);
  result.execute({ got, yes: true, key: 'a', pick: (s) => s.a, globals: {} });
  const isShipped = ([file, name]) =>
    keptOf(result, file)
      .split(' ')
      .some((local) => name === `${file}-module_${local}`);
  expect(read.filter((each) => !isShipped(each))).toEqual([]);
  const readers = new Set(read.map(([file]) => file));
  expect(names.filter((name) => !readers.has(name) && cases[name][0] !== '')).toEqual([]);
}

describe.each(webpacks)('on %s', (host) => {
  test('require() is followed', () => expectKept(commonJs, {}, host));
  test('variables and exports are followed', () => expectKept(aliases, {}, host));
  test('a key from a closed set keeps only that set', () => expectKept(keys, {}, host));
});

const sources: Record<string, Case> = {
  byDefault: ['a b-c', `${imported} got(s.a); got(s['b-c']);`],
  named: ['a', 'import { a } from SHEET; got(a);'],
  namespace: ['d', 'import * as s from SHEET; got(s.d);'],
  optional: ['d', `${imported} got(s?.d);`],
  choice: ['a d', `${imported} got(s[yes ? 'a' : 'd']);`],
  passed: [all, `${imported} got(pick(s));`],
  open: [all, `${imported} got(s[key]);`],
};
const barrels: Record<string, Case> = {
  barrel: ['d', 'import { s } from OTHER; got(s.d);', 'export { default as s } from SHEET;'],
  exportDefault: ['a', 'import t from OTHER; got(t.a);', `${imported} export default s;`],
  barrelPassed: [
    all,
    'import { s } from OTHER; got(pick(s));',
    'export { default as s } from SHEET;',
  ],
};

const compilers = {
  Babel: (code) => {
    const plugins = [requireTool.resolve('@babel/plugin-transform-modules-commonjs')];
    return requireTool('@babel/core').transformSync(code, { plugins, configFile: false }).code;
  },
  TypeScript: (code) => {
    const compilerOptions = { module: 'commonjs', target: 'es5', esModuleInterop: true };
    return requireTool('typescript5').transpileModule(code, { compilerOptions }).outputText;
  },
  esbuild: (code) => requireTool('esbuild').transformSync(code, { format: 'cjs' }).code,
};

describe.each(Object.keys(compilers))('CommonJS from %s', (name) => {
  // esbuild's exports are getters that a function of its own copies, which keeps a sheet whole.
  const cases = name === 'esbuild' ? sources : { ...sources, ...barrels };
  test.each(webpacks)('is followed on %s', (host) => expectKept(cases, {}, host, compilers[name]));
  test('is followed to a stylesheet that is CommonJS too', () => {
    const options = { loader: { esModule: false }, modules: { exportLocalsConvention: 'as-is' } };
    return expectKept(cases, options, 'webpack', compilers[name]);
  });
});

test("webpack's own TypeScript is followed", async () => {
  const result = await built(
    {
      'index.ts': `import s from './one.module.css';
        const t: Record<string, string> = s as Record<string, string>;
        export const got = t.a!;`,
      'one.module.css': sheet,
    },
    { entry: './index.ts' },
  );
  expect([keptOf(result, 'one'), result.execute<any>().got]).toEqual(['a', 'one-module_a']);
});
