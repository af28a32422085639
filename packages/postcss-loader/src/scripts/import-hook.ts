// The `resolve` hook that Node calls for each `import`. In Node 20 it runs in a thread of its own,
// so it talks to `record-imports.ts` through a port.
import { fileURLToPath } from 'node:url';
import { receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { stampOf } from './inputs';
import type { Load } from './records';

/** A script that has been edited, and the number that its url gets from now on. */
export type NewVersion = [file: string, version: number];

/** The start of the query of a module that is only looked at, and is never run. */
export const probeQuery = '?postcss-probe=';

interface Resolved {
  url: string;
}

export class ImportHook {
  private readonly versions = new Map<string, number>();

  constructor(private readonly port: MessagePort) {}

  /** `resolved` is missing if Node could not resolve the request. */
  report(request: string, parentUrl: string | undefined, resolved?: Resolved): void {
    if (!parentUrl?.startsWith('file:')) return;
    if (resolved && !resolved.url.startsWith('file:')) return;
    const found = resolved && fileURLToPath(resolved.url);
    const importer = fileURLToPath(parentUrl);
    const load: Load = { importer, request, found, stamp: found && stampOf(found) };
    this.port.postMessage(load);
  }

  /** Node runs an ES module once for each url, so an edited one needs a new url. */
  freshened<Result extends Resolved>(resolved: Result, parentUrl = ''): Result {
    const { url } = resolved;
    if (!url.startsWith('file:') || url.includes(probeQuery)) return resolved;
    const probe = parentUrl.indexOf(probeQuery);
    const isProbed = probe >= 0 && !url.includes('/node_modules/');
    if (isProbed) return { ...resolved, url: url.replace(/[?#].*/, '') + parentUrl.slice(probe) };
    const version = this.currentVersions().get(fileURLToPath(url));
    if (!version) return resolved;
    const versioned = new URL(url);
    versioned.searchParams.set('postcss-version', String(version));
    return { ...resolved, url: versioned.href };
  }

  private currentVersions(): Map<string, number> {
    for (let next; (next = receiveMessageOnPort(this.port));) {
      this.versions.set(...(next.message as NewVersion));
    }
    return this.versions;
  }
}
