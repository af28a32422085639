// What the user's rules say of a file that a stylesheet links to.
import { remember } from '@x/loader-kit/common/remember';
import { exportsOfLoader, isOurCssLoader } from '@x/loader-kit/hand-over/sheet';
import { compilationOf, compilerOf, isRspack } from '@x/loader-kit/host/build';
import { hostConfig } from '@x/loader-kit/host/config';
import type { Loader } from '@x/loader-kit/host/context';
import {
  canSeeOtherModules,
  contextForOther,
  layerOf,
  loadersByRule,
  type RuleLoader,
} from '@x/loader-kit/host/other-modules';
import { isImportRefused } from '@x/loader-kit/host/rspack';
import { isAssetByRule } from '@x/loader-kit/host/rule-types';
import { settingsFor, type CoreOptions } from '../read/settings';
import { defaultExportOf, type DefaultExport } from './default-export';
import { ask, canAsk, decodeAnswer, markerFor } from './inner-requests';

export type OptionsReader = (loader: Loader) => CoreOptions;

export interface OwnRule {
  /** The request of each of the file's loaders. */
  chain: string[];
  /** Where a CSS loader stands in the chain, or -1. */
  cssIndex: number;
  /** The `signatureOf` the loaders in front of it. */
  front: string;
  /** The host would not say. */
  isUnknown?: boolean;
  /** Missing unless that loader is ours. */
  ours?: { isModule: boolean; exportsList: boolean; defaultExport?: DefaultExport };
}

const noRule: OwnRule = { chain: [], cssIndex: -1, front: '' };
const peerPath = /[\\/]css-loader[\\/]/;

export function asRuleLoader({
  path,
  request,
  options,
  query,
}: Loader['loaders'][number]): RuleLoader {
  return { path, request, query: typeof options === 'object' && options ? options : query };
}

function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  const isPlain = Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && Object.values(value).every(isPlainData);
}

/** Equal for the same loaders with equal options, also if they stand in different rules. */
export function signatureOf(loaders: RuleLoader[]): string {
  return JSON.stringify(
    loaders.map(({ path, request, query }) => (isPlainData(query) ? [path, query] : request)),
  );
}

export function readRule(loader: Loader, resource: string, loaders: RuleLoader[]): OwnRule {
  const cssIndex = loaders.findIndex((each) => isOurCssLoader(each) || peerPath.test(each.path));
  const chain = loaders.map(({ request }) => request);
  if (cssIndex < 0) return { ...noRule, chain };
  const rule = { chain, cssIndex, front: signatureOf(loaders.slice(0, cssIndex)) };
  const cssLoader = loaders[cssIndex];
  if (!isOurCssLoader(cssLoader)) return rule;

  // It may stand in for another major than this loader does, so it reads its own options.
  const readOptions = exportsOfLoader(cssLoader)!.readOptions as OptionsReader;
  const other = contextForOther(loader, resource, cssLoader.query);
  const settings = settingsFor(other, readOptions(other));
  const { mode, modules, exportType, onlyLocals } = settings;
  const exportsList = exportType === 'array' && !onlyLocals;
  // Only type declarations need it.
  const front = loaders.slice(0, cssIndex);
  const defaultExport = modules.dts ? defaultExportOf(front, settings) : undefined;
  return { ...rule, ours: { isModule: mode !== undefined, exportsList, defaultExport } };
}

async function findRule(loader: Loader, resource: string): Promise<OwnRule> {
  if (canSeeOtherModules(loader))
    return readRule(loader, resource, await loadersByRule(loader, resource));
  if (!canAsk(loader)) return noRule;
  const { resourcePath, resourceQuery } = contextForOther(loader, resource, '');
  if (isRspack(loader) && isAssetByRule(loader, resourcePath, resourceQuery)) return noRule;
  const answer = await ask(loader, `${markerFor('probe')}!${resource}`, 'loadModule');
  return decodeAnswer<OwnRule>(answer) ?? noRule;
}

/** By compilation or, on Rspack, by compiler. */
const knownRules = new WeakMap<object, Map<string, Promise<OwnRule>>>();

/** A rule that fails counts as none. Its error is reported where a script imports such a file. */
export async function ownRuleOf(loader: Loader, resource: string): Promise<OwnRule> {
  // Rspack cannot always be asked during a rebuild, so its answers are kept.
  const owner = (isRspack(loader) ? compilerOf(loader) : compilationOf(loader)) ?? loader;
  const rules = remember(knownRules, owner, () => new Map());
  const issuer = hostConfig(loader).rulesSeeIssuers ? loader.resourcePath : '';
  const key = `${layerOf(loader)}|${issuer}|${resource}`;
  try {
    return await remember(rules, key, () => findRule(loader, resource));
  } catch (error) {
    rules.delete(key);
    return isImportRefused(error) ? { ...noRule, isUnknown: true } : noRule;
  }
}
