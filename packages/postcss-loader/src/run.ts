import type { LazyResult, Message, Plugin, Result, Root } from 'postcss';
import type { Loader } from '@x/loader-kit/host/context';
import { Diagnostic, diagnostic } from '@x/loader-kit/common/diagnostics';
import { loadImplementation } from '@x/loader-kit/common/implementation';
import { wantsSourceMap, type SourceMap } from '@x/loader-kit/common/source-maps';
import { watchBrowserslist } from './browserslist';
import { processFailure } from './failures';
import { mapOption, outgoingMap } from './maps';
import { createScoping } from './modules';
import type { Options } from './options';
import type { Setup } from './setup';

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
}

function isSameMajor(a: string | undefined, b: string): boolean {
  return a?.split('.')[0] === b.split('.')[0];
}

export async function runPostcss(
  loader: Loader,
  options: Options,
  { plugins, processOptions }: Setup,
  sheet: Sheet,
): Promise<Outcome> {
  const file = loader.resourcePath;
  const wantsMap = wantsSourceMap(loader, options.sourceMap);
  const scoping = createScoping(loader, options.modules);
  const { parser, syntax, stringifier } = processOptions;
  const isCss =
    typeof sheet.content === 'string' || (sheet.content as Root | undefined)?.type === 'root';
  if (!isCss && !parser && !syntax) {
    throw diagnostic(
      loader,
      { file },
      'This script does not export CSS text. For an object of styles, set "postcssOptions.parser" to "postcss-js".',
    );
  }
  if (
    plugins.length === 0 &&
    !scoping &&
    !parser &&
    !syntax &&
    !stringifier &&
    !processOptions.map
  ) {
    return { css: String(sheet.content), map: wantsMap ? sheet.map : undefined, messages: [] };
  }
  if (scoping && plugins.some((plugin) => (plugin as Plugin).postcssPlugin === 'postcss-modules')) {
    throw new Diagnostic(
      '@x/postcss-loader: the "modules" option runs postcss-modules, and so does the list of plugins. Remove it from the list.',
    );
  }

  const postcss = loadImplementation(loader, '@x/postcss-loader', options.implementation, [
    'postcss',
  ]) as typeof import('postcss').default;
  watchBrowserslist(loader);
  let run: (LazyResult & { result?: Result }) | undefined;
  const messages = (): Message[] =>
    [run?.result, ...(scoping?.composed ?? [])].flatMap((result) => result?.messages ?? []);
  try {
    const processor = postcss(scoping ? [...plugins, ...scoping.plugins] : plugins);
    // A tree's positions are not those that the map starts from.
    const tree = sheet.map ? undefined : sheet.tree;
    const input =
      tree?.type === 'postcss' && isSameMajor(tree.version, processor.version)
        ? tree.root
        : sheet.content;
    const map = mapOption(wantsMap, processOptions.map, sheet.map);
    run = processor.process(input as string, {
      from: file,
      to: file,
      ...processOptions,
      map,
    }) as LazyResult;
    const result = await run;
    return {
      css: result.css,
      map: outgoingMap(loader, result),
      classMap: scoping?.classMap,
      messages: messages(),
    };
  } catch (error) {
    const plugin = (run?.result?.lastPlugin as Plugin | undefined)?.postcssPlugin;
    return {
      css: '',
      messages: messages(),
      failure: processFailure(loader, error, plugin, sheet.map),
    };
  }
}
