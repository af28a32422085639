// How the loader finds the plugin. They are separate bundles, so they share no variable.
import type { Loader } from '@x/loader-kit/host/context';
import type { Compilation, WebpackPluginInstance } from 'webpack';
import type { Behaviour } from './behaviours';
import type { Classes } from './classes';
import { pluginName } from './settings';

export interface PluginLink {
  behaviour: Behaviour;
  /** Missing on Rspack. */
  classes?: Classes;
}

/** On Rspack, the plugin and the loader both hand their work to this one. */
export interface RspackExports {
  CssExtractRspackPlugin: (new (options: object) => WebpackPluginInstance) & { loader: string };
}

/** A loader's context has this key if the build has the plugin. */
export const pluginSymbol: unique symbol = Symbol.for(pluginName);

export function offerToLoader(compilation: Compilation, link: PluginLink): void {
  const hooks = compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation);
  hooks.loader.tap(pluginName, (loader) => {
    (loader as { [pluginSymbol]?: PluginLink })[pluginSymbol] = link;
  });
}

/** An instance of the plugin, from any copy of this package, serves the compilation. */
export function isOffered(compilation: Compilation): boolean {
  const hooks = compilation.compiler.webpack.NormalModule.getCompilationHooks(compilation);
  return hooks.loader.taps.some(({ name }) => name === pluginName);
}

export function pluginOf(loader: Loader): PluginLink | undefined {
  return (loader as { [pluginSymbol]?: PluginLink })[pluginSymbol];
}
