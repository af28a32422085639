import { build } from '@x/harness/build';
import { browserTest, computedStyle, openBuild, openFolder } from '@x/harness/browser';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { buildSheet, styleChain } from './sheets';

const colour = (name) => `p { color: ${name} }`;
const remote = {
  'https://example.test/green.css': colour('green'),
  'https://example.test/red.css': colour('red'),
};
const shared = { 'green.css': colour('green'), 'red.css': colour('red') };

/** Each turns the paragraph green, bundled or not. */
const pages = {
  'the last repeat counts': {
    'a.css': '@import "green.css"; @import "red.css"; @import "green.css";',
  },
  'a repeat through two importers': {
    'a.css': '@import "b.css"; @import "c.css";',
    'b.css': `@import "green.css"; ${colour('red')}`,
    'c.css': '@import "green.css";',
  },
  'the first repeat orders the layers': {
    'a.css': '@import "b.css"; @import "green.css" layer(y); @import "b.css";',
    'b.css': `@layer x { ${colour('red')} }`,
  },
  'a url modifier that browsers do not know': {
    'a.css': '@import "green.css"; @import url("red.css" some-modifier);',
  },
  'two files that import each other': {
    'a.css': `@import "b.css"; ${colour('green')}`,
    'b.css': `@import "a.css"; ${colour('red')}`,
  },
  'a cycle that is entered twice': {
    'a.css': '@import "b.css"; @import "c.css";',
    'b.css': `@import "c.css"; ${colour('red')}`,
    'c.css': `@import "b.css"; ${colour('green')}`,
  },
  'a layer statement before an import': {
    'a.css': `@layer a, b; @import "green.css" layer(b); @layer a { ${colour('red')} }`,
  },
  'one anonymous layer around several files': {
    'a.css': '@import "b.css" layer;',
    'b.css': `@import "c.css"; ${colour('red')}`,
    'c.css': `body ${colour('green')}`,
  },
  'an empty supports()': { 'a.css': '@import "green.css"; @import "red.css" supports();' },
  'a zero byte in a name': { 'a.css': '@import "b\0.css";', 'b\ufffd.css': colour('green') },
  'nested conditions': {
    'a.css': '@import "b.css" supports(top: 0) screen;',
    'b.css':
      '@import "green.css" (min-width: 1px); ' +
      '@import "red.css" print; @import "red.css" supports(no: no);',
  },
  'an external import after a local one': {
    'a.css':
      '@import "red.css"; @import url(https://example.test/green.css) screen; ' +
      '@import url(https://example.test/red.css) print;',
  },
  'an external import under conditions': {
    'a.css': '@import "b.css" layer(l) not print;',
    'b.css':
      '@import "https://example.test/green.css" screen, print; ' +
      '@import "https://example.test/red.css" print;',
  },
  'a data import under a condition': {
    'a.css': '@import "b.css" screen; @import "c.css" print;',
    'b.css': '@import "data:text/css,p{color:green}";',
    'c.css': '@import "data:text/css,p{color:red}";',
  },
  'a namespace in an imported file': {
    'a.css': '@import "red.css"; @import "b.css" screen; @import "c.css";',
    'b.css': `@namespace h url(http://www.w3.org/1999/xhtml); h|${colour('green')}`,
    'c.css': `@namespace url(http://www.w3.org/2000/svg); ${colour('red')}`,
  },
};

describe('a bundled @import behaves as in a browser', () => {
  for (const [name, files] of Object.entries(pages)) {
    browserTest(name, async () => {
      const project = createProject({ ...shared, ...files, 'index.js': 'import "./a.css";' });
      const unbundled = await openFolder(project.root, {
        html: '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="a.css"><p>',
        remote,
      });
      expect(await computedStyle(unbundled, 'p', 'color')).toBe('rgb(0, 128, 0)');
      for (const injectType of ['styleTag', 'singletonStyleTag']) {
        const result = await build(project, {
          module: { rules: [{ test: /\.css$/, use: styleChain({ injectType }) }] },
        });
        const warnings = name.includes('modifier') ? [expect.stringContaining('not bundled')] : [];
        expect([result.errors, result.warnings]).toEqual([[], warnings]);
        expect(
          await computedStyle(await openBuild(result, { body: '<p>', remote }), 'p', 'color'),
          injectType,
        ).toBe('rgb(0, 128, 0)');
      }
    });
  }

  browserTest('exportType css-style-sheet holds its local imports', async () => {
    const project = createProject({
      ...shared,
      'a.css': '@import "green.css"; @import "red.css" print;',
      'index.js': 'import sheet from "./a.css"; document.adoptedStyleSheets = [sheet];',
    });
    const result = await build(project, {
      module: {
        rules: [
          { test: /\.css$/, loader: '@x/css-loader', options: { exportType: 'css-style-sheet' } },
        ],
      },
    });
    expect(await computedStyle(await openBuild(result, { body: '<p>' }), 'p', 'color')).toBe(
      'rgb(0, 128, 0)',
    );
  });
});

