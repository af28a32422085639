import path from 'node:path';
import type { RuleSetRule } from 'webpack';
import { validateOptions } from '@x/loader-kit/common/options';
import { isObject, type Schema } from '@x/loader-kit/common/schema';
import { modulesObject, nestModulesOptions, withNaming } from './css-options';
import type { Extraction } from './extraction';
import { findDependency, locateLoader } from '../installed/locate';
import type { LoaderOptions, Options, StyleType } from '../options';
import { entryError } from './entry-error';
import { loaderNames, withSharedOptions } from './shared-options';
import { readEntries, type Entry } from './style-entries';

export interface Step {
  loader: string;
  options?: LoaderOptions;
  ident?: string;
}

export interface Target {
  server?: boolean;
  extraction?: Extraction;
  /** Options of `modules`, for the entries that do not set them. */
  naming?: LoaderOptions;
  /** Adds prefixes and fallbacks after PostCSS. Without it, PostCSS defaults to Autoprefixer. */
  lowering?: Step[];
}

export const tests: Record<StyleType, RegExp> = {
  css: /\.(p|post)?css$/i,
  sass: /\.s[ac]ss$/i,
  less: /\.less$/i,
  stylus: /\.styl(us)?$/i,
};

/** The nearest name to `plugins` is `defaultPlugins`, which a config file would silence. */
const misplacedPostcssOptions = {
  plugins: 'Move it into "postcssOptions": { postcssOptions: { plugins } }.',
};

/** Checks the options now. The loader would wait for a file, and could not name the entry. */
function step(
  entry: Pick<Entry, 'name'>,
  name: Parameters<typeof locateLoader>[0],
  options: unknown,
): Step {
  const loader = locateLoader(name);
  if (!isObject(options) || Object.keys(options).length === 0) return { loader };
  const { schema } = require(loader) as { schema?: Schema };
  try {
    if (schema) validateOptions(schema, options, name === 'postcss' ? misplacedPostcssOptions : {});
  } catch (error) {
    throw entryError(`${entry.name}.${name}`, (error as Error).message);
  }
  return { loader, options };
}

function postcssStep(entry: Entry, { lowering }: Target): Step {
  const { loader, options } = step(entry, 'postcss', entry.loaders.postcss);
  const defaultPlugins = lowering ? [] : [findDependency('autoprefixer') ?? 'autoprefixer'];
  // The project's own copy may be a PostCSS 7 that some other package brought along.
  const implementation = findDependency('postcss');
  return { loader, options: { defaultPlugins, implementation, ...options } };
}

/** The steps from the file to plain CSS. */
export function compilingSteps(entry: Entry, target: Target): Step[] {
  const { type, loaders } = entry;
  const steps = entry.isAsPublished ? [] : [...(target.lowering ?? [])];
  if (loaders.postcss !== false) steps.push(postcssStep(entry, target));
  if (type !== 'css') steps.push(step(entry, type, loaders[type]));
  return steps;
}

export function cssStep(entry: Entry, { naming }: Target): Step {
  const options = nestModulesOptions(entry.name, entry.loaders.css);
  return step(entry, 'css', naming ? withNaming(options, naming) : options);
}

/** A server needs only class names, so a stylesheet that has none is not even compiled. */
function serverSteps({ loaders: { postcss } }: Entry, { loader, options = {} }: Step): Step[] {
  const modules: LoaderOptions = { ...modulesObject(options.modules), exportOnlyLocals: true };
  const css = { loader, options: { ...options, modules } };
  const { auto } = modules;
  const mayAllHaveNames = auto === undefined || (isObject(postcss) && postcss.modules);
  if (mayAllHaveNames) return [css];
  const skipGlobal = { loader: path.join(__dirname, 'skip-global.js'), options: { auto } };
  return [skipGlobal, css];
}

/** The steps from CSS to the page, to a file, or to class names alone. */
function outputSteps(entry: Entry, target: Target): Step[] {
  const { server, extraction } = target;
  const css = cssStep(entry, target);
  const style = step(entry, 'style', entry.loaders.style);
  const { exportType = 'array', modules } = css.options ?? {};
  const { injectType = '', esModule } = style.options ?? {};
  const exportsNoList = exportType !== 'array' || (isObject(modules) && modules.exportOnlyLocals);
  if (entry.loaders.style === false || exportsNoList) return [css];
  // The importer calls `use()`, which only injection has.
  if (String(injectType).startsWith('lazy')) return [style, css];
  if (server) return serverSteps(entry, css);
  if (!extraction) return [style, css];
  const options = { ...extraction.loaderOptions, ...(esModule === false && { esModule }) };
  return [{ loader: extraction.loader, options }, css];
}

export function createRule(entry: Entry, target: Target): RuleSetRule {
  const use = [...outputSteps(entry, target), ...compilingSteps(entry, target)];
  // The module type keeps webpack's built-in CSS support from reading our JavaScript as CSS.
  return {
    test: tests[entry.type],
    type: 'javascript/auto',
    sideEffects: true,
    ...entry.rule,
    use,
  };
}

/** Checked by themselves first, so that an error names the place where the user wrote them. */
function checkSharedOptions(options: Options): void {
  for (const name of loaderNames) {
    const given = name === 'css' ? nestModulesOptions('', options.css) : options[name];
    step({ name: '' }, name, given);
  }
}

/** The entries in the order in which they are tried, each with all of its loaders' options. */
export function entriesOf(options: Options): Entry[] {
  checkSharedOptions(options);
  return readEntries(options).map((entry) => withSharedOptions(entry, options));
}

export function createRules(options: Options, target: Target): RuleSetRule[] {
  return [{ oneOf: entriesOf(options).map((entry) => createRule(entry, target)) }];
}
