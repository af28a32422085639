import type {
  AcceptedPlugin,
  LazyResult,
  Message,
  Plugin,
  ProcessOptions,
  Result,
  Root,
} from 'postcss';
import { Diagnostic, diagnostic } from '@x/loader-kit/common/diagnostics';
import { wantsSourceMap, type SourceMap } from '@x/loader-kit/common/source-maps';
import { isOurCssLoader } from '@x/loader-kit/hand-over/sheet';
import type { Loader } from '@x/loader-kit/host/context';
import { watchBrowserslist } from '../config/browserslist';
import type { Job } from '../majors/conventions';
import { sharingBrowserLookups } from '../plugins/by-browsers';
import { searchingByFolder } from '../plugins/by-folder';
import { loadPostcss, type Postcss } from '../plugins/resolve';
import type { Setup } from '../plugins/setup';
import { createScoping, type Scoping } from './css-modules';
import { processFailure } from './diagnostics';
import type { Stopwatch } from './stopwatch';
import { mapOption, outgoingMap } from './source-maps';

/** A tree that an earlier loader offers, to save parsing its text again. */
export interface OfferedTree {
  type?: string;
  version?: string;
  root: Root;
}

export interface Sheet {
  /** Text or, with `execute`, whatever the script exported. */
  content: unknown;
  map?: SourceMap;
  tree?: OfferedTree;
}

export interface Outcome {
  css: string;
  map?: SourceMap;
  classMap?: Record<string, string>;
  messages: Message[];
  /** A failed run still has messages, which name files to watch. */
  failure?: Diagnostic;
  /** What a plugin threw, if the failure is its own and not one that it found in the CSS. */
  crash?: { error: unknown };
}

function checkContent(loader: Loader, { content }: Sheet, options: ProcessOptions): void {
  // PostCSS takes a tree, or whatever has a text of its own, such as a Buffer.
  const isCss = content != null && content.toString !== Object.prototype.toString;
  if (isCss || options.parser || options.syntax) return;
  throw diagnostic(
    loader,
    { file: loader.resourcePath },
    'This script does not export CSS text. ' +
      'For an object of styles, set "postcssOptions.parser" to "postcss-js".',
  );
}

function checkNotScopedTwice({ plugins }: Setup): void {
  if (!plugins.some((plugin) => (plugin as Plugin).postcssPlugin === 'postcss-modules')) return;
  throw new Diagnostic(
    '@x/postcss-loader: the "modules" option runs postcss-modules, and so does the list of ' +
      'plugins. Remove it from the list.',
  );
}

function asksForNothing({ plugins, processOptions }: Setup): boolean {
  const { parser, syntax, stringifier, map } = processOptions;
  return plugins.length === 0 && !parser && !syntax && !stringifier && !map;
}

/** The offered tree where it can stand for the text. A map starts from the text's positions. */
function inputOf({ content, map, tree }: Sheet, version: string | undefined): unknown {
  if (map || tree?.type !== 'postcss') return content;
  const majorOf = (each: string | undefined): string | undefined => each?.split('.')[0];
  return majorOf(tree.version) === majorOf(version) ? tree.root : content;
}

/**
 * A `syntax` such as SCSS or SugarSS also writes the result, which a CSS loader cannot read.
 * The usual loaders get round that by handing over the tree. Ours hand over text.
 */
function mustWriteCss(loader: Loader, { syntax, stringifier }: ProcessOptions): boolean {
  const next = loader.loaders[loader.loaderIndex - 1];
  if (!next || !(syntax || stringifier)) return false;
  return isOurCssLoader(next) || /[\\/]css-loader[\\/]dist[\\/]/.test(next.path);
}

/** One call of PostCSS, ready to be made. */
interface Run {
  postcss: Postcss;
  plugins: AcceptedPlugin[];
  processOptions: ProcessOptions;
  scoping?: Scoping;
  stopwatch?: Stopwatch;
}

async function callPostcss(loader: Loader, run: Run, sheet: Sheet): Promise<Outcome> {
  const { postcss, plugins, processOptions, scoping, stopwatch } = run;
  let running: (LazyResult & { result?: Result }) | undefined;
  const messagesWith = (own: Result | undefined): Message[] =>
    [own, ...(scoping?.composed ?? [])].flatMap((result) => result?.messages ?? []);
  try {
    const processor = postcss(plugins.map(searchingByFolder));
    const input = inputOf(sheet, processor.version) as string;
    stopwatch?.switchTo('parsing');
    running = processor.process(input, processOptions) as LazyResult;
    stopwatch?.followPlugins(running.result);
    const result = await running;
    const map = outgoingMap(loader, result.map?.toJSON(), result.opts?.to);
    return { css: result.css, map, classMap: scoping?.classMap, messages: messagesWith(result) };
  } catch (error) {
    const plugin = running?.result?.lastPlugin as Plugin | undefined;
    const failure = processFailure(loader, error, plugin?.postcssPlugin, sheet.map);
    const isCrash = (error as Error | undefined)?.name !== 'CssSyntaxError';
    const crash = isCrash ? { error } : undefined;
    return { css: '', messages: messagesWith(running?.result), failure, crash };
  }
}

export async function runPostcss(
  job: Job,
  setup: Setup,
  sheet: Sheet,
  stopwatch?: Stopwatch,
): Promise<Outcome> {
  const { loader, options, conventions } = job;
  const wantsMap = wantsSourceMap(loader, options.sourceMap);
  checkContent(loader, sheet, setup.processOptions);
  const scoping = createScoping(loader, options.modules);
  if (scoping) checkNotScopedTwice(setup);
  // The user's own `implementation` may add plugins.
  const mustRun = conventions.alwaysProcesses || typeof options.implementation === 'function';
  if (!mustRun && !scoping && asksForNothing(setup)) {
    return { css: String(sheet.content), map: wantsMap ? sheet.map : undefined, messages: [] };
  }

  const postcss = loadPostcss(job, setup.plugins);
  watchBrowserslist(loader);
  const processOptions: ProcessOptions = {
    from: loader.resourcePath,
    to: loader.resourcePath,
    ...setup.processOptions,
    map: mapOption(wantsMap, setup.processOptions.map, sheet.map),
  };
  if (mustWriteCss(loader, processOptions)) processOptions.stringifier = postcss.stringify;
  const listed = setup.built.map((each) =>
    sharingBrowserLookups(loader, each, setup.processOptions),
  );
  const plugins = [...listed, ...(scoping?.plugins ?? [])];
  // With no plugin PostCSS does not parse, and its map has one position for the whole file.
  if (plugins.length === 0 && processOptions.map) plugins.push(function doNothing() {});

  stopwatch?.useNames(setup.built);
  return callPostcss(loader, { postcss, plugins, processOptions, scoping, stopwatch }, sheet);
}
