import { createProject } from '@x/harness/project';
import { watch } from '@x/harness/watch';
import { expect, test } from 'vitest';
import { extracting } from './setup';

test.each([false, true])('an edit writes only its own file, with minify: %s', async (minify) => {
  const project = createProject({ 'a.css': 'a { content: "é" }', 'b.css': 'b { content: "é" }' });
  const config = extracting({ entry: { a: './a.css', b: './b.css' }, plugin: { minify } });
  const watcher = await watch(project, config);
  const next = await watcher.after(
    () => project.write({ 'a.css': 'a { content: "ü" }' }),
    (build) => build.read('a.css').includes('ü'),
  );
  const { emittedAssets, comparedForEmitAssets } = next.stats.compilation;
  const touched = [...emittedAssets, ...comparedForEmitAssets];
  expect(touched.filter((name) => name.endsWith('.css'))).toEqual(['a.css']);
  expect(next.read('b.css')).toMatch(/^@charset "UTF-8";\nb ?\{ ?content: ?"é"/);
});
