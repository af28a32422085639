// Warns where two imports ask for two stylesheets in opposite orders.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { relativePath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import type { Chunk, ChunkGroup, Compilation, WebpackError } from 'webpack';
import type { CssModule } from '../model/css-module';
import { pluginName, type Settings } from '../model/settings';
import { groupsByApp, inOrderOf, orderOfGroup, sheetsIn } from './group-orders';
import { commonImporter, importersIn, type Importers } from './importers';
import { mergeOrders } from './merge';

interface Clash {
  sheets: [CssModule, CssModule];
  /** The first asks for the sheets in that order, and the second in the other. */
  groups: [ChunkGroup, ChunkGroup];
  /** The chunk whose file holds both sheets, if there is one. */
  chunk?: Chunk;
}

interface Report {
  text: string;
  /** Names the two importers, in either order. */
  importers: string;
  chunk?: Chunk;
}

/** More would not be read. */
const maxWarnings = 5;

const remedy = 'Import them in the same order, or set `ignoreOrder: true` if it does not matter.';

function clashesAmong(groups: ChunkGroup[], orders: CssModule[][], chunk?: Chunk): Clash[] {
  return mergeOrders(orders).conflicts.map(({ first, second, wantedBy, deniedBy }) => ({
    sheets: [first, second],
    groups: [groups[wantedBy], groups[deniedBy]],
    chunk,
  }));
}

function clashesInFiles(compilation: Compilation): Clash[] {
  return [...compilation.chunks].flatMap((chunk) => {
    if (chunk.getNumberOfGroups() < 2) return [];
    const sheets = sheetsIn(compilation, chunk);
    if (sheets.length < 2) return [];
    const groups = [...chunk.groupsIterable];
    const orders = groups.map((group) => inOrderOf(group, sheets));
    return clashesAmong(groups, orders, chunk);
  });
}

function clashesBetweenLazyChunks(compilation: Compilation): Clash[] {
  return groupsByApp(compilation).flatMap((app) => {
    const groups = app.filter((group) => !group.isInitial());
    const orders = groups.map((group) => orderOfGroup(compilation, group));
    return clashesAmong(groups, orders);
  });
}

/** One report for each pair of stylesheets. */
function reportsOf(compilation: Compilation, clashes: Clash[]): Report[] {
  const shorten = (file: string): string => relativePath(compilation.compiler.context, file);
  const importersByGroup = new Map<ChunkGroup, Importers>();
  const importersOf = (group: ChunkGroup): Importers =>
    remember(importersByGroup, group, () => importersIn(compilation, group));

  const reports: Report[] = [];
  const reported = new Set<string>();
  for (const { sheets, groups, chunk } of clashes) {
    const importers = groups.map((group) => commonImporter(sheets, importersOf(group)));
    // Separate files apply as injected sheets do. Two routes that merely use the same components
    // in another order have asked for nothing.
    if (!chunk && !importers.every(({ isDirect }) => isDirect)) continue;

    const [one, other] = importers.map(({ file }, index) =>
      file ? shorten(file) : `the chunk "${groups[index].name ?? 'of an import()'}"`,
    );
    const [first, second] = sheets.map((sheet) => shorten(sheet.nameForCondition()!));
    const pair = [first, second].sort().join('\n');
    if (reported.has(pair)) continue;
    reported.add(pair);

    const outcome = chunk
      ? `They are in one file, which has ${first} first.`
      : 'Whichever loads first decides.';
    const text = `${one} imports ${first} before ${second}, and ${other} after it. ${outcome}`;
    reports.push({ text, chunk, importers: [one, other].sort().join('\n') });
  }
  return reports;
}

/** The first for each pair of importers. Where there are many, a last one counts the rest. */
function selectionOf(reports: Report[]): Report[] {
  const byImporters = new Map<string, Report>();
  for (const report of reports) remember(byImporters, report.importers, () => report);
  const shown = [...byImporters.values()].slice(0, maxWarnings);
  if (reports.length <= maxWarnings) return shown;
  const count = reports.length - shown.length;
  const pairs = count === 1 ? 'pair of stylesheets is' : 'pairs of stylesheets are';
  const text = `At least ${count} more ${pairs} imported in opposite orders.`;
  return [...shown, { ...shown[0], text }];
}

/** `ignoreWarnings` and `stats.warningsFilter` look for the usual plugin's name. */
function headingOf({ chunk }: Report, { isStandIn }: Settings): string {
  if (!isStandIn) return `${pluginName}: `;
  return `chunk ${chunk?.name ?? 'without a name'} [mini-css-extract-plugin]\n`;
}

export function warnOfConflicts(compilation: Compilation, settings: Settings): void {
  const betweenFiles = settings.keepsCascade ? clashesBetweenLazyChunks(compilation) : [];
  const reports = reportsOf(compilation, [...clashesInFiles(compilation), ...betweenFiles]);

  for (const report of selectionOf(reports)) {
    const message = `${headingOf(report, settings)}Conflicting order. ${report.text}\n${remedy}`;
    compilation.warnings.push(new Diagnostic(message) as WebpackError);
  }
}
