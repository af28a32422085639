import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';

const { StylesPlugin } = requireBuilt('@x/style-rules');

const sheets = {
  'a.css': '@import "./more.css";\np { top: 1px; background: url(./dot.png) }',
  'b.scss': '$top: 2px; p { top: $top; background: url(./dot.png) }',
  'c.less': '@top: 3px; p { top: @top; background: url(./dot.png) }',
  'd.styl': 'size = 4px\np\n  top size\n  background url("./dot.png")',
  'e.pcss': 'p { top: 5px; background: url(./dot.png) } p::after { content: "é" }',
};
const assets = { 'more.css': 'p { left: 9px }', 'dot.png': 'dot'.repeat(4000) };

function importsOf(name, index, attributes) {
  return `import inline${index} from './${name}?inline';
    import raw${index} from './${name}?raw';
    import url${index} from './${name}?url';
    import sheet${index} from './${name}' ${attributes} { type: 'css' };
    forms.push({
      inline: inline${index}, raw: raw${index}, url: url${index}, sheet: sheet${index},
      newUrl: new URL('./${name}', import.meta.url).href,
    });`;
}

/** In the page: applies each form in a shadow root of its own, and reads what it did. */
async function effectsOfForms() {
  async function effectOf(html, sheet?) {
    const root = document.body
      .appendChild(document.createElement('div'))
      .attachShadow({ mode: 'open' });
    root.innerHTML = `${html}<p></p>`;
    if (sheet) root.adoptedStyleSheets = [sheet];
    const link = root.querySelector('link');
    if (link) await new Promise((done) => (link.onload = link.onerror = done));
    const { top, left, backgroundImage } = getComputedStyle(root.querySelector('p'));
    const image = await (await fetch(backgroundImage.slice(5, -2))).text();
    return [top, left, image.length];
  }
  const linked = (href) => effectOf(`<link rel=stylesheet href="${href}">`);
  const effects = window.forms.map(({ inline, url, newUrl, sheet }) =>
    Promise.all([
      effectOf(`<style>${inline}</style>`),
      linked(url),
      linked(newUrl),
      effectOf('', sheet),
    ]),
  );
  return Promise.all(effects);
}

async function built(files, config = {}, options?, host?) {
  const plugins = [new StylesPlugin(options), ...(config.plugins ?? [])];
  const result = await build(createProject(files), { ...config, plugins }, host);
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}

