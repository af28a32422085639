// npm run bench -- [workload…] [--all] [--runs 5] [--write]
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import webpack from 'webpack';
import { root } from '../workspace.mjs';
import { drawChart } from './chart.mjs';
import { launchBrowser } from './page.mjs';
import { median, shortfalls, table, timesTable } from './report.mjs';
import { bundleSize, injectionTimes, tinyProjects } from './runtime.mjs';
import { checkSameOutput } from './same-output.mjs';
import { projects, workloads } from './workloads.mjs';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    all: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const names =
  positionals.length > 0
    ? positionals
    : Object.keys(workloads).filter((name) => flags.all || !workloads[name].optional);
const unknown = names.find((name) => !Object.hasOwn(workloads, name));
if (unknown)
  throw new Error(
    `There is no workload "${unknown}". There are: ${Object.keys(workloads).join(', ')}.`,
  );
const usualRuns = Math.max(3, Number(flags.runs));

/** Inside the checkout, where the projects find its packages. @param {string} name @param {Record<string, string>} files */
function layOut(name, files) {
  const folder = path.join(root, '.bench', name);
  fs.rmSync(folder, { recursive: true, force: true });
  for (const [file, text] of Object.entries({ ...files, 'package.json': '{}' })) {
    fs.mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    fs.writeFileSync(path.join(folder, file), text);
  }
  // webpack distrusts files that were written moments ago.
  const past = new Date(Date.now() - 60_000);
  for (const file of ['.', ...fs.readdirSync(folder, { recursive: true, encoding: 'utf8' })])
    fs.utimesSync(path.join(folder, file), past, past);
  return folder;
}

/** @param {import('./workloads.mjs').Workload} workload @param {string} folder @returns {import('./report.mjs').Result} */
function measure(workload, folder) {
  /** @param {string} side @returns {import('./report.mjs').Measurement} */
  const once = (side) =>
    JSON.parse(
      execFileSync(
        process.execPath,
        [path.join(root, 'scripts/bench/measure.mjs'), JSON.stringify(workload), side, folder],
        { cwd: folder, encoding: 'utf8' },
      ),
    );
  if (workload.kind === 'cache') workload.sides.forEach(once);
  const runs = workload.optional ? 3 : usualRuns;
  const rounds = Array.from({ length: runs }, (_, run) => {
    const round = workload.sides.map(once);
    const line = round.map(
      ({ seconds, modules }, index) =>
        `${workload.sides[index]} ${seconds.toFixed(2)} s${modules ? ` (${modules} modules)` : ''}`,
    );
    console.error(`${workload.title}, run ${run + 1} of ${runs}: ${line.join(', ')}`);
    return round;
  });
  const sides = workload.sides.map((side, index) => [
    side,
    {
      seconds: median(rounds.map((round) => round[index].seconds)),
      megabytes: median(rounds.map((round) => round[index].megabytes)),
    },
  ]);
  return { workload, sides: Object.fromEntries(sides) };
}

const results = [];
const inBrowser = [['In the browser', 'Ours', 'Peers']];
for (const name of names) {
  const workload = workloads[name];
  const folder = layOut(name, projects[workload.project]());
  results.push(measure(workload, folder));
  // The browser runs only between measurements.
  const browser = await launchBrowser();
  await checkSameOutput(browser, workload, folder);
  if (name === 'modules')
    inBrowser.push([
      'Injecting 1,000 sheets',
      ...(await injectionTimes(browser, folder)).map((time) => `${Math.round(time)} ms`),
    ]);
  await browser.close();
}
for (const [title, files] of Object.entries(tinyProjects)) {
  const folder = layOut('tiny', files);
  inBrowser.push([
    `Bundle with ${title}, minified and gzipped`,
    `${await bundleSize('ours', folder)} B`,
    `${await bundleSize('peers', folder)} B`,
  ]);
}

const machine = `${os.availableParallelism()} cores (${os.cpus()[0].model}), ${Math.round(os.totalmem() / 2 ** 30)} GB, ${os.type()}`;
const report = [
  `Median of ${usualRuns} runs${flags.all ? ' (3 for the last four workloads)' : ''} on ${machine}, Node ${process.versions.node}, webpack ${webpack.version}.`,
  timesTable(results),
  table(inBrowser),
].join('\n\n');
console.log(`\n${report}\n\nOur output equals the peers' in every workload.`);
for (const line of shortfalls(results)) console.log(`Short of its target. ${line}.`);

if (flags.write) {
  const page = path.join(root, 'docs/performance.md');
  fs.writeFileSync(
    page,
    fs
      .readFileSync(page, 'utf8')
      .replace(
        /(<!-- figures -->\n)[^]*(\n<!-- \/figures -->)/,
        (_, open, close) => open + report + close,
      ),
  );
  const charted = results.filter(
    ({ workload }) => !workload.kind && !workload.optional && workload.step !== 'replace',
  );
  fs.writeFileSync(path.join(root, 'docs/performance.svg'), drawChart(charted));
}
