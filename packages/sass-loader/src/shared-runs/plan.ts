// Decides whether an entry can be in a run with others and neither affect nor notice them.
//
// In a shared run each entry is a module, and what it loads with `@import` is evaluated in its own
// scope. Only `@use` and `@forward` reach something that the entries have in common, because Sass
// evaluates a module once a run. There are two safe ways to deal with that:
//
// - Entries that load the same modules in the same order, and cannot change them afterwards,
//   share them. Those modules are the run's "prelude".
// - Any other entry gets private copies of its modules, and shares only what it imports.
import { remember } from '@x/loader-kit/common/remember';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { hasVersion } from '../prepare/implementation';
import { callsUserCode, syntaxOf } from '../prepare/settings';
import type { Task } from '../prepare/task';
import { leadsToDependency } from '../resolve/dependencies';
import type { Edge } from '../resolve/import-graph';
import { isInPackage } from '../resolve/through-webpack';
import { effectsOf, type Effects, type LoadRule } from './effects';

/** A load rule, with the file that it leads to. */
export interface Link extends LoadRule {
  file: string;
  /** Whether `quietDeps` silences that file. */
  isDependency: boolean;
}

interface Analysed {
  effects: Effects;
  links: Link[];
}

/** By file, the entry first. */
type AnalysedFiles = Map<string, Analysed>;

export interface Plan {
  task: Task;
  files: AnalysedFiles;
  /** The entry's rules that load shared modules. */
  prelude: Link[];
  /** The files that Sass must take for new, whichever other entry has loaded them. */
  privateFiles: Set<string>;
}

/** Options that cannot carry anything from one entry to the next. */
const plainOptions = new Set(
  `alertAscii alertColor charset fatalDeprecations functions futureDeprecations importers loadPaths
  quietDeps silenceDeprecations sourceMapIncludeSources style syntax verbose`.split(/\s+/),
);

function hasPlainSettings({ job, sass, method, settings }: Task): boolean {
  // Before 1.75, Sass reuses an importer's answer for the same request from any other folder.
  if (!job.shares || method !== 'stock' || !hasVersion(sass, 1, 75)) return false;
  if (callsUserCode(settings) || (settings.quietDeps && isInPackage(job.entry.file))) return false;
  const given = Object.keys(settings).filter((name) => settings[name] !== undefined);
  return given.every((name) => plainOptions.has(name));
}

/** The one file that a rule loads. Nothing for a glob, a miss, or an `@import` that stays CSS. */
function fileLoadedBy(rule: LoadRule, edge: Edge | undefined): string | undefined {
  if (edge?.request !== rule.request || edge.fromImport !== rule.fromImport) return undefined;
  const hasOtherScheme = /^(?!pkg:)[a-z][a-z\d+.-]*:/i.test(rule.request);
  const { found } = edge;
  if (hasOtherScheme || found?.files.length !== 1 || found.via === 'glob') return undefined;
  return found.files[0];
}

/**
 * The effects and links of every file that the entry loads. Gives nothing unless each is
 * understood, and its parse agrees with the import graph.
 */
function analyse(task: Task): AnalysedFiles | undefined {
  const { job, graph, settings } = task;
  const known = oncePerCompilation(job.loader, effectsOf, () => new Map<string, Effects | null>());
  const files: AnalysedFiles = new Map();
  const dependencies = new Map([[job.entry.file, false]]);
  // The graph's edges come file by file, in the order of its sheets.
  let nextEdge = 0;

  for (const [importer, { text, loads }] of graph.sheets) {
    const effects =
      importer === job.entry.file
        ? effectsOf(text, settings.syntax)
        : remember(known, importer, () => effectsOf(text, syntaxOf(importer)) ?? null);
    if (effects?.loads.length !== loads.length) return undefined;

    const links: Link[] = [];
    for (const rule of effects.loads) {
      const edge = graph.edges[nextEdge++];
      const file = fileLoadedBy(rule, edge);
      if (!file || !graph.sheets.has(file) || file === job.entry.file) return undefined;
      const isSilenced = dependencies.get(importer) || leadsToDependency(task, edge);
      const isDependency = Boolean(settings.quietDeps) && isSilenced;
      // A file that is a dependency by one route and not by another warns as the first route says.
      if (remember(dependencies, file, () => isDependency) !== isDependency) return undefined;
      links.push({ ...rule, file, isDependency });
    }
    files.set(importer, { effects, links });
  }
  return files;
}

