// Real libraries share a run, and each entry gets what it gets alone.
import fs from 'node:fs';
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { repository, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { effectsOf } from '../src/shared-runs/effects';
import { bulk, compile, counting, warningsByCase } from './compile';

const folderOf = (name) => fs.realpathSync(path.join(repository, 'node_modules', name));

test.each([
  ['Angular Material', folderOf('@angular/material')],
  ['the Angular CDK', folderOf('@angular/cdk')],
  ['Carbon', path.dirname(folderOf('@carbon/styles'))],
  ['Foundation', folderOf('foundation-sites')],
  ['Bootstrap', folderOf('bootstrap')],
  ['Bulma', folderOf('bulma')],
])('every file of %s is understood', (_, folder) => {
  const files = globSync('**/*.scss', { cwd: folder, ignore: ['**/node_modules', '**/tests'] });
  const isUnderstood = (file) => {
    const text = fs.readFileSync(path.join(folder, file), 'utf8').replaceAll('\r\n', '\n');
    return effectsOf(text, 'scss') !== undefined;
  };
  expect(files.length).toBeGreaterThan(3);
  expect(files.filter((file) => !isUnderstood(file))).toEqual([]);
});

/** Builds `texts` as entries, with sharing and without. `optionsFor` gives each one's sassOptions. */
async function bothWays(files, texts, optionsFor = () => ({}), name = 'sass-embedded') {
  const entries = texts.map((text, index) => [`e${index}.scss`, text]);
  const project = files.root ? files : createProject(files);
  project.write(Object.fromEntries(entries));
  async function run(share) {
    const implementation = counting(name);
    const cases = entries.map(([file], index) => {
      const sassOptions = optionsFor(index, share);
      return [file, { implementation, share, sourceMap: true, sassOptions }];
    });
    const compiled = await compile(project, cases);
    const warnings = warningsByCase(compiled.build, texts.length).map((list) => list.sort());
    return { ...compiled, warnings, runs: implementation.runs };
  }
  const together = await run(true);
  const alone = await run(false);
  expect(together.outcomes).toEqual(alone.outcomes);
  expect(together.warnings).toEqual(alone.warnings);
  return together;
}

test.each([
  [
    'Angular Material',
    '/* licence */ @use "@angular/material" as mat; @use "@angular/cdk";',
    '.k { @include mat.elevation(2); @include cdk.text-field-autofill-color(red); }',
    '$theme: mat.define-theme((color: (use-system-variables: true))); .k { top: 0 }',
    'cdk-text-field-autofill-color-0',
  ],
  [
    'Carbon',
    '@use "@carbon/styles/scss/theme"; @use "@carbon/styles/scss/type" as *;',
    '.k { @include theme.theme; @include type-style("body-01"); }',
    '@include theme.add-component-tokens((mine: red)); .k { @include theme.theme; }',
    '--cds-text-primary:#161616',
  ],
  [
    'Foundation',
    '@use "foundation-sites/scss/foundation" as *;',
    '.k { n: $grid-column-count; @include breakpoint(medium) { top: rem-calc(8) } }',
    '.k { @include grid-context(5) { n: $grid-column-count } }',
    '.k{n:12}@media print,screen and (min-width:40em){.k{top:0.5rem}}',
  ],
])('entries on %s share a run', async (_, loads, plain, meddling, expected) => {
  const texts = [plain, meddling, plain].map((rules) => `${loads}\n${rules}`);
  const { results, runs } = await bothWays({}, texts, () => ({ quietDeps: true }));
  expect(results[2]).toContain(expected);
  expect([results[2], runs]).toEqual([results[0], 1]);
});

test.each(['sass-embedded', 'sass'])(
  'with %s, a logger gets the calls that it gets alone',
  async (name) => {
    const divisions = [1, 2, 3, 4, 5, 6, 7].map((divisor) => `$d: $size/${divisor};\n`).join('');
    const files = {
      'ui/_old.scss': `${bulk}$size: 4px; ${divisions} @import "deep"; @mixin m { @warn "in #{&}" }`,
      'ui/_deep.scss': '@debug "deep"; $a: if(true, 1, 2);',
    };
    const texts = [0, 1, 2, 3].map(
      (index) => `${'\n'.repeat(index)}@use "@ui/old"; .e${index} { @include old.m }`,
    );
    const calls = { true: texts.map(() => []), false: texts.map(() => []) };
    const optionsFor = (index, share) => {
      const warn = (text, { span, stack, deprecation }) =>
        calls[share][index].push(
          `${text} ${deprecation} ${span?.url} ${span?.start.offset} ${stack ?? ''}`,
        );
      return { logger: { warn, debug: warn } };
    };
    const { runs, build } = await bothWays(files, texts, optionsFor, name);
    expect(calls.true.map((list) => list.sort())).toEqual(calls.false.map((list) => list.sort()));
    expect(calls.true[3].join()).toMatch(/2 repetitive deprecation warnings omitted[^]*in \.e3/);
    expect([runs, build.warnings]).toEqual([1, []]);
  },
);

test.each([
  ['agrees with webpack', { sass: 'a.scss' }, '.a{top:0}', 2],
  [
    'differs from webpack',
    { exports: { development: './b.scss', sass: './a.scss' } },
    '.a{top:0}',
    7,
  ],
])('a NodePackageImporter that %s is obeyed', async (_, manifest, expected, expectedRuns) => {
  const project = createProject({
    'linked/package.json': JSON.stringify(manifest),
    'linked/a.scss': `${bulk}.a { top: 0 }`,
    'linked/b.scss': `${bulk}.b { top: 0 }`,
    'node_modules/other/index.js': '',
  });
  fs.symlinkSync(project.path('linked'), project.path('node_modules/kit'), 'junction');
  const { NodePackageImporter, Logger } = requireTool('sass-embedded');
  const options = { importers: [new NodePackageImporter(project.root)], logger: Logger.silent };
  const { results, runs } = await bothWays(
    project,
    Array(6).fill('@use "pkg:kit";'),
    () => options,
  );
  expect([results, runs]).toEqual([Array(6).fill(expected), expectedRuns]);
});

test.each([
  [
    'Bootstrap',
    ['functions', 'variables', 'variables-dark', 'maps', 'mixins'].map(
      (name) => `bootstrap/scss/${name}`,
    ),
    '@include media-breakpoint-up(md) { top: $spacer }',
    '@media (min-width:768px){.k{top:1rem}}',
  ],
  [
    'Foundation',
    ['foundation-sites/scss/util/util'],
    '@include breakpoint(xlarge) { top: rem-calc(8) }',
    '{.k{top:0.5rem}}',
  ],
])('entries that only import %s evaluate it once', async (_, names, rules, expected) => {
  const imports = names.map((name) => `@import "${name}";`).join('');
  const files = { 'ui/_shared.scss': `${imports} @debug "evaluated";` };
  const sass = requireTool('sass-embedded');
  const compiler = await sass.initAsyncCompiler();
  let evaluations = 0;
  const compileStringAsync = (text, { logger, ...options }) => {
    const debug = (message, details) => {
      if (message === 'evaluated') evaluations++;
      logger.debug(message, details);
    };
    return compiler.compileStringAsync(text, { ...options, logger: { ...logger, debug } });
  };
  const implementation = {
    ...sass,
    initAsyncCompiler: async () => ({ compileStringAsync, dispose() {} }),
  };
  const entries = [0, 1, 2, 3].map((index) => [
    `e${index}.scss`,
    `@import "@ui/shared"; .k { ${rules} }`,
  ]);
  const options = { implementation, sassOptions: { quietDeps: true } };
  const { results } = await compile(
    { ...files, ...Object.fromEntries(entries) },
    entries.map(([file]) => [file, options]),
  );
  await compiler.dispose();
  expect([results, evaluations]).toEqual([Array(4).fill(expect.stringContaining(expected)), 1]);
});

test('a build says in Sass’s words that it has left out deprecations', async () => {
  const divisions = [1, 2, 3, 4, 5, 6].map((divisor) => `$d: $size/${divisor};\n`).join('');
  const { build } = await compile({ 'a.scss': `$size: 4px; ${divisions}` }, [['a.scss']]);
  expect(build.warnings).toHaveLength(6);
  expect(build.warnings.join()).toMatch(/repetitive deprecation warnings omitted/);
});

test('ignoreWarnings that hide the deprecations of sass-loader hide them here too', async () => {
  const divisions = [1, 2, 3, 4, 5, 6].map((divisor) => `$d: $size/${divisor};\n`).join('');
  const { headlines } = await compile(
    { 'a.scss': `@warn "Mine"; $size: 4px; ${divisions}` },
    [['a.scss']],
    { ignoreWarnings: [/Deprecation Warning/, /repetitive deprecation warnings omitted/] },
  );
  expect(headlines).toEqual(['a.scss:1:1: Mine']);
});
