import type { Loader } from '@x/loader-kit/host/context';
import { pathsLike } from '@x/loader-kit/common/paths';
import { listDiagnostic, type List } from './list';
import type { Listed } from './modules';
import type { Options } from './options';

function baseName(folder: string, { path: written, file, fromGlob }: Listed): string {
  const paths = pathsLike(folder);
  const { base, name } = paths.parse(paths.resolve(folder, written));
  if (fromGlob) return name;
  // What follows the dot is no extension in `./jquery.min`, which is `jquery.min.js`, or in the package `chart.js`.
  return !file ||
    paths.dirname(file).split(paths.sep).includes(base) ||
    paths.basename(file).startsWith(`${base}.`)
    ? base
    : name;
}

function keyOf(loader: Loader, list: List, module: Listed, key: Options['key']): string {
  if (typeof key !== 'function')
    return key === 'path' ? module.path : baseName(list.folder, module);
  let problem: string;
  try {
    const result: unknown = key(module.path, module.file ?? module.path);
    if (typeof result === 'string') return result;
    problem = `returned ${result} for "${module.path}". Return a string.`;
  } catch (error) {
    problem = `failed for "${module.path}": ${error}`;
  }
  throw listDiagnostic(loader, list, module.entry.offset, `The "key" function ${problem}`);
}

function clashMessage(key: string, first: Listed, second: Listed, option: Options['key']): string {
  if (first.path === second.path)
    return `"${first.entry.text}" and "${second.entry.text}" both have the key "${key}". Put them in two lists.`;
  const advice =
    typeof option === 'function'
      ? 'Make the "key" function tell them apart, or set'
      : 'Rename one, or set';
  return `"${first.path}" and "${second.path}" both have the key "${key}". ${advice} key: 'path' (in a request, ?key=path).`;
}

export function modulesByKey(
  loader: Loader,
  list: List,
  modules: Listed[],
  option: Options['key'],
): Map<string, Listed> {
  const byKey = new Map<string, Listed>();
  for (const module of modules) {
    const key = keyOf(loader, list, module, option);
    const first = byKey.get(key);
    if (!first) byKey.set(key, module);
    else if (first.identity !== module.identity)
      throw listDiagnostic(
        loader,
        list,
        module.entry.offset,
        clashMessage(key, first, module, option),
      );
  }
  return byKey;
}
