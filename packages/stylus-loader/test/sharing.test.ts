import path from 'node:path';
import { expect, test } from 'vitest';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { compileTogether, generateEntries } from '../../loader-kit/test/compilers/generated';

const partials = {
  'lib/index.styl': '@require "values"\n@require "deep/mixins"\n',
  'lib/values.styl': `
$size ?= 1px
$list = a b
$map = { n: 0, inner: { k: 1 } }
$text = unquote(".text")
$content =
  .held
    top $size
`,
  'lib/deep/mixins.styl': `
grid()
  .row
    top $size
    .cell, &.wide
      left 0
count()
  $map.n = $map.n + 1
  push($list, $map.n)
spread(first, rest...)
  push(rest, first)
  margin rest
collect(item, into = (x y))
  push(into, item)
  collected into
wide(n = $size)
  @media (min-width: n)
    {block}
repeat(n)
  for i in 1..n
    .n{i}
      left i * $size
      @extend $base
outer(n)
  inner()
    nested n
  inner()
spin(name)
  @keyframes {name}
    to
      top $size
picture()
  /* kept */
  background url(dot.svg)
  width 2px
  height @width
old(n)
  warn("old " + n)
twice(n)
  return n * 2 if n > 3
  -(n)
$base
  top 0
`,
  'lib/rules.styl': `
.shared
  list $list
  count $map.n
  if $size > 2px
    big true
  {$text}
    top 0
`,
};

const statements = {
  before: [(n) => `$size = ${n}px`, (n) => `.first${n}\n  top 0`],
  imports: [
    () => '@import "UP/lib"',
    () => '@require "UP/lib"\n@require "UP/lib/rules"',
    () => '@import "UP/lib"\n@import "UP/lib/rules"',
    (n) => `@import "UP/lib"\n.scope${n}\n  @import "UP/lib/rules"`,
    (n) => `@import "UP/lib"\n+prefix-classes("i${n}-")\n  @import "UP/lib/rules"`,
    () => '@import "UP/lib"\n@import "UP/lib/deep/*"',
  ],
  after: [
    (n) => `$size = ${n}em`,
    () => 'grid()',
    (n) => `+prefix-classes("p${n}-")\n  grid()`,
    (n) => `+prefix-classes("q${n}-")\n  repeat(2)\n  {$content}`,
    () => 'count()\n.c\n  list $list\n  n $map.n',
    (n) => `$map.inner.k = ${n}\n.d\n  k $map.inner.k`,
    (n) => `merge($map, { extra: ${n} })\n.keys\n  all keys($map)`,
    (n) => `.e\n  spread(${n}, 1, 2)\n  collect(${n})`,
    (n) => `.f\n  +wide(${n}px)\n    .in\n      top ${n}`,
    (n) => `repeat(${n})`,
    (n) => `.g\n  outer(${n})\n  top twice(${n})`,
    (n) => `vendors = official\nspin(s${n})`,
    () => '.h\n  picture()',
    (n) => `old(${n})`,
    (n) => `grid()\n  .own\n    top ${n}`,
  ],
};

function compileAlone(stylus, project, file) {
  // As in a process of its own.
  stylus.Parser.cache = undefined;
  const warnings = new Set();
  const _imports = [];
  const sourcemap = { comment: false, basePath: project.root };
  const filename = project.path(file);
  const renderer = stylus(project.read(file), { filename, sourcemap, _imports });
  renderer.define('url', stylus.resolver({ nocheck: true }));
  renderer.define('warn', (message) => void warnings.add(message.string));
  try {
    const css = renderer.render();
    const imported = _imports.map((node) => path.resolve(node.path));
    const ownFiles = new Set([
      filename,
      ...imported.filter((name) => name.startsWith(project.root)),
    ]);
    return {
      css,
      mappings: renderer.sourcemap.mappings,
      sources: renderer.sourcemap.sources.map((source) => project.path(source)),
      warnings: [...warnings],
      dependencies: [...ownFiles].sort(),
    };
  } catch {
    return { failed: true };
  }
}

test.each([
  ['stylus', 60],
  ['stylus-0.55', 25],
])('with %s, each of %i generated entries is what it gives alone', async (name, count) => {
  const stylus = requireTool(name);
  const entries = generateEntries(statements, count, 12).map((text, index) =>
    index % 2
      ? [`e${index}.styl`, text.replaceAll('UP', '.')]
      : [`x/y/e${index}.styl`, text.replaceAll('UP', '../..')],
  );
  const project = createProject({ ...partials, ...Object.fromEntries(entries) });
  const files = entries.map(([file]) => file);
  const options = { implementation: stylus };
  const together = await compileTogether(project, files, '@x/stylus-loader', options);

  for (const [index, file] of files.entries()) {
    const warnings = together[index].warnings?.map((text) => text.replace(/^\S+ /, ''));
    const alone = compileAlone(stylus, project, file);
    expect({ ...together[index], warnings }, project.read(file)).toEqual(alone);
  }
  expect(together.filter(({ failed }) => !failed).length).toBeGreaterThan(count / 2);
});

test('a shared mixin takes the class prefix of each entry that calls it', async () => {
  const numbers = Array.from({ length: 20 }, (_, number) => number);
  const project = createProject({
    'grid.styl': 'grid()\n  .row\n    top 0\n',
    ...Object.fromEntries(
      numbers.map((n) => [`e${n}.styl`, `@import "grid"\n+prefix-classes("p${n}-")\n  grid()\n`]),
    ),
  });
  const cases = numbers.map((n) => ({ file: `e${n}.styl`, loader: '@x/stylus-loader' }));
  const { outcomes } = await compileCases(project, cases);
  expect(outcomes.map(({ css }) => squeeze(css))).toEqual(numbers.map((n) => `.p${n}-row{top:0}`));
});

test('with `share: false`, every entry parses its partials', async () => {
  const stylus = requireTool('stylus');
  const text = '.k\n  top 0\n';
  async function countParses(share) {
    let parses = 0;
    const { Parser } = stylus;
    const counting = new Proxy(Parser, {
      construct(_, given) {
        if (given[0] === text) parses++;
        return new Parser(...given);
      },
    });
    const implementation = new Proxy(stylus, {
      get: (_, key) => (key === 'Parser' ? counting : stylus[key]),
    });
    const project = createProject({ 'a.styl': '@import "p"\n', 'p.styl': text });
    const options = { share, implementation };
    const cases = Array(4).fill({ file: 'a.styl', loader: '@x/stylus-loader', options });
    const { outcomes } = await compileCases(project, cases);
    expect(outcomes.map(({ css }) => squeeze(css))).toEqual(Array(4).fill('.k{top:0}'));
    return parses;
  }
  expect([await countParses(true), await countParses(false)]).toEqual([1, 4]);
});
