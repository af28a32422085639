// Runs the sides of a workload in turns, so that the machine's drift falls on all of them alike.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { cacheFolderOf } from './config.mjs';
import { median } from './report.mjs';

/**
 * @typedef {import('./workloads.mjs').Workload} Workload
 * @typedef {import('./workloads.mjs').Side} Side
 * @typedef {import('./report.mjs').Measurement} Measurement
 * @typedef {Map<Side, Measurement>} Round
 */

const script = fileURLToPath(new URL('measure.mjs', import.meta.url));
export const fewestRuns = 3;

/** Node's arguments. @param {Workload} workload @param {string} side @param {string} folder */
export function measureCommand(workload, side, folder) {
  return [script, JSON.stringify(workload), side, folder];
}

/** @param {Workload} workload @param {Side} side @param {string} folder @returns {Measurement} */
function measureOnce(workload, side, folder) {
  if (workload.cache === 'cold') {
    fs.rmSync(cacheFolderOf(side, folder), { recursive: true, force: true });
  }
  const parameters = measureCommand(workload, side, folder);
  const printed = execFileSync(process.execPath, parameters, { cwd: folder, encoding: 'utf8' });
  return JSON.parse(printed);
}

/** @param {string} dist */
function shippedBytes(dist) {
  const files = fs.readdirSync(dist).filter((name) => /\.(css|js)$/.test(name));
  const sizes = files.map((name) => gzipSync(fs.readFileSync(path.join(dist, name))).length);
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** @param {Round[]} rounds @param {Side} side @returns {import('./report.mjs').SideResult} */
function summarize(rounds, side) {
  /** @param {Side} whose @param {keyof Measurement} figure */
  const medianOf = (whose, figure) =>
    median(rounds.flatMap((round) => round.get(whose)?.[figure] ?? []));
  const seconds = medianOf(side, 'seconds');
  return {
    seconds,
    megabytes: medianOf(side, 'megabytes'),
    busy: medianOf(side, 'busy'),
    ratio: seconds / medianOf('ours', 'seconds'),
  };
}

/**
 * @param {Workload} workload @param {string} folder @param {number} runs
 * @returns {import('./report.mjs').Result}
 */
export function measure(workload, folder, runs) {
  const allSides = [...workload.sides, ...(workload.forScale ?? [])];
  if (workload.cache === 'warm') for (const side of allSides) measureOnce(workload, side, folder);

  /** @type {Round[]} */
  const rounds = [];
  for (let run = 0; run < runs; run++) {
    const sides = run < fewestRuns ? allSides : workload.sides;
    const round = new Map(sides.map((side) => [side, measureOnce(workload, side, folder)]));
    const times = [...round].map(([side, { seconds }]) => `${side} ${seconds.toFixed(3)} s`);
    console.error(`${workload.title}, run ${run + 1} of ${runs}: ${times.join(', ')}`);
    rounds.push(round);
  }

  /** @type {import('./report.mjs').Result['sides']} */
  const sides = {};
  for (const side of allSides) {
    const dist = path.join(folder, `dist-${side}`);
    const shipped = workload.production ? shippedBytes(dist) : undefined;
    sides[side] = { ...summarize(rounds, side), shipped };
  }
  return { workload, runs, sides };
}
