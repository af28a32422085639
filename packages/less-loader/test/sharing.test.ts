import path from 'node:path';
import { expect, test } from 'vitest';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { compileTogether, generateEntries } from '../../loader-kit/test/compilers/generated';

const partials = {
  'lib/all.less': '@import "values";\n@import "deep/mixins";\n',
  'lib/values.less': `
    @size: 1px;
    @name: base;
    @lazy: 1px+2 @size;
    @alias: size;
    @list: a, b, c;
    @rules: { left: @size; .inner(); };
    @map: { key: @size; @nested: { deep: @name; } };`,
  'lib/deep/mixins.less': `
    .inner() { inner: @size; }
    .pick(@n) when (@n > 3) { big: @n; .inner(); }
    .pick(@n) when (default()) { small: @n; }
    .unlock(@n) { .unlocked() { unlocked: @n; } @returned: (@n * 2); }
    .loop(@n) when (@n > 0) { .w@{n} { width: (@n * @size); } .loop((@n - 1)); }
    .merge(@n) { shadow+: @n; shadow+_: @size; }
    .wrap(@content) { @media (min-width: @size) { @content(); } }
    .picture(@n) { background: url("@{n}.svg"); }
    .rest(@first; @others...) { all: @arguments; others: @others; }
    #space() { .deep() { deep: @size; } }
    .unused() { never: 1; }`,
  'lib/rules.less': `
    .plain { width: @size; height: $width; background: url(dot.svg); }
    .@{name}-part { &:extend(.plain all); top: @@alias; }
    .old { .plain; }
    @media print { .plain { top: @lazy; } }
    & when (@size > 2px) { .guarded { top: @size; } }
    @keyframes spin { to { top: @size; } }`,
};

const statements = {
  before: [
    (n) => `@size: ${n}px;`,
    (n) => `.inner() { early: ${n}; }`,
    () => '@import (reference) "UP/lib/all";',
  ],
  imports: [
    () => '@import "UP/lib/all";',
    () => '@import "UP/lib/all"; @import "UP/lib/rules";',
    () => '@import "UP/lib/all"; @import (reference) "UP/lib/rules";',
    () => '@import "UP/lib/all"; @import (multiple) "UP/lib/rules";',
    () => '@import "UP/lib/all"; @import "UP/lib/rules" screen;',
    (n) => `@import "UP/lib/all"; .scope${n} { @size: ${n}em; @import "UP/lib/rules"; }`,
    () => '@import "UP/lib/all"; @supports (top: 0) { @import (multiple) "UP/lib/all"; }',
    () => '@folder: "UP/lib"; @import "@{folder}/all";',
  ],
  after: [
    (n) => `@size: ${n}rem;`,
    (n) => `@name: n${n};`,
    (n) => `.pick(@n) { later: @n ${n}; }`,
    (n) => `.a { .pick(${n}); }`,
    (n) => `.b { .pick(${n}) !important; &:extend(.plain); }`,
    (n) => `.c { .unlock(${n}); .unlocked(); top: @returned; }`,
    (n) => `.d { top: .unlock(${n})[@returned]; left: @map[key] @map[@nested][deep]; }`,
    (n) => `.loop(${n});`,
    (n) => `.e { .merge(${n}); .merge(2); }`,
    (n) => `.f { .wrap({ top: ${n}; @rules(); }); }`,
    (n) => `.g { .picture(p${n}); .rest(1; ${n}; 3); #space > .deep(); }`,
    () => 'each(@list, { .i-@{value} { top: @index @lazy; } });',
    (n) => `.h${n} { .plain(); }`,
  ],
};

/** Less's result can depend on which of two reads ends first. This makes them end in order. */
const readingInOrder = {
  install(less, manager) {
    const loadFile = async (request, folder, options) =>
      new less.FileManager().loadFileSync(request, folder, { ...options });
    manager.addFileManager(Object.assign(new less.FileManager(), { loadFile }));
  },
};

