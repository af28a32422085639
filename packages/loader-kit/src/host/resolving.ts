// Access to the host's resolver beyond what the loader API offers.
import type { Compilation } from 'webpack';
import { remember } from '../common/remember';
import { compilationOf, hostOptionsOf, isRspack, resolveOptionsOf } from './build';
import { oncePerCompilation, type Loader } from './context';
import { addDependencies, type Dependencies } from './other-modules';

export type WebpackResolver = ReturnType<Compilation['resolverFactory']['get']>;

/**
 * The resolver behind `getResolve`, for the module's own rule. Unlike `getResolve`, it tells which
 * paths an answer depends on, so one answer can serve many modules. Only webpack has it.
 */
export function webpackResolverOf(loader: Loader): WebpackResolver | undefined {
  if (isRspack(loader)) return undefined;
  return compilationOf(loader)?.resolverFactory?.get('normal', resolveOptionsOf(loader));
}

type ResolveOptions = NonNullable<Parameters<Loader['getResolve']>[0]>;

const syncMethods = ['statSync', 'readFileSync', 'readlinkSync'];
const withoutWaiting = { useSyncFileSystemCalls: true, cache: false };

/**
 * The same resolver, but it answers at once where it can. Otherwise each look at the disk waits for
 * a turn of the event loop, and while Babel is at work, one turn can take seconds. webpack's cache
 * of answers would wait too.
 */
export function promptResolverOf(resolver: WebpackResolver): WebpackResolver {
  const canBeSync = syncMethods.every((name) => Reflect.get(resolver.fileSystem, name));
  return canBeSync ? resolver.withOptions(withoutWaiting) : resolver;
}

type Resolve = (folder: string, request: string) => Promise<string | false>;

interface Answer extends Dependencies {
  error: Error | null;
  found?: string | false;
}

function ask(resolver: WebpackResolver, folder: string, request: string): Promise<Answer> {
  const [files, folders, missing] = [new Set<string>(), new Set<string>(), new Set<string>()];
  const log = {
    fileDependencies: files,
    contextDependencies: folders,
    missingDependencies: missing,
  };
  return new Promise((done) => {
    resolver.resolve({}, folder, request, log, (error, found) => {
      done({ error, found, files: [...files], folders: [...folders], missing: [...missing] });
    });
  });
}

/**
 * Like `getResolve`, but the files of one folder share each answer for the compilation, and each
 * of them watches what it was made from. Only webpack has it.
 */
export function sharedResolverFor(loader: Loader, options: ResolveOptions): Resolve | undefined {
  const resolver = webpackResolverOf(loader)?.withOptions(options);
  if (!resolver) return undefined;
  const answers = oncePerCompilation(loader, resolver, () => new Map<string, Promise<Answer>>());
  return async (folder, request) => {
    const key = `${folder}\0${request}`;
    const answer = await remember(answers, key, () => ask(resolver, folder, request));
    addDependencies(loader, answer);
    if (answer.error) throw answer.error;
    return answer.found!;
  };
}

/** False under `resolve.symlinks: false`, where a file keeps the path that it was reached by. */
export function followsLinks(loader: Loader): boolean {
  const ofRule = resolveOptionsOf(loader)?.symlinks;
  return (ofRule ?? hostOptionsOf(loader).resolve?.symlinks) !== false;
}
