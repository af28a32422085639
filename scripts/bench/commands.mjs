// Times whole commands: a framework's build, `x-css-types`, and the CSS loader alone.
import { execFileSync, execSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { packagesFolder, root } from '../workspace.mjs';
import { appProject } from './app.mjs';
import { layOut, writeFiles } from './folders.mjs';
import { projects } from './projects.mjs';
import { median, table } from './report.mjs';

/** @param {string} cwd @param {string[]} parameters Node's */
function secondsOf(cwd, ...parameters) {
  const started = performance.now();
  execFileSync(process.execPath, parameters, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  return (performance.now() - started) / 1000;
}

/** @param {string} name the package's folder */
function commandOf(name) {
  const folder = path.join(packagesFolder, name);
  const { bin } = JSON.parse(fs.readFileSync(path.join(folder, 'package.json'), 'utf8'));
  return path.join(folder, Object.values(bin)[0]);
}

/** @param {number[]} times */
const medianText = (times) => `${median(times).toFixed(2)} s`;

/** @param {number} runs */
export function cssTypesTable(runs) {
  const files = projects.modules();
  const times = Array.from({ length: runs }, () => {
    const folder = layOut('css-types', files);
    const seconds = secondsOf(folder, commandOf('css-types'), 'src');
    const written = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const count = written.filter((name) => name.endsWith('.ts')).length;
    if (count !== 1000) throw new Error(`x-css-types wrote ${count} declarations, and not 1,000.`);
    return seconds;
  });
  const row = ['`x-css-types`, 1,000 CSS Modules', String(runs), medianText(times)];
  return table([['Command', 'Runs', 'Time'], row]);
}

const everyKind = { dashedIdents: true, container: true, grid: true, customIdents: true };

/** What scoping every kind of name costs in the loader itself. @param {number} runs */
export function scopingTable(runs) {
  const folder = layOut('scoping', projects.modules());
  const script = path.join(root, 'scripts/bench/loader-alone.mjs');
  /** @param {object} modules */
  const timeWith = (modules) => {
    return Number(execFileSync(process.execPath, [script, folder, JSON.stringify(modules)]));
  };
  const settings = [{}, { ...everyKind, layer: 'modules' }];
  const rounds = Array.from({ length: runs }, () => settings.map(timeWith));
  const times = [0, 1].map((side) => medianText(rounds.map((round) => round[side])));
  const growth = median(rounds.map(([off, on]) => on / off - 1));
  return table([
    ['`@x/css-loader` alone', 'Runs', 'Classes only', 'Every kind of name, and a layer', 'Growth'],
    ['1,000 CSS Modules', String(runs), ...times, `${Math.round(growth * 100)}%`],
  ]);
}

function reactAppFiles() {
  const sources = Object.entries(appProject(1000, 's'));
  const dependencies = { react: '^18', 'react-dom': '^18', 'react-scripts': '5.0.1' };
  return {
    ...Object.fromEntries(sources.map(([name, text]) => [`src/${name}`, text])),
    'public/index.html': '<!doctype html><title>App</title>',
    'package.json': JSON.stringify({ private: true, browserslist: ['defaults'], dependencies }),
  };
}

/** @param {string} cwd */
function install(cwd) {
  execSync('npm install --prefer-offline --no-audit --no-fund --loglevel=error', { cwd });
}

/** With an empty cache, as on a build server. @param {string} folder */
function timeReactBuild(folder) {
  fs.rmSync(path.join(folder, 'node_modules/.cache'), { recursive: true, force: true });
  return secondsOf(folder, 'node_modules/react-scripts/scripts/build.js');
}

/**
 * `react-scripts build` before and after `x-switch`. It needs the registry.
 * @param {number} runs
 */
export function toolchainTable(runs) {
  // Outside the checkout, whose workspace `x-switch` would take for the project's.
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'x-bench-'));
  const [before, after] = ['before', 'after'].map((name) => path.join(scratch, name));
  try {
    writeFiles(before, reactAppFiles());
    install(before);
    fs.cpSync(before, after, { recursive: true, verbatimSymlinks: true });
    execFileSync(process.execPath, [path.join(root, 'scripts/pack.mjs')]);
    const switching = [commandOf('switch'), '--from', path.join(root, 'tarballs')];
    execFileSync(process.execPath, switching, { cwd: after });
    install(after);

    const rounds = Array.from({ length: runs }, () => [before, after].map(timeReactBuild));
    const times = [0, 1].map((side) => medianText(rounds.map((round) => round[side])));
    const ratio = median(rounds.map(([theirs, ours]) => theirs / ours));
    return table([
      ['Whole toolchain', 'Runs', 'As shipped', 'After `x-switch`', 'Speed-up'],
      ['App, `react-scripts build`', String(runs), ...times, `${ratio.toFixed(2)}×`],
    ]);
  } finally {
    fs.rmSync(scratch, { recursive: true, force: true });
  }
}
