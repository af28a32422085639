import { browserTest } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import fc from 'fast-check';
import { expect } from 'vitest';
import { apps, filesOf, remoteSheets, routeNames } from './random-app';
import { cssFiles, extracting, injecting, openEntry } from './setup';

/** Runs in the page. After each route, gives the styles of each name read, and of all. */
async function stylesWhileLoading(steps) {
  const isComplete = (sheet) =>
    [...sheet.cssRules].every((rule) => !(rule instanceof CSSImportRule) || rule.styleSheet);
  function stylesOf(className) {
    const element = Object.assign(document.createElement('p'), { className });
    document.body.append(element);
    const custom = [...element.computedStyleMap()].filter(([name]) => name.startsWith('--'));
    return custom.map(([name, value]) => `${name}: ${value}`).sort();
  }

  const snapshots = [];
  for (const step of steps) {
    const [route, inner] = step.split('.');
    const exports = await window.load(route);
    if (inner) await exports[inner]();
    // Nothing waits for the external import of an injected sheet.
    const injected = () => [...document.querySelectorAll('style')].map(({ sheet }) => sheet);
    while (!injected().every((sheet) => sheet && isComplete(sheet)))
      await new Promise((done) => setTimeout(done, 5));
    const read = window.read ?? [];
    snapshots.push([...read, `all ${read.join(' ')}`].map(stylesOf));
  }
  return snapshots;
}

const samples = fc.sample(apps, {
  seed: Number(process.env.X_SEED ?? 13),
  numRuns: Number(process.env.X_APPS ?? 8),
});

for (const [index, app] of samples.entries()) {
  browserTest(`random app ${index} is the same page injected and shipped`, async () => {
    const project = createProject(filesOf(app));
    const entry = { main: './index.js', other: './other.js' };
    const { splitChunks, runtimeChunk } = app;
    const injected = await build(
      project,
      injecting({ entry, output: { path: project.path('dev') } }),
    );
    const shipped = await build(
      project,
      extracting({
        mode: 'production',
        entry,
        plugin: {
          minify: true,
          removeUnused: true,
          ignoreOrder: true,
          externalImports: 'in-place',
        },
        optimization: { minimize: false, splitChunks, runtimeChunk },
      }),
      index % 4 === 3 ? 'webpack-oldest' : 'webpack',
    );
    expect([...injected.errors, ...shipped.errors, ...shipped.warnings]).toEqual([]);
    expect(cssFiles(shipped).filter((file) => shipped.read(file).includes('--unused'))).toEqual([]);

    for (const loading of app.loadings) {
      const steps = [...loading, ...routeNames];
      const [expected, actual] = await Promise.all(
        [injected, shipped].map(async (result) => {
          const page = await openEntry(result, { remote: remoteSheets });
          return page.evaluate(stylesWhileLoading, steps);
        }),
      );
      expect(expected.flat(2).length).toBeGreaterThan(0);
      expect(actual, JSON.stringify({ steps, splitChunks, runtimeChunk })).toEqual(expected);
    }
  });
}
