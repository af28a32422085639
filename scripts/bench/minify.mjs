// The minifier against cssnano for size, and against bare Lightning CSS for CPU time.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { buildSync } from 'esbuild';
import { root } from '../workspace.mjs';
import { benchFolder } from './folders.mjs';
import { publishedSheets } from './published-sheets.mjs';
import { table } from './report.mjs';

/** @typedef {{ milliseconds: number, megabytes: number, gzipped: number[] }} Measurement */

const folder = path.join(benchFolder, 'minify');
const ours = path.join(folder, 'minifier.cjs');
const files = publishedSheets.map((name) => path.join(root, 'node_modules', name));

/** @param {string} tool @param {string[]} inputs @returns {Measurement} */
function measureOnce(tool, inputs) {
  const script = path.join(root, 'scripts/bench/minify-once.mjs');
  return JSON.parse(
    execFileSync(process.execPath, [script, tool, ...inputs], { encoding: 'utf8' }),
  );
}

/**
 * The run with the median time, for ours and for Lightning CSS. The two take turns.
 * @param {string[]} inputs @param {number} runs
 */
function measureBoth(inputs, runs) {
  const tools = [ours, 'lightningcss'];
  const rounds = Array.from({ length: runs }, () => tools.map((tool) => measureOnce(tool, inputs)));
  return tools.map((_, index) => {
    const sorted = rounds
      .map((round) => round[index])
      .sort((a, b) => a.milliseconds - b.milliseconds);
    return sorted[runs >> 1];
  });
}

/** @param {number[]} numbers */
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
/** @param {number} bytes */
const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;
/** @param {Measurement} measurement */
const time = ({ milliseconds }) => `${Math.round(milliseconds)} ms`;
/** @param {Measurement} measurement */
const memory = ({ megabytes }) => `${Math.round(megabytes)} MB`;

/** @param {number} runs */
function publishedTable(runs) {
  const [own, lightning] = measureBoth(files, runs);
  const cssnano = measureOnce('cssnano', files);
  const sides = [own, cssnano, lightning];
  /** @param {string} title @param {number[]} sizes */
  const row = (title, sizes) => [title, ...sizes.map(kilobytes), (sizes[0] / sizes[1]).toFixed(3)];
  const rows = publishedSheets.map((name, index) =>
    row(
      `\`${name}\``,
      sides.map(({ gzipped }) => gzipped[index]),
    ),
  );
  return table([
    ['Minified and gzipped', 'Ours', 'cssnano', 'Lightning CSS', 'Ours ÷ cssnano'],
    ...rows,
    row(
      'All',
      sides.map(({ gzipped }) => sum(gzipped)),
    ),
    ['CPU time for all', ...sides.map(time), (own.milliseconds / cssnano.milliseconds).toFixed(3)],
  ]);
}

/**
 * The published sheets in a row, again and again. Each round has other class names, or it would
 * only be dropped as a copy.
 * @param {number} megabytes
 */
function writeLargeSheet(megabytes) {
  const published = files.map((file) =>
    fs.readFileSync(file, 'utf8').replace(/^@(?:import|charset)\b.*/gm, ''),
  );
  let css = '';
  for (let round = 0; css.length < megabytes * 1e6; round++)
    css += published.join('\n').replace(/\.(?=[a-z][\w-]*[^;{}]*\{)/g, `.r${round}-`);
  const file = path.join(folder, `${megabytes}.css`);
  fs.writeFileSync(file, css.slice(0, css.lastIndexOf('\n}', megabytes * 1e6) + 2));
  return file;
}

/** @param {number} runs */
function growthTable(runs) {
  const rows = [0.25, 1, 5, 10, 20].map((megabytes) => {
    const file = writeLargeSheet(megabytes);
    const sides = measureBoth([file], runs);
    return [
      `${(fs.statSync(file).size / 1e6).toFixed(2)} MB`,
      ...sides.map(time),
      ...sides.map(memory),
    ];
  });
  const heads = ['CPU time, ours', 'Lightning CSS', 'Peak memory, ours', 'Lightning CSS'];
  return table([['One file, in a new process', ...heads], ...rows]);
}

/** @param {number} runs */
export function minifyTables(runs) {
  const entryPoints = [path.join(root, 'packages/minifier/src/minify.ts')];
  const tsconfig = path.join(root, 'tsconfig.base.json');
  buildSync({
    entryPoints,
    tsconfig,
    outfile: ours,
    bundle: true,
    platform: 'node',
    target: 'node20',
  });
  return `${publishedTable(runs)}\n\n${growthTable(runs)}`;
}
