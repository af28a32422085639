// Warns where two imports ask for two stylesheets in opposite orders.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { relativePath } from '@x/loader-kit/common/paths';
import type { ChunkGroup, Compilation, Module, WebpackError } from 'webpack';
import type { CssModule } from '../modules/css-module';
import { pluginName, type Settings } from '../plugin/settings';
import { groupsByApp, inOrderOf, orderOfGroup, sheetsIn } from './group-orders';
import { mergeOrders } from './merge';

interface Clash {
  sheets: [CssModule, CssModule];
  /** The first asks for the sheets in that order, and the second in the other. */
  groups: [ChunkGroup, ChunkGroup];
  isInOneFile: boolean;
}

/** Finding a clash's importers walks the module graph, and more warnings would not be read. */
const maxClashes = 100;

function clashesAmong(groups: ChunkGroup[], orders: CssModule[][], isInOneFile: boolean): Clash[] {
  return mergeOrders(orders).conflicts.map(({ first, second, wantedBy, deniedBy }) => ({
    sheets: [first, second],
    groups: [groups[wantedBy], groups[deniedBy]],
    isInOneFile,
  }));
}

function clashesInFiles(compilation: Compilation): Clash[] {
  return [...compilation.chunks].flatMap((chunk) => {
    if (chunk.getNumberOfGroups() < 2) return [];
    const sheets = sheetsIn(compilation, chunk);
    const groups = [...chunk.groupsIterable];
    const orders = groups.map((group) => inOrderOf(group, sheets));
    return clashesAmong(groups, orders, true);
  });
}

function clashesBetweenLazyChunks(compilation: Compilation): Clash[] {
  return groupsByApp(compilation).flatMap((app) => {
    const groups = app.filter((group) => !group.isInitial());
    const orders = groups.map((group) => orderOfGroup(compilation, group));
    return clashesAmong(groups, orders, false);
  });
}

/** The group's modules that lead to a sheet, nearest first, each with its distance. */
function importersOf(
  compilation: Compilation,
  group: ChunkGroup,
  sheet: Module,
): Map<Module, number> {
  const distances = new Map([[sheet, 0]]);
  for (const [module, distance] of distances) {
    const origins = [
      ...compilation.moduleGraph.getIncomingConnectionsByOriginModule(module).keys(),
    ];
    const inGroup = inOrderOf(group, origins.filter(Boolean) as CssModule[]);
    for (const origin of inGroup) {
      if (!distances.has(origin)) distances.set(origin, distance + 1);
    }
  }
  return distances;
}

/** The nearest file that leads to both sheets, and whether it imports both itself. */
function commonImporter(
  compilation: Compilation,
  group: ChunkGroup,
  sheets: Clash['sheets'],
): { file?: string; isDirect: boolean } {
  const [first, second] = sheets.map((sheet) => importersOf(compilation, group, sheet));
  for (const [module, distance] of first) {
    if (!second.has(module)) continue;
    // One step leads from a sheet to its stylesheet's module, and one more to the importer.
    const isDirect = Math.max(distance, second.get(module)!) <= 2;
    return { file: module.nameForCondition() ?? undefined, isDirect };
  }
  return { isDirect: false };
}

export function warnOfConflicts(compilation: Compilation, { keepsCascade }: Settings): void {
  const shorten = (file: string): string => relativePath(compilation.compiler.context, file);
  const clashes = clashesInFiles(compilation).slice(0, maxClashes);
  if (keepsCascade) clashes.push(...clashesBetweenLazyChunks(compilation).slice(0, maxClashes));

  const reported = new Set<string>();
  for (const { sheets, groups, isInOneFile } of clashes) {
    const importers = groups.map((group) => commonImporter(compilation, group, sheets));
    // Separate files apply as injected sheets do. Two routes that merely use the same components
    // in another order have asked for nothing.
    if (!isInOneFile && !importers.every(({ isDirect }) => isDirect)) continue;

    const [one, other] = importers.map(({ file }, index) =>
      file ? shorten(file) : `the chunk "${groups[index].name ?? 'of an import()'}"`,
    );
    const [first, second] = sheets.map((sheet) => shorten(sheet.nameForCondition()!));
    const keys = [[one, other].sort().join('\n'), [first, second].sort().join('\n')];
    if (keys.some((key) => reported.has(key))) continue;
    for (const key of keys) reported.add(key);

    const outcome = isInOneFile
      ? `They are in one file, which has ${first} first.`
      : 'Whichever loads first decides.';
    const message =
      `${pluginName}: Conflicting order. ${one} imports ${first} before ${second}, ` +
      `and ${other} after it. ${outcome}\n` +
      'Import them in the same order, or set `ignoreOrder: true` if it does not matter.';
    compilation.warnings.push(new Diagnostic(message) as WebpackError);
  }
}
