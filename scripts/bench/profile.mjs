// node scripts/bench/profile.mjs <workload> [side]
// Builds one side once, and writes a CPU profile that Chromium's developer tools can open.
import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { benchFolder, layOut } from './folders.mjs';
import { projects } from './projects.mjs';
import { measureCommand } from './rounds.mjs';
import { workloads } from './workloads.mjs';

const [name, side = 'ours'] = process.argv.slice(2);
const workload = workloads[name];
if (!workload) throw new Error(`Name a workload: ${Object.keys(workloads).join(', ')}.`);

const folder = layOut(name, projects[workload.project]());
const profile = `${name}-${side}.cpuprofile`;
const flags = ['--cpu-prof', `--cpu-prof-dir=${benchFolder}`, `--cpu-prof-name=${profile}`];
const command = measureCommand(workload, side, folder);
execFileSync(process.execPath, [...flags, ...command], { cwd: folder, stdio: 'inherit' });
console.log(path.join(benchFolder, profile));
