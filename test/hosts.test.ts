import { describe, expect, test } from 'vitest';
import { browserTest } from '@x/harness/browser';
import type { Build } from '@x/harness/build';
import { buildFixture, checkAppPage, checkLinkedPage } from '@x/harness/fixtures';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { originOf } from '@x/harness/maps';

const hosts = ['webpack', 'webpack-oldest', '@rspack/core'];
const [style, css] = ['@x/style-loader', '@x/css-loader'];
const worker = { loader: 'thread-loader', options: { workers: 1 } };

test('webpack-oldest is the oldest version that each package accepts', () => {
  // The command that switches a project does not run in webpack.
  const packages = Object.keys(requireBuilt('./package.json').devDependencies);
  const names = packages.filter((name) => name !== '@x/switch');
  const manifests = [
    requireTool('./package.json'),
    ...names.map((name) => requireBuilt(`${name}/package.json`)),
  ];
  const ranges = manifests.map(({ peerDependencies }) => peerDependencies.webpack);
  expect(new Set(ranges)).toEqual(
    new Set([`^${requireTool('webpack-oldest/package.json').version}`]),
  );
});

describe('the app has the same computed styles as on the newest webpack', () => {
  const stylesOf = async ({ folder }: Build) => [
    await checkAppPage(folder, 'main'),
    await checkAppPage(folder, 'admin'),
  ];
  let reference;

  for (const [host, mode, threads] of [
    ['webpack-oldest', 'development'],
    ['webpack-oldest', 'production'],
    ['@rspack/core', 'development'],
    ['@rspack/core', 'production'],
    ['webpack', 'development', 'behind thread-loader'],
  ]) {
    browserTest(`${host}, ${mode}${threads ? `, ${threads}` : ''}`, async () => {
      reference ??= await stylesOf(await buildFixture('app', 'development'));
      expect(await stylesOf(await buildFixture('app', mode, { threads }, host))).toEqual(reference);
    });
  }
});

describe('composes, @value, conditional imports, urls, maps and class names', () => {
  const origins = {
    'padding: 7px': 'shared/box.module.css:2',
    'padding: 5px': 'shared/wide.css:3',
    'margin: 3px': 'page.css:5',
  };
  let reference;

  async function check(host: string, env: { extract?: boolean; use?: unknown[] }) {
    const result = await buildFixture(
      'linked',
      'development',
      { devtool: 'source-map', ...env },
      host,
    );
    const page = await checkLinkedPage(result.folder);
    reference ??= await (
      await checkLinkedPage((await buildFixture('linked', 'development')).folder)
    ).getAttribute('#card', 'class');
    expect(await page.getAttribute('#card', 'class')).toBe(reference);

    const sheets = env.extract
      ? [result.read('main.css')]
      : await page.locator('style').allTextContents();
    for (const [text, origin] of Object.entries(origins)) {
      const [sheet, ...copies] = sheets.filter((each) => each.includes(text));
      expect(copies).toEqual([]);
      const map = env.extract
        ? result.read('main.css.map')
        : atob(/base64,([\w+/=]+)/.exec(sheet)![1]);
      const { source, line } = await originOf(sheet, map, text);
      expect(`${source}:${line}`.replace(/.*\/src\//, '')).toBe(origin);
    }
  }

  for (const host of hosts) {
    browserTest(`${host}, injected`, () => check(host, {}));
    browserTest(`${host}, extracted`, () => check(host, { extract: true }));
  }
  browserTest('thread-loader before style-loader', () =>
    check('webpack', { use: [worker, style, css] }),
  );
  browserTest('thread-loader between style-loader and css-loader', () =>
    check('webpack', { use: [style, worker, css] }),
  );
  browserTest('thread-loader between extraction and css-loader', () =>
    check('webpack', { use: [style, worker, css], extract: true }),
  );
  browserTest('thread-loader after css-loader', () =>
    check('webpack', { use: [style, css, worker, '@x/postcss-loader'] }),
  );
});
