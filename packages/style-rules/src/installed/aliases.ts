import { findLoader, locateLoader } from './locate';

const styleLoaders = ['style', 'css', 'postcss', 'sass', 'less', 'stylus'] as const;

export function createAliases(): Record<string, string> {
  const aliases: Record<string, string> = {};
  const add = (file: string | undefined, ...names: string[]): void => {
    if (file) for (const name of names) aliases[name] = aliases[`${name}-loader`] = file;
  };
  for (const name of styleLoaders) add(locateLoader(name), name);
  add(findLoader('replace'), 'replace', 'string-replace');
  add(findLoader('load'), 'load');
  return aliases;
}
