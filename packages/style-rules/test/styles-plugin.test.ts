import { browserTest, computedStyle, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireBuilt } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect, test } from 'vitest';

const { StylesPlugin } = requireBuilt('@x/style-rules');

const files = {
  'index.js': `import s from './card.module.scss'; import './page.css';
    export const name = s.title;
    if (typeof document !== 'undefined') document.querySelector('p').className = s.title;`,
  'card.module.scss': '$top: 3px; .title { top: $top } .idle { top: 77px }',
  'page.css': '/* note */\np {\n  left: 4px;\n}\n',
};

async function built(config, options?, host?, sources = files) {
  const result = await build(
    createProject(sources),
    { plugins: [new StylesPlugin(options)], ...config },
    host,
  );
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return result;
}

async function offsetsIn(result) {
  const page = await openBuild(result, { body: '<p>' });
  return [await computedStyle(page, 'p', 'top'), await computedStyle(page, 'p', 'left')];
}

describe.each(['webpack', 'webpack-oldest', '@rspack/core'])('on %s', (host) => {
  browserTest('development injects, with readable names', async () => {
    const result = await built({}, undefined, host);
    expect(result.assets).toEqual(['main.js']);
    expect(result.execute<any>().name).toMatch(/^card-module__title--\w{5}$/);
    expect(await offsetsIn(result)).toEqual(['3px', '4px']);
  });

  browserTest('production extracts and minifies, with the names of a server build', async () => {
    const result = await built({ mode: 'production' }, undefined, host);
    const { name } = result.execute<any>();
    expect(name).toMatch(/^\w{7}$/);
    expect(result.read('main.css')).toContain('p{left:4px}');
    expect(result.read('main.css').includes('77px')).toBe(host === '@rspack/core');
    expect(await offsetsIn(result)).toEqual(['3px', '4px']);

    const output = { hashFunction: 'sha256' };
    const server = await built({ mode: 'production', target: 'node', output }, undefined, host);
    expect(server.assets).toEqual(['main.js']);
    expect(server.execute<any>().name).toBe(name);
    expect(server.read('main.js')).not.toContain('3px');
  });
});

test('each part of production can be switched off', async () => {
  const whole = await built({ mode: 'production' }, { minify: false, removeUnused: false });
  expect(whole.read('main.css')).toMatch(/77px[^]*\n {2}left: 4px;/);
  expect((await built({ mode: 'production' }, { extract: false })).assets).toEqual(['main.js']);
});

test("an entry's own names and the config's file names are kept", async () => {
  const styles = [{ type: 'sass', css: { localIdentName: 'my-[local]' } }, { type: 'css' }];
  const output = { filename: 'app/[name].[contenthash:6].js' };
  const result = await built({ mode: 'production', output }, { styles });
  const css = result.assets.find((name) => /^app\/main\.\w{6}\.css$/.test(name))!;
  expect(result.read(css)).toContain('.my-title{top:3px}');
});

test('a collision is one error in production', async () => {
  const project = createProject({
    'index.js': 'import a from "./a.module.css"; import b from "./b.module.css"; keep(a, b);',
    'a.module.css': '.title { top: 0 }',
    'b.module.css': '.title { top: 1px }',
  });
  const plugins = [new StylesPlugin({ styles: [{ css: { localIdentName: '[local]' } }] })];
  const { errors, warnings } = await build(project, { mode: 'production', plugins });
  expect(warnings).toEqual([]);
  expect(errors).toEqual([
    expect.stringContaining(
      '"title" in a.module.css and "title" in b.module.css both become "title".',
    ),
  ]);
});

test('a wrong option is an error where the plugin is made', () => {
  expect(() => new StylesPlugin({ removeUnsued: true })).toThrow('Did you mean "removeUnused"?');
  expect(() => new StylesPlugin({ styles: [{ inclde: 'src' }] })).toThrow('styles[0].inclde');
  expect(() => new StylesPlugin('sass')).toThrow('StylesPlugin takes an object of options');
});
