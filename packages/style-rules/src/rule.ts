import path from 'node:path';
import type { RuleSetRule } from 'webpack';
import { validateOptions } from '@x/loader-kit/common/options';
import { isObject, type Schema } from '@x/loader-kit/common/schema';
import { modulesObject, nestModulesOptions } from './css-options';
import type { Extraction } from './extract';
import { findDependency, locateLoader } from './locate';
import type { LoaderOptions, StyleType } from './options';
import { entryError, type Entry } from './style-entries';

interface Step {
  loader: string;
  options?: LoaderOptions;
}

export interface Target {
  server?: boolean;
  extraction?: Extraction;
}

const tests: Record<StyleType, RegExp> = {
  css: /\.css$/i,
  sass: /\.s[ac]ss$/i,
  less: /\.less$/i,
  stylus: /\.styl(us)?$/i,
};

/** Checks the options now: the loader would do it only once a file matches, and could not name the entry. */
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
  return {
    loader,
    options: { defaultPlugins: [findDependency('autoprefixer') ?? 'autoprefixer'], ...options },
  };
}

function serverSteps({ loaders: { postcss } }: Entry, { loader, options = {} }: Step): Step[] {
  const modules: LoaderOptions = { ...modulesObject(options.modules), exportOnlyLocals: true };
  const css = { loader, options: { ...options, modules } };
  const { auto } = modules;
  const mayAllHaveNames = auto === undefined || (isObject(postcss) && postcss.modules);
  return mayAllHaveNames
    ? [css]
    : [{ loader: path.join(__dirname, 'skip-global.js'), options: { auto } }, css];
}

/** The steps from CSS to the page, to a file, or to class names alone. */
function outputSteps(entry: Entry, { server, extraction }: Target): Step[] {
  const css = step(entry, 'css', nestModulesOptions(entry.name, entry.loaders.css));
  const style = step(entry, 'style', entry.loaders.style);
  const { exportType = 'array', modules } = css.options ?? {};
  const { injectType = '', esModule } = style.options ?? {};
  if (
    entry.loaders.style === false ||
    exportType !== 'array' ||
    (isObject(modules) && modules.exportOnlyLocals)
  )
    return [css];
  // The importer calls `use()`, which only injection has.
  if (String(injectType).startsWith('lazy')) return [style, css];
  if (server) return serverSteps(entry, css);
  if (!extraction) return [style, css];
  return [
    {
      loader: extraction.loader,
      options: { ...extraction.loaderOptions, ...(esModule === false && { esModule }) },
    },
    css,
  ];
}

export function createRule(entry: Entry, target: Target): RuleSetRule {
  const { type, loaders, rule } = entry;
  const use = outputSteps(entry, target);
  if (loaders.postcss !== false) use.push(postcssStep(entry));
  if (type !== 'css') use.push(step(entry, type, loaders[type]));
  // The module type keeps webpack's built-in CSS support from reading our JavaScript as CSS.
  return { test: tests[type], type: 'javascript/auto', sideEffects: true, ...rule, use };
}
