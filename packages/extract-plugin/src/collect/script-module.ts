// What is left of a stylesheet for scripts: its class names, and a dependency on each sheet.
import { createHash } from 'node:crypto';
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import { exportDefault, namedExports } from '@x/loader-kit/common/module-code';
import { recordExportedNames, recordPlainStylesheet } from '@x/loader-kit/hand-over/exported-names';
import type { Locals } from '@x/loader-kit/hand-over/sheet';
import { buildInfoOf, outputOptionsOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { addModuleDependency } from '@x/loader-kit/host/extraction';
import { pluginOf } from '../model/loader-link';
import type { Names } from '../model/names-dependency';
import { runtimeNames } from '../model/runtime-names';
import type { Sheet } from '../model/sheet';
import type { LoaderOptions } from '../options';
import { isPlainText, valueExpression } from './public-path';

export interface Extracted {
  sheets: Sheet[];
  /** Missing unless the file is a CSS Module. */
  locals?: [name: string, value: unknown][];
  namedExport: boolean;
}

const specialNames = new Set(['__proto__', '__esModule', 'default']);

function canSkipParsing(loader: Loader, values: [string, unknown][]): values is Names['values'] {
  // A loader that runs later reads the code, and an ES module library needs real bindings.
  if (loader.loaderIndex > 0 || outputOptionsOf(loader)!.module) return false;
  return values.every(([name, value]) => !specialNames.has(name) && isPlainText(value));
}

function declareNames(loader: Loader, names: Names): string {
  const { NamesDependency } = pluginOf(loader)!.classes!;
  addModuleDependency(loader, new NamesDependency(names));
  // webpack takes a module whose code is the same to have the same exports.
  const hash = createHash('sha1').update(JSON.stringify(names)).digest('hex');
  return `export {}; // ${hash}\n`;
}

function exportsCode(loader: Loader, options: LoaderOptions, extracted: Extracted): string {
  const { exportsAsInjected } = pluginOf(loader)!.behaviour;
  const { esModule = true, defaultExport = exportsAsInjected } = options;
  if (!extracted.locals) {
    recordPlainStylesheet(loader);
    if (!esModule) return '';
    return defaultExport ? 'export default {};\n' : 'export {};\n';
  }

  const named = extracted.namedExport && (esModule || !exportsAsInjected);
  const asDefault = !named || defaultExport;
  recordExportedNames(loader, { named, asDefault });
  const values = extracted.locals;
  if ((esModule || named) && canSkipParsing(loader, values))
    return declareNames(loader, { values, named, asDefault });

  const locals: Locals = values.map(([name, value]) => [name, valueExpression(value)]);
  if (!named) return exportDefault(objectLiteral(locals), esModule);
  const { code, object } = namedExports(locals);
  return defaultExport ? code + exportDefault(object, true) : code || 'export {};\n';
}

export function hotCode({ locals = [] }: Pick<Extracted, 'locals'>): string {
  const names = stringLiteral(JSON.stringify(locals));
  return `if (module.hot) ${runtimeNames.acceptUpdates}(module.hot, ${names});\n`;
}

function addSheets(loader: Loader, sheets: Sheet[]): void {
  const { classes, behaviour } = pluginOf(loader)!;
  // A cache group that looks for `node_modules` in `context` takes no CSS under the usual plugin.
  const context = behaviour.isStandIn ? loader.rootContext : undefined;
  for (const [index, sheet] of sheets.entries())
    addModuleDependency(loader, classes!.SheetDependency.at(index, { ...sheet, context }));
}

export function scriptModule(loader: Loader, options: LoaderOptions, extracted: Extracted): string {
  if (options.emit !== false) addSheets(loader, extracted.sheets);
  const code = exportsCode(loader, options, extracted);
  if (loader.hot) return code + hotCode(extracted);
  // webpack finds this out by itself only in production.
  if (loader.loaderIndex === 0) buildInfoOf(loader)!.xOnlyExports = true;
  return code;
}
