import { recordExportedNames, recordPlainStylesheet } from '@x/loader-kit/hand-over/exported-names';
import { hostExportsOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { pluginOf, type RspackExports } from '../model/loader-link';
import { namesIn, recordForeignNames, withConditionsInText } from './executed-list';

type Callback = (error: Error | null | undefined, exports?: { default?: unknown }) => void;

/** Rspack writes an external import's `media`, even an empty one, over the first `;` in it. */
function mendImports(exports: { default?: unknown } | undefined): void {
  const list = exports?.default ?? exports;
  if (!Array.isArray(list)) return;
  for (const [index, entry] of list.entries()) {
    if (!String(entry[1]).startsWith('@import url')) continue;
    const [id, css, media, , supports, layer] = withConditionsInText(entry);
    if (!media && !supports && typeof layer !== 'string') list[index] = [id, css];
  }
}

function recordNames(
  loader: Loader,
  exports: Record<string, unknown>,
  defaultExport: boolean,
): void {
  const names = namesIn(exports);
  if (!names.locals) return recordPlainStylesheet(loader);
  const named = names.namedExport;
  recordForeignNames(loader, names);
  recordExportedNames(loader, { named, asDefault: !named || defaultExport });
}

/** Rspack's loader writes no default export for a stylesheet that has no names. */
function withDefaultExport(code: string | Buffer | undefined): typeof code {
  if (typeof code !== 'string' || /^export (?:default\b|\{.*\bas default\b)/m.test(code))
    return code;
  return `${code}\nexport default {};\n`;
}

/** Runs Rspack's own extracting loader in this one's place, with this one's defaults. */
export function pitchOnRspack(loader: Loader, pitchArguments: unknown[]): unknown {
  const { CssExtractRspackPlugin } = hostExportsOf(loader) as unknown as RspackExports;
  const given = pluginOf(loader)!.behaviour.readLoaderOptions(loader);
  const defaultExport = given.defaultExport ?? pluginOf(loader)!.behaviour.exportsAsInjected;

  const getOptions = (): object => ({ ...given, defaultExport });
  function importModule(request: string, options: object, callback: Callback): void {
    loader.importModule(request, options, (error, exports) => {
      mendImports(exports);
      recordNames(loader, exports, defaultExport);
      callback(error, exports);
    });
  }
  function async(): ReturnType<Loader['async']> {
    const finish = loader.async();
    const needsDefault = defaultExport && given.esModule !== false;
    return (error, code, ...rest) =>
      finish(error, needsDefault ? withDefaultExport(code) : code, ...rest);
  }
  const context = Object.create(loader, {
    async: { value: async },
    getOptions: { value: getOptions },
    importModule: { value: importModule },
  });
  return require(CssExtractRspackPlugin.loader).pitch.apply(context, pitchArguments);
}
