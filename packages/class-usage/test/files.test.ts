// What removal does to the files of a build.
import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';
import { built, cssFiles, keptOf, webpacks } from './setup';

const images = (result) => result.assets.filter((name) => name.endsWith('.png'));
const output = { assetModuleFilename: '[name][ext]' };

describe.each(webpacks)('on %s', (host) => {
  test('an image that only dead rules use is not emitted, until a script reads one', async () => {
    const names = ['dead', 'dead too', 'live', 'both', 'script', 'global', 'value', 'composed'];
    const project = createProject({
      ...Object.fromEntries(names.map((name) => [`${name}.png`, name])),
      'global.css': 'p { background: url(global.png) }',
      'base.module.css': '.idle { background: url(composed.png) }',
      'values.module.css': '@value picture: url(value.png); .x { background: picture }',
      'one.module.css': `.a { background: url(live.png), url(both.png) }
        .b { composes: idle from './base.module.css';
          background: url(dead.png), url("dead too.png"), url(both.png), url(script.png),
            url(global.png), url(value.png) }`,
    });
    const script = (name) => `import s from './one.module.css'; import './global.css';
      import { picture } from './values.module.css';
      keep(s.${name}, picture, new URL('./script.png', import.meta.url));`;
    const cache = { type: 'filesystem', cacheDirectory: project.path('cache') };
    const imagesFor = async (name) => {
      project.write({ 'index.js': script(name) });
      return images(await built(project, { cache, output }, host));
    };
    const kept = ['both.png', 'global.png', 'live.png', 'script.png', 'value.png'];
    expect(await imagesFor('a')).toEqual(kept);
    const forB = names.filter((name) => name !== 'live').map((name) => `${name}.png`);
    expect(await imagesFor('b')).toEqual(forB.sort());
    expect(await imagesFor('a')).toEqual(kept);
  });

  browserTest('an emptied file is not fetched', async () => {
    const HtmlPlugin = requireTool('html-webpack-plugin');
    const files = {
      'index.js': `import './main.module.css';
        window.loaded = Promise.all([import('./idle.js'), import('./busy.js')]).then(() => true);`,
      'idle.js': 'import "./shared.module.css"; import "./idle.module.css";',
      'busy.js': `import "./shared.module.css"; import s from "./busy.module.css";
        document.body.className = s.a;`,
      'main.module.css': '.a { top: 1px }',
      'shared.module.css': '.a { top: 2px }',
      'idle.module.css': '/* A card */ @media print { .a { top: 3px } }',
      'busy.module.css': '.a { top: 4px }',
    };
    const plugins = host === 'webpack' ? [new HtmlPlugin()] : [];
    const result = await built(files, { plugins }, host);
    // Hand-written HTML may link to the entry's file.
    expect(cssFiles(result)).toEqual([expect.stringMatching(/^\d+\.css$/), 'main.css']);
    const html = plugins[0] ? result.read('index.html') : '<body><script src="/main.js"></script>';
    const page = await openBuild(result, { html });
    await page.evaluate(() => window.loaded);
    expect(await page.locator('link').count()).toBe(1);
    expect(await computedStyle(page, 'body', 'top')).toBe('4px');
  });

  test('a rule keeps its mapping when the first selector of its list goes', async () => {
    // As a compiler does, this maps only the start of each rule.
    const compiler = `module.exports = function (css) {
      this.callback(null, css, { version: 3, sources: [this.resourcePath], names: [],
        sourcesContent: [css], mappings: 'AAAA;AACA;;AAEA' });
    };`;
    const files = {
      'index.js': 'import s from "./one.module.css"; keep(s.a, s.d);',
      'compiler.js': compiler,
      'one.module.css': '.a { top: 1px }\n.b,\np { top: 2px }\n.c, .d { top: 3px }\n',
    };
    const { TraceMap, originalPositionFor } = requireTool('@jridgewell/trace-mapping');
    for (const rules of [[], [{ test: /\.css$/, loader: './compiler.js' }]]) {
      const result = await built(files, { devtool: 'source-map', rules }, host);
      const lines = result.read('main.css').split('\n');
      const map = new TraceMap(result.read('main.css.map'));
      const sourceLineOf = (text) => {
        const line = lines.findIndex((each) => each.includes(text)) + 1;
        return originalPositionFor(map, { line, column: 0 }).line;
      };
      expect(lines.slice(1, 3)).toEqual(['p { top: 2px }', '.one-module_d { top: 3px }']);
      expect(['1px', '2px', '3px'].map(sourceLineOf)).toEqual([1, 2, 4]);
    }
  });
});

test('a file with an emptied layer or a licence stays', async () => {
  const result = await built({
    'index.js': 'import("./a.js"); import("./b.js");',
    'a.js': 'import "./outer.module.css";',
    'b.js': 'import "./licensed.module.css";',
    'outer.module.css': '@import "./inner.module.css" layer(first);',
    'inner.module.css': '.a { top: 1px }',
    'licensed.module.css': '/*! MIT */ .a { top: 1px }',
  });
  const css = cssFiles(result).map((name) => result.read(name).replace(/\s+/g, ''));
  expect(css).toEqual(expect.arrayContaining(['@layerfirst{}', '/*!MIT*/']));
});

test('after a stray semicolon, the next rule is not put in the place of the one that it spoils', async () => {
  const result = await built({
    'index.js': 'import "./global.css"; import s from "./one.module.css"; keep(s.b);',
    'global.css': 'p { top: 0 };',
    'one.module.css': '.a { top: 1px } .b { top: 2px } .c { top: 3px }',
  });
  expect(keptOf(result, 'one')).toBe('a b');
});
