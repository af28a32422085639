// Builds fixtures/demo or, with --serve, serves it with hot replacement.
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import webpack from 'webpack';
import config from '../fixtures/demo/webpack.config.js';

const compiler = webpack({
  .../** @type {import('webpack').Configuration} */ (config),
  stats: 'minimal',
});

if (process.argv.includes('--serve')) {
  const { default: DevServer } = await import('webpack-dev-server');
  await new DevServer({ host: 'localhost', hot: true, static: false }, compiler).start();
} else {
  compiler.run((error, stats) => {
    if (error || !stats) throw error;
    console.log(stats.toString('minimal'));
    const page = pathToFileURL(path.join(config.output.path, 'index.html'));
    if (stats.hasErrors()) process.exitCode = 1;
    else console.log(`\nThe demo is built. Open ${page}`);
    compiler.close(() => {});
  });
}
