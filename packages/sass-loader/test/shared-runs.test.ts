import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { createProject } from '@x/harness/project';
import { bulk, compile, counting } from './compile';

/** Builds the entries as usual, and again with a run for each. */
async function bothWays(
  files,
  entries,
  { implementation = 'sass-embedded', ...options } = {},
  mode = 'development',
) {
  const project = createProject({ ...files, ...entries });
  const sass = counting(implementation);
  const run = (share) => {
    const sassOptions = { silenceDeprecations: ['import'], ...options.sassOptions };
    return compile(
      project,
      Object.keys(entries).map((file) => [
        file,
        { sourceMap: true, ...options, implementation: sass, sassOptions, share },
      ]),
      { mode },
    );
  };
  const together = await run(true);
  const { runs } = sass;
  const alone = await run(false);
  expect(sass.runs - runs).toBeGreaterThanOrEqual(Object.keys(entries).length);
  expect(together.outcomes).toEqual(alone.outcomes);
  expect(together.headlines).toEqual(alone.headlines);
  return { ...together, runs };
}

const numbered = (count, text) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [`src/e${index}.scss`, text(index)]),
  );

describe.each(['development', 'production'])('in %s', (mode) => {
  const shared =
    `${bulk}/*! kept */\n$size: 0px !default;\n$count: 0 !default;\n` +
    '%base { top: $size }\n.shared { left: $size }\n' +
    '    @mixin bump { $count: $count + 1 !global; count: $count; @media print { top: $size } }\n' +
    '@warn "from the partial";';

  test.each(['sass-embedded', 'sass', 'sass-embedded2'])(
    'entries that import one partial share a run of %s, and get what they get alone',
    async (implementation) => {
      const entries = {
        ...numbered(
          8,
          (index) =>
            `$size: ${index}px;\n@import "@ui/shared";\n` +
            `.e${index} { @extend %base, .shared; @include bump; .in { top: 0 } }`,
        ),
        'src/accent.scss': '@import "@ui/shared"; .é { top: 0 } @warn "from the entry";',
        'src/statement.scss': '@import "@ui/shared";\n@layer a, b;',
        'src/comment.scss': '/* first */\n@import "@ui/shared"; /* last */',
        'src/indented.sass': '$size: 9px\n@import "@ui/shared"\n',
        'src/glob.scss': '@import "@ui/*";',
        'src/empty.scss': '',
      };
      const { results, runs, headlines } = await bothWays(
        { 'ui/_shared.scss': shared },
        entries,
        { implementation, additionalData: '$added: 1;' },
        mode,
      );
      expect(results[7]).toContain('.e7{top:7px}.shared,.e7{left:7px}.e7{count:1}');
      expect(headlines).toEqual([
        'src/accent.scss:1:37: from the entry',
        'ui/_shared.scss:8:1: from the partial',
      ]);
      expect(runs).toBeLessThan(7);
    },
  );

  test('so do entries that use modules without changing them', async () => {
    const files = {
      'ui/_index.scss': '@forward "tokens"; @forward "pkg";',
      'ui/_tokens.scss': `${bulk}@use "sass:math";\n$gap: math.div(8px, 2);`,
      'node_modules/pkg/index.scss': '@mixin m { left: 0 }',
      'src/_own.scss': '/*! own */ .own { top: 0 }',
    };
    const entries = numbered(
      10,
      (index) =>
        `/*! e */\n@use "@ui" as *;${index === 3 ? '@use "own";' : ''}\n` +
        `$n: ${index};\n.e { top: $gap * $n; @include m; }`,
    );
    const { results, runs } = await bothWays(files, entries, {}, mode);
    expect(results[3]).toContain('.own{top:0}.e{top:12px;left:0}');
    expect(runs).toBeLessThan(5);
  });

  test.each(['sass-embedded', 'sass'])(
    'and, in %s, entries that configure and change a module which imports the partial',
    async (implementation) => {
      const files = {
        'ui/_shared.scss': shared,
        'ui/_module.scss': '@import "shared";',
        'node_modules/pkg/index.scss': '$n: 0; .pkg { top: 0 }',
      };
      const entry = (index) => `@use "@ui/module" as * with ($size: ${index}px); @use "pkg:pkg";
      pkg.$n: pkg.$n + 1; .e { @extend %base; @include bump; n: pkg.$n }`;
      const { results, runs, build } = await bothWays(
        files,
        numbered(8, entry),
        { implementation },
        mode,
      );
      expect(results[7]).toContain(
        '.e{top:7px}.shared{left:7px}.pkg{top:0}.e{count:1}@media print{.e{top:7px}}.e{n:1}',
      );
      expect(build.warnings).toEqual([
        expect.stringMatching(
          /imported from ui\/_module.scss:1:9\n {2}imported from src\/e\d.scss:1:1$/,
        ),
      ]);
      expect(runs).toBeLessThan(5);
    },
  );
});

