import { expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';

async function compile(files, entries) {
  const project = createProject(files);
  const cases = entries.map(([file, options]) => ({ file, loader: '@x/less-loader', options }));
  const { outcomes, build: built } = await compileCases(project, cases, {
    resolve: { alias: { '@ui': project.path('ui') } },
  });
  return {
    project,
    built,
    outcomes,
    results: outcomes.map(({ css, error }) => error ?? squeeze(css)),
  };
}

test('a shared partial gives each entry what Less alone gives, maps included', async () => {
  const library = `
    @size: 1px;
    @rules: { left: @size; .inner(); };
    .inner() { inner: @size; }
    .pick(@n) when (@n > 2) { big: @n; .inner(); }
    .pick(@n) when (default()) { small: @n; }
    .values() { @double: (@size * 2); }
    #space() { .deep() { deep: @size; } }
    .unused() { never: 1; }
    .plain { width: 1px+2; height: $width; background: url(dot.svg); }
    .pick(@n) { last: @n; }
    .print() { @media print { top: @size; } }`;
  const entries = {
    'a.less': '@import "lib/library"; @size: 2px; .a { .pick(1); }',
    'b.less':
      '@import (reference) "lib/library"; @size: 3px; ' +
      '.b { .pick(3) !important; &:extend(.plain); }',
    'x/c.less':
      '@import "../lib/library"; .c { @rules(); top: .values()[@double]; #space > .deep(); }',
    'x/y/d.less': '.d { @import "../../lib/library"; .print(); }',
    'e.less': '@import "lib/library"; @import "lib/caller"; @import (multiple) "lib/caller";',
    'f.less': '@import "lib/library" screen;',
    'g.less': '@import (reference) "lib/caller"; @import "lib/library"; .g { .caller(); }',
  };
  const names = Object.keys(entries);
  const rounds = [...names, ...names, ...names].map((file) => [file, { sourceMap: true }]);
  const { outcomes, project } = await compile(
    { ...entries, 'lib/library.less': library, 'lib/caller.less': '.caller { .print(); }' },
    rounds,
  );
  for (const [index, { css, map }] of outcomes.entries()) {
    const file = rounds[index][0];
    const sourceMap = { disableSourcemapAnnotation: true };
    const alone = await requireTool('less').render(entries[file], {
      filename: project.path(file),
      relativeUrls: true,
      sourceMap,
    });
    expect([file, css, map.mappings]).toEqual([file, alone.css, JSON.parse(alone.map).mappings]);
  }
});

test('a plugin sees every mixin of a copied partial', async () => {
  const seen = [];
  const plugin = {
    install(less, manager) {
      const visitor = new less.visitors.Visitor({
        visitMixinDefinition: ({ name }) => void seen.push(name),
      });
      manager.addVisitor({ isPreEvalVisitor: true, run: (root) => visitor.visit(root) });
    },
  };
  await compile(
    { 'a.less': '@import "p";', 'p.less': '.unused() { top: 0 }' },
    Array(4).fill(['a.less', { lessOptions: { plugins: [plugin] } }]),
  );
  expect(seen).toEqual(Array(4).fill('.unused'));
});

test('aliases in computed imports, plugins and functions resolve and are watched', async () => {
  const files = {
    'a.less': '@import "deep/p";',
    'deep/p.less':
      '@skin: dark; @import "@ui/@{skin}"; @plugin "@ui/plugin"; ' +
      '.k { top: seven(); a: data-uri("@ui/dot.svg") }',
    'ui/dark.less': '.dark { top: 0 }',
    'ui/plugin.js': `functions.add('seven', () => 7);`,
    'ui/dot.svg': '<svg/>',
  };
  const { results, built, project } = await compile(files, [
    ['a.less'],
    ['a.less', { lessOptions: { syncImport: true } }],
  ]);
  expect(results).toEqual(
    Array(2).fill('.dark{top:0}.k{top:7;a:url("data:image/svg+xml,%3Csvg%2F%3E")}'),
  );
  expect([...built.stats.compilation.fileDependencies]).toEqual(
    expect.arrayContaining(Object.keys(files).map((file) => project.path(file))),
  );
});

test('a glob takes the keywords of its import', async () => {
  const files = {
    'a.less': '@import (reference) "set/*"; .k { .b(); }',
    'b.less': '@import (inline) "set/*.css";',
    'set/b.less': '.b { top: 0 }',
    'set/c.css': '.c { @x }',
  };
  expect((await compile(files, [['a.less'], ['b.less']])).results).toEqual(['.k{top:0}', '.c{@x}']);
});

test('lessLogAsWarnOrErr: a shared partial warns once, and no entry gets another’s', async () => {
  const files = {
    'a.less': '@import "p";',
    'p.less': '.m() { top: 0 }\n.k { .m; }',
    'b.less': '.b { &:extend(.nothing); }',
  };
  const entries = ['a', 'a', 'b', 'a', 'a'].map((name) => [
    `${name}.less`,
    { lessLogAsWarnOrErr: true },
  ]);
  const { built } = await compile(files, entries);
  expect(built.warnings.map((warning) => warning.split('\n')[1]).sort()).toEqual([
    "b.less: extend ' .nothing' has no matches",
    'p.less:2:8: Calling a mixin without parentheses is deprecated',
  ]);
  expect((await compile(files, [['a.less'], ['b.less']])).built.warnings).toEqual([]);
});

test('errors keep their lines behind globalVars, and name the option at fault', async () => {
  const { results } = await compile(
    {
      'a.less': '\n.k { top: @nope }',
      'ok.less': '.k { top: @a }',
      'loop.less': '.m() { .m(); }\n.k { .m(); }',
    },
    [
      ['a.less', { lessOptions: { globalVars: { a: '1px' }, banner: '/*\n*/\n' } }],
      ['ok.less', { lessOptions: { modifyVars: { a: '@nope' } } }],
      ['loop.less'],
    ],
  );
  expect(results).toEqual([
    expect.stringMatching(/^a.less:2:11: variable @nope is undefined/),
    expect.stringMatching(/^lessOptions.modifyVars:1:5: variable @nope is undefined/),
    expect.stringMatching(/^loop.less:1:8: Mixins call each other without end/),
  ]);
});

test('a plugin may wait for another Less file to be built', async () => {
  const plugin = {
    install(less, manager) {
      const loadFile = async () => ({
        filename: 'built.less',
        contents: await manager.webpackLoaderContext.importModule('./other.less'),
      });
      manager.addFileManager(
        Object.assign(new less.FileManager(), { supports: (name) => name === 'built', loadFile }),
      );
    },
  };
  const project = createProject({
    'index.js': 'export { default } from "./a.less";',
    'a.less': '@import "built";',
    'other.less': '.other { top: 0 }',
  });
  const rules = [
    {
      test: /\.less$/,
      type: 'asset/source',
      loader: '@x/less-loader',
      options: { lessOptions: { plugins: [plugin] } },
    },
  ];
  expect(squeeze((await build(project, { module: { rules } })).execute().default)).toBe(
    '.other{top:0}',
  );
});
