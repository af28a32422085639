// Only webpack has these parts. On Rspack, the extraction plugin leaves the work to the host.
import { build } from '@x/harness/build';
import { requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import {
  buildUrlModule,
  executeAsset,
  hasHotReplacement,
  readAsset,
} from '@x/loader-kit/host/extraction';
import { describe, expect, test } from 'vitest';

const files = {
  'index.js': '',
  'loader.cjs': `module.exports = function () { return this.query.run(this).then(() => ''); };`,
  'plain.png': 'plain',
  'inline.svg': '<svg/>',
  'hosted.gif': 'hosted',
  'silent.ico': 'silent',
};
const assetRules = [
  { test: /\.svg$/, type: 'asset/inline' },
  { test: /\.gif$/, generator: { publicPath: 'https://cdn.test/', outputPath: 'o/' } },
  { test: /\.ico$/, generator: { emit: false } },
];

describe.each(['webpack', 'webpack-oldest'])('on %s', (host) => {
  test("an asset's address and files are read as running its module gives them", async () => {
    const summary = ({ url, files: emitted }) => [url, ...emitted.map(({ name }) => name)];
    const read = [];
    const executed = [];
    async function run(loader) {
      for (const name of ['plain.png', 'inline.svg', 'hosted.gif', 'silent.ico']) {
        const module = await buildUrlModule(loader, `./${name}`);
        read.push(summary(readAsset(loader, module, '/p/')));
        executed.push(summary(await executeAsset(loader, module, '/p/')));
      }
    }
    const project = createProject(files);
    const own = { test: /index\.js$/, loader: project.path('loader.cjs'), options: { run } };
    const output = { assetModuleFilename: '[name][ext]' };
    const result = await build(project, { output, module: { rules: [own, ...assetRules] } }, host);
    expect(result.errors).toEqual([]);
    expect(read).toEqual([
      ['/p/plain.png', 'plain.png'],
      ['data:image/svg+xml;base64,PHN2Zy8+'],
      ['https://cdn.test/hosted.gif', 'o/hosted.gif'],
      ['/p/silent.ico'],
    ]);
    expect(executed).toEqual(read);
  });

  test.each([true, false])('hot replacement is found when it is on: %s', async (isOn) => {
    const { HotModuleReplacementPlugin } = requireTool(host);
    const plugins = isOn ? [(compiler) => new HotModuleReplacementPlugin().apply(compiler)] : [];
    const { stats } = await build(createProject(files), { plugins }, host);
    expect(hasHotReplacement(stats.compilation)).toBe(isOn);
  });
});
