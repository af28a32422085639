// Compiles an entry in a worker thread. `placement.ts` is the other side.
import { settle } from '../threads/protocol';
import { defineTask, type MainThread, type TaskFunction } from '../threads/task';
import { timed } from '../timing/record';
import type { AnyOptions, Compiler, ThreadInput, ThreadOutput } from './compiler';
import { setSurroundings, type SharedResolver, type Surroundings } from './surroundings';
import { everyUrl } from './url-readers';

/** What an entry leaves for its end. */
interface Leftovers extends Omit<ThreadOutput, 'settled'> {
  finishers: (() => Promise<unknown>)[];
  /** How the stylesheet wanted to run JavaScript, if it was refused. */
  refusedFeature?: string;
}

function surroundingsInThread(
  { facts, options }: ThreadInput,
  main: MainThread,
  leftovers: Leftovers,
): Surroundings {
  const { resolverId, resolvedUrls, ...plainFacts } = facts;
  const resolve: SharedResolver['resolve'] = (...question) => main.call('resolve', ...question);
  const askFilter = (url: string): boolean => main.callSync('isUrlResolved', url);
  return {
    ...plainFacts,
    sharedResolver: resolverId === undefined ? undefined : { id: resolverId, resolve },
    isUrlResolved: { all: everyUrl, some: askFilter, none: undefined }[resolvedUrls],
    readVirtual: (file) => Buffer.from(main.callSync<Uint8Array>('readVirtual', file)),
    warn: ({ message }, subject) => leftovers.warnings.push([message, subject]),
    log: (...line) => leftovers.logs.push(line),
    mayRunScript(feature) {
      if (!options.parallel) leftovers.refusedFeature = feature;
      return Boolean(options.parallel);
    },
    beforeEnd: (finish) => leftovers.finishers.push(finish),
  };
}

/** A Buffer arrives as a plain Uint8Array. */
function restoreBuffer<Value>(value: Value | Uint8Array): Value | Buffer {
  return value instanceof Uint8Array ? Buffer.from(value) : value;
}

/** The default export of a loader's `entries/worker.ts`. */
export function compilerTask<Options extends AnyOptions, Behaviour>(
  compiler: Compiler<Options, Behaviour>,
): TaskFunction<ThreadInput, ThreadOutput> {
  return defineTask(async (sent: ThreadInput, loader, main) => {
    const { entryText, incomingMap } = sent;
    const leftovers: Leftovers = { warnings: [], logs: [], finishers: [] };
    setSurroundings(loader, surroundingsInThread(sent, main, leftovers));
    const options = sent.options as Options;
    if (entryText) options.additionalData = () => restoreBuffer(entryText.returned) as string;
    const behaviour = compiler.behaviours[sent.behaviourIndex];
    const request = {
      loader,
      input: restoreBuffer<string>(sent.input),
      incomingMap,
      options,
      behaviour,
    };

    const settled = await settle(() =>
      timed(loader, compiler.name, () => compiler.compile(request)),
    );
    const { warnings, logs, finishers, refusedFeature } = leftovers;
    await Promise.all(finishers.map((finish) => finish()));
    if (refusedFeature) {
      main.decline(
        `The stylesheet runs JavaScript with ${refusedFeature}. Set "parallel" to true if that ` +
          'script needs nothing from the webpack config.',
      );
    }
    return { settled, warnings, logs };
  });
}
