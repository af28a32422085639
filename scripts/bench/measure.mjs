// One measurement, in a process of its own, printed as JSON:
// node measure.mjs <workload as JSON> <side> <folder>
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { performance } from 'node:perf_hooks';
import { root } from '../workspace.mjs';
import { configFor, hostOf, sassOptions, stylusKit } from './config.mjs';
import { peakMegabytes } from './peak-memory.mjs';

const require = createRequire(import.meta.url);
/** @type {import('./workloads.mjs').Workload} */
const workload = JSON.parse(process.argv[2]);
const side = /** @type {import('./workloads.mjs').Side} */ (process.argv[3]);
const folder = process.argv[4];

/** @returns {import('webpack').Compiler} */
const createCompiler = () => hostOf(workload)(configFor(workload, side, folder));

/** @param {Error | null} error @param {import('webpack').Stats} [stats] @returns {asserts stats} */
function check(error, stats) {
  if (error || !stats || stats.hasErrors())
    throw error ?? new Error(stats?.toString('errors-only'));
}

/** From the start of the process to the files on disk. */
function build() {
  const compiler = createCompiler();
  return new Promise((done) => {
    compiler.run((error, stats) => {
      check(error, stats);
      compiler.close(() => done({ seconds: performance.now() / 1000 }));
    });
  });
}

/** The median of five rebuilds, each after an edit to one file. @param {string} file */
function rebuild(file) {
  const text = fs.readFileSync(file, 'utf8');
  /** @type {number[]} */
  const times = [];
  let edited = false;
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  return new Promise((done) => {
    const watching = createCompiler().watch({ aggregateTimeout: 20 }, (error, stats) => {
      check(error, stats);
      if (edited) times.push((stats.endTime - stats.startTime) / 1000);
      edited = false;
      clearTimeout(timer);
      if (times.length === 5) {
        watching?.close(() => done({ seconds: times.toSorted((a, b) => a - b)[2] }));
        fs.writeFileSync(file, text);
        return;
      }
      timer = setTimeout(() => {
        edited = true;
        fs.writeFileSync(file, `${text}.edited { top: ${times.length}px }`);
      }, 500);
    });
  });
}

/** The compiler alone, called once for each entry with no webpack around it. */
async function compile() {
  const paths = [path.join(root, 'node_modules')];
  const entries = fs
    .readdirSync(path.join(folder, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((name) => name.includes('sheet'));
  const sass = workload.step === 'sass' && (await require('sass-embedded').initAsyncCompiler());
  await Promise.all(
    entries.map((name) => {
      const filename = path.join(folder, 'src', name);
      if (sass)
        return sass.compileAsync(filename, {
          .../** @type {object} */ (sassOptions),
          loadPaths: paths,
        });
      return require(String(workload.step)).render(fs.readFileSync(filename, 'utf8'), {
        filename,
        paths: [...paths, stylusKit],
      });
    }),
  );
  if (sass) await sass.dispose();
  return { seconds: performance.now() / 1000 };
}

function measure() {
  if (side === 'compiler') return compile();
  return workload.edit ? rebuild(path.join(folder, workload.edit)) : build();
}

const { seconds } = await measure();
const megabytes = peakMegabytes();
const busy = (performance.now() - performance.eventLoopUtilization().idle) / 1000;
console.log(JSON.stringify({ seconds, megabytes, busy }));
