import { build } from '@x/harness/build';
import { browserTest, openBuild } from '@x/harness/browser';
import { requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { buildSheet, prefixed, styleChain } from './sheets';

const files = {
  'index.js': 'import "./a.module.css";',
  'a.module.css':
    '@import "./b.css" print;\n@value gap: 100px 200px;\n\n.first, :global(.second) {\n' +
    '  /* a */\n  margin: gap; color: red;\n}\n.u{background:url(./a.png);top:1px}.v{left:2px}',
  'b.css': '\n\n  b { right: 3px }',
  'a.png': '',
};

const places = [
  ['.H_first', 'a.module.css', 4, 0],
  ['.second', 'a.module.css', 4, 8],
  ['margin:', 'a.module.css', 6, 2],
  ['color: red', 'a.module.css', 6, 15],
  ['top:1px', 'a.module.css', 8, 27],
  ['.H_v', 'a.module.css', 8, 35],
  ['left:2px', 'a.module.css', 8, 38],
  ['b {', 'b.css', 3, 2],
  ['right: 3px', 'b.css', 3, 6],
] as const;

async function expectPlaces(sheetWith) {
  for (const [text, file, line, column] of places) {
    const [css, map] = sheetWith(text);
    expect(await originOf(css, map, text), text).toEqual({
      source: expect.stringMatching(new RegExp(`^webpack://.*/${file}$`)),
      line,
      column,
    });
  }
}

browserTest('injected maps lead to selectors and declarations', async () => {
  const result = await build(createProject(files), {
    devtool: 'source-map',
    module: { rules: [{ test: /\.css$/, use: styleChain() }] },
  });
  const tags = await (
    await openBuild(result)
  ).evaluate(() => [...document.querySelectorAll('style')].map((tag) => tag.textContent!));
  await expectPlaces((text) => {
    const css = tags.find((tag) => tag.includes(text))!;
    return [css, JSON.parse(Buffer.from(/base64,(\S+)/.exec(css)![1], 'base64').toString())];
  });
});

test('extracted maps lead to selectors and declarations', async () => {
  const Extract = requireTool('mini-css-extract-plugin');
  const use = [Extract.loader, styleChain()[1]];
  const result = await build(createProject(files), {
    devtool: 'source-map',
    output: { pathinfo: false },
    module: { rules: [{ test: /\.css$/, use }] },
    plugins: [new Extract()],
  });
  await expectPlaces(() => [result.read('main.css'), JSON.parse(result.read('main.css.map'))]);
});

test('an incoming map is carried through, and places in warnings follow it', async () => {
  const rules = [
    {
      test: /\.styl$/,
      use: [{ loader: '@x/css-loader', options: { modules: prefixed } }, '@x/stylus-loader'],
    },
  ];
  const { list, warnings } = await buildSheet(
    { 'a.styl': 'gap = 1px\n\n\n.a\n  b url("/no.png")\n  .c\n    top gap' },
    {},
    { devtool: 'source-map', rules },
  );
  const [[, css, , map]] = list;
  expect(await originOf(css, map, 'top:')).toEqual({
    source: 'webpack://./a.styl',
    line: 7,
    column: 4,
  });
  expect(warnings).toEqual([expect.stringContaining('a.styl:5:')]);
});

test.each([
  [false, undefined, false],
  ['source-map', undefined, true],
  ['source-map', false, false],
  [false, true, true],
])('devtool %s with sourceMap %s: a map is %s', async (devtool, sourceMap, expected) => {
  const { list, result, project } = await buildSheet(
    { 'a.css': 'a { top: 0 }' },
    { sourceMap },
    { devtool },
  );
  expect(list[0][3]?.sourcesContent).toEqual(expected ? ['a { top: 0 }'] : undefined);
  expect(result.read('main.js')).not.toContain(project.root);
});
