// What is left of a stylesheet for scripts: its class names, and a dependency on each sheet.
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import { exportDefault, namedExports } from '@x/loader-kit/common/module-code';
import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { Locals } from '@x/loader-kit/hand-over/sheet';
import type { Loader } from '@x/loader-kit/host/context';
import { addModuleDependency } from '@x/loader-kit/host/extraction';
import { runtimeNames } from '../loading/runtime-names';
import type { Sheet } from '../modules/sheet';
import type { LoaderOptions } from '../options';
import { pluginOf } from '../plugin/loader-link';
import { valueExpression } from './public-path';

export interface Extracted {
  sheets: Sheet[];
  /** Missing unless the file is a CSS Module. */
  locals?: [name: string, value: unknown][];
  namedExport: boolean;
}

function exportsCode(loader: Loader, options: LoaderOptions, extracted: Extracted): string {
  const { exportsAsInjected } = pluginOf(loader)!.manner;
  const { esModule = true, defaultExport = exportsAsInjected } = options;
  if (!extracted.locals) {
    if (!esModule) return '';
    return defaultExport ? 'export default {};\n' : 'export {};\n';
  }

  const locals: Locals = extracted.locals.map(([name, value]) => [name, valueExpression(value)]);
  const named = extracted.namedExport && (esModule || !exportsAsInjected);
  recordExportedNames(loader, { named, asDefault: !named || defaultExport });
  if (!named) return exportDefault(objectLiteral(locals), esModule);
  const { code, object } = namedExports(locals);
  return defaultExport ? code + exportDefault(object, true) : code || 'export {};\n';
}

function hotCode({ locals = [] }: Extracted): string {
  const names = stringLiteral(JSON.stringify(locals));
  return `if (module.hot) ${runtimeNames.acceptUpdates}(module.hot, ${names});\n`;
}

export function scriptModule(loader: Loader, options: LoaderOptions, extracted: Extracted): string {
  const SheetDependency = pluginOf(loader)!.SheetDependency!;
  if (options.emit !== false) {
    for (const [index, sheet] of extracted.sheets.entries())
      addModuleDependency(loader, new SheetDependency(sheet, index));
  }
  const code = exportsCode(loader, options, extracted);
  return loader.hot ? code + hotCode(extracted) : code;
}
