// Whether a build shares its modules with other builds on the same page.
import type { Compilation } from 'webpack';

const federationPlugin =
  /Federation|^Container(?:Reference)?Plugin$|^(?:Provide|Consume)?Shared?Plugin$/;
/** The identifiers of the modules that these plugins make, also when another plugin applies them. */
const federationModule = /^(?:container entry|remote|provide[ -]module|consume-shared-module)[ |]/;

function hasModuleLike({ modules }: Compilation, identifier: RegExp): boolean {
  for (const module of modules) if (identifier.test(module.identifier())) return true;
  return false;
}

/** Later builds may import any module of a DLL, and use any of its exports. */
export function isDll(compilation: Compilation): boolean {
  return hasModuleLike(compilation, /^dll /);
}

/** The name of the feature through which this build meets others, if there is one. */
export function sharingFeatureOf(compilation: Compilation): string | undefined {
  const pluginNames = compilation.options.plugins.map(
    (plugin) => plugin && plugin.constructor.name,
  );
  const hasPlugin = pluginNames.some((name) => federationPlugin.test(name || ''));
  if (hasPlugin || hasModuleLike(compilation, federationModule)) return 'Module Federation';
  return hasModuleLike(compilation, /^(?:dll|delegated) /) ? 'a DLL' : undefined;
}
