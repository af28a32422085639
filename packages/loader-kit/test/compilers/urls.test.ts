import { describe, expect, test } from 'vitest';
import { build } from '@x/harness/build';
import { originOf } from '@x/harness/maps';
import { createProject } from '@x/harness/project';
import { compile, languages, rule } from './languages';

describe.each(languages)('$name', (language) => {
  const { ext, load, loader } = language;
  const image = (name, url) => rule(name, `background: url("${url}")`);
  const urlsIn = (css) =>
    [...css.matchAll(/(?:url\(|@import )["']?([^"')]+)/g)].map(([, url]) =>
      url.replace(/^\.\//, ''),
    );

  const files = {
    [`src/main.${ext}`]: load('parts/card') + load('../lib/list') + image('own', './own.svg'),
    [`src/parts/card.${ext}`]:
      image('beside', './dot.svg?a#b') +
      image('alias', '@ui/alias.svg') +
      image('tilde', '~pkg/p.svg') +
      image('bare', 'pkg/p.svg'),
    [`lib/list.${ext}`]:
      image('same-name', './dot.svg') +
      image('nested', 'inner/n.svg') +
      image('remote', 'https://example.test/a.svg'),
    'src/own.svg': '<svg id="own"/>',
    'src/parts/dot.svg': '<svg id="card"/>',
    'lib/dot.svg': '<svg id="list"/>',
    'lib/node_modules/inner/n.svg': '<svg id="inner"/>',
    'ui/alias.svg': '<svg id="alias"/>',
    'node_modules/pkg/p.svg': '<svg id="pkg"/>',
  };

  test('a url leads to its file from the entry, with maps or without', async () => {
    const { outcomes, project } = await compile(language, files, [
      `src/main.${ext}`,
      [`src/main.${ext}`, { sourceMap: true }],
    ]);
    expect(urlsIn(outcomes[0].css)).toEqual([
      'parts/dot.svg?a#b',
      '@ui/alias.svg',
      '~pkg/p.svg',
      'pkg/p.svg',
      '../lib/dot.svg',
      '../lib/node_modules/inner/n.svg',
      'https://example.test/a.svg',
      'own.svg',
    ]);
    expect(outcomes[1].css).toBe(outcomes[0].css);
    expect(outcomes[0].map).toBeUndefined();
    expect(await originOf(outcomes[1].css, outcomes[1].map, '.nested')).toMatchObject({
      source: project.path(`lib/list.${ext}`),
      line: 4,
    });
  });

  test('a CSS import in a partial keeps its alias, or follows the partial', async () => {
    const own = {
      [`a.${ext}`]: load('p/q'),
      [`p/q.${ext}`]: load('@ui/x.css') + load('y.css'),
      'ui/x.css': '',
      'p/y.css': '',
    };
    expect(urlsIn((await compile(language, own, [`a.${ext}`])).outcomes[0].css)).toEqual([
      '@ui/x.css',
      'p/y.css',
    ]);
  });

  test('`urlsFrom` chooses between the partial’s file and the entry’s', async () => {
    const twice = {
      [`a.${ext}`]: load('p/q') + image('own', './icon.svg') + image('named', './p/icon.svg'),
      [`p/q.${ext}`]: image('partial', './icon.svg'),
      'icon.svg': '',
      'p/icon.svg': '',
    };
    async function urlsWith(urlsFrom) {
      const { outcomes, build: built } = await compile(language, twice, [
        [`a.${ext}`, { urlsFrom }],
      ]);
      const warnings = built.warnings.filter((text) => text.includes('urlsFrom'));
      return [urlsIn(outcomes[0].css).join(' '), ...warnings];
    }
    const [entrys, partials] = ['icon.svg icon.svg p/icon.svg', 'p/icon.svg icon.svg p/icon.svg'];
    expect(await urlsWith('entry')).toEqual([entrys]);
    expect(await urlsWith('partial')).toEqual([partials]);
    // Less and Stylus lead the url to the partial's file by themselves, so nothing is in doubt.
    const warning = /p\/q.scss:2:\d+: .*beside the entry \(icon.svg\).*\(p\/icon.svg\)/;
    expect(await urlsWith(undefined)).toEqual(
      ext === 'scss' ? [entrys, expect.stringMatching(warning)] : [partials],
    );
  });

  test('a url that a mixin makes of its argument is found beside the caller', async () => {
    const [define, call] = {
      styl: [(body) => `pic($n)\n  ${body('url($n + ".svg")')}\n`, (name) => `pic("${name}")`],
      less: [(body) => `.pic(@n) { ${body('url("@{n}.svg")')} }`, (name) => `.pic("${name}")`],
      scss: [
        (body) => `@mixin pic($n) { ${body('url("#{$n}.svg")')} }`,
        (name) => `@include pic("${name}")`,
      ],
    }[ext];
    const own = {
      [`tools/pic.${ext}`]: define((url) => `background: ${url}`),
      [`card/card.${ext}`]: rule('card', call('./icon')) + rule('up', call('../shared/up')),
      [`list/list.${ext}`]: rule('list', call('./icon')),
      [`src/a.${ext}`]:
        load('../tools/pic') + load('../card/card') + load('../list/list') + rule('a', call('own')),
      ...Object.fromEntries(
        ['card/icon', 'list/icon', 'shared/up', 'src/own'].map((name) => [`${name}.svg`, '']),
      ),
    };
    expect(urlsIn((await compile(language, own, [`src/a.${ext}`])).outcomes[0].css)).toEqual([
      '../card/icon.svg',
      '../shared/up.svg',
      '../list/icon.svg',
      'own.svg',
    ]);
  });

  test('a wrong url in the entry is not taken for a partial’s file of that name', async () => {
    const own = {
      [`a.${ext}`]: load('p/q') + image('own', './logo.svg'),
      [`p/q.${ext}`]: rule('logo'),
      'p/logo.svg': '',
    };
    const { outcomes } = await compile(language, own, [`a.${ext}`]);
    expect(urlsIn(outcomes[0].css)).toEqual(['logo.svg']);
  });

  test('inline loaders stay in front of a partial’s url', async () => {
    const own = {
      [`a.${ext}`]: load('deep/p'),
      [`deep/p.${ext}`]:
        image('a', '!!a.png') + image('b', 'file!a.png') + image('c', '!raw!@ui/b.png'),
      'deep/a.png': '',
      'ui/b.png': '',
    };
    const urls = urlsIn((await compile(language, own, [`a.${ext}`])).outcomes[0].css);
    expect(urls.map((url) => url.replace('!./', '!'))).toEqual([
      '!!deep/a.png',
      'file!deep/a.png',
      '!raw!@ui/b.png',
    ]);
  });

  test.each([
    ['@x/css-loader', { use: ['@x/css-loader', loader] }, {}],
    ['the usual css-loader', { use: ['css-loader', loader] }, {}],
    ['webpack’s own CSS', { type: 'css/auto', use: [loader] }, { experiments: { css: true } }],
  ])('%s emits every image', async (_, chain, config) => {
    const project = createProject({ ...files, 'index.js': `import './src/main.${ext}';` });
    // webpack's own CSS does not know the `~`.
    const resolve = { alias: { '@ui': project.path('ui'), ...(chain.type && { '~pkg': 'pkg' }) } };
    const built = await build(project, {
      resolve,
      ...config,
      module: { rules: [{ test: new RegExp(`\\.${ext}$`), ...chain }] },
    });
    expect(built.errors).toEqual([]);
    const images = built.assets
      .filter((name) => name.includes('.svg'))
      .map((name) => /"(\w+)"/.exec(built.read(name.replace(/\?.*/, '')))[1]);
    expect(images.sort()).toEqual(['alias', 'card', 'inner', 'list', 'own', 'pkg']);
  });

  test('folders with awkward names work for imports, globs and urls', async () => {
    const folder = 'a b/[é] & (c)/#1';
    const awkward = {
      [`${folder}/main.${ext}`]: load('near') + load('set/*') + load('@odd/p'),
      [`${folder}/near.${ext}`]: rule('near'),
      [`${folder}/set/s.${ext}`]: rule('s'),
      [`${folder}/x#y!/p.${ext}`]: image('p', './dot.svg'),
      [`${folder}/x#y!/dot.svg`]: '<svg/>',
    };
    const project = createProject(awkward);
    const resolve = { alias: { '@odd': project.path(`${folder}/x#y!`).replaceAll('#', '\0#') } };
    const { results } = await compile(language, project, [`${folder}/main.${ext}`], { resolve });
    expect(results).toEqual(['.near{top:0}.s{top:0}.p{background:url("./x%23y!/dot.svg")}']);
  });
});
