import path from 'node:path';
import { restoreEntries, settingsWithEntries } from '../edits/catalogs';
import { planEdits } from '../edits/edits';
import { createPlanning, type Planning } from '../edits/planning';
import { applyEdits, revertChanges, valueAt, type Change } from '../files/changes';
import { Documents } from '../files/documents';
import { relativePath } from '../files/paths';
import { readRecord, writeRecord } from '../files/record';
import { UserError } from '../files/user-error';
import { detectManager } from '../managers/detect';
import type { Options } from '../options';
import { standInsFor } from '../plan/stand-ins';
import { TarballFolder } from '../plan/tarballs';
import { findUses, isReplacement, type Use } from '../plan/uses';
import { pnpmSettingsFile } from '../project/catalogs';
import { readGraph, type Graph } from '../project/dependency-graph';
import { findWorkspace } from '../project/workspace';
import { relocateTarballs } from './relocate';
import { changeRows, finish, installCommand, loaderRows, table, type Report } from './report';

/** Someone who switches from tarballs may have no registry that has `@x/switch`. */
function verifyAdvice(tarballs: TarballFolder | undefined): string {
  const how = tarballs ? 'run x-switch again with --verify.' : 'run:\n\n  npx @x/switch --verify';
  return `To check that your CSS stays the same, and to see what you gain, ${how}`;
}

function tarballsOf(from: string | undefined, base: string): TarballFolder | undefined {
  return from === undefined ? undefined : new TarballFolder(path.resolve(base, from));
}

/**
 * Loaders that are declared and not installed, as after `npm install --omit=dev`. They cannot be
 * switched, since only an installed copy tells its major and its webpack.
 */
function uninstalledRows({ packages }: Graph): string[][] {
  return packages
    .filter(({ isOwn }) => isOwn)
    .flatMap(({ name: parent, manifest, dependencies }) => {
      const declared = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
      const loaders = declared.filter((name) => standInsFor(name).length > 0);
      const missing = loaders.filter((name) => !dependencies.some((each) => each.name === name));
      const reason = 'not installed; install, and run x-switch again';
      return missing.map((name) => [name, parent, reason]);
    });
}

function loaderTables({ uses, graph }: Planning): Report {
  const replaced = loaderRows(uses.filter(isReplacement), ({ standIn }) => standIn!.name);
  const kept = uses.filter(({ obstacle }) => obstacle);
  const left = loaderRows(kept, ({ obstacle }) => obstacle!);
  return [
    table(['Loader', 'Used by', 'Replaced with'], replaced),
    table(['Left as it is', 'Used by', 'Why'], [...left, ...uninstalledRows(graph)]),
  ];
}

function changeTable(changes: Change[]): string {
  const rows = changeRows(changes, ({ value }) => value ?? '(removed)');
  return table(['File', 'Key', 'Value'], rows);
}

function minifierAdvice({ packages }: Graph): string {
  const isInstalled = (name: string): boolean => packages.some((each) => each.name === name);
  if (!isInstalled('cssnano') || isInstalled('@x/minify-plugin')) return '';
  return (
    'This project has cssnano, which x-switch leaves in place. @x/minify-plugin is a faster CSS\n' +
    "minifier. To try it, install it and set optimization.minimizer: ['...', new MinifyPlugin()]."
  );
}

function whyNothingChanged(uses: Use[], install: string): string {
  const replacements = uses.filter(isReplacement);
  const isPending = replacements.some(({ installed, standIn }) => installed.name !== standIn.name);
  if (isPending) return `Nothing to change. Now run:\n\n  ${install}`;
  if (replacements.length > 0) return 'Nothing to change: the switch is complete.';
  if (uses.length > 0) return 'Nothing to change: no loader here can be replaced.';
  return 'Nothing to change: none of the loaders that x-switch replaces is installed.';
}

export async function switchProject(cwd: string, { from, dryRun }: Options): Promise<Report> {
  const workspace = findWorkspace(cwd);
  const { root } = workspace;
  const documents = new Documents(root);

  // Planning from the files as the user wrote them gives each run the same result, and drops
  // the overrides that an upgrade has made needless.
  const earlier = readRecord(documents);
  const { undone } = revertChanges(documents, earlier?.changes ?? []);

  const tarballs = tarballsOf(from, cwd) ?? tarballsOf(earlier?.from, root);
  const manager = await detectManager(documents);
  const install = installCommand(manager, root, cwd);
  const graph = readGraph(workspace, documents);
  if (graph.packages.every(({ isOwn }) => isOwn)) {
    const asSaved = new Documents(root);
    const moved = earlier && tarballs ? await relocateTarballs(asSaved, earlier, tarballs) : [];
    if (moved.length > 0) return [changeTable(moved), finish(asSaved, install, dryRun)];
    if (earlier?.from && tarballs)
      return [`The paths of the tarballs are right. Now run:\n\n  ${install}`];
    throw new UserError(
      `Nothing is installed in ${root}. Run \`${install}\`, and then run x-switch again.`,
    );
  }

  const uses = findUses(graph, manager.overrides, documents);
  const planning = createPlanning(graph, uses, manager, tarballs);
  const edits = planEdits(planning, earlier?.changes ?? []);
  const replaced = edits.map((edit) => ({ ...edit, before: valueAt(documents, edit) }));
  const recordedText = earlier ? earlier.catalogs : documents.open(pnpmSettingsFile).text;
  const catalogs = settingsWithEntries(documents, replaced, recordedText);
  const changes = applyEdits(documents, edits);
  const takenBack = undone.filter((change) => valueAt(documents, change) === change.before);
  restoreEntries(documents, takenBack, earlier?.catalogs);
  documents.keepEquivalents();
  const tables = loaderTables(planning);
  if (documents.changed().length === 0) return [...tables, whyNothingChanged(uses, install)];

  const locked = { ...manager.lockfile?.release?.(planning), ...earlier?.locked };
  const folder = tarballs && relativePath(root, tarballs.folder);
  writeRecord(documents, { from: folder, changes, locked, catalogs });
  const nextSteps = [finish(documents, install, dryRun), verifyAdvice(tarballs)];
  return [...tables, changeTable(changes), minifierAdvice(graph), ...nextSteps];
}
