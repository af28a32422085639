import type { Loader } from '@x/loader-kit/host/context';
import type { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { isAbsolutePath, relativePath } from '@x/loader-kit/common/paths';
import type { Entry } from './entries';
import { exclusionTest, expandGlob, isGlob } from './globs';
import { listDiagnostic, type List } from './list';
import type { Options } from './options';
import {
  createResolvers,
  escapePath,
  isRelative,
  mayBeExternal,
  unrequestable,
  type Resolvers,
} from './resolve';

/** One module of a list. */
export interface Listed {
  /** As the user wrote it, or would have in place of the glob, without loaders or a query. */
  path: string;
  /** Missing for an external. */
  file?: string;
  /** What the generated code asks for. */
  request: string;
  /** The same for two entries that give one module. */
  identity: string;
  entry: Entry;
  fromGlob: boolean;
}

type Problems = Record<'errors' | 'warnings', [entry: Entry, message: string][]>;

// A `?` starts a query when a name follows (`?url`, `?size=2`), and is otherwise a glob's wildcard.
// A `!` ends a loader's name, unless it opens a glob's `!(…)`.
const entryParts = /^((?:[@\w][\w@/.-]*(?:\?[^!/]*)?!(?!\())*)(.*?)((?<!\.)\?[\w-]+(?:[=&].*)?)?$/s;

function requestFrom(folder: string, file: string): string {
  const relative = relativePath(folder, file);
  return isRelative(relative) || isAbsolutePath(relative) ? relative : `./${relative}`;
}

function adviceFor(path: string): string {
  if (isRelative(path)) return 'Correct the path.';
  if (isAbsolutePath(path)) return 'Correct the path, or add its root to resolve.roots.';
  return 'Correct the name or install the package. A path from this file starts with "./".';
}

async function modulesOf(
  loader: Loader,
  list: List,
  entry: Entry,
  resolve: Resolvers,
  problems: Problems,
): Promise<Listed[]> {
  const [, loaders, path, query = ''] = entryParts.exec(entry.text)!;
  const listed = (
    written: string,
    file: string | undefined,
    target: string,
    fromGlob: boolean,
  ): Listed => {
    const request = loaders + escapePath(target) + query;
    return {
      path: written,
      file,
      request,
      identity: loaders + (file ?? written) + query,
      entry,
      fromGlob,
    };
  };

  // A file with this very name, such as `[id].js`, wins over reading the name as a glob.
  const file = path === '' || path.includes('*') ? undefined : await resolve.file(path);
  // The request stays as written, so that externals and plugins see what the user asked for. Only a path of this machine must go.
  const target = file && isAbsolutePath(path) ? requestFrom(list.folder, file) : path;
  if (file !== undefined) return [listed(path, file || undefined, target, false)];
  if (!isGlob(path)) {
    if (path !== '' && mayBeExternal(loader, path)) return [listed(path, undefined, path, false)];
    problems.errors.push([entry, `Cannot find "${entry.text}". ${adviceFor(path)}`]);
    return [];
  }

  const matches = await expandGlob(loader, list.folder, path, resolve.folder);
  // A file that lists its own folder does not mean to import itself.
  const others = (matches ?? []).filter((match) => match.file !== list.file);
  if (others.length === 0) {
    const cause = matches ? '' : ', because its folder does not exist';
    problems.warnings.push([
      entry,
      `The glob "${entry.text}" matches no file${cause}. Correct it, or remove it.`,
    ]);
  }
  return others.map((match) =>
    listed(match.path, match.file, requestFrom(list.folder, match.file), true),
  );
}

const isExclusion = ({ text }: Entry): boolean => /^!(?!\()./.test(text);

/** The modules that the entries stand for, in order. Every entry is looked up before an error is thrown, so that all are watched. */
export async function findModules(
  loader: Loader,
  list: List,
  entries: Entry[],
  options: Options,
  esModule: boolean,
): Promise<Listed[]> {
  const resolve = createResolvers(
    loader,
    list.folder,
    esModule || options.lazy ? 'esm' : 'commonjs',
  );
  const isExcluded = exclusionTest([
    ...[options.exclude ?? []].flat(),
    ...entries.filter(isExclusion).map(({ text }) => text.slice(1)),
  ]);
  const problems: Problems = { errors: [], warnings: [] };
  const found = await Promise.all(
    entries
      .filter((entry) => !isExclusion(entry))
      .map((entry) => modulesOf(loader, list, entry, resolve, problems)),
  );

  // `[./setup, ./*.js]` runs one module first, and the glob does not add it again.
  const seen = new Set<string>();
  const modules = found
    .flat()
    .filter(
      ({ path, identity, fromGlob }) =>
        !isExcluded(path) && !(fromGlob && seen.has(identity)) && seen.add(identity),
    );
  for (const { path, entry } of modules) {
    const character = unrequestable(loader, path);
    if (!character) continue;
    problems.errors.push([
      entry,
      `This bundler cannot load "${path}", because of its "${character}". Rename or exclude it.`,
    ]);
  }

  const inOrder = (kind: keyof Problems): Diagnostic[] =>
    problems[kind]
      .sort(([a], [b]) => a.offset - b.offset)
      .map(([{ offset }, message]) => listDiagnostic(loader, list, offset, message));
  for (const warning of inOrder('warnings')) loader.emitWarning(warning);
  const [firstError, ...otherErrors] = inOrder('errors');
  for (const error of otherErrors) loader.emitError(error);
  if (firstError) throw firstError;
  return modules;
}
