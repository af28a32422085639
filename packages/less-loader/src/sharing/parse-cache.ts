// Most of Less's time goes on parsing the same partials for every entry. Here each is parsed once,
// and an entry gets a copy of the tree. Nothing that was evaluated is ever shared.
import { remember } from '@x/loader-kit/common/remember';
import { hasRealCompilation } from '@x/loader-kit/host/build';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import type { RecordedPartial } from '../run/copies';
import type { FileInfo, ImportManager, Keywords, Less, Tree } from '../run/less-api';
import type { LogEntry, Run } from '../run/run';
import { recordPartial } from './mixin-pruning';

/** All that a parse depends on is here, so a tree can serve later builds too. */
interface Parsed {
  classes: Less['tree'];
  text: string;
  settings: string;
  /** The last build that wanted the file. */
  build: symbol | undefined;
  partial?: RecordedPartial;
  /** What the parser said, to be said again for each copy. */
  log: LogEntry[];
}

const parsed = new Map<string, Parsed>();
const settingsByImports = new WeakMap<ImportManager, string>();

/** Every option that the parser can see, but for the lists of folders and plugins. */
function parserSettings(imports: ImportManager): string {
  return remember(settingsByImports, imports, () => {
    const options = Object.entries(imports.context);
    return JSON.stringify(options.filter(([, value]) => typeof value !== 'object'));
  });
}

/** In another thread, builds cannot be told apart. */
function buildOf({ job: { loader } }: Run): symbol | undefined {
  return hasRealCompilation(loader) ? oncePerCompilation(loader, buildOf, Symbol) : undefined;
}

/**
 * Spares Less from parsing a partial again, by putting a copy of its tree where Less looks first.
 *
 * For a partial that is worth recording and has no recording yet, this gives a function. Call it
 * with the tree as soon as Less has parsed it, and give Less the copy that it returns.
 */
export function offerTree(
  run: Run,
  text: string,
  fileInfo: FileInfo,
  keywords: Keywords,
): ((tree: Tree) => Tree) | undefined {
  const { log } = run;
  const imports = run.imports!;
  const file = fileInfo.filename;
  if (imports.files[file] || keywords.multiple || file === run.job.entry.file) return undefined;

  const classes = run.less!.tree;
  const settings = parserSettings(imports);
  const known = parsed.get(file);
  if (known?.classes !== classes || known.text !== text || known.settings !== settings) {
    parsed.set(file, { classes, text, settings, build: buildOf(run), log: [] });
    return undefined;
  }

  function useCopy(partial: RecordedPartial): Tree {
    const tree = partial.rest.copy(fileInfo);
    imports.files[file] = { root: tree, options: keywords };
    run.copies.set(file, { partial, fileInfo, tree });
    return tree;
  }

  if (known.partial) {
    useCopy(known.partial);
    run.lastCopy = { fileInfo, parserThen: classes.Node.prototype.parse };
    log.push(...known.log);
    return undefined;
  }

  // Recording costs about as much as parsing, so it waits until one build wants a file twice.
  const build = buildOf(run);
  if (known.build !== build) {
    known.build = build;
    return undefined;
  }
  const logStart = log.length;
  return (tree) => {
    known.partial = recordPartial(classes, tree, text);
    known.log = log.slice(logStart);
    return useCopy(known.partial);
  };
}

/**
 * Less parses interpolated selectors during evaluation, with whichever parser it made last, and
 * older versions put that parser's file in the map. A copied partial makes no parser, which would
 * change the map. So this makes the parser that the partial would have had.
 */
export function restoreLastParser({ less, imports, lastCopy }: Run): void {
  const { prototype } = less!.tree.Node;
  if (!lastCopy || prototype.parse !== lastCopy.parserThen) return;
  prototype.parse = new less!.Parser(imports!.context, imports!, lastCopy.fileInfo);
}
