// The proof for `stateless.ts` and `by-browsers.ts` in `src/plugins/`: a plugin that is built or
// prepared once gives each stylesheet what a new plugin gives it.
import fs from 'node:fs';
import { expect, onTestFinished, test, vi } from 'vitest';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { asText, entryFor, sheetsOf } from './sheets';

const postcss = requireTool('postcss');

/** One stylesheet defines each thing, and others use it. With state, those would see it. */
const defines = (value: number) => `/*! licence ${value} */
@charset "utf-8";
@namespace svg url(http://www.w3.org/${value});
@layer first${value}, shared;
@custom-media --narrow (max-width: ${value}px);
@custom-selector :--heading h${value};
@property --angle { syntax: '<length>'; inherits: false; initial-value: ${value}px }
@mixin --boxed { top: ${value}px }
@keyframes spin { to { top: ${value}px } }
@counter-style dots { system: cyclic; symbols: '${value}' }
:root { --brand: rgb(${value} 0 0); color-scheme: light dark }
.grid { display: grid; grid-template: 'head head' 'side main' / ${value}fr 1fr; z-index: ${value}0 }
/* autoprefixer grid: autoplace */
`;
const uses = `/*! another licence */
@layer shared { .a { color: var(--brand); top: var(--angle); @apply --boxed } }
@media (--narrow) and (1px < width < 9px) { :--heading { animation: spin 1s; list-style: dots } }
.b { grid-area: head; z-index: 99; color: light-dark(red, oklch(60% 0.2 20)); inset-inline: 0 }
.c:is(.d, #e):not(.f, .g):has(> a):focus-visible { & .h:dir(rtl) { user-select: none } }
.i { font-family: system-ui; margin: 0px 0px; width: calc(1px + 2px); all: initial; display: box }
.k { color: rgba(0, 0, 0, 0); border-color: rgba(17, 34, 51, 0.4); min-width: auto; max-height: 0% }
.l .m .n .o, .l .m .p .o, .l .m .q .o { background-color: transparent; border-collapse: separate }
@media all { @font-face { font-family: a; unicode-range: U+2600-26FF } }
.j { background: url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'%3E%3Cg/%3E%3C/svg%3E") }
`;

const bootstrap = fs.readFileSync(requireTool.resolve('bootstrap/dist/css/bootstrap.css'), 'utf8');
const rules = postcss.parse(bootstrap, { map: false }).nodes.slice(1, -1).map(String);
const real = Array.from({ length: 4 }, (_, part) =>
  rules.filter((_rule, index) => index % 40 === part).join('\n'),
);
const texts = [uses, defines(1) + uses, uses, defines(2), uses, defines(3) + uses, uses, ...real];
// The two folders have other browsers, which a plugin must not carry over either.
const names = texts.map((_, index) => `${index % 2 ? 'old' : 'new'}/${index}.css`);
const project = createProject({
  ...entryFor(names),
  ...Object.fromEntries(names.map((name, index) => [name, texts[index]])),
  'old/.browserslistrc': 'ie 11, safari 9',
  'new/.browserslistrc': 'chrome 120',
});

const everyFeature = { stage: 0, browsers: 'ie 11', enableClientSidePolyfills: true };
const noComments = { preset: ['default', { discardComments: { removeAll: true } }] };
const cases = [
  ...[{}, { grid: 'autoplace' }].map((options) => ['autoprefixer', options]),
  ...['cssnano5', 'cssnano6', 'cssnano'].flatMap((name) => [
    [name, {}],
    [name, noComments],
  ]),
  ...['postcss-preset-env9', 'postcss-preset-env10', 'postcss-preset-env'].flatMap((name) => [
    [name, { stage: 2 }],
    [name, { ...everyFeature, preserve: false }],
  ]),
] as [string, object][];

/** The plugins that PostCSS was given for each stylesheet, without repeats. */
function watchPlugins() {
  const spy = vi.spyOn(postcss.Processor.prototype, 'process');
  onTestFinished(() => spy.mockRestore());
  return () => new Set(spy.mock.contexts.map(({ plugins }) => plugins[0].prepare ?? plugins[0]));
}

test.each(cases)('%s keeps no state with %j', async (name, options) => {
  const creator = requireTool(name).default ?? requireTool(name);
  const buildWith = (postcssOptions: object) =>
    build(project, asText({ parallel: false, postcssOptions }));
  const fresh = await buildWith(() => ({ plugins: [creator(structuredClone(options))] }));
  const shared = await buildWith({ plugins: [[name, options]] });
  expect(shared.errors).toEqual([]);
  expect(sheetsOf(shared)['old/1.css']).not.toBe(texts[1]);
  expect(sheetsOf(shared)).toEqual(sheetsOf(fresh));
  expect(shared.warnings).toEqual(fresh.warnings);
});

test('cssnano follows the browsers of each package, environment and "from"', async () => {
  const browserslist = { production: ['ie 11'], modern: ['chrome 120'] };
  const sheets = ['a/1.css', 'a/deep/2.css', 'b/3.css', 'a/modern.css', 'a/moved.css', 'a/4.css'];
  const packages = createProject({
    ...entryFor(sheets),
    ...Object.fromEntries(sheets.map((name) => [name, uses])),
    'a/package.json': JSON.stringify({ browserslist }),
    'b/package.json': JSON.stringify({ browserslist: ['chrome 120'] }),
  });
  onTestFinished(() => void vi.unstubAllEnvs());
  const buildWith = async (plugin: () => unknown) => {
    const postcssOptions = ({ resourcePath }: { resourcePath: string }) => {
      vi.stubEnv('BROWSERSLIST_ENV', resourcePath.endsWith('modern.css') ? 'modern' : 'production');
      const moved = resourcePath.endsWith('moved.css') && { from: packages.path('b/3.css') };
      return { plugins: [plugin()], ...moved };
    };
    const config = { ...asText({ parallel: false, postcssOptions }), parallelism: 1 };
    return sheetsOf(await build(packages, config));
  };
  const shared = await buildWith(() => 'cssnano');
  expect(shared).toEqual(await buildWith(() => requireTool('cssnano')()));
  const withHexAlpha = sheets.filter((name) => shared[name].includes('#1236'));
  expect(withHexAlpha).toEqual(['b/3.css', 'a/modern.css', 'a/moved.css']);
});

test.each([
  ['by name', "'cssnano', 'autoprefixer'", 1],
  ['as a function', "require('cssnano')", 1],
  ['with options', "['postcss-preset-env', { stage: 1 }]", 1],
  [
    'with a function in its options',
    "['cssnano', { preset: 'default', other() {} }]",
    names.length,
  ],
  [
    'with an option that keeps state',
    "['cssnano', { preset: ['default', { discardComments: { removeAllButFirst: true } }] }]",
    names.length,
  ],
])(
  'a plugin that is listed %s is built the right number of times',
  async (label, plugins, count) => {
    project.write({ [`${label}.js`]: `module.exports = { plugins: [${plugins}] };` });
    const pluginsSeen = watchPlugins();
    const postcssOptions = { config: project.path(`${label}.js`) };
    await build(project, asText({ parallel: false, postcssOptions }));
    expect(pluginsSeen().size).toBe(count);
  },
);
