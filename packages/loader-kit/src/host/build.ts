// The host's private parts, by what they are wanted for. Each may be missing: bare loader-runner
// has none, and `thread-loader` has thin stand-ins.
import type { Compilation, Compiler, Module, NormalModule } from 'webpack';
import type { Loader } from './context';

/** The same object for every build of a watcher. Use it as a key, or for its public API. */
export function compilerOf(loader: Loader): Compiler | undefined {
  return loader._compiler;
}

/** The compiler that the user started, also from inside a child compiler. */
export function rootCompilerOf(loader: Loader): Compiler | undefined {
  return loader._compiler?.root ?? loader._compiler;
}

/** A new object for each build. Use it as a key, or for its public API. */
export function compilationOf(loader: Loader): Compilation | undefined {
  return loader._compilation;
}

/** False under `thread-loader`, whose stand-in is made anew for each file. */
export function hasRealCompilation(loader: Loader): boolean {
  return Boolean(loader._compilation?.hooks);
}

export function isRspack(loader: Loader): boolean {
  return loader._compiler !== undefined && 'rspack' in loader._compiler;
}

/** The user's config, with defaults filled in. */
export function hostOptionsOf(loader: Loader): Partial<Compiler['options']> {
  return loader._compiler?.options ?? {};
}

/** `output`, which has the hash settings. */
export function outputOptionsOf(loader: Loader): Compilation['outputOptions'] | undefined {
  return loader._compilation?.outputOptions;
}

/** What `require('webpack')` gives, for the copy that is running. */
export function hostExportsOf(loader: Loader): Compiler['webpack'] | undefined {
  return loader._compiler?.webpack;
}

/** The rule's `type`, such as `javascript/auto` or `asset/resource`. */
export function moduleTypeOf(loader: Loader): string | undefined {
  return loader._module?.type;
}

/** The name before `!=!` in the module's request, by which rules were matched. */
export function matchResourceOf(loader: Pick<Loader, '_module'>): string | undefined {
  return loader._module?.matchResource || undefined;
}

/** The `resolve` options of the module's own rule. */
export function resolveOptionsOf(loader: Loader): NormalModule['resolveOptions'] {
  return loader._module?.resolveOptions;
}

/** Plain data put here is stored with the module, by every cache. */
export function buildInfoOf(loader: Loader): Module['buildInfo'] {
  return loader._module?.buildInfo;
}

/** The build that the user started, also from inside a child compiler. */
export function rootCompilationOf(loader: Loader): Compilation | undefined {
  let compilation = loader._compilation;
  while (compilation?.compiler?.parentCompilation)
    compilation = compilation.compiler.parentCompilation;
  return compilation;
}

export function isWatching(loader: Loader): boolean {
  return rootCompilerOf(loader)?.watchMode === true;
}

/** Whether one of the files may have changed since the last build. Only a watcher can deny it. */
export function hasChanged(loader: Loader, files: string[]): boolean {
  const { modifiedFiles, removedFiles } = rootCompilerOf(loader) ?? {};
  return !modifiedFiles || files.some((file) => modifiedFiles.has(file) || removedFiles?.has(file));
}

/** Gets a test for whether the finished build was made from a file, and may give a warning. */
type LateCheck = (usesFile: (file: string) => boolean) => Error | undefined;

const lateChecks = new WeakMap<Compiler, LateCheck[]>();

/** Runs `check` once, when every module of this build is known. */
export function warnAfterBuild(loader: Loader, check: LateCheck): void {
  const compiler = rootCompilerOf(loader)!;
  if (!lateChecks.has(compiler)) {
    lateChecks.set(compiler, []);
    // Rspack passes over most hooks that are first tapped during a build, but not this one.
    const beforeReports = { name: '@x/css-loader', stage: -1000 };
    compiler.hooks.done.tap(beforeReports, ({ compilation }) => {
      for (const each of lateChecks.get(compiler)!.splice(0)) {
        const warning = each((file) => compilation.fileDependencies.has(file));
        if (warning) compilation.warnings.push(warning as Compilation['warnings'][number]);
      }
    });
  }
  lateChecks.get(compiler)!.push(check);
}
