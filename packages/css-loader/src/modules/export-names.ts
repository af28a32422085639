import type { Settings } from '../read/settings';

function camelCase(name: string): string {
  return require('camelcase')(name);
}

function dashesToCamelCase(name: string): string {
  return name.replace(/-+(\w)/g, (_, letter: string) => letter.toUpperCase());
}

function byConvention(name: string, { modules, namedExport }: Settings): string[] {
  const convention = modules.exportLocalsConvention ?? (namedExport ? 'as-is' : 'camel-case-only');
  if (typeof convention === 'function') return [convention(name)].flat();
  if (convention.startsWith('as')) return [name];
  const converted = convention.startsWith('dashes') ? dashesToCamelCase(name) : camelCase(name);
  const keepsWrittenName = converted !== name && !/only$/i.test(convention);
  return keepsWrittenName ? [name, converted] : [converted];
}

/** The names under which JavaScript gets a class. */
export function exportNames(name: string, settings: Settings): string[] {
  const names = byConvention(name, settings);
  if (!settings.namedExport || !names.includes('default')) return names;
  // The stylesheet itself has that export.
  return names.map((each) => (each === 'default' ? '_default' : each));
}
