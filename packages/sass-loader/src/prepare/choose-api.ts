import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { listOf } from '@x/loader-kit/compilers/options';
import type { Behaviour } from '../majors/table';
import type { Api, SassOptions } from '../options';
import { isStockSass, type Sass } from './implementation';

/** The function of the implementation to call. With `stock`, whichever is fastest. */
export type Method = 'stock' | 'compileStringAsync' | 'initAsyncCompiler' | 'render';

export interface ApiChoice {
  method: Method;
  /** Whether `sassOptions` were written for the legacy API, which need not be the one called. */
  hasLegacyOptions: boolean;
}

/** Options of the legacy API that the modern one has no match for. */
const legacyOnly = ['importer', 'pkgImporter', 'linefeed', 'indentType', 'indentWidth'];

function hasFunctions(given: SassOptions): boolean {
  return Object.keys(given.functions ?? {}).length > 0;
}

function isTranslatable(given: SassOptions): boolean {
  return !hasFunctions(given) && legacyOnly.every((name) => listOf(given[name]).length === 0);
}

export function hasLegacyImporter(given: SassOptions): boolean {
  return listOf(given.importer).some((importer) => typeof importer === 'function');
}

function modernMethod(sass: Sass, api: Api, prefersCompiler: boolean): Method | undefined {
  if (isStockSass(sass)) return 'stock';
  const methods = ['compileStringAsync', 'initAsyncCompiler'] as const;
  const inOrder = api === 'modern-compiler' || prefersCompiler ? methods.toReversed() : methods;
  return inOrder.find((method) => typeof sass[method] === 'function');
}

/** Such as `dart-sass 1.32.13`. */
function nameOf(sass: Sass): string {
  return sass.info.split(/\s/, 2).join(' ');
}

function requireLegacyApi(sass: Sass): void {
  if (typeof sass.render === 'function') return;
  throw new Diagnostic(
    `These options need Sass's legacy API, which ${nameOf(sass)} does not have. ` +
      'Install Sass 1, or set api: "modern". If there is a sassOptions.importer: ' +
      'Rewrite it for sassOptions.importers, or use resolve.alias.',
  );
}

export function chooseApi(
  sass: Sass,
  option: Api | undefined,
  given: SassOptions,
  behaviour: Behaviour,
): ApiChoice {
  const api = option ?? behaviour.defaultApi;
  const impliesLegacy = behaviour.mixesOptions && hasLegacyImporter(given);

  if (api === 'legacy' || impliesLegacy) {
    // Where the options can be translated, the modern API gives the same CSS sooner.
    const method = isStockSass(sass) && isTranslatable(given) ? 'stock' : 'render';
    if (method === 'render' || option === 'legacy') requireLegacyApi(sass);
    return { method, hasLegacyOptions: true };
  }

  const prefersCompiler = api === 'auto' && !behaviour.mixesOptions;
  const method = modernMethod(sass, api, prefersCompiler);
  if (method) return { method, hasLegacyOptions: false };

  // Before 1.45, Sass has only the legacy API.
  const needsModern = listOf(given.importers).length > 0 || (option && hasFunctions(given));
  if (typeof sass.render === 'function' && !needsModern)
    return { method: 'render', hasLegacyOptions: false };
  throw new Diagnostic(
    `These options need Sass's modern API, which ${nameOf(sass)} does not have. ` +
      'Install a newer Sass: npm install --save-dev sass-embedded',
  );
}