test('scope() becomes @scope, with local names', async () => {
  const { css } = await buildSheet({
    'a.module.css': '@import "b.css" scope(.x); @import "b.css" scope((.x) to (.y));',
    'b.css': 'b {}',
  });
  expect(css).toBe('@scope (.H_x) {\nb {}\n}@scope (.H_x) to (.H_y) {\nb {}\n}');
});

test('as one string, external imports come first, after the layer statements', async () => {
  const { css } = await buildSheet(
    {
      'a.css': '@layer a, b; @import "b.css" print; a {}',
      'b.css': '@import "c.css"; @import "//x.test/p.css" (color); b {}',
      'c.css': 'c {}',
    },
    { exportType: 'string' },
  );
  expect(css).toBe(
    '@layer a, b;@import url(//x.test/p.css) print and (color);' +
      '@media print {c {}}@media print {b {}}a {}',
  );
});

test('a cycle works in CommonJS too', async () => {
  const { result } = await buildSheet(
    { 'a.css': '@import "b.css"; a {}', 'b.css': '@import "a.css"; b {}' },
    { esModule: false },
  );
  expect(String(result.execute().sheet)).toBe('b {}a {}');
});

describe('a repeated @import keeps the order of layers', () => {
  const important = (name) => colour(`${name} !important`);
  const sheets = [
    '@import "red.css" layer(x); @import "green.css" layer(y); @import "red.css" layer(x);',
    '@import "red.css" layer(x) screen; @import "green.css" layer(y); @import "red.css" layer(x) screen;',
    '@import "red.css" layer(x) print; @import "red.css" layer(y); @import "green.css" layer(x); @import "red.css" layer(x) print;',
    '@import "a.css" layer(x); @import "green.css" layer(y); @import "red.css" layer(x);',
    '@import "green!.css" layer; @import "red!.css" layer; @import "green!.css" layer;',
  ].map((css) => css.replaceAll('!', '-important'));
  // Each case has its own files, layers and paragraph, so that one page shows them all.
  const files = Object.fromEntries(
    sheets.flatMap((css, index) =>
      Object.entries({
        ...shared,
        'green-important.css': important('green'),
        'red-important.css': important('red'),
        'a.css': css.replace(/layer\((\w)\)/g, `layer($1${index})`),
      }).map(([name, text]) => [`${index}/${name}`, text.replace('p {', `#p${index} {`)]),
    ),
  );
  const body = sheets.map((_, index) => `<p id="p${index}"></p>`).join('');
  const colours = (page) =>
    page.evaluate(() => [...document.querySelectorAll('p')].map((p) => getComputedStyle(p).color));
  const green = sheets.map(() => 'rgb(0, 128, 0)');
  const extractedBy = (Plugin) => [[Plugin.loader], [new Plugin()]];
  const ways = {
    '@x/style-loader': () => [['@x/style-loader'], []],
    'style-loader': () => [['style-loader'], []],
    '@x/extract-plugin': () => extractedBy(requireBuilt('@x/extract-plugin')),
    'mini-css-extract-plugin': () => extractedBy(requireTool('mini-css-extract-plugin')),
    'the exported list': () => [[], []],
  };

  browserTest('unbundled', async () => {
    const links = sheets.map((_, index) => `<link rel="stylesheet" href="${index}/a.css">`);
    const html = `<!doctype html>${links.join('')}${body}`;
    expect(await colours(await openFolder(createProject(files).root, { html }))).toEqual(green);
  });

  for (const [way, setUp] of Object.entries(ways)) {
    browserTest(way, async () => {
      const [front, plugins] = setUp();
      const lists = sheets.map((_, index) => `require("./${index}/a.css").default`);
      const show = 'document.head.appendChild(document.createElement("style")).textContent = list';
      const script = `for (const list of [${lists}]) ${front.length > 0 ? ';' : show}`;
      const result = await build(createProject({ ...files, 'index.js': script }), {
        module: { rules: [{ test: /\.css$/, use: [...front, '@x/css-loader'] }] },
        plugins,
      });
      expect(result.errors).toEqual([]);
      expect(await colours(await openBuild(result, { body }))).toEqual(green);
    });
  }
});

test('a url that starts with ~# follows the imports of package.json', async () => {
  const { css } = await buildSheet({
    'a.css': 'a { b: url("~#look/dot.svg"); c: url(~#look/dot.svg#part) }',
    'package.json': '{ "imports": { "#look/*": "./images/*" } }',
    'images/dot.svg': '<svg/>',
  });
  const url = 'http://localhost/images/dot.svg';
  expect(css).toBe(`a { b: url(${url}); c: url(${url}#part) }`);
});
