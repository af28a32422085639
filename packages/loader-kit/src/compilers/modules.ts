// Loads the JavaScript that a config names: a compiler, or a plugin for it. Either may be CommonJS
// or an ES module, and may be given as a package's name, a path or a `file:` URL.
import { fileURLToPath, pathToFileURL } from 'node:url';
import { Diagnostic } from '../common/diagnostics';
import { findPackage, missingPackage } from '../common/implementation';
import { fileOfResolved, isAbsolutePath } from '../common/paths';
import { remember } from '../common/remember';
import { rootOf, type Loader } from '../host/context';

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** For a package whose `exports` serve only `import`. Node 20 cannot resolve one from a folder. */
async function findForImport(loader: Loader, request: string): Promise<string | undefined> {
  const asNodeImports = {
    conditionNames: ['node', 'import'],
    aliasFields: [],
    mainFields: ['main'],
  };
  const resolving = loader.getResolve?.(asNodeImports)(rootOf(loader), request);
  const found = await Promise.resolve(resolving).catch(() => undefined);
  return found ? fileOfResolved(found) : undefined;
}

/** The file that Node would load for a request from the project's folder. */
export async function findModule(loader: Loader, written: string): Promise<string | undefined> {
  const request = written.startsWith('file:') ? fileURLToPath(written) : written;
  try {
    return findPackage(rootOf(loader), request);
  } catch (error) {
    const isUnexported = codeOf(error) === 'ERR_PACKAGE_PATH_NOT_EXPORTED';
    const file = isUnexported && (await findForImport(loader, request));
    if (!file) throw error;
    return file;
  }
}

/** `require` comes first, because it is faster and gives the copy that the config has. */
export async function loadModule(file: string): Promise<unknown> {
  try {
    return require(file);
  } catch (error) {
    const needsImport = ['ERR_REQUIRE_ESM', 'ERR_REQUIRE_ASYNC_MODULE'].includes(codeOf(error)!);
    if (!needsImport && !file.endsWith('.mjs')) throw error;
    return import(pathToFileURL(file).href);
  }
}

/** The module itself if `isWanted` accepts it, and otherwise its default export. */
export function exportOf(module: unknown, isWanted: (value: any) => boolean): unknown {
  if (!module || isWanted(module)) return module;
  const inner = (module as { default?: unknown }).default;
  return inner && inner !== module ? exportOf(inner, isWanted) : module;
}

/** How to find one loader's compiler. */
export interface CompilerKind {
  /** The loader's name, for errors. */
  owner: string;
  /** The packages to try, in order, without an `implementation` option. */
  packages: string[];
  isCompiler(value: any): boolean;
}

const compilerFiles = new Map<string, string>();

/** The main file of the compiler that `implementation` names, or of the default one. */
export async function findCompiler(
  loader: Loader,
  { owner, packages }: CompilerKind,
  implementation: string | undefined,
): Promise<string> {
  const requests = implementation ? [implementation] : packages;
  const key = `${rootOf(loader)}\0${requests}`;
  for (const request of requests) {
    const file = compilerFiles.get(key) ?? (await findModule(loader, request));
    if (file) return remember(compilerFiles, key, () => file);
  }
  const [wanted] = requests;
  const isPath = /^(?:\.|file:)/.test(wanted) || isAbsolutePath(wanted);
  if (!isPath) throw missingPackage(owner, wanted);
  throw new Diagnostic(
    `${owner}: the "implementation" option names ${wanted}, which does not exist. ` +
      'Correct the path.',
  );
}

const compilers = new Map<string, unknown>();
const loadedByOthers = new Map<string, boolean>();

/** True if something other than this loader was the first to load a compiler on this thread. */
export function isLoadedByOthers(file: string): boolean {
  return remember(loadedByOthers, file, () => file in require.cache);
}

/** `implementation` is the loader's option. It may also be a module, or a promise of one. */
export async function loadCompiler<Compiler>(
  loader: Loader,
  kind: CompilerKind,
  implementation: object | string | undefined,
): Promise<Compiler> {
  if (implementation && typeof implementation !== 'string')
    return exportOf(await implementation, kind.isCompiler) as Compiler;
  const file = await findCompiler(loader, kind, implementation);
  // Once the file is loaded, nothing tells who did it.
  isLoadedByOthers(file);
  if (!compilers.has(file)) compilers.set(file, await loadModule(file));
  return exportOf(compilers.get(file), kind.isCompiler) as Compiler;
}