async function compileAlone(less, project, file) {
  const logged = [];
  const listener = { warn: (text) => logged.push(text) };
  less.logger.addListener(listener);
  try {
    const { css, map, imports } = await less.render(project.read(file), {
      filename: project.path(file),
      relativeUrls: true,
      plugins: [readingInOrder],
      sourceMap: { disableSourcemapAnnotation: true, sourceMapBasepath: '' },
    });
    const { mappings = '', sources = [] } = JSON.parse(map ?? '{}');
    const dependencies = [project.path(file), ...imports].sort();
    const warnings = [...new Set(logged)].map((text) => asLoaderWarns(project, file, text));
    return { css, mappings, sources, warnings, dependencies };
  } catch {
    return { failed: true };
  } finally {
    less.logger.removeListener(listener);
  }
}

function asLoaderWarns(project, entry, text) {
  const [, message, file, line, column] =
    /WARNING: (.*) in (.+) on line (\d+), column (\d+)/.exec(text) ?? [];
  if (!file) return `${entry}: ${text.replace('WARNING: ', '')}`;
  return `${path.relative(project.root, file)}:${line}:${column}: ${message}`;
}

test.each([
  ['less', 120],
  ['less3', 40],
])('with %s, each of %i generated entries is what Less gives for it alone', async (name, count) => {
  const less = requireTool(name);
  const entries = generateEntries(statements, count, 12).map((text, index) =>
    index % 2
      ? [`e${index}.less`, text.replaceAll('UP', '.')]
      : [`x/y/e${index}.less`, text.replaceAll('UP', '../..')],
  );
  const project = createProject({ ...partials, ...Object.fromEntries(entries) });
  const files = entries.map(([file]) => file);
  const options = { implementation: less, lessLogAsWarnOrErr: true };
  const together = await compileTogether(project, files, '@x/less-loader', options);

  for (const [index, file] of files.entries())
    expect(together[index], project.read(file)).toEqual(await compileAlone(less, project, file));
  expect(together.filter(({ failed }) => !failed).length).toBeGreaterThan(count / 2);
});

/** Compiles `a.less` often enough for its partials to be copies, and gives each result. */
async function compileOften(files, options) {
  const cases = Array(4).fill({ file: 'a.less', loader: '@x/less-loader', options });
  const { outcomes } = await compileCases(createProject(files), cases);
  return outcomes.map(({ css, error }) => error ?? squeeze(css));
}

test('a mixin whose name is made at run time is not missed', async () => {
  const files = {
    'a.less': '@import "p"; .m() { @v: `[".hid" + "den()[]"]`; } .k { top: .m()[@v]; }',
    'p.less': '.hidden() { value: 1px; }',
  };
  const results = await compileOften(files, { lessOptions: { javascriptEnabled: true } });
  expect(results).toEqual(Array(4).fill('.k{top:1px}'));
});

test('mixins that are imported into a block are all there to be counted', async () => {
  const files = {
    'a.less': '.all() { @import "p"; } .k { each(.all(), { n+: @index; }); }',
    'p.less': '.one() { top: 0; } .two() { top: 0; } @a: 1;',
  };
  expect(await compileOften(files)).toEqual(Array(4).fill('.k{n:1,2,3}'));
});

test('with `share: false`, every entry parses its partials', async () => {
  const less = requireTool('less');
  const files = { 'a.less': '@import "p";', 'p.less': '.k { top: 0 }' };
  async function countParses(share) {
    let parses = 0;
    const counter = {
      install(_, manager) {
        // Less leaves the last tree that it parsed on the prototype of its nodes.
        const lastParsed = () => less.tree.Node.prototype.rootNode.rules[0].type;
        const run = () => (parses += Number(lastParsed() === 'Ruleset'));
        manager.addVisitor({ isPreEvalVisitor: true, run });
      },
    };
    const results = await compileOften(files, { share, lessOptions: { plugins: [counter] } });
    expect(results).toEqual(Array(4).fill('.k{top:0}'));
    return parses;
  }
  expect([await countParses(true), await countParses(false)]).toEqual([2, 4]);
});
