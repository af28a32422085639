// What the projects of `fixtures/` look like in a browser, however they were built.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { computedStyle, openFolder } from './browser';
import { build, type Build, type Host } from './build';
import { copyFixture } from './project';

const appStyles = {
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

const linkedStyles = {
  'body margin-top': '3px',
  'body padding-top': '5px',
  '#card padding-top': '7px',
  '#card color': 'rgb(0, 105, 92)',
  '#card background-image': 'url("http://localhost/dot.svg")',
};

async function expectStyles(page: Page, expected: Record<string, string>): Promise<void> {
  for (const [key, value] of Object.entries(expected)) {
    const [selector, property] = key.split(' ');
    expect(await computedStyle(page, selector, property), key).toBe(value);
  }
}

/** Builds a copy of a fixture with its own config, and expects no error or warning. */
export async function buildFixture(
  name: string,
  mode: string,
  env: object = {},
  host: Host = 'webpack',
): Promise<Build> {
  const project = copyFixture(name);
  const configure = createRequire(project.path('package.json'))('./webpack.config.js');
  const config = configure({ ...env, rspack: host === '@rspack/core' }, { mode });
  const result = await build(project, config, host);
  expect([result.errors, result.warnings]).toEqual([[], []]);
  return result;
}

/**
 * Checks the chosen values of a page of `fixtures/app`, and gives every computed style of every
 * element.
 */
export async function checkAppPage(
  folder: string,
  entry: keyof typeof appStyles,
): Promise<Record<string, string>[]> {
  const files = fs
    .readdirSync(folder)
    .filter((file) => file.startsWith(`${entry}.`) && /\.(css|js)$/.test(file));
  const tags = files.map((file) =>
    file.endsWith('.css')
      ? `<link rel="stylesheet" href="/${file}">`
      : `<script defer src="/${file}"></script>`,
  );
  const page = await openFolder(folder, { html: `<!doctype html>${tags.join('')}<body>` });
  await expectStyles(page, appStyles[entry]);
  const styles = await page.$$eval('body, body *', (elements) =>
    elements.map((element) => {
      const style = getComputedStyle(element);
      const values = [...style].map((name) => [name, style.getPropertyValue(name)]);
      return JSON.stringify(Object.fromEntries(values));
    }),
  );
  // Each host has its own hash for an asset's name.
  return styles.map((style) => JSON.parse(style.replace(/[\da-f]+(?=\.svg)/g, 'hash')));
}

/** Checks the page of `fixtures/linked`. */
export async function checkLinkedPage(folder: string): Promise<Page> {
  const page = await openFolder(folder);
  await expectStyles(page, linkedStyles);
  expect(await page.textContent('#card')).toBe('rgb(0, 105, 92)');
  expect(fs.readdirSync(folder)).toContain('dot.svg');
  return page;
}
