// One build for `routes.mjs`, in a process of its own, printed as JSON:
// node routes-build.mjs <folder> <ours | usual> <production | hot>
import webpack from 'webpack';
import { configFor } from './config.mjs';

const [folder, side, mode] = process.argv.slice(2);
const workload = { title: '', project: '', sides: [], extract: true, production: mode !== 'hot' };
const config = configFor(workload, side === 'ours' ? 'ours' : 'peers', folder);
if (mode === 'hot') config.plugins?.push(new webpack.HotModuleReplacementPlugin());
// Neither side minifies, so that the sizes show copies and nothing else.
const compiler = webpack({ ...config, optimization: { minimize: false } });

let arranging = 0;
compiler.hooks.thisCompilation.tap('bench', ({ hooks }) => {
  hooks.afterOptimizeChunks.tap({ name: 'bench', stage: -1 }, () => {
    arranging -= performance.now() / 1000;
  });
  hooks.afterOptimizeChunks.tap({ name: 'bench', stage: 1 }, () => {
    arranging += performance.now() / 1000;
  });
});

compiler.run((error, stats) => {
  if (error || !stats || stats.hasErrors())
    throw error ?? new Error(stats?.toString('errors-only'));
  const files = stats.compilation.getAssets().filter(({ name }) => name.endsWith('.css'));
  const bytes = files.reduce((total, { source }) => total + source.size(), 0);
  console.log(JSON.stringify({ seconds: performance.now() / 1000, arranging, bytes }));
});
