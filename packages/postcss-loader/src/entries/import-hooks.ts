// The file that Node's `module.register` loads, so that the loader can see what an ES module imports.
// `scripts/import-hook.ts` does the work.
import type { ResolveHook } from 'node:module';
import type { MessagePort } from 'node:worker_threads';
import { ImportHook } from '../scripts/import-hook';

let hook: ImportHook;

export function initialize(port: MessagePort): void {
  hook = new ImportHook(port);
}

export const resolve: ResolveHook = async (request, context, next) => {
  const { parentURL } = context;
  let resolved;
  try {
    resolved = await next(request, context);
    return hook.freshened(resolved, parentURL);
  } finally {
    hook.report(request, parentURL, resolved);
  }
};
