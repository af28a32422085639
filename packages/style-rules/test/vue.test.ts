import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';

const { StylesPlugin } = requireBuilt('@x/style-rules');
const { VueLoaderPlugin } = requireTool('vue-loader');

const files = {
  'index.js': "import App from './App.vue'; export const names = App.__cssModules;",
  'App.vue': `<template><p /></template>
    <style module>.title { top: 1px }</style>
    <style module="more" lang="scss">$a: 2px; .body { top: $a }</style>
    <style>.plain { top: 3px }</style>`,
};
const config = {
  module: { rules: [{ test: /\.vue$/, loader: 'vue-loader' }] },
  externals: { vue: '{}' },
  optimization: { minimize: false },
};

test.each(['development', 'production'])('<style module> is a CSS Module in %s', async (mode) => {
  const plugins = [new StylesPlugin(), new VueLoaderPlugin()];
  const result = await build(createProject(files), { ...config, mode, plugins });
  expect([...result.errors, ...result.warnings]).toEqual([]);
  const { $style, more } = result.execute().names;
  const css = result.read(mode === 'production' ? 'main.css' : 'main.js');
  expect(css).toContain(`.${$style.title} { top: 1px`);
  expect(css).toContain(`.${more.body}`);
  expect(css).toContain('.plain { top: 3px');
  expect(css).not.toContain('.title {');
});

test('the wrong order of the plugins gets an error that says so', async () => {
  const plugins = [new VueLoaderPlugin(), new StylesPlugin()];
  const { errors } = await build(createProject(files), { ...config, plugins });
  expect(errors).toEqual(Array(3).fill(expect.stringContaining('before VueLoaderPlugin')));
});
