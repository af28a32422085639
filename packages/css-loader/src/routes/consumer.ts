// Who gets the loader's result, and so which module of a linked file goes with it.
import { requestFrom } from '@x/loader-kit/common/module-code';
import { isExtractedDirectly } from '@x/loader-kit/hand-over/extraction';
import { fusedInjection } from '@x/loader-kit/hand-over/sheet';
import { isStrictEsModule } from '@x/loader-kit/host/config';
import type { Loader } from '@x/loader-kit/host/context';
import type { Stylesheet } from '../read/stylesheet';
import { purposeOf } from './inner-requests';
import { requestFor, type Form, type Route } from './loader-chains';

/**
 * - `injector` and `extractor`: our loader in front, which writes this very module.
 * - `importer`: the stylesheet of whose list this one is a part.
 * - `other`: a script, or a loader that is not ours.
 */
export type Consumer = 'injector' | 'extractor' | 'importer' | 'other';

export function consumerOf(loader: Loader): Consumer {
  if (isExtractedDirectly(loader)) return 'extractor';
  if (fusedInjection(loader)) return 'injector';
  return purposeOf(loader) ? 'importer' : 'other';
}

/**
 * Which module of a linked file to ask for. A file that scripts import too would be built twice,
 * so wherever it can be, it is the module that they get.
 */
export function formOf(sheet: Stylesheet, route: Route, hasConditions = false): Form {
  const { loader, settings, found } = sheet;
  const consumer = consumerOf(loader);
  if (consumer === 'extractor') return 'whole';
  if (consumer === 'importer') return 'part';
  if (settings.onlyLocals) return consumer === 'injector' ? 'whole' : 'list';
  if (!route.exportsList) return 'part';
  // Other loaders know a sheet by its module's id, so it has to be the one they would ask for.
  if (consumer === 'other') return 'list';

  // A whole module injects itself as soon as it runs, so it cannot take an `@import`'s conditions.
  // In a strict ES module it would also run before its importer could say where it goes.
  const runsTooEarly = isStrictEsModule(loader) && found.imports.length > 0;
  return hasConditions || runsTooEarly || route.hasInlineLoaders ? 'part' : 'whole';
}

/**
 * The request as generated code writes it. Where it can, it names no loaders, like a script's
 * import: a module's id comes from whichever request reaches it first.
 */
export function writtenRequest(loader: Loader, route: Route, form: Form): string {
  const needsNoLoaders = form === 'whole' && route.isOwnRule;
  return requestFrom(loader, needsNoLoaders ? route.resource : requestFor(route, form));
}
