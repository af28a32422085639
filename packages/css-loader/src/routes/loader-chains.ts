// Which loaders an imported or composed file goes through.
import path from 'node:path';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import type { Loader } from '@x/loader-kit/host/context';
import type { Settings } from '../read/settings';
import { markerFor } from './inner-requests';
import { asRuleLoader, ownRuleOf, signatureOf } from './own-rule';

/** The way to one linked file. Its paths are absolute. */
export interface Route {
  resource: string;
  /** The CSS loader and the loaders after it. */
  chain: string[];
  /** The importer's own style loader or extracting loader, and whatever stands before that. */
  front: string[];
  /** Whether the chain exports a list, as a style loader needs it to. */
  exportsList: boolean;
  /** `front` and `chain` are just what the file's own rule gives it. */
  isOwnRule?: boolean;
  /** The url named loaders, which are not resolved yet. */
  hasInlineLoaders?: boolean;
}

/**
 * One file can be built as several modules, which differ in the loaders in front of its chain:
 * - `whole`: the importer's own front loaders. Under one rule, that is what scripts import.
 * - `list`: none, so the module exports the CSS loader's list of sheets.
 * - `part` and `describe`: the inner loader that marks this `Purpose`.
 */
export type Form = 'whole' | 'list' | 'part' | 'describe';

export function requestFor({ resource, chain, front }: Route, form: Form): string {
  const isMarked = form === 'part' || form === 'describe';
  const ahead = isMarked ? [markerFor(form)] : form === 'whole' ? front : [];
  return `!!${[...ahead, ...chain, resource].join('!')}`;
}

function importLoaderCount(option: number | string | boolean = 0): number {
  return typeof option === 'string' ? Number.parseInt(option, 10) || 0 : Number(option);
}

function extensionOf(resource: string): string {
  return path.extname(resource.replace(/(?<![\0\u200b])[?#].*/, ''));
}

function warnOfUnknownRule(loader: Loader, resource: string): void {
  const problem = `Rspack does not show the rule for ${path.basename(resource)} during a rebuild`;
  const advice = 'Restart the watcher to have it built by its own loaders.';
  loader.emitWarning(new Diagnostic(`${problem}, so it is read as plain CSS. ${advice}`));
}

/** `inline` is the loaders that the url named. `needsNames` is for `composes` and `@value`. */
export async function routeTo(
  loader: Loader,
  { options, exportType, modules }: Settings,
  resource: string,
  inline: string,
  needsNames: boolean,
): Promise<Route> {
  const requests = loader.loaders.map(({ request }) => request);
  const front = requests.slice(0, loader.loaderIndex);
  const [self, ...later] = requests.slice(loader.loaderIndex);
  const throughSelf = (loaders: string[]): Route => {
    const exportsList = exportType === 'array' && !modules.exportOnlyLocals;
    return { resource, front, chain: [self, ...loaders], exportsList };
  };

  if (options.importLoaders !== undefined || inline) {
    const counted = later.slice(0, Math.max(0, importLoaderCount(options.importLoaders)));
    const named = inline.replace(/^-?!+/, '').split('!').filter(Boolean);
    const route = throughSelf([...counted, ...named]);
    if (named.length > 0) return { ...route, hasInlineLoaders: true };
    if (front.length === 0) return route;
    const own = (await ownRuleOf(loader, resource)).chain;
    return { ...route, isOwnRule: own.join('!') === [...front, ...route.chain].join('!') };
  }
  const rule = await ownRuleOf(loader, resource);
  const { chain, cssIndex, ours } = rule;
  if (cssIndex < 0) {
    const isSameLanguage = extensionOf(resource) === path.extname(loader.resourcePath);
    if (rule.isUnknown && !isSameLanguage) warnOfUnknownRule(loader, resource);
    return throughSelf(isSameLanguage ? later : []);
  }
  // A file that its own rule does not scope has no names to give. The importer's options scope
  // it then, as with `css-loader`.
  if (!ours || (needsNames && !ours.isModule)) return throughSelf(chain.slice(cssIndex + 1));

  const frontLoaders = loader.loaders.slice(0, loader.loaderIndex).map(asRuleLoader);
  const isOwnRule = rule.front === signatureOf(frontLoaders);
  return {
    resource,
    front: isOwnRule ? chain.slice(0, cssIndex) : front,
    chain: chain.slice(cssIndex),
    exportsList: ours.exportsList,
    isOwnRule,
  };
}
