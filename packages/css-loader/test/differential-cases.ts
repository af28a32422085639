import { prefixed } from './sheets';

export const sharedFiles = {
  'a.png': 'a',
  'a b.png': 'space',
  '100%.png': 'percent',
  'é.png': 'accent',
  'font.eot': 'font',
  'b.css': '.b { top: 1px }',
  'c d.css': '.cd { top: 2px }',
  'deep/index.css': '@import "../b.css"; .deep { background: url(../a.png) }',
  'values.css':
    '@value gap: 3px; @value small: (max-width: 9px); ' +
    '@value picture: url(./a.png); .v { top: gap } .w { composes: v }',
  'exports.css': ':export { red: #f00; wide: 10px 20px }',
  'node_modules/kit/package.json': '{ "name": "kit", "style": "kit.css", "main": "kit.js" }',
  'node_modules/kit/kit.css': '.kit { background: url(dot.svg) }',
  'node_modules/kit/dot.svg': '<svg/>',
  'node_modules/mapped/package.json':
    '{ "name": "mapped", "exports": { ".": { "style": "./s.css", "default": "./no.js" } } }',
  'node_modules/mapped/s.css': '.mapped { top: 0 }',
};

const names =
  String.raw`.a-b{top:0} .A_c{} .\31 x{} .é{} .a\:b{} .a\/b.c\.d{} .-x{} .default{} ` +
  String.raw`.FOOBar{} .a1b-2c{} ._x__y--z{} .--y{} .XMLHttp{} #id{} .日本{} .\1F600{}`;
const local = (modules = {}) => ({ modules: { ...prefixed, ...modules } });
const template = (localIdentName, more = {}) => [
  '.title { top: 0 } .b-c {}',
  { modules: { localIdentName, ...more } },
];