test.each([
  ['configures it', '@use "@ui/m" with ($x: 9);'],
  ['assigns to it', '@use "@ui/m"; m.$x: 9;'],
  ['assigns to it without a namespace', '@use "@ui/m" as *; $x: 9;'],
  ['changes it through a mixin', '@use "@ui/setter"; @include setter.set;'],
  ['extends it', '@use "@ui/m"; .k { @extend %p; }'],
  ['loads it at run time', '@use "sass:meta"; @include meta.load-css("@ui/m", (x: 9));'],
  ['has a CSS import', '@use "@ui/m"; @import "x.css";'],
  ['fails', '@use "@ui/m"; .k { top: $nope }'],
  ['writes a marker', '@use "@ui/m"; x-loader-entry-boundary { a: b }'],
])('an entry that shares a module and %s leaves the others as they are', async (_, meddler) => {
  const files = {
    'ui/_m.scss': `${bulk}$x: 1 !default; %p { top: 0 }`,
    'ui/_setter.scss': '@use "m" as *; @mixin set { $x: 9 !global; }',
  };
  const entries = numbered(6, (index) =>
    index === 2 ? meddler : '@use "@ui/m"; .k { top: m.$x }',
  );
  const { results } = await bothWays(files, entries);
  expect(results.toSpliced(2, 1)).toEqual(Array(5).fill('.k{top:1}'));
});

test('entries that name one module by its file: URL do not share its state', async () => {
  const project = createProject({ '_m.scss': '$n: 0;' });
  const entry =
    `@use "${pathToFileURL(project.path('_m.scss'))}"; ` +
    '@import "@ui/bulk"; m.$n: m.$n + 1; .k { n: m.$n }';
  const { results } = await bothWays(
    { 'ui/_bulk.scss': bulk },
    numbered(6, () => entry),
  );
  expect(results).toEqual(Array(6).fill('.k{n:1}'));
});

test('a shared module that has CSS of its own gives it to every entry', async () => {
  const { results } = await bothWays(
    { 'ui/_m.scss': `${bulk}.m { top: 0 }` },
    numbered(6, () => '@use "@ui/m";'),
  );
  expect(results).toEqual(Array(6).fill('.m{top:0}'));
});

test('entries on Bootstrap’s variables and mixins get what they get alone', async () => {
  const files = {
    'ui/_shared.scss': ['functions', 'variables', 'variables-dark', 'maps', 'mixins']
      .map((name) => `@import "bootstrap/scss/${name}";`)
      .join('\n'),
  };
  const entries = numbered(
    6,
    (index) =>
      `$primary: rgb(${index * 40} 0 0);\n@import "@ui/shared";\n` +
      '.e { @include button-variant($primary, $secondary); }',
  );
  const { results, runs } = await bothWays(
    files,
    entries,
    { sassOptions: { quietDeps: true } },
    'production',
  );
  expect(results[5]).toContain('--bs-btn-hover-bg:#aa0000');
  expect(runs).toBeLessThan(4);
});
