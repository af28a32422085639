// Decides whether an entry can be in a run with others and neither affect nor notice them.
//
// In a shared run each entry is a module, and what it loads with `@import` is evaluated in its own
// scope. Only `@use` and `@forward` reach something that the entries have in common, because Sass
// evaluates a module once a run. There are two safe ways to deal with that:
//
// - Entries that load the same modules in the same order share them, if all that they can change
//   there is put back afterwards (`module-state.ts`). Those modules are the run's "prelude".
// - Any other entry gets private copies of its modules, and shares only what it imports.
import { remember } from '@x/loader-kit/common/remember';
import { relativePath } from '@x/loader-kit/common/paths';
import { oncePerCompilation, rootOf } from '@x/loader-kit/host/context';
import { hasVersion } from '../prepare/implementation';
import { callsUserCode, syntaxOf } from '../prepare/settings';
import type { Task } from '../prepare/task';
import { leadsToDependency } from '../resolve/dependencies';
import type { Edge } from '../resolve/import-graph';
import { isInPackage } from '../resolve/through-webpack';
import { effectsOf, type Effects, type LoadRule } from './effects';
import { bodiesReachedBy, namesBehind } from './reach';
import { reasons } from './reasons';

/** A load rule, with the file that it leads to. */
export interface Link extends LoadRule {
  file: string;
  /** Whether `quietDeps` silences that file. */
  isDependency: boolean;
}

export interface Analysed {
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
  /** Why it needs copies of its modules, if it does. */
  whyCopies?: string;
}

/** Options that cannot carry anything from one entry to the next. */
const plainOptions = new Set(
  `alertAscii alertColor charset fatalDeprecations functions futureDeprecations importers loadPaths
  logger quietDeps silenceDeprecations sourceMapIncludeSources style syntax verbose`.split(/\s+/),
);

function whySettingsForbid({ job, sass, method, settings }: Task): string | undefined {
  if (!job.shares) return reasons.switchedOff;
  // Before 1.75, Sass reuses an importer's answer for the same request from any other folder.
  if (method !== 'stock' || !hasVersion(sass, 1, 75)) return reasons.otherApi;
  if (callsUserCode(sass, settings)) return reasons.userCode;
  if (settings.quietDeps && isInPackage(job.entry.file)) return reasons.entryInPackage;
  const given = Object.keys(settings).filter((name) => settings[name] !== undefined);
  const unknown = given.find((name) => !plainOptions.has(name));
  return unknown && reasons.option(unknown);
}

/** The one file that a rule loads. Nothing for a glob, a miss, or an `@import` that stays CSS. */
function fileLoadedBy(rule: LoadRule, edge: Edge | undefined): string | undefined {
  if (edge?.request !== rule.request || edge.fromImport !== rule.fromImport) return undefined;
  const hasOtherScheme = /^(?!pkg:)[a-z][a-z\d+.-]*:/i.test(rule.request);
  const { found } = edge;
  if (hasOtherScheme || found?.files.length !== 1 || found.via === 'glob') return undefined;
  return found.files[0];
}

/** A design system has thousands of rules, and nearly all lead to the same file for each entry. */
const latestLinks = new WeakMap<LoadRule, Link>();

function linkOf(rule: LoadRule, file: string, isDependency: boolean): Link {
  const latest = latestLinks.get(rule);
  if (latest?.file === file && latest.isDependency === isDependency) return latest;
  const link = { ...rule, file, isDependency };
  latestLinks.set(rule, link);
  return link;
}

/**
 * The effects and links of every file that the entry loads. Gives a reason unless each is
 * understood, and its parse agrees with the import graph.
 */
