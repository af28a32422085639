import { expect, test } from 'vitest';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';

async function compile(files, entries) {
  const project = createProject(files);
  const cases = entries.map(([file, options]) => ({ file, loader: '@x/stylus-loader', options }));
  const { outcomes, build } = await compileCases(project, cases, {
    resolve: { alias: { '@ui': project.path('ui') } },
  });
  return {
    project,
    build,
    outcomes,
    results: outcomes.map(({ css, error }) => error ?? squeeze(css)),
  };
}

test('an import that is computed goes through webpack, at any depth', async () => {
  const { results, build } = await compile(
    {
      'a.styl': 'warn("once")\nskin = "dark"\n@import "@ui/" + skin\n',
      'ui/dark.styl':
        'part = "button"\n@import "@ui/parts/" + part\n.dark\n  color lighten($base, 100%)\n',
      'ui/parts/button.styl': '$base = #000\n',
    },
    [['a.styl']],
  );
  expect(results).toEqual(['.dark{color:#fff}']);
  expect(build.warnings).toEqual([expect.stringContaining('a.styl:1:1: once')]);
});

test('an import of a url stays, and is not taken for a glob', async () => {
  const { results } = await compile({ 'a.styl': '@import url("//example.test/css?family=A")\n' }, [
    ['a.styl'],
  ]);
  expect(results).toEqual(['@import url("//example.test/css?family=A");']);
});

test('functions that name a file take aliases, and the file is watched', async () => {
  const { results, build, project } = await compile(
    {
      'a.styl': '@import "deep/p"\n',
      'deep/p.styl':
        'json("@ui/vars.json")\nuse("@ui/plugin.js")\n' +
        '.k\n  top gap\n  left seven()\n  width image-size("@ui/dot.svg")[0]\n',
      'ui/vars.json': '{ "gap": "2px" }',
      'ui/plugin.js': `module.exports = () => (renderer) => renderer.define('seven', () => 7);`,
      'ui/dot.svg': '<svg width="3" height="4"/>',
    },
    [['a.styl']],
  );
  expect(results).toEqual(['.k{top:2px;left:7;width:3px}']);
  expect([...build.stats.compilation.fileDependencies]).toEqual(
    expect.arrayContaining(
      ['ui/vars.json', 'ui/plugin.js', 'ui/dot.svg'].map((file) => project.path(file)),
    ),
  );
});

test('a shared partial gives each entry what it gives without the cache', async () => {
  const shared = `
$size ?= 1px
$list = a b
$map = { n: 0 }
push($list, $size)
$map.n = $map.n + 1
spread(first, rest...)
  push(rest, first)
  margin rest
wide(n = $size)
  @media (min-width: n)
    {block}
$base
  top $size
.shared
  list $list
  count $map.n
  for n in 1 2
    .n{n}
      left n * $size
`;
  const entry = (index) =>
    `$size = ${index}px\n@import "shared"\n.e${index}\n  @extend $base\n` +
    `  spread(${index}, 1, 2)\n  +wide()\n    .in\n      top ${index}\n`;
  const indexes = [2, 3, 4, 5];
  const files = {
    'shared.styl': shared,
    ...Object.fromEntries(indexes.map((index) => [`e${index}.styl`, entry(index)])),
  };
  const entries = [false, true].flatMap((disableCache) =>
    indexes.map((index) => [
      `e${index}.styl`,
      { sourceMap: true, stylusOptions: { disableCache } },
    ]),
  );
  const { outcomes, results, project } = await compile(files, entries);
  expect(outcomes.slice(0, 4)).toEqual(outcomes.slice(4));
  expect(outcomes[3].css).toBe(
    requireTool('stylus').render(entry(5), { filename: project.path('e5.styl') }),
  );
  expect(results[3]).toContain('.e5{top:5px}.shared{list:a b 5px;count:1}');
});

