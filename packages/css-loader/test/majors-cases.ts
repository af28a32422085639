// Each case is a stylesheet, the loader's options, and the request if it is not `./sub/a.css`.
// Options are made by a function of `spy`, which records the arguments of the function it makes.

export const sharedFiles = {
  'sub/a.png': 'a',
  'sub/b.css': '.b { top: 1px }',
  'sub/base.css': '@value gap: 3px; .base-one { top: gap } .two { composes: base-one }',
  'sub/url.svg': '<svg/>',
};

const names = String.raw`.a-b{} .A_c{} .\31 x{} .é{} .a\:b{} .a\/b.c\.d{} .-x{} .default{} .class{}
  .FOOBar{} .a1b-2c{} ._x__y--z{} .--y{} #id{} .日本{} @keyframes k{} .k2{ animation: k 1s }`;
const safeNames = '.a-b{} .A_c{} .FOOBar{} .a1b-2c{} ._x__y--z{}';
const many = Array.from({ length: 60 }, (_, index) => `.c${index}{}`).join('');
const icss = ':export { a-b: 1px } .x {}';
const linking = `@value gap from './base.css'; .a-b { composes: two from './base.css'; top: gap }`;
const urls = '@import "./b.css" screen; .a { top: url(./a.png?q#f) url(./no%20file.png) url(#id) }';

const modules = (options, css = names, request = undefined) => [css, { modules: options }, request];
const template = (localIdentName, more = {}, request = undefined) =>
  modules({ localIdentName, ...more }, names, request);
const each = (values, make) => Object.fromEntries(values.map((value) => [value, make(value)]));

const everyMajor = (spy) => ({
  'no options, a plain file': ['.a-b { top: url(./a.png) }', {}],
  'no options, a module': [names, {}, './sub/a.module.css'],
  'no options, a file in the plural': [names, {}, './sub/a.modules.css'],
  'no options, an ICSS file': [icss, {}, './sub/a.icss.css'],
  'a module without classes': ['a {}', {}, './sub/a.module.css'],
  'many hashes': modules(true, many),
  'modules off': modules(false, names, './sub/a.module.css'),
  'an empty object': modules({}),
  'mode as a string': modules('global', '.a :local(.b-c) {}'),
  'mode pure': modules({ mode: 'pure' }, safeNames),
  'mode as a function': modules({ mode: spy('global') }, '.a :local(.b) {}', './sub/a.css?q#f'),
  'auto, a plain file': modules({ auto: true }),
  'auto, a module': modules({ auto: true }, names, './sub/a.module.css'),
  'auto, an ICSS file': modules({ auto: true }, icss, './sub/a.icss.css'),
  'auto off': modules({ auto: false }, names, './sub/a.module.css'),
  'auto as a pattern': modules({ auto: /a\.css$/ }),
  'auto as a function': modules({ auto: spy(true) }, names, './sub/a.css?q#f'),
  'auto and a match resource': modules({ auto: true }, names, './sub/m.module.css!=!./sub/a.css'),
  'a match resource in the hash': modules(true, names, './sub/m.css!=!./sub/a.css'),
  'a query': template('[name][query]_[hash:8]', {}, './sub/a.css?kind=style&index=0'),
  'a file name that starts with a digit': template('[name]_[local]', {}, './sub/1 é.b.css'),
  ...each(
    [
      '[local]',
      '[LOCAL]_[NAME]_[HASH:4]',
      '[path][name]__[local]',
      '[folder]-[name].[ext]-[file]-[base]',
      '[name]__[local]--[hash:base64:5]',
      '[hash]',
      '[contenthash]_[fullhash]',
      '[fullhash]_[hash:4]_[local]',
      '[hash:hex:7]_[contenthash:base64:3]',
      '[sha1:hash:base64:9]',
      '[md5:contenthash:hex:6]',
      '[sha512:hash:base64]',
      '-1[local]😀',
    ],
    template,
  ),
  localIdentContext: template('[path][local][hash:6]', { localIdentContext: '/' }),
  'a relative localIdentContext': template('[hash:6]', { localIdentContext: 'src' }),
  localIdentRegExp: template('[1]_[2]_[local]', { localIdentRegExp: /(\w+)[\\/](\w)\.css/ }),
  'localIdentRegExp as a string': template('[1]_[local]', { localIdentRegExp: '(\\w)\\.css' }),
  getLocalIdent: modules({ getLocalIdent: spy((_, __, local) => `1 ${local}/[local]+.`) }),
  'getLocalIdent that declines': template('[local][hash:3]', { getLocalIdent: spy(null) }),
  ...each(['asIs', 'camelCase', 'camelCaseOnly', 'dashes', 'dashesOnly'], (convention) =>
    modules({ exportLocalsConvention: convention, namedExport: false }),
  ),
  'named exports': modules({ namedExport: true }, safeNames),
  'named exports, dashesOnly': modules(
    { namedExport: true, exportLocalsConvention: 'dashesOnly' },
    safeNames,
  ),
  'no named exports': modules({ namedExport: false }),
  CommonJS: [names, { modules: true, esModule: false }],
  exportGlobals: modules({ exportGlobals: true }, '.a :global(.b-c) {}'),
  exportOnlyLocals: modules({ exportOnlyLocals: true }),
  'exportOnlyLocals in CommonJS': [names, { modules: { exportOnlyLocals: true }, esModule: false }],
  'composes and @value': modules(true, linking),
  'composes with only locals': modules({ exportOnlyLocals: true }, linking),
  'urls and imports off': [urls, { url: false, import: false }],
  'an import with a media query': ['@import "./b.css" print; .a {}', {}],
  'an asset with a loader of its own': ['.a { top: url(./url.svg) }', {}],
  'importLoaders as a string': ['@import "./b.css";', { importLoaders: '1' }],
});

