// From a list's entries to the modules that they stand for.
import type { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { isAbsolutePath } from '@x/loader-kit/common/paths';
import type { Loader } from '@x/loader-kit/host/context';
import type { Options, PluginContext } from '../options';
import type { Entry } from '../read/entries';
import { listDiagnostic, type List } from '../read/list';
import { exclusionTest, expandGlob, isGlob, type GlobMatch } from './globs';
import { expandImportsGlob } from './package-imports';
import { createResolvers, escapePath, isRelative, mayBeExternal } from './resolvers';
import { requestFrom, unrequestable, type Resolvers } from './resolvers';

/** One module of a list. */
export interface Listed {
  /** As the user wrote it, or would have in place of the glob, without loaders or a query. */
  path: string;
  /** Missing for an external. */
  file?: string;
  loaders: string;
  query: string;
  /** What the generated code asks for. */
  request: string;
  /** The same for two entries that give one module. */
  identity: string;
  entry: Entry;
  fromGlob: boolean;
}

/** What a path or a glob leads to. `target` is the path that the generated code asks for. */
type Found = Pick<Listed, 'path' | 'file' | 'fromGlob'> & { target: string };

type Problem = [entry: Entry, message: string];

interface Lookup {
  loader: Loader & PluginContext;
  list: List;
  resolve: Resolvers;
  errors: Problem[];
  warnings: Problem[];
}

/** A `!` ends a loader's name, unless it opens a glob's `!(…)`. */
const inlineLoaders = /(?:[@\w][\w@/.-]*(?:\?[^!/]*)?!(?!\())*/;
/** A `?` starts a query when a name follows (`?url`, `?size=2`). Otherwise it is a wildcard. */
const finalQuery = /(?<!\.)\?[\w-]+(?:[=&].*)?/;
const entryParts = new RegExp(`^(${inlineLoaders.source})(.*?)(${finalQuery.source})?$`, 's');

const isExclusion = ({ text }: Entry): boolean => /^!(?!\()./.test(text);

function adviceFor(path: string): string {
  if (isRelative(path)) return 'Correct the path.';
  if (isAbsolutePath(path)) return 'Correct the path, or add its root to resolve.roots.';
  if (path.startsWith('#')) return 'Correct the name, or "imports" in package.json.';
  return 'Correct the name or install the package. A path from this file starts with "./".';
}

async function matchesOf(lookup: Lookup, glob: string): Promise<GlobMatch[] | undefined> {
  const { loader, list, resolve } = lookup;
  // An alias may start with `#` too, and wins, as it does in the resolver.
  const matches = await expandGlob(loader, list.folder, glob, resolve.folder);
  if (matches?.length || !glob.startsWith('#')) return matches;
  return (await expandImportsGlob(loader, list.folder, glob, resolve)) ?? matches;
}

async function findByGlob(lookup: Lookup, entry: Entry, glob: string): Promise<Found[]> {
  const { loader, list } = lookup;
  const matches = await matchesOf(lookup, glob);
  // A file that lists its own folder does not mean to import itself, or the list's types.
  const unwanted = [list.file, loader.xLoadDeclarations];
  const others = matches?.filter(({ file }) => !unwanted.includes(file)) ?? [];
  if (others.length === 0) {
    const cause = matches ? '' : ', because its folder does not exist';
    const message = `The glob "${entry.text}" matches no file${cause}. Correct it, or remove it.`;
    lookup.warnings.push([entry, message]);
  }
  return others.map(({ path, file }) => {
    return { path, file, target: requestFrom(list.folder, file), fromGlob: true };
  });
}

async function findByPath(lookup: Lookup, entry: Entry, path: string): Promise<Found[]> {
  const { loader, list, resolve } = lookup;
  // A file with this very name, such as `[id].js`, wins over reading the name as a glob.
  const mayBeFile = path !== '' && !path.includes('*');
  const file = mayBeFile ? await resolve.file(path) : undefined;
  if (file !== undefined) {
    // Externals and plugins should see the request as written. Only this machine's paths must go.
    const target = file && isAbsolutePath(path) ? requestFrom(list.folder, file) : path;
    return [{ path, file: file || undefined, target, fromGlob: false }];
  }
  if (isGlob(path)) return findByGlob(lookup, entry, path);
  if (path !== '' && mayBeExternal(loader, path)) return [{ path, target: path, fromGlob: false }];
  lookup.errors.push([entry, `Cannot find "${entry.text}". ${adviceFor(path)}`]);
  return [];
}

async function modulesOf(lookup: Lookup, entry: Entry): Promise<Listed[]> {
  const [, loaders, written, query = ''] = entryParts.exec(entry.text)!;
  const found = await findByPath(lookup, entry, written);
  return found.map(({ path, file, target, fromGlob }) => {
    const request = loaders + escapePath(target) + query;
    const identity = loaders + (file ?? path) + query;
    return { path, file, loaders, query, request, identity, entry, fromGlob };
  });
}

/** `[./setup, ./*.js]` runs one module first, and the glob does not add it again. */
function withoutRepeatedMatches(modules: Listed[]): Listed[] {
  const seen = new Set<string>();
  return modules.filter(({ identity, fromGlob }) => {
    const isRepeated = fromGlob && seen.has(identity);
    seen.add(identity);
    return !isRepeated;
  });
}

function checkRequestable({ loader, errors }: Lookup, { path, entry }: Listed): void {
  const character = unrequestable(loader, path);
  if (!character) return;
  const cause = `This bundler cannot load "${path}", because of its "${character}".`;
  errors.push([entry, `${cause} Rename or exclude it.`]);
}

/** Reports in the order of the list, and throws the first error. */
function reportProblems({ loader, list, errors, warnings }: Lookup): void {
  const inOrder = (problems: Problem[]): Diagnostic[] =>
    problems
      .toSorted(([a], [b]) => a.offset - b.offset)
      .map(([{ offset }, message]) => listDiagnostic(loader, list, offset, message));
  for (const warning of inOrder(warnings)) loader.emitWarning(warning);
  const [firstError, ...otherErrors] = inOrder(errors);
  for (const error of otherErrors) loader.emitError(error);
  if (firstError) throw firstError;
}

/** Every entry is looked up before an error is thrown, so that all are watched. */
export async function findModules(
  loader: Loader,
  list: List,
  entries: Entry[],
  options: Options,
  esModule: boolean,
): Promise<Listed[]> {
  const dependencyType = esModule || options.lazy ? 'esm' : 'commonjs';
  const resolve = createResolvers(loader, list.folder, dependencyType);
  const lookup: Lookup = { loader, list, resolve, errors: [], warnings: [] };

  const excludedByOption = [options.exclude ?? []].flat();
  const excludedByList = entries.filter(isExclusion).map(({ text }) => text.slice(1));
  const isExcluded = exclusionTest([...excludedByOption, ...excludedByList]);

  const wanted = entries.filter((entry) => !isExclusion(entry));
  const found = await Promise.all(wanted.map((entry) => modulesOf(lookup, entry)));
  const included = found.flat().filter(({ path }) => !isExcluded(path));
  const modules = withoutRepeatedMatches(included);
  for (const module of modules) checkRequestable(lookup, module);
  reportProblems(lookup);
  return modules;
}
