// Records each `import` that Node itself resolves for one of the user's scripts.
import fs from 'node:fs';
import Module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { MessageChannel, receiveMessageOnPort, type MessagePort } from 'node:worker_threads';
import { ImportHook, probeQuery, type NewVersion } from './import-hook';
import { stampOf } from './inputs';
import { isUsersFile, recordLoad, recordsFrom, versionOf } from './records';
import type { Load, ScriptRecord } from './records';

type ResolveNow = (request: string, context: HookContext, next?: ResolveNow) => { url: string };

interface HookContext {
  parentURL?: string;
  conditions: Iterable<string>;
}

/** Node 22.15 and later can run a hook in this thread. */
const { registerHooks } = Module as { registerHooks?: (hooks: { resolve: ResolveNow }) => void };

/** Scripts that were edited before the hook was there. */
const earlyEdits = new Set<string>();
let port: MessagePort | undefined;
let probeCount = 0;

function hookInThisThread(hook: ImportHook): ResolveNow {
  return (request, context, next) => {
    const { parentURL, conditions } = context;
    // This kind of hook sees `require` too, which `record-requires.ts` records.
    if (![...conditions].includes('import')) return next!(request, context);
    let resolved;
    try {
      resolved = next!(request, context);
      return hook.freshened(resolved, parentURL);
    } finally {
      hook.report(request, parentURL, resolved);
    }
  };
}

/** A hook slows every later `import` of the process a little, so it waits for its first use. */
export function startRecordingImports(): void {
  if (port) return;
  const { port1, port2 } = new MessageChannel();
  port = port1;
  for (const file of earlyEdits) announceEdit(file);
  if (registerHooks) return registerHooks({ resolve: hookInThisThread(new ImportHook(port2)) });
  const hooksFile = pathToFileURL(path.join(__dirname, 'import-hooks.js'));
  // Node before 20.6 has no hooks, and then only the config itself is followed.
  Module.register?.(hooksFile.href, { data: port2, transferList: [port2] });
}

const searched = new WeakSet<ScriptRecord>();

/** A CommonJS script may call `import()` at any time, and only the hook would see that. */
export function recordDynamicImports(scripts: Set<string>): void {
  for (const record of port ? [] : recordsFrom(scripts)) {
    if (searched.has(record) || !isUsersFile(record.file) || !stampOf(record.file)) continue;
    searched.add(record);
    if (/\bimport\s*\(/.test(fs.readFileSync(record.file, 'utf8'))) startRecordingImports();
  }
}

export function announceEdit(file: string): void {
  if (port) port.postMessage([file, versionOf(file)] satisfies NewVersion);
  else earlyEdits.add(file);
}

/** Takes in what the hook has reported so far. */
export function collectImports(): void {
  if (!port) return;
  for (let next; (next = receiveMessageOnPort(port));) recordLoad(next.message as Load);
}

/**
 * The hook misses the imports of an ES module that was loaded before it, or by `require`. To import
 * a name that does not exist makes Node resolve them again, and then stop before anything runs.
 */
export async function probeImports(file: string): Promise<void> {
  startRecordingImports();
  const url = `${pathToFileURL(file).href}${probeQuery}${++probeCount}`;
  const code = `import { "no such export" as missing } from ${JSON.stringify(url)};`;
  await import(`data:text/javascript,${encodeURIComponent(code)}`).catch(() => undefined);
  collectImports();
}
