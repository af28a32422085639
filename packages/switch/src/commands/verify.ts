// `x-switch --verify`: builds a copy of the project before and after a switch, and compares.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Documents } from '../files/documents';
import { readRecord } from '../files/record';
import { UserError } from '../files/user-error';
import { detectManager } from '../managers/detect';
import type { Options } from '../options';
import { TarballFolder } from '../plan/tarballs';
import { findWorkspace } from '../project/workspace';
import { runBuild } from '../verify/builds/build';
import { buildCommand } from '../verify/builds/command';
import { Installer, lastLines } from '../verify/builds/installer';
import { Shell } from '../verify/builds/shell';
import { compareBuilds } from '../verify/compare/builds';
import { contentDiffers } from '../verify/compare/other-files';
import { copyProject } from '../verify/copy/project';
import { Sandbox } from '../verify/copy/sandbox';
import { printVerdict, type Verdict } from './verdict';

/** Steps go to stderr, so that stdout holds only the result. */
const announce = (step: string): void => console.error(`${step}…`);

async function verdictFor(
  cwd: string,
  options: Options,
  sandbox: Sandbox,
  signal: AbortSignal,
): Promise<Verdict> {
  const workspace = findWorkspace(cwd);
  const documents = new Documents(workspace.root);
  const manager = await detectManager(documents);
  const command = buildCommand(options.command, workspace.nearest, manager);
  const record = readRecord(documents);
  const recordedFrom = record?.from && path.resolve(workspace.root, record.from);
  const from = options.from ? path.resolve(cwd, options.from) : recordedFrom;
  const tarballs = from && fs.realpathSync(new TarballFolder(from).folder);

  announce(`Copying the project to ${sandbox.folder}`);
  await copyProject(workspace, manager, sandbox);
  if (tarballs) await sandbox.copy(tarballs);
  const root = sandbox.mirror(workspace.root);
  const shell = new Shell(workspace.root, sandbox, signal);
  const installer = new Installer(root, manager, shell, sandbox);
  const setup = { command, root, cwd: sandbox.mirror(fs.realpathSync(cwd)), shell, sandbox };

  if (record) {
    announce('Undoing the switch in the copy, to have something to compare with');
    await installer.xSwitch('--undo');
    // Without a lockfile, an install would keep the stand-ins.
    const installs = workspace.folders.map((each) =>
      sandbox.mirror(path.join(each, 'node_modules')),
    );
    if (manager.lockfile?.exists === false) {
      for (const folder of installs) fs.rmSync(folder, { recursive: true, force: true });
    }
  }

  announce(`Installing with ${manager.name}`);
  await installer.installAsItIs();
  const original = await installer.survey();
  announce(`Building with the usual loaders: ${command}`);
  const before = await runBuild(setup, original, 'before');
  if (!before.succeeded) {
    const output = lastLines(before.output).replaceAll(root, workspace.root);
    throw new UserError(`The project does not build as it is. \`${command}\` fails:\n\n${output}`);
  }

  announce('Switching, and installing again');
  const plan = await installer.xSwitch(...(tarballs ? ['--from', sandbox.mirror(tarballs)] : []));
  await installer.installSwitched();
  const switched = await installer.survey();
  const installed = switched.ours.filter((name) => !original.ours.includes(name));
  if (installed.length === 0) {
    throw new UserError(
      `There is nothing to verify, because no loader was replaced.\n\n${plan.trim()}`,
    );
  }

  announce(`Building with the @x loaders: ${command}`);
  const after = await runBuild(setup, switched, 'after');
  announce('Comparing');
  let comparison = compareBuilds(before, after);
  if (after.succeeded && comparison.differences.some(({ change }) => change === contentDiffers)) {
    announce('Some files differ. Building once more, to see whether they change in every build');
    comparison = compareBuilds(before, after, await runBuild(setup, switched, 'again'));
  }
  const same = comparison.differences.length === 0;
  return { same, command, installed, ...comparison, timings: after.timings };
}

const stopSignals = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Prints the result, and gives the exit code. */
export async function verifySwitch(cwd: string, options: Options): Promise<number> {
  const interruption = new AbortController();
  const interrupt = (signal: NodeJS.Signals): void => interruption.abort(signal);
  for (const signal of stopSignals) process.on(signal, interrupt);
  const sandbox = new Sandbox(interruption.signal);

  try {
    const verdict = await verdictFor(cwd, options, sandbox, interruption.signal);
    const report = options.json
      ? [JSON.stringify(verdict, null, 2)]
      : ['', ...printVerdict(verdict)];
    console.log(report.filter(Boolean).join('\n\n'));
    return verdict.same ? 0 : 1;
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
    return 128 + os.constants.signals[interruption.signal.reason as NodeJS.Signals];
  } finally {
    if (options.keep) {
      const outputs = 'What the builds wrote is in its before/output and after/output.';
      console.error(`The copy is kept in ${sandbox.folder}. ${outputs}`);
    } else {
      sandbox.remove();
    }
    for (const signal of stopSignals) process.off(signal, interrupt);
  }
}
