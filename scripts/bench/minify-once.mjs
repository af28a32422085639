// One measurement of a minifier, in a process of its own, printed as JSON:
// node minify-once.mjs <the module of ours, lightningcss or cssnano> <file…>
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { gzipSync } from 'node:zlib';
import { peakMegabytes } from './peak-memory.mjs';

const require = createRequire(import.meta.url);
const [tool, ...files] = process.argv.slice(2);
const sheets = files.map((file) => fs.readFileSync(file));

/** @param {Buffer} code @returns {Promise<Uint8Array | string>} */
async function minify(code) {
  if (tool === 'lightningcss') {
    // Without `errorRecovery`, it refuses the sheets that have a hack for an old browser.
    const options = { filename: 'a.css', code, minify: true, errorRecovery: true };
    return require('lightningcss').transform(options).code;
  }
  if (tool === 'cssnano') {
    const processor = require('postcss')([require('cssnano')()]);
    return (await processor.process(code, { from: undefined, map: false })).css;
  }
  return require(tool).minify(code).code;
}

// The time is that of all threads. It includes loading the minifier, and V8's compiling of it.
const before = process.cpuUsage();
const outputs = [];
for (const sheet of sheets) outputs.push(await minify(sheet));
const { user, system } = process.cpuUsage(before);
const megabytes = peakMegabytes();

const gzipped = outputs.map((output) => gzipSync(output).length);
console.log(JSON.stringify({ milliseconds: (user + system) / 1000, megabytes, gzipped }));
