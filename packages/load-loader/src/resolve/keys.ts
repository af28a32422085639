import type { Loader } from '@x/loader-kit/host/context';
import { pathsLike } from '@x/loader-kit/common/paths';
import { listDiagnostic, type List } from '../read/list';
import type { Listed } from './modules';
import type { Options } from '../options';

function baseName(folder: string, { path: written, file, fromGlob }: Listed): string {
  const paths = pathsLike(folder);
  const { base, name } = paths.parse(paths.resolve(folder, written));
  if (fromGlob) return name;
  if (!file) return base;
  // What follows a dot is not always an extension: `chart.js` is a package's folder, and
  // `./jquery.min` is `jquery.min.js`.
  const namesFolder = paths.dirname(file).split(paths.sep).includes(base);
  const omitsExtension = paths.basename(file).startsWith(`${base}.`);
  return namesFolder || omitsExtension ? base : name;
}

function keyOf(loader: Loader, list: List, module: Listed, key: Options['key']): string {
  if (key === 'path') return module.path;
  if (typeof key !== 'function') return baseName(list.folder, module);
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
  const describe = (a: string, b: string): string =>
    `"${a}" and "${b}" both have the key "${key}".`;
  if (first.path === second.path) {
    return `${describe(first.entry.text, second.entry.text)} Put them in two lists.`;
  }
  const remedy =
    typeof option === 'function' ? 'Make the "key" function tell them apart' : 'Rename one';
  const advice = `${remedy}, or set key: 'path' (in a request, ?key=path).`;
  return `${describe(first.path, second.path)} ${advice}`;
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
    if (first && first.identity !== module.identity) {
      const message = clashMessage(key, first, module, option);
      throw listDiagnostic(loader, list, module.entry.offset, message);
    }
    if (!first) byKey.set(key, module);
  }
  return byKey;
}
