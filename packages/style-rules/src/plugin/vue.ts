// The `<style>` blocks of `.vue` files, which `VueLoaderPlugin` sends through copies of the rules.
import type { Compiler, RuleSetRule } from 'webpack';
import { modulesObject, nestModulesOptions } from '../rules/css-options';
import { createRule, type Target } from '../rules/loader-chain';
import type { Entry } from '../rules/style-entries';

/** `<style module>` is a CSS Module, whatever the file's name. An `auto` of the user's own wins. */
export function vueModuleRules(entry: Entry, target: Target): RuleSetRule[] {
  const options = nestModulesOptions(entry.name, entry.loaders.css);
  const { auto, ...modules } = modulesObject(options.modules);
  if (auto !== true) return [];
  const loaders = { ...entry.loaders, css: { ...options, modules } };
  const { type, use, sideEffects } = createRule({ ...entry, loaders }, target);
  return [{ resourceQuery: /^\?vue&.*&module(?:[=&]|$)/, type, use, sideEffects }];
}

/** Whether `VueLoaderPlugin` has copied the rules before this plugin added its own. */
export function comesAfterVue({ options: { plugins } }: Compiler, plugin: object): boolean {
  const earlier = plugins.slice(0, (plugins as unknown[]).indexOf(plugin) + 1);
  // The class has no telling name, but it has this key.
  return earlier.some((each) => each && (each.constructor as { NS?: string })?.NS === 'vue-loader');
}
