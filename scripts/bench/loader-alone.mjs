// node loader-alone.mjs <folder> <options of `modules`, as JSON>
// Prints the seconds that @x/css-loader takes for a project's stylesheets, with no webpack around.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { runLoaders } from 'loader-runner';
import webpack from 'webpack';
import { packagesFolder } from '../workspace.mjs';

const [folder, modules] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const loader = require.resolve(path.join(packagesFolder, 'css-loader'));
const loaders = [{ loader, options: { modules: JSON.parse(modules) } }];
const utils = { createHash: webpack.util.createHash };

const names = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
const files = names.filter((name) => name.endsWith('.css')).map((name) => path.join(folder, name));
const texts = new Map(files.map((file) => [file, fs.readFileSync(file)]));

/** @param {string} file @param {(error: null, text: Buffer) => void} done */
const readResource = (file, done) => done(null, /** @type {Buffer} */ (texts.get(file)));

const started = performance.now();
for (const resource of files) {
  const context = { rootContext: folder, utils, emitWarning() {} };
  await promisify(runLoaders)({ resource, loaders, context, readResource });
}
console.log((performance.now() - started) / 1000);
