import { browserTest, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';
import { peerOf, standIn } from '@x/harness/stand-ins';
import { describe, expect, test } from 'vitest';

const MiniCssExtractPlugin = requireTool('mini-css-extract-plugin');

// Written as text, so that the test runner's compiler does not touch them.
const asFunction = (code) => new Function(`return ${code}`)();
const prepend = asFunction('function (tag) { document.body.prepend(tag); }');
const toTarget = asFunction('(tag, options) => document.querySelector(options.to).append(tag)');
const addRule = asFunction('(css, tag) => { tag.textContent = css + ".added { top: 0 }"; }');

/** The options of the style loader and of the CSS loader. */
function casesFor(major) {
  const named = { modules: { auto: true, namedExport: true } };
  const cases = {
    defaults: [{}, {}],
    'CommonJS in both': [{ esModule: false }, { esModule: false }],
    'CommonJS in the CSS loader': [{}, { esModule: false }],
    'named exports': [major === 2 ? { modules: { namedExport: true } } : {}, named],
    attributes: [{ attributes: { 'data-kind': 'sheet' }, base: 1000 }, {}],
    'a selector': [{ insert: 'body' }, {}],
    singleton: [{ injectType: 'singletonStyleTag', insert: 'aside' }, {}],
    lazy: [{ injectType: 'lazyStyleTag' }, {}],
  };
  if (major < 4) cases['insert as a function'] = [{ insert: prepend }, {}];
  if (major === 3) {
    cases['options for insert'] = [{ injectType: 'lazyStyleTag', insert: toTarget }, {}];
    cases['styleTagTransform as a function'] = [{ styleTagTransform: addRule }, {}];
  }
  return cases;
}

const entry = `
  import * as card from './card.module.css';
  import * as plain from './plain.css';
  const describe = (exports) => {
    const { default: main, ...others } = exports;
    // The peers also export the items of a CommonJS list.
    const names = Object.entries(others).filter(([, value]) => typeof value === 'string');
    const named = Object.fromEntries(names);
    if (main && main.use) main.use({ to: 'aside' });
    // Only our lazy sheets repeat the named exports in their locals.
    if (main && main.use) return names.length > 0 ? { named } : { held: main.locals || {} };
    return { named, held: main, hasDefault: 'default' in exports };
  };
  export default [card, plain].map(describe);`;

function createSheets(folders) {
  const files = {};
  for (const folder of folders) {
    files[`${folder}/index.js`] = entry;
    files[`${folder}/card.module.css`] = '@import "./base.css"; .card-title { top: 1px }';
    files[`${folder}/plain.css`] = `@import "./base.css"; .${folder} { top: 2px }`;
    files[`${folder}/base.css`] = `#${folder} { top: 3px }`;
  }
  const imports = folders.map((folder) => `require('./${folder}').default`);
  return createProject({ ...files, 'index.js': `export const sheets = [${imports}];` });
}

/** The entry's exports, and each rule in the page with the place and attributes of its tag. */
async function pageOf(project, chains, plugins = []) {
  const rules = Object.entries(chains).map(([folder, use]) => {
    return { test: /\.css$/, include: project.path(`${folder}/`), use };
  });
  const optimization = { minimize: false };
  const config = { mode: 'production', optimization, module: { rules }, plugins };
  const result = await build(project, config);
  expect([...result.errors, ...result.warnings]).toEqual([]);
  const page = await openBuild(result, { body: '<aside></aside>' });
  const found = await page.evaluate(`({
    sheets: entry.sheets,
    tagsAside: document.querySelectorAll('aside style').length,
    rules: [...document.styleSheets].flatMap(({ ownerNode: tag, cssRules }) =>
      [...cssRules].map((rule) => [tag.parentNode.tagName, tag.dataset.kind, rule.cssText])),
  })`);
  return found;
}

describe.each([
  [2, 5],
  [3, 6],
  [4, 7],
])('style-loader %i with css-loader %i', (major, cssMajor) => {
  const cases = Object.values(casesFor(major));
  const folders = cases.map((_, index) => `case${index}`);
  const chains = (style, css) =>
    Object.fromEntries(
      cases.map(([styleOptions, cssOptions], index) => [
        folders[index],
        [
          { loader: style('style-loader', major), options: styleOptions },
          { loader: css('css-loader', cssMajor), options: cssOptions },
        ],
      ]),
    );

  browserTest('gives the same exports and tags, fused or beside a peer', async () => {
    const project = createSheets(folders);
    const expected = await pageOf(project, chains(peerOf, peerOf));
    expect(expected.rules.length).toBeGreaterThanOrEqual(cases.length * 3);
    expect(await pageOf(project, chains(standIn, standIn))).toEqual(expected);
    expect(await pageOf(project, chains(standIn, peerOf))).toEqual(expected);
    expect(await pageOf(project, chains(peerOf, standIn))).toEqual(expected);
  });
});

describe.each([
  ['mini-css-extract-plugin', MiniCssExtractPlugin.loader, () => [new MiniCssExtractPlugin()], {}],
  // It gets no names from the named exports of the peer, though it does from ours.
  [
    'vue-style-loader',
    requireTool.resolve('vue-style-loader'),
    () => [],
    { modules: { auto: true, namedExport: false } },
  ],
])('behind %s', (_, front, plugins, optionsFor7) => {
  browserTest('three majors of css-loader in one build each keep their own ways', async () => {
    const project = createSheets(['v5', 'v6', 'v7']);
    const chain = (css, major) => {
      const options = major === 7 ? optionsFor7 : {};
      return [`v${major}`, [front, { loader: css('css-loader', major), options }]];
    };
    const chains = (css) => Object.fromEntries([5, 6, 7].map((major) => chain(css, major)));
    const expected = await pageOf(project, chains(peerOf), plugins());
    expect(JSON.stringify(expected.sheets[0])).toMatch(/"card-title":"[^"]+=="/);
    expect(await pageOf(project, chains(standIn), plugins())).toEqual(expected);
  });
});

test.each([
  [standIn('style-loader', 2), standIn('css-loader', 6)],
  [standIn('style-loader', 3), '@x/css-loader'],
  ['@x/style-loader', standIn('css-loader', 5)],
])('stand-ins and our own names make one module of a stylesheet: %#', async (...use) => {
  const project = createProject({ 'a.module.css': '.a {}', 'index.js': 'import "./a.module.css"' });
  const { stats, errors } = await build(project, { module: { rules: [{ test: /\.css$/, use }] } });
  const sheets = [...stats.compilation.modules].filter(({ resource }) => resource?.endsWith('css'));
  expect(errors).toEqual([]);
  expect(sheets).toHaveLength(1);
});

describe('a function in the options', () => {
  const loader = standIn('style-loader', 3);

  browserTest('may be a method, and its sheets share a singleton tag', async () => {
    const { insert } = asFunction(
      '{ insert(tag) { document.querySelector("aside").append(tag) } }',
    );
    const options = { insert, injectType: 'singletonStyleTag' };
    const chain = [{ loader, options }, standIn('css-loader', 6)];
    const { tagsAside, rules } = await pageOf(createSheets(['one']), { one: chain });
    expect([tagsAside, rules.length]).toEqual([1, 3]);
  });

  test('is an error if it has no text', async () => {
    const options = { insert: prepend.bind(null) };
    const { errors } = await runChain(createProject({ 'a.css': '' }), 'a.css', [
      { loader, options },
    ]);
    expect(errors[0]).toContain('the "insert" function is copied into the page as text');
  });
});

test('source-map-loader, which react-scripts runs on all scripts, is content', async () => {
  const project = createProject({ 'a.css': '.a {}', 'index.js': 'import "./a.css"' });
  const rules = [
    { test: /\.js$/, enforce: 'pre', loader: 'source-map-loader' },
    { test: /\.css$/, use: [standIn('style-loader', 3), './pass.js', standIn('css-loader', 6)] },
  ];
  project.write({ 'pass.js': 'module.exports = (code) => code;' });
  const result = await build(project, { devtool: 'source-map', module: { rules } });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  expect(result.read('main.js')).toContain('exported-list.js');
});
