// Stylus cannot wait for webpack's resolver, so each import that is new to the resolver would cost
// another run. This resolves beforehand those that are written out in full. It is only a guess:
// what it gets wrong costs time and nothing else.
import path from 'node:path';
import { Files, unwatched } from '@x/loader-kit/compilers/files';
import { parseGlob } from '@x/loader-kit/compilers/globs';
import { folders, spellingsOf } from '@x/loader-kit/compilers/resolver';
import { remember } from '@x/loader-kit/common/remember';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import type { Task } from '../run/run';
import { isRemote, stylesheetTarget } from './find-file';
import { searchFolders, type Scope } from './search';

const plainImport = /^[ \t]*@(?:import|require)[ \t]*(["'])(.+?)\1[ \t]*(?:;|\/[/*]|$)/gm;

function requestsIn(text: string): string[] {
  return [...text.matchAll(plainImport)].map(([, , request]) => request);
}

/** `searched` are the folders to look in, of which the first is the importing file's. */
async function prepareRequest(
  task: Task,
  scope: Scope,
  request: string,
  searched: string[],
): Promise<string[]> {
  if (isRemote(request) || request.endsWith('.css')) return [];
  const near = searchFolders(scope, request, searched);
  if (near) return near;

  const { resolver } = task.job;
  const [from] = searched;
  const glob = parseGlob(request);
  if (!glob) {
    const file = await resolver.prepare(stylesheetTarget(task), from, spellingsOf(request));
    return file ? [file] : [];
  }
  const base = await resolver.prepare(folders, from, spellingsOf(glob.base));
  return (base && searchFolders(scope, glob.pattern, [base])) || [];
}

/** `imports` and `paths` are those of the options. */
export async function prepareImports(
  task: Task,
  imports: string[],
  paths: string[],
): Promise<void> {
  const { loader, entry } = task.job;
  const scope: Scope = { stylus: task.stylus, files: new Files(loader, unwatched) };
  const importsByFile = oncePerCompilation(
    loader,
    prepareImports,
    () => new Map<string, Promise<string[]>>(),
  );
  const visited = new Set([entry.file]);

  async function prepareAll(requests: string[], searched: string[]): Promise<string[]> {
    const pending = requests.map((request) => prepareRequest(task, scope, request, searched));
    return (await Promise.all(pending)).flat();
  }

  async function importsOf(file: string, searched: string[]): Promise<string[]> {
    try {
      return await prepareAll(requestsIn(scope.files.read(file).text), searched);
    } catch {
      // A file that cannot be read is reported if Stylus comes to it.
      return [];
    }
  }

  async function descend(file: string, outer: string[]): Promise<void> {
    if (visited.has(file)) return;
    visited.add(file);
    const searched = [path.dirname(file), ...outer];
    const children = await remember(importsByFile, file, () => importsOf(file, searched));
    await Promise.all(children.map((child) => descend(child, searched)));
  }

  const searched = [path.dirname(entry.file), ...paths.toReversed()];
  const partials = await prepareAll([...imports, ...requestsIn(entry.text)], searched);
  await Promise.all(partials.map((partial) => descend(partial, searched)));
}