/** A name, the stylesheet, the loader's options, and the request if it is not `./page-1.css`. */
export const cases: Record<string, any[]> = {
  'empty file': [''],
  'plain rules': ['a { color: red }\n@media print { b > c { top: 0 !important } }\n/* note */'],
  'new syntax': [
    '@container (width > 1px) { a { & b { color: oklch(from red l c h) } } } ' +
      '@starting-style { a { --x: { a: b }; top: if(media(print): 1px; else: 2px) } }',
  ],
  'leading @charset': ['@charset "UTF-8";\na { content: "é" }'],
  'old map annotation': ['a { top: 0 }\n/*# sourceMappingURL=a.css.map */'],
  'text that means something in JavaScript': ['a { content: "`${x}` </script> \\\\ \\" \u2028" }'],
  'url forms': [`a { b: url(a.png) url("a.png") url('./a.png') url( a.png ) URL(a.png) }`],
  'url query and fragment': [
    'a { b: url(a.png?x=1) url(a.png#f) url("font.eot?#iefix") url(a.png?x=1#f) }',
  ],
  'url spaces and percent signs': [
    String.raw`a { b: url("a b.png") url(a%20b.png) url(a\ b.png) url(a b.png) ` +
      String.raw`url(100%25.png) url(%C3%A9.png) url(é.png) }`,
  ],
  'url escapes': [
    String.raw`a { b: url(\61 .png) url("\61.png") url("a\
.png") }`,
  ],
  'url in packages and aliases': [
    'a { b: url(~kit/dot.svg) url(kit/dot.svg) url(~@ui/dot.svg) url("@ui/dot.svg") }',
  ],
  'url left alone': [
    'a { b: url(#id) url(//host.test/a.png) url(https://host.test/a.png) url(about:blank) ' +
      'url(data:image/png;base64,AAAA); c: "url(no.png)"; /* url(no.png) */ }',
  ],
  'empty urls': [`a { b: url() url("") url('  ') }`],
  'url from the root': ['a { b: url(/root.png) }'],
  'url in a prelude': ['@supports (background: url(no.png)) { a { top: 0 } }'],
  'url in a custom property and a font': [
    'a { --x: url(a.png) } @font-face { src: url(font.eot) format("eot"), local("x") }',
  ],
  'image-set': [
    'a { b: image-set("a.png" 1x, url(a.png) 2x, "a b.png" type("image/png")); ' +
      `c: -webkit-image-set('a.png' 1x); d: IMAGE-SET("a.png" 1x) }`,
  ],
  webpackIgnore: [
    '/* webpackIgnore: true */\n@import "no.css";\n' +
      '@import /* webpackIgnore: true */ url(no.css);\n' +
      '     a { /* webpackIgnore: true */ b: url(no.png), url(no.png); ' +
      'c: /* webpackIgnore: true */ url(no.png), url(a.png);\n' +
      '     d: image-set(/* webpackIgnore: true */ "no.png" 1x, "a.png" 2x); e: url(a.png) }',
  ],
  'url: false': ['a { b: url(no.png) }', { url: false }],
  'url.filter': [
    'a { b: url("a%20b.png?x") url(a.png) }',
    { url: { filter: (url, file) => url !== 'a b.png?x' || !file.endsWith('.css') } },
  ],
  'url as CommonJS': ['a { b: url(a.png#f) url(kit/dot.svg) }', { esModule: false }],
  'import forms': [
    `@import "values.css"; @import url('c d.css'); ` +
      '@import url(./deep/index.css?v); @IMPORT URL(exports.css);\na { top: 0 }',
  ],
  'import with comments and no spaces': [
    `/* a */@import"b.css"/* b */;@import /* c */ url(c%20d.css) print;`,
  ],
  'import with no semicolon at the end': ['@import "b.css"'],
  'import without extension, and of a folder': ['@import "./exports"; @import "./deep";'],
  'import of packages': ['@import "~kit"; @import "mapped";'],
  'import conditions': [
    '@import "b.css" layer(x) supports(display: grid) screen and (min-width: 1px); ' +
      '@import "c d.css" layer; @import "exports.css" print, screen;',
  ],
  'import of an importer under a condition': ['@import "deep/index.css" print;'],
  'import after a rule': ['a { top: 0 } @import "b.css";'],
  'import in a block': ['@media print { @import "no.css"; }'],
  'import that is not one': ['@import; @import nope; a { top: 0 }'],
  'external import': [
    '@import url(https://host.test/a.css); @import "//host.test/b.css"; @import "b.css";',
  ],
  'import: false': ['@import "no.css"; a { b: url(a.png) }', { import: false }],
  'import.filter': [
    '@import "no.css" layer(l) supports(a: b) print; @import "b.css";',
    {
      import: {
        filter: (url, media, _, supports, layer) =>
          [url, media, supports, layer].join() !== 'no.css,print,a: b,l',
      },
    },
  ],
  'import as CommonJS': ['@import "deep/index.css"; a { top: 0 }', { esModule: false }],
  'importLoaders as a string': ['@import "b.css";', { importLoaders: '1' }],
  'exportType string': [
    '@import "b.css" print; .a { b: url(a.png) }',
    { exportType: 'string', ...local() },
  ],

  'module by its name': ['.a { top: 0 }', undefined, './x.module.css'],
  'module by its plural name': ['.a { top: 0 }', undefined, './x.modules.css'],
  'ICSS by its name': ['.a { top: 0 } :export { a: b }', undefined, './x.icss.css'],
  'modules: false': ['.a { top: 0 }', { modules: false }, './x.module.css'],
  'modules: true': ['.a { top: 0 }', { modules: true }],
  'modules: global': [
    '.a :local(.b) { animation: x } :local .c { animation: y } ' +
      '@keyframes x {} @keyframes :local(y) {}',
    { modules: 'global' },
  ],
  'modules: pure': [
    '.a b { c { top: 0 } } html { .z { top: 0 } } ' +
      '/* cssmodules-pure-ignore */ d { top: 0 } @keyframes k { from { top: 0 } }',
    { modules: 'pure' },
  ],
  'pure without the check': ['/* cssmodules-pure-no-check */ a { top: 0 }', { modules: 'pure' }],
  'auto as a pattern': ['.a {}', { modules: { auto: /page-\d/ } }],
  'auto as a function': [
    '.a {}',
    { modules: { auto: (_, query, fragment) => query + fragment === '?m#f' } },
    './page-1.css?m#f',
  ],
  'auto that says no': ['.a {}', { modules: { auto: () => false } }],
  'mode as a function': [
    '.a :local(.b) {}',
    { modules: { mode: (_, query) => (query === '?g' ? 'global' : 'local') } },
    './page-1.css?g',
  ],
  selectors: [
    '.a:not(.b, :global .c .d, .e) .f, a.g#h > .i ~ .j {} .a:global(.k) {} ' +
      '.a :global .l .m {} :global(.n .o) > .p {} :global .q :local .r {}\n' +
      `     [class="x"], [href$=".pdf"], [a='#b'] {} :nth-child(2 of .s)::slotted(.t) {} ` +
      '.u/* .v */.w {} :local(.x):hover {} @page :first { top: 0 }',
    local(),
  ],
  nesting: [
    '.a { top: 0; &-b {} &.c {} .d & { left: 0 } a:hover .e {} @media print { .f {} } } ' +
      ':global .g { .h {} }',
    local(),
  ],
  'scope prelude': ['@scope (.a) to (:global(.b)) { .c { top: 0 } }', local()],
  keyframes: [
    '@keyframes a { from { top: 0 } 50.5% { top: 1px } } @-webkit-keyframes b {} ' +
      '@KEYFRAMES c {} @keyframes :global(d) {} @keyframes :local(e) {}',
    local(),
  ],
  animations: [
    '.a { animation: 1s ease foo infinite, bar 2s steps(1, end) both; ' +
      '-webkit-animation: x linear -1s; ANIMATION-NAME: y, none, global(g), local(l);\n' +
      '     --my-animation: 1s v; --my-animation-name: u; animation: var(--a) z; ' +
      'animation: none; animation: inherit; animation: 1s ease ease; ' +
      'animation: w 1s !important; transition: no 1s } :global .b { animation: outer }',
    local(),
  ],
  composes: [
    '.a {} .b { composes: a; top: 0 } .c { composes: b a; ' +
      'composes: g h from global; composes: w from "./values.css", a, global(z) } ' +
      '.d, .e { top: 0; COMPOSES: a } @media print { .f { compose-with: a } }',
    local(),
  ],
  'composes from a package': [
    '.a { composes: kit from "kit" } .b { composes: kit from "~kit/kit.css" }',
    local(),
  ],
  values: [
    '@value a: 1px; @value b: calc(a * 2); @value c 2px 3px; ' +
      '@value s: foo; @value m: (min-width: a); @value red: red; ' +
      '.s { top: a -a a-b 1a b c; color: red } @media m { #s {} }',
    local(),
  ],
  'imported values': [
    '@value gap, small as tiny, v from "./values.css"; @value double: calc(gap * 2); ' +
      '.a { top: double; left: gap } .v .a {} @media tiny { .b { composes: v } }',
    local(),
  ],
  'value with a url': [
    '@value picture from "./values.css"; @value own: url(a.png); .a { b: picture; c: own }',
    local(),
  ],
  ICSS: [
    ':import("./exports.css") { x: red; y: wide } ' +
      ':export { a: x 2px; b: "s"; d-e: 1 } .c { color: x; margin: y }',
    { modules: { mode: 'icss' } },
  ],
  exportGlobals: ['.a :global(.b) :global(#c) {}', local({ exportGlobals: true })],
  exportOnlyLocals: [
    '@import "b.css"; .a { composes: v from "./values.css"; b: url(a.png) }',
    local({ exportOnlyLocals: true }),
  ],
  'exportOnlyLocals without named exports': [
    '.a-b {}',
    local({ exportOnlyLocals: true, namedExport: false }),
  ],
  'exportOnlyLocals as CommonJS': [
    '.a-b {}',
    { ...local({ exportOnlyLocals: true }), esModule: false },
  ],
  'module as CommonJS': [
    '.a-b { composes: v from "./values.css" }',
    { ...local(), esModule: false },
  ],
  'module with no names': ['a {}', local({ namedExport: false })],
  'odd names': [names, local()],
  'odd names, hashed': [names, { modules: true }],
  'odd names, alone': [names, { modules: { localIdentName: '[local]' } }],
  ...Object.fromEntries(
    ['as-is', 'camel-case', 'camelCase', 'camel-case-only', 'dashes', 'dashes-only'].map(
      (convention) => [
        `convention ${convention}`,
        [names, local({ exportLocalsConvention: convention, namedExport: false })],
      ],
    ),
  ),
  'convention with named exports': [
    '.a-b {} .default {} .class {}',
    local({ exportLocalsConvention: 'camel-case' }),
  ],
  'convention as a function': [
    '.a-b {}',
    local({ exportLocalsConvention: (name) => [name.replace('-', '_'), name.toUpperCase()] }),
  ],
  getLocalIdent: [
    '.a-b {} .é {} .日本 {}',
    {
      modules: {
        getLocalIdent: (loader, pattern, name, { context }) =>
          name === 'é' ? null : `1.${name}/ ${pattern}${loader.rootContext === context}`,
      },
    },
  ],
  ...Object.fromEntries(
    [
      '[name]__[local]--[hash:base64:5]',
      '[path][name]-[local]-[hash]',
      '[folder]-[ext]-[file]-[base]-[local]',
      '[contenthash]',
      '[hash:5]_[hash:7]',
      '[md5:contenthash:base64:50]',
      '[sha256:hash:hex:8]',
      '[hash:base26:8]',
      '[hash:base62:8]',
      '[xxhash64:hash:hex:30]',
      '1[local]',
      '--[local]',
      'a b@[LOCAL]-[HASH]-[Name]',
      '[local][query][fragment]',
      '[local]-[fullhash]',
      '[local]-[chunkhash]-[hash:3]',
    ].map((name) => [`template ${name}`, template(name)]),
  ),
  'template with groups': template('[1]-[local]', { localIdentRegExp: /page-(\d)/ }),
  'template with groups from a string': template('[1]-[local]', { localIdentRegExp: 'page-(\\d)' }),
  'hash options': template('[hash]', {
    localIdentHashSalt: 'sält',
    localIdentHashFunction: 'sha1',
    localIdentHashDigest: 'base64',
    localIdentHashDigestLength: 40,
  }),
  'hash context': template('[path][folder]-[hash]', { localIdentContext: '/' }),
  'minimal subset': template('[local]-[hash:6]', { hashStrategy: 'minimal-subset' }),
  'minimal subset without the name': template('[hash:6]', { hashStrategy: 'minimal-subset' }),
  'match resource': [
    '.a {}',
    { modules: { auto: true, localIdentName: '[name]-[hash:8]' } },
    './other.module.css!=!./page-1.css',
  ],
};
