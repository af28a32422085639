// How the loader finds the plugin. They are separate bundles, so they share no variable.
import type { Loader } from '@x/loader-kit/host/context';
import type { Compilation } from 'webpack';
import type { Classes } from '../modules/classes';
import type { Behaviour } from './behaviours';
import { pluginName } from './settings';

export interface PluginLink {
  behaviour: Behaviour;
  /** Missing on Rspack. */
  classes?: Classes;
}

const key = Symbol.for(pluginName);

export function offerToLoader(compilation: Compilation, link: PluginLink): void {
  const hooks = compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation);
  hooks.loader.tap(pluginName, (loader) => {
    (loader as { [key]?: PluginLink })[key] = link;
  });
}

export function pluginOf(loader: Loader): PluginLink | undefined {
  return (loader as { [key]?: PluginLink })[key];
}
