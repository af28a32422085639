import path from 'node:path';
import type { RuleSetRule } from 'webpack';
import { validateOptions } from '@x/loader-kit/common/options';
import { isObject, type Schema } from '@x/loader-kit/common/schema';
import { modulesObject, nestModulesOptions, withNaming } from './css-options';
import type { Extraction } from './extraction';
import { findDependency, locateLoader } from '../installed/locate';
import type { LoaderOptions, Options, StyleType } from '../options';
import { entryError, readEntries, type Entry } from './style-entries';

interface Step {
  loader: string;
  options?: LoaderOptions;
}

export interface Target {
  server?: boolean;
  extraction?: Extraction;
  /** Options of `modules`, for the entries that do not set them. */
  naming?: LoaderOptions;
}

const tests: Record<StyleType, RegExp> = {
  css: /\.css$/i,
  sass: /\.s[ac]ss$/i,
  less: /\.less$/i,
  stylus: /\.styl(us)?$/i,
};

/** Checks the options now. The loader would wait for a file, and could not name the entry. */
function step(entry: Entry, name: Parameters<typeof locateLoader>[0], options: unknown): Step {
  const loader = locateLoader(name);
  if (!isObject(options) || Object.keys(options).length === 0) return { loader };
  const { schema } = require(loader) as { schema?: Schema };
  try {
    if (schema) validateOptions(schema, options);
  } catch (error) {
    throw entryError(`${entry.name}.${name}`, (error as Error).message);
  }
  return { loader, options };
}

function postcssStep(entry: Entry): Step {
  const { loader, options } = step(entry, 'postcss', entry.loaders.postcss);
  const autoprefixer = findDependency('autoprefixer') ?? 'autoprefixer';
  return { loader, options: { defaultPlugins: [autoprefixer], ...options } };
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
function outputSteps(entry: Entry, { server, extraction, naming }: Target): Step[] {
  const cssOptions = nestModulesOptions(entry.name, entry.loaders.css);
  const css = step(entry, 'css', naming ? withNaming(cssOptions, naming) : cssOptions);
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

function createRule(entry: Entry, target: Target): RuleSetRule {
  const { type, loaders, rule } = entry;
  const use = outputSteps(entry, target);
  if (loaders.postcss !== false) use.push(postcssStep(entry));
  if (type !== 'css') use.push(step(entry, type, loaders[type]));
  // The module type keeps webpack's built-in CSS support from reading our JavaScript as CSS.
  return { test: tests[type], type: 'javascript/auto', sideEffects: true, ...rule, use };
}

export function createRules(
  options: Pick<Options, 'styles' | 'vendor'>,
  target: Target,
): RuleSetRule[] {
  const oneOf = readEntries(options).map((entry) => createRule(entry, target));
  return [{ oneOf }];
}