/** The files that `links` lead to, and all that those load by a link that `follows` accepts. */
function reachedBy(
  files: AnalysedFiles,
  links: Link[],
  follows: (link: Link) => boolean,
): Analysed[] {
  const reached = new Set(links.filter(follows).map(({ file }) => file));
  for (const file of reached)
    for (const link of files.get(file)!.links) if (follows(link)) reached.add(link.file);
  return [...reached].map((file) => files.get(file)!);
}

const isImport = (link: Link): boolean => link.fromImport;
const isModule = (link: Link): boolean => !link.fromImport;

/** Whether `name` may be a variable of one of the modules, under any of their prefixes. */
function isModuleVariable(name: string, modules: Effects[]): boolean {
  const isBehind = (prefix: string): boolean =>
    name.startsWith(prefix) && isModuleVariable(name.slice(prefix.length), modules);
  return modules.some(({ globals, prefixes }) => globals.has(name) || prefixes.some(isBehind));
}

/** True if the entry finds its modules as it would alone, and leaves them so. */
function leavesModulesAsLoaded(files: AnalysedFiles, entry: Analysed): boolean {
  const rules = entry.links.filter(isModule);
  const imported = reachedBy(files, entry.links, isImport);
  const own = [entry, ...imported].map(({ effects }) => effects);
  const modules = reachedBy(files, rules, () => true).map(({ effects }) => effects);

  const loadsPlainly =
    rules.every(({ isConfigured }) => !isConfigured) &&
    !entry.effects.hasVariableBetweenModules &&
    imported.every(({ links }) => links.every(isImport));
  const modulesAreConstant = modules.every((each) => !each.callsKeepState && !each.isRandom);

  const seesVariables = rules.some(({ hasNoNamespace }) => hasNoNamespace);
  const globals = seesVariables ? own.flatMap((each) => [...each.globals]) : [];
  const keepsVariables =
    own.every(({ assignsThroughNamespace }) => !assignsThroughNamespace) &&
    globals.every((name) => !isModuleVariable(name, modules));

  const mayExtend = own.some((each) => each.extends) || modules.some((each) => each.callsExtend);
  const modulesHaveCss = modules.some(({ addsCss }) => addsCss);
  const keepsCss = !modulesHaveCss || (!mayExtend && !entry.effects.hasCommentBeforeModule);

  return loadsPlainly && modulesAreConstant && keepsVariables && keepsCss;
}

/** The entry's modules, unless one of them has to be a shared file or is loaded by one. */
function modulesToCopy(files: AnalysedFiles): string[] | undefined {
  const links = [...files.values()].flatMap((analysed) => analysed.links);
  const modules = links.filter(isModule).map(({ file }) => file);
  const isOnlyImported = ({ file }: Link): boolean =>
    !modules.includes(file) && files.get(file)!.links.every(isImport);
  return links.filter(isImport).every(isOnlyImported) ? modules : undefined;
}

/** How the entry can take part in a shared run. Gives nothing unless that is shown to be safe. */
export function planFor(task: Task): Plan | undefined {
  const files = hasPlainSettings(task) ? analyse(task) : undefined;
  if (!files) return undefined;
  const entryFile = task.job.entry.file;
  const entry = files.get(entryFile)!;
  if (leavesModulesAsLoaded(files, entry)) {
    const prelude = entry.links.filter(isModule);
    return { task, files, prelude, privateFiles: new Set([entryFile]) };
  }
  const copied = modulesToCopy(files);
  return copied && { task, files, prelude: [], privateFiles: new Set([entryFile, ...copied]) };
}