test('two files with the same text each keep their own folder', async () => {
  const text = '.k\n  background url(dot.svg)\n';
  const { outcomes, project } = await compile(
    { 'a.styl': '@import "x/p"\n@import "y/p"\n', 'x/p.styl': text, 'y/p.styl': text },
    [['a.styl', { sourceMap: true }]],
  );
  const [{ css, map }] = outcomes;
  expect(squeeze(css)).toBe('.k{background:url("x/dot.svg")}.k{background:url("y/dot.svg")}');
  expect(map.sources).toEqual([project.path('x/p.styl'), project.path('y/p.styl')]);
});

test('the user’s options are never changed', async () => {
  const make = () => ({
    paths: ['lib'],
    include: ['more'],
    import: ['p'],
    use: [(renderer) => renderer.include('plugin').import('p').define('x', 1)],
    define: { y: 2 },
  });
  const stylusOptions = make();
  const { results } = await compile(
    { 'a.styl': '', 'p.styl': '.p\n  top x y\n' },
    Array(3).fill(['a.styl', { stylusOptions }]),
  );
  expect(results).toEqual(Array(3).fill('.p{top:1 2}.p{top:1 2}'));
  expect(stylusOptions).toEqual({ ...make(), use: [expect.any(Function)] });
});

test('line numbers name no absolute path, and `sourcemap` yields to webpack’s maps', async () => {
  const { outcomes, project } = await compile(
    { 'src/a.styl': '\n.k\n  top 0\n@import "x.css"\n' },
    [
      ['src/a.styl', { stylusOptions: { lineNumbers: true, hoistAtrules: true } }],
      [
        'src/a.styl',
        {
          sourceMap: true,
          stylusOptions: { sourcemap: { basePath: '/elsewhere', sourceRoot: 'x', comment: true } },
        },
      ],
      ['src/a.styl', { stylusOptions: { sourcemap: { sourceRoot: '/root' } } }],
    ],
  );
  expect(outcomes[0].css).toContain('/* line 2 : src/a.styl */');
  expect(outcomes[0].css).not.toMatch(/: \//);
  expect(outcomes[2]).toMatchObject({
    css: expect.stringMatching(/sourceMappingURL=a.css.map \*\/$/),
    map: { sourceRoot: '/root', sources: ['a.styl'] },
  });
  expect(outcomes[1].css).not.toContain('sourceMappingURL');
  expect(await originOf(outcomes[1].css, outcomes[1].map, '.k')).toMatchObject({
    source: project.path('src/a.styl'),
    line: 2,
  });
});

test('a prefix may have its own indentation, and `import` may name the entry', async () => {
  const { results } = await compile({ 'a.styl': '.k\n  m()\n  .in\n    top 0\n' }, [
    ['a.styl', { additionalData: 'm()\n\tleft 0' }],
    ['a.styl', { additionalData: 'm()\n  left 0', stylusOptions: { import: ['a'] } }],
  ]);
  expect(results).toEqual(Array(2).fill('.k{left:0}.k .in{top:0}'));
});

test('loops and wrong names are errors that say what to do', async () => {
  const files = {
    'a.styl': '@import "b"\n',
    'b.styl': '@import "c"\n',
    'c.styl': '\n@import "b"\n',
    'endless.styl': 'f()\n  f()\n.k\n  top f()\n',
    'ok.styl': '',
  };
  const { results } = await compile(files, [
    ['a.styl'],
    ['endless.styl'],
    ['ok.styl', { stylusOptions: { use: ['no-plugin'] } }],
    ['ok.styl', { stylusOptions: { import: ['nope'] } }],
  ]);
  expect(results).toEqual([
    expect.stringMatching(/^c.styl:2:\d+: b.styl imports itself[^]*imported from b.styl:1/),
    expect.stringMatching(/^endless.styl:2:\d+: Maximum stylus call stack/),
    'stylusOptions.use names "no-plugin", which cannot be found. Install the package, or correct the name.',
    expect.stringMatching(/^ok.styl: Cannot find "nope"/),
  ]);
});
