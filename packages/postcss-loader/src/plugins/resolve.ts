// Finds and loads what the user gave by name: a plugin, a syntax, or PostCSS itself.
import path from 'node:path';
import type { AcceptedPlugin } from 'postcss';
import { loadImplementation } from '@x/loader-kit/common/implementation';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import { configError, type Origin } from '../config/mistakes';
import type { Job } from '../majors/conventions';
import { Inputs } from '../scripts/inputs';
import { loadScript } from '../scripts/load';
import { resolveAsRequire, resolveScript, watchRequest } from '../scripts/requests';

export type Postcss = typeof import('postcss').default;

function namesPackage(request: string): boolean {
  return !/^[.#]/.test(request) && !path.isAbsolute(request);
}

/** The file that the rule names, which for a stand-in lies among the framework's packages. */
function runningLoaderFile(loader: Loader): string {
  return loader.loaders[loader.loaderIndex].path;
}

function resolveFromFirst(
  loader: Loader,
  request: string,
  importers: string[],
): string | undefined {
  return oncePerCompilation(loader, `postcss resolves ${request} from ${importers}`, () => {
    for (const importer of new Set(importers)) {
      const file = resolveScript(request, importer);
      if (file) return file;
    }
    return undefined;
  });
}

function describeMissing(request: string): string {
  if (request.startsWith('#')) return 'does not exist. Correct it, or "imports" in package.json.';
  if (!namesPackage(request)) return 'does not exist. Correct the path.';
  const nameParts = request.split('/', request.startsWith('@') ? 2 : 1);
  return `is not installed. Install it: npm install --save-dev ${nameParts.join('/')}`;
}

/** Finds a package or a file, from where it was named. `role` says what it is for, in an error. */
export function locateNamed(origin: Origin, request: string, role: string): string {
  const { loader, conventions, configFile } = origin;
  const project = path.join(rootOf(loader), 'package.json');
  const namedIn = configFile ?? project;
  const importers = [namedIn, project, path.resolve('package.json')];
  if (namesPackage(request)) {
    if (conventions.resolvesFromLoader) importers.unshift(runningLoaderFile(loader));
    importers.push(__filename);
  }
  const file = resolveFromFirst(loader, request, importers);
  const inputs = new Inputs();
  watchRequest(request, namedIn, file, inputs);
  inputs.register(loader);
  if (file) return file;
  throw configError(origin, `The ${role} "${request}" ${describeMissing(request)}`);
}

export function loadNamed(origin: Origin, request: string, role: string): Promise<unknown> {
  return loadScript(origin, locateNamed(origin, request, role));
}

function loadChosenPostcss({ loader, options, conventions }: Job): Postcss {
  const chosen = options.implementation || 'postcss';
  if (typeof chosen !== 'string') return chosen as Postcss;
  const besideLoader =
    conventions.resolvesFromLoader &&
    namesPackage(chosen) &&
    resolveFromFirst(loader, chosen, [runningLoaderFile(loader)]);
  return loadImplementation<Postcss>(loader, '@x/postcss-loader', besideLoader || chosen, []);
}

function isVersion8(postcss: Postcss): boolean {
  return !postcss([]).version?.startsWith('7.');
}

function needsVersion8(plugin: AcceptedPlugin): boolean {
  return typeof plugin === 'object' && 'postcssPlugin' in plugin;
}

/**
 * An old tool may have hoisted PostCSS 7 into the project, which cannot run today's plugins. They
 * then get the PostCSS that is installed beside them, or beside this loader.
 */
export function loadPostcss(job: Job, plugins: AcceptedPlugin[]): Postcss {
  const chosen = loadChosenPostcss(job);
  const mayBeTooOld = !job.options.implementation && plugins.some(needsVersion8);
  if (!mayBeTooOld || isVersion8(chosen)) return chosen;
  for (const importer of [...job.scripts, __filename]) {
    const file = resolveAsRequire('postcss', importer);
    if (file && isVersion8(require(file))) return require(file);
  }
  return chosen;
}
