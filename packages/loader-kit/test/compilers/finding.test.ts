import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { squeeze } from '@x/harness/compile-cases';
import { createProject } from '@x/harness/project';
import { compile, languages, rule } from './languages';

function link(project, name, target) {
  fs.mkdirSync(path.dirname(project.path(name)), { recursive: true });
  fs.symlinkSync(project.path(target), project.path(name), 'junction');
}

const hosts = ['webpack', 'webpack-oldest', '@rspack/core'];
const manifest = JSON.stringify({ imports: { '#look/*': './look/*' } });

describe.each(languages)('$name', (language) => {
  const { ext, load, loader, set, get } = language;

  test.each(hosts)('on %s, a name from `imports` is a file, a glob or a url', async (host) => {
    const image = rule('image', 'background: url("#look/dot.svg") url("#id")');
    const { results } = await compile(
      language,
      {
        'package.json': manifest,
        [`look/t.${ext}`]: rule('t'),
        [`look/set/a.${ext}`]: rule('a'),
        [`src/index.${ext}`]: rule('wrong'),
        [`src/full.${ext}`]: load(`#look/t.${ext}`),
        [`src/short.${ext}`]: load('#look/t'),
        [`src/glob.${ext}`]: load('#look/set/*') + load('#look/*'),
        [`src/missing.${ext}`]: load('#look/nothing'),
        [`src/kit.${ext}`]: load('kit/image'),
        'node_modules/kit/package.json': manifest,
        [`node_modules/kit/image.${ext}`]: image,
        'node_modules/kit/look/dot.svg': '<svg/>',
      },
      ['full', 'short', 'glob', 'kit', 'missing'].map((name) => `src/${name}.${ext}`),
      {},
      host,
    );
    expect(results).toEqual([
      '.t{top:0}',
      '.t{top:0}',
      '.a{top:0}.t{top:0}',
      '.image{background:url("../node_modules/kit/look/dot.svg") url("#id")}',
      expect.stringContaining('Cannot find "#look/nothing"'),
    ]);
  });

  test('a package in a search path finds its own dependencies, as pnpm lays them out', async () => {
    const store = (name) => `node_modules/.pnpm/${name}/node_modules`;
    const project = createProject({
      [`${store('kit@1')}/kit/bare.${ext}`]: load('dep/d') + load('private/p'),
      [`${store('kit@1')}/kit/tilde.${ext}`]: load('~dep/d'),
      [`${store('kit@1')}/kit/sibling.${ext}`]: load('../other/o'),
      [`${store('dep@1')}/dep/d.${ext}`]: rule('own'),
      [`${store('dep@2')}/dep/d.${ext}`]: rule('hoisted'),
      [`${store('kit@1')}/private/p.${ext}`]: rule('private'),
      [`node_modules/other/o.${ext}`]: rule('other'),
      [`bare.${ext}`]: load('kit/bare') + load('dep/d'),
      [`tilde.${ext}`]: load('kit/tilde'),
      [`sibling.${ext}`]: load('kit/sibling'),
    });
    link(project, 'node_modules/kit', `${store('kit@1')}/kit`);
    link(project, 'node_modules/dep', `${store('dep@2')}/dep`);
    link(project, `${store('kit@1')}/dep`, `${store('dep@1')}/dep`);
    const options = language.withPaths([project.path('node_modules')]);
    const entries = ['bare', 'tilde', 'sibling'].map((name) => [`${name}.${ext}`, options]);
    expect((await compile(language, project, entries)).results).toEqual([
      '.own{top:0}.private{top:0}.hoisted{top:0}',
      '.own{top:0}',
      '.other{top:0}',
    ]);
    const unfollowed = await compile(language, project, [entries[1]], {
      resolve: { symlinks: false },
    });
    expect(unfollowed.results).toEqual(['.hoisted{top:0}']);
  });

  test('a file that is reached by a link and through webpack is one module', async () => {
    const once = {
      less: load,
      styl: (request) => `@require "${request}"\n`,
      scss: (request, name) => `@use "${request}" as ${name};\n`,
    }[ext];
    const project = createProject({
      [`store/kit/k.${ext}`]: rule('k'),
      [`a.${ext}`]: once('kit/k', 'a') + once('~kit/k', 'b') + once('./node_modules/kit/k', 'c'),
    });
    link(project, 'node_modules/kit', 'store/kit');
    const entry = [`a.${ext}`, language.withPaths([project.path('node_modules')])];
    expect((await compile(language, project, [entry])).results).toEqual(['.k{top:0}']);
  });

  test('an alias to `kit/style` means the relative file before the package', async () => {
    const files = {
      [`kit/style.${ext}`]: rule('relative'),
      [`node_modules/kit/style.${ext}`]: rule('package'),
      [`alias.${ext}`]: load('skin'),
      [`tilde.${ext}`]: load('~kit/style'),
    };
    const config = { resolve: { alias: { skin: 'kit/style' } } };
    const { results } = await compile(language, files, [`alias.${ext}`, `tilde.${ext}`], config);
    expect(results).toEqual(['.relative{top:0}', '.package{top:0}']);
  });

  test('additionalData may load the entry itself through an alias', async () => {
    const files = {
      [`ui/t.${ext}`]: `${set('a', '1px')}\n${rule('t')}`,
      [`a.${ext}`]: rule('a', `top: ${get('a')}`),
    };
    const options = { additionalData: load('@ui/t') };
    const entries = [`ui/t.${ext}`, `a.${ext}`].map((file) => [file, options]);
    const { results } = await compile(language, files, entries);
    expect(results).toEqual(['.t{top:0}', '.t{top:0}.a{top:1px}']);
  });

  test.each(hosts)('on %s, the project’s folder may have a `#` in its name', async (host) => {
    const project = createProject({
      'a#b/index.js': `export { default } from './a.${ext}';`,
      [`a#b/a.${ext}`]: load('near') + load('kit/k') + load('kit/set/*'),
      [`a#b/near.${ext}`]: rule('near') + load('~kit/deep'),
      [`a#b/node_modules/kit/k.${ext}`]: rule('k'),
      [`a#b/node_modules/kit/deep.${ext}`]: rule('deep', 'background: url("./dot.svg")'),
      'a#b/node_modules/kit/dot.svg': '<svg/>',
      [`a#b/node_modules/kit/set/s.${ext}`]: rule('s'),
    });
    const use = [{ loader: '@x/css-loader', options: { exportType: 'string' } }, loader];
    const rules = [{ test: new RegExp(`\\.${ext}$`), use }];
    const built = await build(project, { context: project.path('a#b'), module: { rules } }, host);
    expect(built.errors).toEqual([]);
    const css = squeeze(
      built.execute({ document: { baseURI: 'http://localhost/' } }).default,
    ).replace(/url\(.*?\.svg"?\)/, 'image');
    expect(css).toBe('.near{top:0}.deep{background:image}.k{top:0}.s{top:0}');
    expect(built.assets).toContainEqual(expect.stringMatching(/\.svg$/));
  });
});

test('functions that read a file take a name from `imports`', async () => {
  const [stylus, , less] = languages;
  const files = {
    'package.json': manifest,
    'look/dot.svg': '<svg width="3" height="4"/>',
    'look/vars.json': '{ "gap": "2px" }',
    'look/less.js': `functions.add('seven', () => 7);`,
    'src/a.less': '@plugin "#look/less"; .k { a: data-uri("#look/dot.svg#id"); b: seven() }',
    'src/a.styl':
      'json("#look/vars.json")\n' +
      '.k\n  a embedurl("#look/dot.svg#id")\n  b gap image-size("#look/dot.svg")\n',
  };
  expect((await compile(less, files, ['src/a.less'])).results).toEqual([
    expect.stringMatching(/^.k{a:url\("data:image\/svg\+xml,%3Csvg.*#id"\);b:7}$/),
  ]);
  expect((await compile(stylus, files, ['src/a.styl'])).results).toEqual([
    expect.stringMatching(/^.k{a:url\("data:image\/svg\+xml;base64,.*#id"\);b:2px 3px 4px}$/),
  ]);
});
