import { build } from '@x/harness/build';
import { openBuild } from '@x/harness/browser';
import { createProject } from '@x/harness/project';
import { expect } from 'vitest';

/** Ours is the one-module path, and the peer's is the usual protocol. */
export const cssLoaders = ['@x/css-loader', 'css-loader'];

export function rulesFor(cssLoader, options = {}, cssOptions = {}) {
  const modules = { auto: true, localIdentName: 'H_[local]' };
  return [
    {
      test: /\.css$/,
      use: [
        { loader: '@x/style-loader', options },
        { loader: cssLoader, options: { modules, ...cssOptions } },
      ],
    },
  ];
}

/** `options` may be a function of the project, for paths. */
export async function openPage(cssLoader, files, options: any = {}, page = {}, config = {}) {
  const project = createProject(files);
  const result = await build(project, {
    module: {
      rules: rulesFor(cssLoader, typeof options === 'function' ? options(project) : options),
    },
    ...config,
  });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  return openBuild(result, { body: '<p>', ...page });
}

export const tagTexts = (page, root = 'document') =>
  page.evaluate(`[...${root}.querySelectorAll('style')].map((tag) => tag.textContent.trim())`);
