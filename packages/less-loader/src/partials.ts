import { oncePerCompilation } from '@x/loader-kit/host/context';
import type { FileInfo, Keywords, Less, Tree } from './less';
import { addMixins, recordLibrary, type Library } from './libraries';
import type { LogEntry, Run } from './run';

interface Parsed {
  less: Less;
  text: string;
  /** The options that change what the parser does. */
  settings: string;
  /** Recording costs about as much as parsing, so it waits until one build wants a file twice. */
  build: symbol | undefined;
  library?: Library;
  log: LogEntry[];
}

// A tree is checked against the text it came from, so it can serve later builds too.
const parsed = new Map<string, Parsed>();

/**
 * Spares Less from parsing a partial again, by putting a copy of its tree where Less looks first.
 * Where there is none yet, it gives a function to call with the tree as soon as Less has parsed it.
 */
export function offerTree(
  run: Run,
  text: string,
  fileInfo: FileInfo,
  keywords: Keywords,
): ((tree: Tree) => void) | undefined {
  const { less, log } = run;
  const { context, files } = run.imports!;
  const file = fileInfo.filename;
  if (keywords.multiple) run.reparsed.add(file);
  if (files[file] || keywords.multiple) return undefined;
  const settings = String([
    context.strictImports,
    context.dumpLineNumbers,
    context.quiet,
    context.quietDeprecations,
  ]);
  const { loader } = run.job;
  // Behind thread-loader, builds cannot be told apart.
  const build = loader._compilation?.hooks && oncePerCompilation(loader, offerTree, Symbol);
  const known = parsed.get(file);
  if (known?.less !== less || known.text !== text || known.settings !== settings) {
    parsed.set(file, { less, text, settings, build, log: [] });
    return undefined;
  }
  const { library } = known;
  if (library) {
    const tree = library.rest.copy(fileInfo);
    files[file] = { root: tree, options: keywords };
    run.copies.set(file, { library, fileInfo, tree });
    log.push(...known.log);
    return undefined;
  }
  if (known.build !== build) {
    known.build = build;
    return undefined;
  }
  const logged = log.length;
  return (tree) =>
    Object.assign(known, { library: recordLibrary(less, tree, text), log: log.slice(logged) });
}

/** Completes the copies once every import is in. A plugin may look at any mixin, so with one they get them all. */
export function completeCopies({ copies, reparsed, imports }: Run, hasPlugins: boolean): void {
  if (copies.size === 0) return;
  const parsedByLess = Object.entries(imports!.contents).flatMap(([file, text]) =>
    copies.has(file) && !reparsed.has(file) ? [] : [text],
  );
  addMixins([...copies.values()], hasPlugins ? undefined : parsedByLess);
}