function analyse(task: Task): AnalysedFiles | string {
  const { job, graph, settings } = task;
  const known = oncePerCompilation(job.loader, effectsOf, () => new Map<string, Effects | null>());
  const files: AnalysedFiles = new Map();
  const dependencies = new Map([[job.entry.file, false]]);
  // The graph's edges come file by file, in the order of its sheets.
  let nextEdge = 0;
  const nameOf = (file: string): string => relativePath(rootOf(job.loader), file);

  for (const [importer, { text, loads }] of graph.sheets) {
    const effects =
      importer === job.entry.file
        ? effectsOf(text, settings.syntax)
        : remember(known, importer, () => effectsOf(text, syntaxOf(importer)) ?? null);
    if (effects?.loads.length !== loads.length) return reasons.notUnderstood(nameOf(importer));

    const links: Link[] = [];
    for (const rule of effects.loads) {
      const edge = graph.edges[nextEdge++];
      const file = fileLoadedBy(rule, edge);
      if (!file || !graph.sheets.has(file) || file === job.entry.file)
        return reasons.unclearLoad(nameOf(importer), rule.request);
      const isDependency =
        Boolean(settings.quietDeps) &&
        (dependencies.get(importer) || leadsToDependency(task, edge));
      // A file that is a dependency by one route and not by another warns as the first route says.
      if (remember(dependencies, file, () => isDependency) !== isDependency)
        return reasons.twoRoutes(nameOf(file));
      links.push(linkOf(rule, file, isDependency));
    }
    files.set(importer, { effects, links });
  }
  return files;
}

/** The files that `links` lead to, and all that those load by a link that `follows` accepts. */
export function reachedBy(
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

/** Whether the entry's `own` files may assign to a variable of one of the modules. */
function assignsToModules(rules: Link[], own: Effects[], modules: Effects[]): boolean {
  if (own.some(({ assignsThroughNamespace }) => assignsThroughNamespace)) return true;
  if (!rules.some(({ hasNoNamespace }) => hasNoNamespace)) return false;
  const prefixes = new Set(modules.flatMap((effects) => effects.prefixes));
  const assigned = own.flatMap(({ globals }) => [...globals]);
  const names = assigned.flatMap((name) => namesBehind(name, prefixes));
  return names.some((name) => modules.some(({ globals }) => globals.has(name)));
}

/** Nothing, if the entry finds its modules as it would alone, and the run can leave them so. */
function whyNoSharedModules(files: AnalysedFiles, entry: Analysed): string | undefined {
  const rules = entry.links.filter(isModule);
  const imported = reachedBy(files, entry.links, isImport);
  const own = [entry, ...imported].map(({ effects }) => effects);
  const modules = reachedBy(files, rules, () => true).map(({ effects }) => effects);

  if (rules.some(({ isConfigured }) => isConfigured)) return reasons.configures;
  if (entry.effects.hasVariableBetweenModules) return reasons.variableBetweenModules;
  if (imported.some(({ links }) => links.some(isModule))) return reasons.importsModules;
  if (modules.some((each) => each.hasClosures || each.isRandom)) return reasons.hiddenState;
  if (assignsToModules(rules, own, modules)) return reasons.assigns;

  const modulesHaveCss = bodiesReachedBy(modules, modules).some(({ addsCss }) => addsCss);
  if (!modulesHaveCss) return undefined;
  if (entry.effects.hasCommentBeforeModule) return reasons.comment;
  const mayExtend = bodiesReachedBy(own, [...own, ...modules]).some((body) => body.extends);
  return mayExtend ? reasons.extends : undefined;
}

/** The entry's modules, unless one of them has to be a shared file or is loaded by one. */
function modulesToCopy(files: AnalysedFiles): string[] | undefined {
  const links = [...files.values()].flatMap((analysed) => analysed.links);
  const modules = links.filter(isModule).map(({ file }) => file);
  const isOnlyImported = ({ file }: Link): boolean =>
    !modules.includes(file) && files.get(file)!.links.every(isImport);
  return links.filter(isImport).every(isOnlyImported) ? modules : undefined;
}

/** How the entry can take part in a shared run or, unless that is shown to be safe, why not. */
export function planFor(task: Task): Plan | string {
  const files = whySettingsForbid(task) ?? analyse(task);
  if (typeof files === 'string') return files;
  const entryFile = task.job.entry.file;
  const entry = files.get(entryFile)!;
  const whyCopies = whyNoSharedModules(files, entry);
  if (!whyCopies) {
    const prelude = entry.links.filter(isModule);
    return { task, files, prelude, privateFiles: new Set([entryFile]) };
  }
  const copied = modulesToCopy(files);
  if (!copied) return whyCopies;
  return { task, files, prelude: [], privateFiles: new Set([entryFile, ...copied]), whyCopies };
}
