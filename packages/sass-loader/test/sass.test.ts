import { expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { compile } from './compile';

test.each(['sass', 'sass-embedded', 'sass2', 'sass-embedded2'])(
  '%s compiles, maps, warns and fails',
  async (implementation) => {
    const files = {
      'a.scss': '@use "@ui/card"; @use "pkg:plain/btn"; @use "parts/*" as *;\n.k { top: $gap }',
      'b.scss': '@use "sass:meta";\n@include meta.load-css("@ui/" + "late");',
      'bad.scss': '\n@use "@ui/bad";',
      'ui/_card.scss': '\n.card { top: 0 }\n@warn "careful";',
      'ui/_late.scss': Buffer.from('\ufeff.late { top: 0 }', 'utf16le'),
      'ui/_bad.scss': '.k { top: $nope }',
      'parts/_gap.scss': '$gap: 2px;',
      'node_modules/plain/package.json': '{}',
      'node_modules/plain/_btn.scss': '.btn { top: 0 }',
    };
    const { results, outcomes, headlines, project } = await compile(
      files,
      ['a', 'b', 'bad'].map((name) => [`${name}.scss`, { implementation, sourceMap: true }]),
    );
    expect(results).toEqual([
      '.card{top:0}.btn{top:0}.k{top:2px}',
      '.late{top:0}',
      expect.stringMatching(
        /^ui\/_bad.scss:1:11: Undefined variable[^]*imported from bad.scss:2:1$/,
      ),
    ]);
    expect(headlines).toEqual(['ui/_card.scss:3:1: careful']);
    expect(await originOf(outcomes[0].css, outcomes[0].map, '.card')).toMatchObject({
      source: project.path('ui/_card.scss'),
      line: 2,
    });
  },
);

test('a prefix never breaks the file that it is put on', async () => {
  const files = {
    'math.scss': '// a note\n@use "sass:math";\n.k { top: math.div(4px, 2); @include m; }',
    'configured.scss': '@use "lib" with ($c: $a);\n.k { @include m; }',
    'indented.sass': '@use "sass:math"\n.k\n\ttop: math.div(4px, 2)\n\t@include m\n',
    'plain.css': '.k { top: 0 }',
    '_lib.scss': '$c: 0 !default; .lib { top: $c }',
    '_mixins.scss': '@mixin m { left: 0 }',
    'own.scss': '@use "mixins" as *;\n.k { @include m; }',
    '_index.scss': '@forward "mixins";',
  };
  const mixin = '@mixin m { left: 0 }';
  const cases = [
    ['math.scss', mixin, '.k{top:2px;left:0}'],
    ['math.scss', '@import "mixins";', '.k{top:2px;left:0}'],
    [
      'math.scss',
      `@use 'sass:math'; $half: math.div(1, 2); @mixin m { left: $half }`,
      '.k{top:2px;left:0.5}',
    ],
    ['configured.scss', `${mixin} $a: 3px;`, '.lib{top:3px}.k{left:0}'],
    [
      'indented.sass',
      '$a: 1; $b: (x: 2,\n y: 3);\n@mixin m { @if $a == 0 { left: 9 } @else { left: #{$a} } }',
      '.k{top:2px;left:1}',
    ],
    ['indented.sass', '@mixin m\n  left: 0', '.k{top:2px;left:0}'],
    ['indented.sass', '@use "mixins" as *;', '.k{top:2px;left:0}'],
    ['plain.css', `@use "mixins"; $a: 1; ${mixin} .added { top: 0 }`, '.added{top:0}.k{top:0}'],
    ['own.scss', '@use "mixins" as *;', '.k{left:0}'],
    ['_mixins.scss', '@use "index" as *;', ''],
  ];
  const { results, outcomes, project } = await compile(
    files,
    cases.map(([file, additionalData]) => [file, { additionalData, sourceMap: true }]),
  );
  expect(results).toEqual(cases.map(([, , expected]) => expected));
  expect(await originOf(outcomes[2].css, outcomes[2].map, '.k')).toEqual({
    source: project.path('math.scss'),
    line: 3,
    column: 0,
  });
});

test('older option names work, and those that cannot say so', async () => {
  const project = createProject({
    'a.scss': '@use "card";',
    'ui/_card.scss': '.card { top: 0 }',
    'b.scss': '@use "pkg:plain";',
    'node_modules/plain/package.json': '{}',
    'node_modules/plain/index.scss': '.p { top: 0 }',
  });
  const { outcomes } = await compile(project, [
    ['a.scss', { sassOptions: { includePaths: [project.path('ui')], outputStyle: 'compressed' } }],
    ['b.scss', { webpackImporter: false, sassOptions: { style: 'compressed' } }],
    ['a.scss', { implementation: 'sass2', sassOptions: { importer: () => null } }],
    ['a.scss', { implementation: 'sass2', api: 'legacy' }],
  ]);
  expect(outcomes.map(({ css, error }) => error ?? css)).toEqual([
    '.card{top:0}',
    '.p{top:0}',
    expect.stringContaining('Rewrite it for sassOptions.importers'),
    expect.stringContaining("need Sass's legacy API, which dart-sass 2"),
  ]);
});

const deprecated = (name, count = 1) =>
  `\n.${name} { ${'color: lighten(red, 1%); '.repeat(count)}}`;
const silenceDeprecations = ['global-builtin'];

test('a deprecation in a partial that many entries use is one warning', async () => {
  const entries = Array.from({ length: 30 }, (_, index) => `e${index}.scss`);
  const files = {
    '_old.scss': deprecated('old'),
    ...Object.fromEntries(entries.map((file) => [file, '@use "old";'])),
  };
  const { headlines } = await compile(
    files,
    entries.map((file) => [file, { sassOptions: { silenceDeprecations } }]),
  );
  expect(headlines).toEqual([expect.stringMatching(/^_old.scss:2:15: lighten\(\) is deprecated/)]);
  expect((await compile(files, [['e0.scss', { warnRuleAsWarning: false }]])).headlines).toEqual([]);
});

test.each([{}, { sourceMap: true }])(
  'quietDeps silences packages, and not the user’s own partials (%o)',
  async (options) => {
    const project = createProject({
      'a.scss': '@use "pkg"; @use "node_modules/pkg/near"; @use "@ui/aliased"; @use "listed";',
      'node_modules/pkg/index.scss': deprecated('pkg', 8),
      'node_modules/pkg/_near.scss': deprecated('near'),
      'ui/_aliased.scss': deprecated('aliased'),
      'lib/_listed.scss': deprecated('listed'),
    });
    const sassOptions = {
      quietDeps: true,
      silenceDeprecations,
      loadPaths: [project.path('lib')],
      style: 'compressed',
    };
    const { headlines } = await compile(project, [['a.scss', { ...options, sassOptions }]]);
    expect(headlines.map((line) => line.split(': ')[0])).toEqual([
      'lib/_listed.scss:2:18',
      'ui/_aliased.scss:2:19',
    ]);
  },
);

test('@debug goes to webpack’s log, and the user’s logger replaces warnings', async () => {
  const files = { 'a.scss': '@debug "seen"; @warn "heard";' };
  const heard = [];
  const { build: built, headlines } = await compile(files, [
    ['a.scss', { warnRuleAsWarning: false }],
    ['a.scss', { sassOptions: { logger: { warn: (text) => heard.push(text), debug() {} } } }],
  ]);
  const logged = [...built.stats.compilation.logging]
    .filter(([name]) => /\|sass-loader\|/.test(name))
    .flatMap(([, entries]) => entries);
  expect(logged.map(({ type, args }) => [type, args[0].split('\n')[0]])).toEqual([
    ['debug', 'seen'],
    ['warn', 'a.scss:1:16: heard'],
  ]);
  expect([heard, headlines]).toEqual([['heard'], []]);
});

test('a url found from the entry stays, and a mixin’s argument follows its caller', async () => {
  const files = {
    'main.scss': '@use "ui/card"; @use "ui/fonts";',
    'ui/_card.scss':
      '@use "../lib/mixins";\n.a { a: url(./both.svg); b: url(gone.svg) }\n' +
      '.b { @include mixins.image("dot"); }',
    'ui/_fonts.scss':
      '$folder: "../lib/fonts";\n@font-face { src: url("#{$folder}/a%20b.woff?#iefix") }',
    'lib/_mixins.scss': '@mixin image($name) { c: url("#{$name}.svg") }',
    ...Object.fromEntries(
      ['both.svg', 'ui/both.svg', 'ui/dot.svg', 'lib/fonts/a b.woff'].map((file) => [file, '']),
    ),
  };
  const { results } = await compile(files, [
    ['main.scss'],
    ['main.scss', { sassOptions: { style: 'compressed' } }],
  ]);
  expect(results).toEqual(
    Array(2).fill(
      '.a{a:url(./both.svg);b:url(gone.svg)}.b{c:url("./ui/dot.svg")}' +
        '@font-face{src:url("./lib/fonts/a b.woff?#iefix")}',
    ),
  );
});

test.each([
  ['nothing', { type: 'asset/source', use: [] }],
  ['css-loader with url: false', { use: [{ loader: 'css-loader', options: { url: false } }] }],
  [
    'css-loader whose filter refuses them',
    { use: [{ loader: '@x/css-loader', options: { url: { filter: () => false } } }] },
  ],
  ['resolve-url-loader', { use: ['./node_modules/resolve-url-loader/index.js'] }],
])('urls stay as written when %s follows', async (_, { type, use }) => {
  const project = createProject({
    'index.js': 'module.exports = require("./a.scss");',
    'a.scss': '@use "ui/card";',
    'ui/_card.scss': '.k { a: url(dot.svg) }',
    'ui/dot.svg': '',
    'node_modules/resolve-url-loader/index.js':
      'module.exports = (css) => `module.exports = ${JSON.stringify(css)}`;',
  });
  const exported = (
    await build(project, {
      module: { rules: [{ test: /\.scss$/, type, use: [...use, '@x/sass-loader'] }] },
    })
  ).execute();
  expect(String(exported.default ?? exported)).toContain('url(dot.svg)');
});

test('a loop of modules is an error that shows the way', async () => {
  const { results } = await compile(
    { 'a.scss': '@use "b";', '_b.scss': '@use "c";', '_c.scss': '\n@use "b";' },
    [['a.scss', { implementation: requireTool('sass-embedded') }]],
  );
  expect(results[0]).toMatch(
    /^_c.scss:2:1: Module loop[^]*imported from _b.scss:1:1\n {2}imported from a.scss:1:1$/,
  );
});

test('an ambiguous import is an error, whoever reads the files', async () => {
  const files = { 'a.scss': '@use "b";', '_b.scss': '', 'b.scss': '' };
  const { results } = await compile(files, [
    ['a.scss'],
    ['a.scss', { sourceMap: true, sassOptions: { style: 'compressed' } }],
  ]);
  expect(results).toEqual(
    Array(2).fill(expect.stringMatching(/^a.scss:1:1: It's not clear which file to import/)),
  );
});
