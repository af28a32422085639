// Finds and loads what the user gave by name: a plugin, a syntax, or PostCSS itself.
import path from 'node:path';
import { describePlace, Diagnostic } from '@x/loader-kit/common/diagnostics';
import { loadImplementation } from '@x/loader-kit/common/implementation';
import { oncePerCompilation, rootOf, type Loader } from '@x/loader-kit/host/context';
import type { Job } from '../majors/conventions';
import { resolveScript, watchRequest } from '../scripts/imports';
import type { Inputs } from '../scripts/inputs';
import { loadScript } from '../scripts/load';

export type Postcss = typeof import('postcss').default;

/** Where the user named a plugin or a syntax. */
export interface Origin extends Job {
  /** Without one, the name is from the loader's options. */
  configFile?: string;
  inputs: Inputs;
}

export function configError({ loader, configFile }: Origin, message: string): Diagnostic {
  const place = configFile
    ? describePlace(loader, { file: configFile })
    : 'The options of @x/postcss-loader';
  return new Diagnostic(`${place}: ${message}`);
}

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

/** Loads a package or a file, from where it was named. `role` says what it is for, in an error. */
export async function loadNamed(origin: Origin, request: string, role: string): Promise<unknown> {
  const { loader, conventions, configFile, inputs } = origin;
  const project = path.join(rootOf(loader), 'package.json');
  const namedIn = configFile ?? project;
  const importers = [namedIn, project, path.resolve('package.json')];
  if (namesPackage(request)) {
    if (conventions.resolvesFromLoader) importers.unshift(runningLoaderFile(loader));
    importers.push(__filename);
  }
  const file = resolveFromFirst(loader, request, importers);
  watchRequest(request, namedIn, file, inputs);
  if (file) return loadScript(loader, file, inputs);
  throw configError(origin, `The ${role} "${request}" ${describeMissing(request)}`);
}

export function loadPostcss({ loader, options, conventions }: Job): Postcss {
  const chosen = options.implementation || 'postcss';
  if (typeof chosen !== 'string') return chosen as Postcss;
  const besideLoader =
    conventions.resolvesFromLoader &&
    namesPackage(chosen) &&
    resolveFromFirst(loader, chosen, [runningLoaderFile(loader)]);
  return loadImplementation<Postcss>(loader, '@x/postcss-loader', besideLoader || chosen, []);
}
