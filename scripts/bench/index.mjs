// npm run bench -- [workload…] [--all] [--runs 9] [--write]
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import webpack from 'webpack';
import { root } from '../workspace.mjs';
import { drawChart } from './chart.mjs';
import { cssTypesTable, scopingTable, toolchainTable } from './commands.mjs';
import { benchFolder, layOut } from './folders.mjs';
import { minifyTables } from './minify.mjs';
import { launchBrowser } from './page.mjs';
import { projects } from './projects.mjs';
import { shippedTable, shortfalls, timesTable } from './report.mjs';
import { fewestRuns, measure } from './rounds.mjs';
import { routesTable } from './routes.mjs';
import { runtimeTable } from './runtime.mjs';
import { checkSameOutput } from './same-output.mjs';
import { workloads } from './workloads.mjs';

/**
 * @typedef {import('./report.mjs').Result} Result
 * @typedef {Record<string, Result | string>} Findings by name: a result, or a whole table
 */

/**
 * Measurements that are no webpack build, and make a table of their own.
 * @type {Record<string, { run(runs: number): string | Promise<string>, optional?: boolean }>}
 */
const extras = {
  toolchain: { run: toolchainTable, optional: true },
  'css-types': { run: cssTypesTable },
  scoping: { run: scopingTable },
  runtime: { run: runtimeTable },
  routes: { run: routesTable },
  minify: { run: minifyTables },
};

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: String(fewestRuns) },
    all: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const everything = { ...workloads, ...extras };
const allNames = Object.keys(everything);

function chosenNames() {
  const unknown = positionals.find((name) => !allNames.includes(name));
  if (unknown) throw new Error(`There is no "${unknown}". There are: ${allNames.join(', ')}.`);
  if (positionals.length > 0) return positionals;
  return allNames.filter((name) => flags.all || !everything[name].optional);
}

/** @param {string} name @param {number} runs */
async function runWorkload(name, runs) {
  const workload = workloads[name];
  const folder = layOut(name, projects[workload.project]());
  const result = measure(workload, folder, runs);
  if (!result.sides.peers) return result;
  // The browser runs only between measurements.
  const browser = await launchBrowser();
  await checkSameOutput(browser, workload, folder);
  await browser.close();
  return result;
}

/** @param {Findings} findings @returns {Result[]} */
const resultsIn = (findings) =>
  allNames.map((name) => findings[name]).filter((each) => typeof each === 'object');

/** @param {Findings} findings */
function reportOf(findings) {
  const cores = `${os.availableParallelism()} cores (${os.cpus()[0].model})`;
  const memory = `${Math.round(os.totalmem() / 2 ** 30)} GB`;
  const versions = `Node ${process.versions.node}, webpack ${webpack.version}`;
  const results = resultsIn(findings);
  return [
    `Medians, on ${cores}, ${memory}, ${os.type()}, ${versions}.`,
    timesTable(results),
    ...results.filter(({ workload }) => workload.sizeTarget).map(shippedTable),
    ...Object.keys(extras).flatMap((name) => findings[name] ?? []),
  ].join('\n\n');
}

/** @param {Findings} findings */
function writeDocs(findings) {
  const page = path.join(root, 'docs/performance.md');
  const figures = /(?<=<!-- figures -->\n)[^]*(?=\n<!-- \/figures -->)/;
  const text = fs.readFileSync(page, 'utf8').replace(figures, () => reportOf(findings));
  fs.writeFileSync(page, text);
  const charted = resultsIn(findings).filter(({ workload: { edit, cache, optional, step } }) => {
    return !edit && !cache && !optional && step !== 'replace';
  });
  fs.writeFileSync(path.join(root, 'docs/performance.svg'), drawChart(charted));
}

// The whole benchmark is long, so it can be run in parts: the docs get the latest of each.
const latestFile = path.join(benchFolder, 'latest.json');
/** @type {Findings} */
const latest = fs.existsSync(latestFile) ? JSON.parse(fs.readFileSync(latestFile, 'utf8')) : {};
/** @type {Findings} */
const findings = {};
for (const name of chosenNames()) {
  const runs = everything[name].optional ? fewestRuns : Math.max(fewestRuns, Number(flags.runs));
  findings[name] = await (name in extras ? extras[name].run(runs) : runWorkload(name, runs));
  latest[name] = findings[name];
  fs.writeFileSync(latestFile, JSON.stringify(latest));
}

console.log(`\n${reportOf(findings)}\n\nOur output equals that of the usual loaders.`);
for (const line of resultsIn(findings).flatMap(shortfalls)) console.log(`Short. ${line}.`);
if (flags.write) writeDocs(latest);
