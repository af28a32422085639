import { build } from '@x/harness/build';
import { rulesOf } from '@x/harness/compare-css';
import { createProject } from '@x/harness/project';
import { expect, test } from 'vitest';
import { cutModules, largeSheets } from '../../../scripts/bench/stylesheets.mjs';

async function buildBoth(files, requests, options = {}) {
  const requires = requests.map((request) => `require(${JSON.stringify(request)})`);
  const project = createProject({
    ...files,
    'index.js': `module.exports = [${requires}];`,
  });
  const results = [];
  for (const loader of ['@x/css-loader', 'css-loader']) {
    const result = await build(project, {
      module: { rules: [{ test: /\.css$/, loader, options }] },
    });
    expect(result.errors).toEqual([]);
    const sheets = result
      .execute<any[]>()
      .map(({ default: list, ...names }) => ({ names, css: String(list) }));
    results.push({ sheets, assets: result.assets, warnings: result.warnings });
  }
  return results;
}

const published = [...largeSheets, 'katex/dist/katex.css', 'animate.css/animate.css'];

test.each([false, true])(
  'published stylesheets equal the peer’s, with modules: %s',
  async (modules) => {
    const [ours, peers] = await buildBoth({}, published, { modules });
    expect(ours.warnings).toEqual([]);
    expect(ours.assets).toEqual(peers.assets);
    for (const [index, { css, names }] of ours.sheets.entries()) {
      expect(names, published[index]).toEqual(peers.sheets[index].names);
      expect(rulesOf(css), published[index]).toEqual(rulesOf(peers.sheets[index].css));
    }
  },
);

// The benchmark itself compares all 1,000.
test('every fifth of the benchmark’s modules equals the peer’s', async () => {
  const files = Object.fromEntries(
    cutModules(1000)
      .filter((_, index) => index % 5 === 0)
      .map((text, index) => [`m${index}.module.css`, text]),
  );
  const [ours, peers] = await buildBoth(
    files,
    Object.keys(files).map((name) => `./${name}`),
  );
  expect(ours.sheets).toHaveLength(200);
  for (const [index, { css, names }] of ours.sheets.entries()) {
    expect(names).toEqual(peers.sheets[index].names);
    expect(rulesOf(css)).toEqual(rulesOf(peers.sheets[index].css));
  }
});
