// webpack reads an outline in place of a module's code. The bundle must be the same as without.
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { standIn } from '@x/harness/stand-ins';
import { describe, expect, test } from 'vitest';

const looksLikeCode = ".a::after { content: 'require(\"./none\") module.hot `${x}` \\'' }\n";
const files = {
  'index.js': `import * as card from './card.module.css';
    import './plain.css';
    import './long.css';
    import './linked.css';
    export default card;`,
  'card.module.css': `.card { composes: base from './base.module.css' }\n${looksLikeCode}`,
  'base.module.css': '.base { top: 0 }',
  'plain.css': looksLikeCode,
  'long.css': looksLikeCode.repeat(500),
  'linked.css': '.b { background: url(./icon.svg) }',
  'icon.svg': '<svg/>',
};
const withoutUrls = ['base.module.css', 'card.module.css', 'long.css', 'plain.css'];

/** Notes the modules that come with an outline, and can take it from them. */
function outlineWatcher(keepsOutline) {
  const outlined: string[] = [];
  const apply = ({ hooks, webpack }) =>
    hooks.compilation.tap('test', (compilation) => {
      webpack.NormalModule.getCompilationHooks(compilation).beforeParse.tap('test', (module) => {
        if (module._ast) outlined.push(module.resource.split('/').at(-1));
        if (!keepsOutline) module._ast = null;
      });
    });
  return { outlined, apply };
}

function factsOf(result) {
  const { modules } = result.stats.toJson({ all: false, modules: true, providedExports: true });
  const exported = modules.map(({ name, providedExports }) => [name, providedExports]);
  const texts = result.assets.map((name) => [name, result.read(name)]);
  return { texts, exported, problems: [...result.errors, ...result.warnings] };
}

const ours = (style = {}, css = {}) => [
  { loader: '@x/style-loader', options: style },
  { loader: '@x/css-loader', options: css },
];
const majors = (style, css, styleOptions = {}, cssOptions = {}) => [
  { loader: standIn('style-loader', style), options: styleOptions },
  { loader: standIn('css-loader', css), options: cssOptions },
];
const svgRule = { test: /\.svg$/, type: 'asset/resource' };
const named = { modules: { namedExport: true } };

const cases = {
  defaults: { use: ours() },
  'hot replacement': { use: ours(), hot: true },
  'source maps': { use: ours(), devtool: 'source-map', some: ['base.module.css'] },
  eval: { use: ours(), devtool: 'eval' },
  'a default export alone': { use: ours({}, { modules: { auto: true, namedExport: false } }) },
  singleton: { use: ours({ injectType: 'singletonStyleTag' }), hot: true },
  'options that look like code': {
    use: ours({ attributes: { title: 'require("./none")' }, insert: 'module.hot' }),
  },
  'style-loader 4': { use: majors(4, 7) },
  'style-loader 3': { use: majors(3, 6), hot: true },
  'style-loader 2': { use: majors(2, 5, named, { modules: { auto: true, namedExport: true } }) },
  'a function in the options': { use: majors(3, 6, { insert: new Function('') }), only: [] },
  lazy: { use: ours({ injectType: 'lazyStyleTag' }), only: [] },
  CommonJS: { use: ours({ esModule: false }, { esModule: false }), only: [] },
  production: { use: ours(), mode: 'production', only: [] },
};

describe.each(['webpack-oldest', 'webpack'])('%s', (host) => {
  test.each(Object.entries(cases))('the same bundle with an outline: %s', async (_, given: any) => {
    const { use, hot, devtool = false, mode = 'development', only = withoutUrls, some } = given;
    const project = createProject(files);
    const { HotModuleReplacementPlugin } = requireTool(host);
    async function buildWith(watcher) {
      const plugins = hot ? [watcher, new HotModuleReplacementPlugin()] : [watcher];
      const module = { rules: [{ test: /\.css$/, use }, svgRule] };
      return factsOf(await build(project, { mode, devtool, module, plugins }, host));
    }

    const watcher = outlineWatcher(true);
    const outlined = await buildWith(watcher);
    expect(outlined.problems).toEqual([]);
    expect(outlined).toEqual(await buildWith(outlineWatcher(false)));
    expect(watcher.outlined.toSorted()).toEqual(some ? expect.arrayContaining(some) : only);
  });
});