describe.each([
  ['webpack', 'development'],
  ['webpack', 'production'],
  ['webpack-oldest', 'production'],
  ['@rspack/core', 'development'],
  ['@rspack/core', 'production'],
])('on %s, in %s', (host, mode) => {
  browserTest('each import form gives its value, and none applies the styles', async () => {
    const attributes = host === 'webpack-oldest' ? 'assert' : 'with';
    const imports = Object.keys(sheets).map((name, index) => importsOf(name, index, attributes));
    const files = { ...sheets, ...assets, 'index.js': `window.forms = [];${imports.join('')}` };
    const output = { filename: 'js/[name].js', publicPath: 'auto' };
    const result = await built(files, { mode, output }, undefined, host);
    const page = await openBuild(result, { body: '<p></p><script src="/js/main.js"></script>' });

    expect(await computedStyle(page, 'p', 'top')).toBe('auto');
    expect(await page.evaluate('forms.map(({ raw }) => raw)')).toEqual(Object.values(sheets));
    const expected = [1, 2, 3, 4, 5].map((top) => [`${top}px`, top === 1 ? '9px' : 'auto', 12000]);
    expect(await page.evaluate(effectsOfForms)).toEqual(
      expected.map((each) => Array(4).fill(each)),
    );

    const cssFiles = result.assets.filter((name) => name.endsWith('.css'));
    expect(cssFiles.map((name) => name.replace(/\.\w{8}\./, '.hash.'))).toEqual(
      [...'abcde'].map((name) => `js/${name}.hash.css`),
    );
    const rules =
      mode === 'production' ? /^@charset "UTF-8";p{top:5px;/ : /^@charset "UTF-8";p { top/;
    expect(result.read(cssFiles[4])).toMatch(rules);
  });
});

test('a CSS Module has the same names as text, and its declarations stay', async () => {
  const project = createProject({
    'index.js': `import s from './a.module.css'; import text from './a.module.css?inline';
      export const name = s.myTitle; export { text };`,
    'a.module.css': '.my-title { top: 0 }',
  });
  const plugins = [new StylesPlugin({ css: { dts: true, namedExport: false } })];
  const result = await build(project, { plugins });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  const { name, text } = result.execute();
  expect(text).toBe(`.${name} { top: 0 }`);
  expect(project.read('a.module.css.d.ts')).toContain('myTitle');
});

test('a server gets the url that the browser has, and writes no file for it', async () => {
  const files = { 'index.js': "export { default } from './a.scss?url';", 'a.scss': 'p { top: 0 }' };
  const client = await built(files, { mode: 'production' });
  const server = await built(files, { mode: 'production', target: 'node' });
  expect(server.assets).toEqual(['main.js']);
  expect(server.execute().default).toBe(`/${client.assets[0]}`);
});

describe.each(['webpack', '@rspack/core'])("beside a user's rules, on %s", (host) => {
  test('a rule or an entry for a query wins', async () => {
    const files = {
      'index.js': `export { default as raw } from './a.scss?raw';
        export { default as inline } from './a.scss?inline';
        export { default as other } from './b.css?inline';`,
      'a.scss': '$a: 1px; p { top: $a }',
      'b.css': 'p { top: 2px }',
    };
    const rules = [
      { resourceQuery: /raw/, type: 'asset/inline', generator: { dataUrl: () => 'mine' } },
      { test: /\.scss$/, oneOf: [{ resourceQuery: /inline/, type: 'asset/source' }] },
    ];
    const result = await built(files, { module: { rules } }, undefined, host);
    expect({ ...result.execute() }).toEqual({
      raw: 'mine',
      inline: files['a.scss'],
      other: files['b.css'],
    });

    const styles = [{ resourceQuery: /inline/, style: false }, { type: 'sass' }];
    expect((await built(files, {}, { styles }, host)).execute().other).toBeInstanceOf(Array);
  });

  browserTest(
    'an old CSS rule gets one warning that names both, and the page is styled',
    async () => {
      const project = createProject({
        'index.js': "import './a.css'; import './b.css'; import './c.scss';",
        'a.css': 'p { top: 1px }',
        'b.css': 'p { left: 2px }',
        'c.scss': 'p { right: 3px }',
      });
      const rules = [false, { test: /\.css$/, use: ['style-loader', 'css-loader'] }];
      const result = await build(
        project,
        { module: { rules }, plugins: [new StylesPlugin()] },
        host,
      );
      expect(result.errors).toEqual([]);
      expect(result.warnings).toEqual([
        expect.stringContaining('StylesPlugin and your rule module.rules[1] both load'),
      ]);
      const page = await openBuild(result, { body: '<p>' });
      expect(await computedStyle(page, 'p', 'inset')).toBe('1px 3px auto 2px');
    },
  );

  test('a stylesheet that no entry matches gets a message that names "styles"', async () => {
    const project = createProject({ 'index.js': "import './a.scss';", 'a.scss': '.a { top: 0 }' });
    const plugins = [new StylesPlugin({ styles: [{ type: 'css' }] })];
    const { errors } = await build(project, { plugins }, host);
    expect(errors).toEqual([
      expect.stringContaining(`Add { type: 'sass' } at the end of "styles"`),
    ]);
  });

  test('a link in an HTML template gives a compiled file', async () => {
    const HtmlPlugin = requireTool('html-webpack-plugin');
    const files = {
      'index.js': '',
      'page.html': '<link rel="stylesheet" href="./a.scss">',
      'a.scss': '$a: 1px; p { top: $a }',
    };
    const module = { rules: [{ test: /\.html$/, loader: 'html-loader' }] };
    const plugins = [new HtmlPlugin({ template: 'page.html' })];
    const result = await built(files, { module, plugins }, undefined, host);
    const [, name] = /href="\/(a\.\w{8}\.css)"/.exec(result.read('index.html'));
    expect(result.read(name)).toContain('top: 1px');
  });

  test('a template that requires stylesheets adds no file to the output', async () => {
    const HtmlPlugin = requireTool('html-webpack-plugin');
    const files = {
      'index.js': "import './a.module.css';",
      'page.ejs': `<p class="<%= require('./a.module.css').title %>">
        <style><%= require('./b.css?inline=true').default %></style>`,
      'a.module.css': '.title { top: 1px }',
      'b.css': 'p { left: 2px }',
    };
    const plugins = [new HtmlPlugin({ template: 'page.ejs' })];
    const result = await built(files, { plugins }, { extract: true }, host);
    expect(result.assets).toEqual(['index.html', 'main.css', 'main.js']);
    const [, name] = /class="(.+?)"/.exec(result.read('index.html'));
    expect(result.read('main.css')).toContain(`.${name} { top: 1px }`);
    expect(result.read('index.html')).toContain('<style>p { left: 2px }</style>');
  });
});

browserTest('VueLoaderPlugin can copy the rules, and import attributes still work', async () => {
  const { VueLoaderPlugin } = requireTool('vue-loader');
  const files = {
    'index.js': `import './App.vue'; import sheet from './a.css' with { type: 'css' };
      document.adoptedStyleSheets = [sheet];`,
    'App.vue': '<template><p /></template><style lang="scss">$a: 1px; p { top: $a }</style>',
    'a.css': 'p { left: 2px }',
  };
  const module = { rules: [{ test: /\.vue$/, loader: 'vue-loader' }] };
  const result = await built(files, { module, plugins: [new VueLoaderPlugin()] });
  const page = await openBuild(result, { body: '<p>' });
  expect(await computedStyle(page, 'p', 'inset')).toBe('1px auto auto 2px');
});

test.each(['development', 'production'])(
  'in %s, a name from a plain stylesheet gets a warning that names the cause',
  async (mode) => {
    const project = createProject({
      'index.js': "export { default } from './a.module.css';",
      'a.module.css': '.a { composes: b from "./plain.css"; top: 0 }',
      'plain.css': '.b { left: 0 }',
    });
    const { errors, warnings } = await build(project, { mode, plugins: [new StylesPlugin()] });
    expect(errors).toEqual([]);
    expect(warnings).toEqual([expect.stringContaining('check that it is built as a CSS Module')]);
  },
);
