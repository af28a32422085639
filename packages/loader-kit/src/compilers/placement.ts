// Decides whether an entry is compiled on the main thread or in a worker thread, and does it there.
// A worker has its own copy of every module. So an entry goes there only if its options are plain
// data, and nothing in the config can have changed what the compiler does.
import fs from 'node:fs';
import path from 'node:path';
import { Diagnostic } from '../common/diagnostics';
import { ancestors } from '../common/paths';
import { remember } from '../common/remember';
import { normalizeMap } from '../common/source-maps';
import { isCopyable } from '../threads/copyable';
import { valueOf } from '../threads/protocol';
import { runInThread } from '../threads/run';
import { whyNotInThread } from '../threads/worthwhile';
import { timed, timingOf } from '../timing/record';
import type { AnyOptions, Compiler, Request, ThreadInput, ThreadOutput } from './compiler';
import type { Compiled } from './job';
import { findCompiler, isLoadedByOthers } from './modules';
import { listOf, settingsFor, type PerFile } from './options';
import { surroundingsOf, type Surroundings } from './surroundings';
import { decodeLeniently } from './text';
import { everyUrl } from './url-readers';

type AnyCompiler = Compiler<any, any>;
type AnyRequest = Request<AnyOptions, unknown>;
type Settings = Record<string, unknown>;

const vouch = 'Set "parallel" to true if that needs nothing from the webpack config.';

const packageNames = new Map<string, string | undefined>();

/** The name of the installed package that a file belongs to. */
function packageNameOf(file: string): string | undefined {
  return remember(packageNames, file, () => {
    const manifests = ancestors(path.dirname(file)).map((each) => path.join(each, 'package.json'));
    for (const manifest of manifests.filter((each) => fs.existsSync(each))) {
      const name = /"name"\s*:\s*"([^"]*)"/.exec(fs.readFileSync(manifest, 'utf8'))?.[1];
      if (name) return name;
    }
    return undefined;
  });
}

const filesByModule = new WeakMap<object, string | undefined>();

/** The file from which a thread can load the same compiler. Nothing for an object of the config. */
async function compilerFileOf(
  compiler: AnyCompiler,
  { loader, options, behaviour }: AnyRequest,
): Promise<string | undefined> {
  const { implementation } = options;
  if (!implementation || typeof implementation === 'string') {
    // A compiler that is missing is reported by the attempt to load it.
    return findCompiler(loader, compiler.kindFor(behaviour), implementation).catch(() => undefined);
  }
  return remember(filesByModule, implementation, () => {
    const isIt = (module: NodeJS.Module | undefined): boolean => module?.exports === implementation;
    const files = Object.keys(require.cache).filter((file) => isIt(require.cache[file]));
    const names = [compiler.packageName, compiler.separatePackageName];
    return files.find((file) => names.includes(packageNameOf(file) ?? ''));
  });
}

function whyNotSafe(
  compiler: AnyCompiler,
  file: string | undefined,
  settings: Settings,
  isVouched: boolean,
): string | undefined {
  const { name, packageName, settingsName } = compiler;
  if (!file)
    return 'The "implementation" option is an object of the config. Give a name or a path.';
  const uncopyable = Object.keys(settings).find((key) => !isCopyable(settings[key]));
  if (uncopyable || !isCopyable(settings)) {
    const option = uncopyable ? `${settingsName}.${uncopyable}` : settingsName;
    return `${option} holds a function or a class instance, which cannot be sent to a thread.`;
  }
  if (isVouched) return undefined;
  if (packageNameOf(file) !== packageName)
    return `The "implementation" option names a package other than "${packageName}". ${vouch}`;
  if (compiler.isExtensible && isLoadedByOthers(file))
    return `The config or a plugin has loaded ${name}, and may have added functions to it. ${vouch}`;
  const script = compiler.scriptSettings.find((key) => listOf(settings[key]).length > 0);
  return script && `${settingsName}.${script} makes ${name} run JavaScript. ${vouch}`;
}

function factsOf(surroundings: Surroundings): ThreadInput['facts'] {
  const { followsLinks, ruleResolveOptions, hasCssLoader, sharedResolver, isUrlResolved } =
    surroundings;
  const ifResolved = isUrlResolved === everyUrl ? 'all' : 'some';
  const resolvedUrls = isUrlResolved ? ifResolved : 'none';
  return {
    followsLinks,
    ruleResolveOptions,
    hasCssLoader,
    resolverId: sharedResolver?.id,
    resolvedUrls,
  };
}

/** Calls an `additionalData` function, and leaves in its place one that repeats the result. */
async function callAdditionalData({
  loader,
  input,
  options,
}: AnyRequest): Promise<ThreadInput['entryText']> {
  if (typeof options.additionalData !== 'function') return undefined;
  const { text } = decodeLeniently(loader, input, loader.resourcePath);
  const returned = await options.additionalData(text, loader);
  options.additionalData = () => returned;
  return { returned };
}

/** Gives the reason if the thread has handed the entry back. */
async function compileInThread(
  compiler: AnyCompiler,
  request: AnyRequest,
  file: string,
): Promise<Compiled | string> {
  const { loader, options } = request;
  const surroundings = surroundingsOf(loader);
  const entryText = await callAdditionalData(request);
  const additionalData = entryText ? undefined : options.additionalData;
  const result = await runInThread<ThreadInput, ThreadOutput>(loader, {
    file: path.join(__dirname, 'worker.js'),
    input: {
      input: request.input,
      incomingMap: normalizeMap(loader, request.incomingMap),
      options: { ...options, additionalData, implementation: file },
      entryText,
      behaviourIndex: compiler.behaviours.indexOf(request.behaviour),
      facts: factsOf(surroundings),
    },
    calls: {
      resolve: surroundings.sharedResolver?.resolve ?? (() => {}),
      readVirtual: surroundings.readVirtual,
      isUrlResolved: (url: string) => Boolean(surroundings.isUrlResolved!(url)),
    },
  });
  if (result.declined !== undefined) return result.declined;
  const { settled, warnings, logs } = result.output;
  for (const [message, subject] of warnings) surroundings.warn(new Diagnostic(message), subject);
  for (const line of logs) surroundings.log(...line);
  return valueOf(settled) as Compiled;
}

/** The functions of the config are called on the main thread, once, wherever the entry ends up. */
export async function compileWhereBest<Options extends AnyOptions, Behaviour>(
  compiler: Compiler<Options, Behaviour>,
  given: Request<Options, Behaviour>,
): Promise<Compiled> {
  const { name, settingsName, separatePackageName } = compiler;
  const { loader } = given;
  const { parallel } = given.options;
  const perFile = given.options[settingsName] as PerFile<Settings>;
  const settings = await settingsFor(loader, settingsName, perFile);
  const request = { ...given, options: { ...given.options, [settingsName]: settings } };
  const compileHere = () => timed(loader, name, () => compiler.compile(request));

  const file = await compilerFileOf(compiler, request);
  if (file && separatePackageName && packageNameOf(file) === separatePackageName)
    return compileHere();
  const unsafe =
    parallel === false ? undefined : whyNotSafe(compiler, file, settings, parallel === true);
  const obstacle = unsafe ?? (await whyNotInThread(loader, parallel));
  const outcome = obstacle ?? (await compileInThread(compiler, request, file!));
  if (typeof outcome !== 'string') return outcome;
  timingOf(loader)?.skipped(`Worker threads for ${name}`, outcome);
  return compileHere();
}
