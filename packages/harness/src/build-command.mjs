// A small stand-in for webpack-cli, run in a project's folder. It builds once for each request, and
// prints a report of each as JSON.
import { createRequire } from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

const require = createRequire(path.resolve('package.json'));
const reports = [];

for (const {
  config = 'webpack.config.js',
  host = 'webpack',
  env = {},
  mode = 'development',
  folder = 'dist',
} of JSON.parse(process.argv[2])) {
  const { default: exported } = await import(pathToFileURL(config).href);
  const options = typeof exported === 'function' ? exported(env, { mode }) : { mode, ...exported };
  const compiler = require(host)({
    ...options,
    output: { ...options.output, path: path.resolve(folder) },
  });
  /** @type {import('webpack').Stats} */
  const stats = await promisify(compiler.run).call(compiler);
  const shown = {
    all: false,
    errors: true,
    warnings: true,
    modules: true,
    cachedModules: true,
    orphanModules: true,
  };
  const { errors = [], warnings = [], modules = [] } = stats.toJson(shown);
  reports.push({
    node: process.versions.node,
    folder: path.resolve(folder),
    problems: [...errors, ...warnings].map(({ message }) => message),
    modules: modules.map(({ name, built }) => ({ name, built })),
  });
  await promisify(compiler.close).call(compiler);
}
console.log(JSON.stringify(reports));
