import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect } from 'vitest';
import { computedStyle, openFolder, browserTest } from '@x/harness/browser';
import { build, type Build } from '@x/harness/build';
import { copyFixture } from '@x/harness/project';

const expected = {
  main: {
    'body margin-top': '0px',
    'body background-color': 'rgb(244, 244, 245)',
    '#page row-gap': '24px',
    '#notice border-left-width': '4px',
    '#card padding-top': '16px',
    '#title color': 'rgb(0, 105, 92)',
    '#global-title color': 'rgb(85, 85, 85)',
    '#badge background-color': 'rgb(122, 31, 162)',
    '#button padding-left': '14px',
    '#button color': 'rgb(255, 255, 255)',
    '#button background-color': 'rgb(11, 95, 255)',
  },
  admin: {
    'body margin-top': '0px',
    '#cell padding-top': '10px',
    '#button user-select': 'none',
    '#button background-color': 'rgb(198, 40, 40)',
  },
};

async function buildApp(mode: string): Promise<Build> {
  const project = copyFixture('app');
  const result = await build(project, createRequire(project.path('package.json'))('./webpack.config.js')({}, { mode }));
  expect([result.errors, result.warnings]).toEqual([[], []]);
  return result;
}

/** Checks the chosen values, and gives every computed style of every element. */
async function stylesOf(result: Build, entry: keyof typeof expected) {
  const files = result.stats.compilation.entrypoints.get(entry)!.getFiles();
  const tags = files.map((file) => (file.endsWith('.css') ? `<link rel="stylesheet" href="/${file}">` : `<script defer src="/${file}"></script>`));
  const page = await openFolder(result.folder, { html: `<!doctype html>${tags.join('')}<body>` });
  for (const [key, value] of Object.entries(expected[entry])) {
    expect(await computedStyle(page, ...(key.split(' ') as [string, string])), key).toBe(value);
  }
  return page.$$eval('body, body *', (elements) =>
    elements.map((element) => {
      const style = getComputedStyle(element);
      return Object.fromEntries([...style].map((name) => [name, style.getPropertyValue(name)]));
    }),
  );
}

browserTest('the app looks the same injected as extracted, minified, hashed and gzipped', async () => {
  const [development, production] = [await buildApp('development'), await buildApp('production')];
  expect(development.assets.filter((name) => name.includes('.css'))).toEqual([]);

  const sheets = production.assets.filter((name) => name.endsWith('.css'));
  expect(sheets).toEqual([expect.stringMatching(/^admin\.[\da-f]{8}\.css$/), expect.stringMatching(/^main\.[\da-f]{8}\.css$/)]);
  for (const sheet of sheets) {
    const css = production.read(sheet);
    expect([css.includes('body{'), css.includes('-moz-user-select:none'), css.match(/padding:6px 14px/g)?.length]).toEqual([true, true, 1]);
    expect(String(gunzipSync(fs.readFileSync(path.join(production.folder, `${sheet}.gz`))))).toBe(css);
  }

  for (const entry of ['main', 'admin'] as const) expect(await stylesOf(production, entry)).toEqual(await stylesOf(development, entry));
});
