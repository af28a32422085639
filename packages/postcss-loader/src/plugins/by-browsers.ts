// Several plugins of cssnano look up the target browsers, and what those support, before each
// stylesheet. Stylesheets with the same Browserslist config can share what one of them has found.
import path from 'node:path';
import type { AcceptedPlugin, Plugin, Processor, ProcessOptions } from 'postcss';
import { remember } from '@x/loader-kit/common/remember';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import { browserslistKeyOf } from '../config/browserslist';
import type { BuiltPlugin } from './create';

/** Each works on one declaration or rule at a time, and `test/stateless.test.ts` covers it. */
const reusable = new Set([
  'postcss-colormin',
  'postcss-convert-values',
  'postcss-minify-params',
  'postcss-minify-selectors',
  'postcss-normalize-unicode',
  'postcss-reduce-initial',
]);

/** The plugins read some other options of PostCSS, such as `from` and `env`. */
const harmlessOptions = new Set(['map', 'parser', 'stringifier', 'syntax', 'to']);

/** A prepared plugin remembers each value that it has seen, which would add up. */
const mostUses = 50;

function preparingRarely(plugin: Plugin): Plugin {
  const { postcssPlugin, prepare } = plugin;
  if (!prepare || !reusable.has(postcssPlugin)) return plugin;
  let visitors: ReturnType<typeof prepare>;
  let uses = 0;
  return {
    ...plugin,
    prepare(result) {
      if (uses % mostUses === 0) visitors = prepare.call(plugin, result);
      uses++;
      return visitors;
    },
  };
}

export function sharingBrowserLookups(
  loader: Loader,
  { plugin, name, isStateless }: BuiltPlugin,
  options: ProcessOptions,
): AcceptedPlugin {
  const isSafe =
    name === 'cssnano' &&
    isStateless &&
    path.isAbsolute(loader.resourcePath) &&
    Object.keys(options).every((key) => harmlessOptions.has(key));
  if (!isSafe) return plugin;
  const packs = oncePerCompilation(loader, plugin, () => new Map<string, AcceptedPlugin>());
  return remember(packs, browserslistKeyOf(loader, path.dirname(loader.resourcePath)), () => {
    const plugins = (plugin as Processor).plugins.map((each) => preparingRarely(each as Plugin));
    return { plugins } as Processor;
  });
}