const since6 = (spy) => ({
  filters: [urls, { url: { filter: spy(false) }, import: { filter: spy(false) } }],
  'mode icss': modules({ mode: 'icss' }, icss),
  'a salt': modules({ localIdentHashSalt: 'salt' }),
  'hash settings': template('[hash]', {
    localIdentHashFunction: 'sha256',
    localIdentHashDigest: 'base64url',
    localIdentHashDigestLength: 60,
  }),
  hashStrategy: template('[local][hash:5]', { hashStrategy: 'minimal-subset' }),
  'a convention as a function': modules({ exportLocalsConvention: (name) => [name, `${name}X`] }),
  'named exports as they are': modules(
    { namedExport: true, exportLocalsConvention: 'asIs' },
    safeNames,
  ),
  'a string': [safeNames, { exportType: 'string' }, './sub/a.module.css'],
  'a string in CommonJS': ['.a {}', { exportType: 'string', esModule: false }],
  'an import with conditions': ['@import "./b.css" layer(x) supports(top: 0) print;', {}],
});

const only5 = (spy) => ({
  filters: [urls, { url: spy(false), import: spy(false) }],
  'compileType icss': modules({ compileType: 'icss' }, icss),
  'compileType icss over a mode': modules({ compileType: 'icss', mode: 'pure' }, icss),
  'compileType module': modules({ compileType: 'module' }),
  'a prefix': modules({ localIdentHashPrefix: 'prefix' }),
  'a prefix for getLocalIdent': modules({ localIdentHashPrefix: 'p', getLocalIdent: spy(null) }),
  ...each(
    [26, 32, 36, 49, 52, 58, 62].map((base) => `[hash:base${base}]_[sha256:hash:base${base}:7]`),
    (name) => modules({ localIdentName: name }, many),
  ),
});

export function casesFor(major: number, spy): Record<string, any[]> {
  return { ...everyMajor(spy), ...(major === 5 ? only5(spy) : since6(spy)) };
}
