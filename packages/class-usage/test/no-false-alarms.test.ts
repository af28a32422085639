import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';

const { CheckClassesPlugin, StylesPlugin } = requireBuilt('@x/style-rules');

const sheet = '.title { top: 0 } .body { top: 0 }';
const imported = `import s from './a.module.css';`;
const hosts = ['webpack', 'webpack-oldest', '@rspack/core'];
/** `index.js:2:8 titel` for each report of an unknown class, and any other warning whole. */
const reports = ({ warnings }) =>
  warnings
    .map((text) => text.replace(/^[^]*?([\w./-]+:\d+:\d+): `(.*?)` is not[^]*/, '$1 $2'))
    .sort();

async function check(files, config = {}, host?) {
  const project = createProject({ 'a.module.css': sheet, ...files });
  const result = await build(project, { plugins: [new StylesPlugin()], ...config }, host);
  expect(result.errors).toEqual([]);
  return result;
}

describe.each(hosts)('on %s', (host) => {
  test.each(['development', 'production'])(
    'a read that expects no class is none in %s',
    async (mode) => {
      const files = {
        'index.js': `${imported} import './adds.js'; import './guards.js'; import './extends.js';
keep(s.titel, globalThis.isOn && s.bdy, s.both, s.viaAlias, s.x);`,
        'adds.js': `${imported} s.both = s.title + ' ' + s.body; const t = s; t.viaAlias = 'x';`,
        'guards.js': `${imported} import * as all from './a.module.css';
        keep('é', 'x' in s ? s.x : '', (s.locals || s).title, s.y ?? '', typeof s.z);
        keep('w' in all ? all.w : '', s.hasOwnProperty('v') && s.v, Object.hasOwn(s, 'u') && s.u);
        if (s.t) keep(s.t);
        const { r = '' } = s; keep(r);`,
        'extends.js': `import s from './b.module.css'; Object.assign(s, more); keep(s.more);`,
        'b.module.css': '.other { top: 0 }',
      };
      const result = await check(files, { mode, optimization: { minimize: false } }, host);
      expect(reports(result)).toEqual([
        'index.js:2:36 bdy',
        'index.js:2:63 x',
        'index.js:2:8 titel',
      ]);
    },
  );

  test('a warning points at the read, after TypeScript erased other mentions', async () => {
    const script = `${imported}
interface Props { titel: string }
// Was s.titel.
type Name = typeof s.titel;
export const one = (props: Props): Name => s.titel;
type Other = Props['titel'];
export const two = (props: Props): Other => s.titel;
`;
    const compiler = `module.exports = (code) =>
      require(${JSON.stringify(requireTool.resolve('esbuild'))}).transformSync(code, { loader: 'ts' }).code;`;
    const module = { rules: [{ test: /\.ts$/, loader: './compiler.js' }] };
    const files = { 'index.ts': script, 'compiler.js': compiler };
    const result = await check(files, { entry: './index.ts', module }, host);
    expect(reports(result)).toEqual(['index.ts:5:46 titel', 'index.ts:7:47 titel']);
  });

  // Rspack makes a missing named export an error of its own.
  test.each(host === '@rspack/core' ? [false] : [true, false])(
    'the check works behind style-loader, namedExport: %s',
    async (namedExport) => {
      const use = [
        'style-loader',
        { loader: '@x/css-loader', options: { modules: { namedExport } } },
      ];
      const binding = namedExport ? '* as s' : '     s';
      const result = await check(
        { 'index.js': `import ${binding} from './a.module.css';\nkeep(s.titel, s.body);` },
        {
          module: { rules: [{ test: /\.css$/, use }] },
          plugins: [new CheckClassesPlugin({ unusedClasses: true })],
        },
        host,
      );
      expect(reports(result)).toEqual([
        expect.stringContaining('a.module.css: No script reads `title`.'),
        'index.js:2:8 titel',
      ]);
    },
  );

  test('behind a loader that it does not know, the check says that it cannot work', async () => {
    const css = { loader: '@x/css-loader', options: { modules: { namedExport: false } } };
    const lazy = { loader: 'style-loader', options: { injectType: 'lazyStyleTag' } };
    const files = { 'index.js': `${imported} s.use();`, 'typing.js': 'module.exports = (x) => x;' };
    const fronts = { 'style-loader': [lazy], 'typing.js': ['./typing.js', '@x/style-loader'] };
    for (const [name, front] of Object.entries(fronts)) {
      const module = { rules: [{ test: /\.css$/, use: [...front, css] }] };
      const plugins = [new CheckClassesPlugin({ unusedClasses: true })];
      const result = await check(files, { module, plugins }, host);
      expect(result.warnings).toEqual([]);
      expect(result.stats.toString({ logging: 'warn' })).toContain(
        `Cannot check the classes of a.module.css, which goes through ${name}.`,
      );
    }
  });
});

test.each(['development', 'production'])(
  'a class that a template reads is in use, in %s',
  async (mode) => {
    const HtmlPlugin = requireTool('html-webpack-plugin');
    const files = {
      'index.js': `import './a.module.css'; import './b.module.css';`,
      'page.js': `${imported} export default '<p class="' + s.title + '">';`,
      'other.ejs': `<p class="<%= require('./b.module.css').lead %>">`,
      'b.module.css': '.lead { top: 0 }',
    };
    const plugins = [
      new StylesPlugin({ unusedClasses: true, extract: true }),
      new HtmlPlugin({ template: 'page.js' }),
      new HtmlPlugin({ template: 'other.ejs', filename: 'other.html' }),
    ];
    const result = await check(files, { mode, plugins, optimization: { minimize: false } });
    expect(result.warnings).toEqual(['a.module.css: No script reads `body`. Use it or remove it.']);
  },
);

test.each(['development', 'production'])(
  'other import forms give no message in %s',
  async (mode) => {
    const script = `${imported} import url from './a.module.css?url';
    import text from './a.module.css?inline'; keep(s.title, url.length, text.length);`;
    const plugins = [new StylesPlugin({ unusedClasses: true })];
    const result = await check(
      { 'index.js': script },
      { mode, plugins, optimization: { minimize: false } },
    );
    expect(result.warnings).toEqual([]);
    expect(result.stats.toString()).not.toContain('Cannot check');
  },
);

test("a Vue component's module gives no message", async () => {
  const { VueLoaderPlugin } = requireTool('vue-loader');
  const files = {
    'index.js': `import './Card.vue';`,
    'Card.vue': '<template><p :class="$style.a" /></template><style module>.a { top: 0 }</style>',
  };
  const use = ['@x/style-loader', { loader: '@x/css-loader', options: { modules: true } }];
  const result = await check(files, {
    externals: { vue: 'Vue' },
    module: {
      rules: [
        { test: /\.vue$/, loader: 'vue-loader' },
        { test: /\.css$/, use },
      ],
    },
    plugins: [new CheckClassesPlugin({ unusedClasses: true }), new VueLoaderPlugin()],
  });
  expect(result.warnings).toEqual([]);
  expect(result.stats.toString()).not.toContain('Cannot check');
});
