// Left to itself, Lightning CSS changes each of these, for some Browserslist or for all.
import { browserTest, newPage } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { expect, test } from 'vitest';
import { buildCleanly, extracting, imports } from './setup';

const blocks = [
  'backdrop-filter:blur(2px);-webkit-backdrop-filter:blur(2px)',
  'overflow:hidden;overflow:clip',
  'align-items:center;align-items:safe center',
  'color:red;color:color-mix(in srgb,currentColor,red)',
  'scale:1.5;transform:rotate(3deg)',
  'transform:translate3d(0,0,0)',
  'font:12px a;font-variant:small-caps',
  'font-family:monospace,monospace',
  'transition:opacity 1s;transition-behavior:allow-discrete',
  'animation:2s ease-in both',
  'text-decoration:dotted red',
  'gap:1px;grid-gap:2px',
  'border-image:none',
  'background:none',
  'background:rgba(0,0,0,0)',
  'border-width:1px;border-style:solid;border-color:red',
  'border-top:0;border-right:0;border-bottom:0;border-left:0',
  'transition:.3s linear;transition-property:opacity,top',
  'animation:a 1s;animation-name:a,b',
  'font:12px a;font-stretch:80%',
  'background:3px;-webkit-background-size:2px 3px',
  'margin-left:1px;margin-inline-start:2px;margin-left:3px',
  'text-align:start',
  'width:calc(100% / 3)',
  'line-height:1.42857143',
  String.raw`color:red\9`,
  '--time:200ms;--color:#FF0000;--count:12345678;--empty: ;--time:1.0s',
  '--a:1;all:unset;--b:2',
];
const rules = blocks.map((block, index) => `.c${index}{${block}}`);
const browserslists = [undefined, 'ie 11, safari 12, chrome 60', 'chrome 125'];

async function minify(css, browserslist?, config = {}) {
  const files = { 'index.js': imports('a.css'), 'a.css': css };
  if (browserslist) files['.browserslistrc'] = browserslist;
  return buildCleanly(files, extracting({ plugin: { minify: true }, ...config }));
}

test.each(browserslists)('fragile declarations stay as written, for %s', async (browsers) => {
  // A hidden `scale` does not overlap `transform`, so that one is the minifier's to prefix.
  const css = (await minify(rules.join('\n'), browsers)).read('main.css');
  expect(css.replace(/-(?:ms|webkit)-transform:[^;]*;/g, '')).toBe(rules.join(''));
});

browserTest('rules that the minifier joins give the same computed style', async () => {
  const css = `
    p { font: 12px serif } p { font-variant: small-caps }
    p { transform: rotate(3deg) } p { scale: 2 } body p { transform: none }
    p { animation: 2s both } body p { animation-name: fade }
    p { margin-inline-start: 5px } html p { margin-left: 1px }
    * { border-image: linear-gradient(red, blue) 1; transition-behavior: allow-discrete }
    p { border-width: 1px; border-style: solid; border-color: red }
    p { transition-property: top, left; transition-duration: 1s }
    p { transition-delay: 0s; transition-timing-function: linear }
    @media screen\\9 { p { color: red } }`;
  const page = await newPage();
  async function styleWith(text) {
    await page.setContent(`<style>${text}</style><p>`);
    return page.locator('p').evaluate((element) => {
      const style = getComputedStyle(element);
      return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
    });
  }
  const expected = await styleWith(css);
  expect(expected).toMatchObject({ scale: '2', 'animation-duration': '2s' });
  for (const browsers of browserslists)
    expect(await styleWith((await minify(css, browsers)).read('main.css'))).toEqual(expected);
});

test('without a Browserslist, prefixes and fallbacks in a later rule stay', async () => {
  const css = [
    'a{-webkit-backdrop-filter:blur(2px);backdrop-filter:blur(2px)}',
    's{-webkit-box-pack:end;justify-content:end}',
    'b{height:100vh}i{top:0}b{height:100dvh}',
    'u{margin-inline:auto;top:0;bottom:0;left:0;right:0}',
  ].join('');
  expect((await minify(css)).read('main.css')).toBe(css);
});

test('a layer or keyframes block does not move past another of its name', async () => {
  const css = [
    '@layer a{p{top:0}}@media screen{@layer a{p{top:1px}}}@layer a{p{top:2px}}',
    '@layer b{i{top:0}}@layer b.c{i{top:1px}}@layer b{@layer d{i{top:2px}}}',
    '@keyframes k{to{top:0}}@media screen{@keyframes k{to{top:1px}}}@keyframes k{to{top:2px}}',
  ].join('');
  expect((await minify(css)).read('main.css')).toBe(css);
});

test('beside a fragile declaration, the rest is minified and prefixed', async () => {
  const css = 'a {\n  --text: "a  b" , /* c */\n    1px ;\n  top: 0px;\n  user-select: none\n}';
  expect((await minify(css, 'safari 15')).read('main.css')).toBe(
    'a{--text:"a  b" , 1px;-webkit-user-select:none;user-select:none;top:0}',
  );
});

test('maps and warnings have the places of the real file', async () => {
  const css = 'a {\n  --text: "é"\n    1px;\n}\nb { top: 0px }';
  const result = await minify(css, undefined, { devtool: 'source-map' });
  const map = new TraceMap(result.read('main.css.map'));
  const column = result.read('main.css').split('\n')[1].indexOf('b{');
  expect(originalPositionFor(map, { line: 2, column })).toMatchObject({ line: 5, column: 0 });

  const project = createProject({
    'index.js': imports('a.css'),
    'a.css': `${css}\ni { *zoom: 1 }`,
  });
  const { warnings } = await build(project, extracting({ plugin: { minify: true } }));
  expect(warnings).toEqual([expect.stringContaining('main.css:6:')]);
});
