// An entry calls a few of a library's mixins, yet Less would walk through them all, several times.
// So a copy of a partial starts without its mixins, and gets those that are named somewhere just
// before evaluation. Should Less look for another one, `compile/hooks.ts` notices, and the entry is
// compiled again with them all.
import { isPlainData, recordTree } from '@x/loader-kit/compilers/tree-copies';
import { remember } from '@x/loader-kit/common/remember';
import type { Mixin, RecordedPartial, Recording } from '../run/copies';
import type { Less, Tree } from '../run/less-api';
import type { Run } from '../run/run';

function namesIn(text: string): string[] {
  return [...new Set(text.match(/[.#][\w-]+/g))];
}

function record(classes: Less['tree'], tree: Tree): Recording {
  const words: string[] = [];
  const copyWith = recordTree(tree, {
    isCopied: (value, key) =>
      key !== 'functionRegistry' && (value instanceof classes.Node || isPlainData(value)),
    outsideIndex(value, key) {
      if (key === '_fileInfo') return 0;
      return value === tree.parent ? 1 : undefined;
    },
    onObject(original) {
      const { type, value } = original as Tree;
      if (typeof value === 'string' && type !== 'Comment') words.push(value);
    },
  });
  return {
    copy: (fileInfo, parent) => copyWith([fileInfo, parent]),
    mentions: namesIn(words.join(' ')),
  };
}

/** Takes `tree` over: from now on Less may have only copies of it. */
export function recordPartial(classes: Less['tree'], tree: Tree, text: string): RecordedPartial {
  const { rules } = tree;
  // Less follows imports before evaluation, inside mixins too, so those mixins cannot wait.
  const mayImport = /@(?:import|plugin)/.test(text);
  const canWait = (rule: Tree): boolean =>
    !mayImport && rule.type === 'MixinDefinition' && /^[.#][\w-]+$/.test(rule.name!);
  const mixins = rules.flatMap((rule, position) => {
    if (!canWait(rule)) return [];
    let recorded: Recording | undefined;
    const recording = (): Recording => (recorded ??= record(classes, rule));
    return { name: rule.name!, position, recording };
  });
  tree.rules = rules.filter((rule) => !canWait(rule));
  return { rest: record(classes, tree), mixins };
}

/** The names that the entry and its imports mention, and those that such mixins mention in turn. */
function wantedNames({ copies, imports }: Run): Set<string> {
  const wanted = new Set<string>();
  for (const [file, text] of Object.entries(imports!.contents)) {
    const mentions = copies.get(file)?.partial.rest.mentions ?? namesIn(text);
    for (const name of mentions) wanted.add(name);
  }
  const mixinsByName = new Map<string, Mixin[]>();
  for (const { partial } of copies.values()) {
    for (const mixin of partial.mixins) remember(mixinsByName, mixin.name, () => []).push(mixin);
  }
  // A Set's iterator goes on to the names that are added on the way.
  for (const name of wanted) {
    const mentions = mixinsByName.get(name)?.flatMap((mixin) => mixin.recording().mentions) ?? [];
    for (const next of mentions) wanted.add(next);
  }
  return wanted;
}

/** How often each tree is imported straight into the entry's top level. */
function countTopLevelImports(tree: Tree, counts = new Map<Tree, number>()): Map<Tree, number> {
  for (const { type, root, features } of tree.rules ?? []) {
    if (type !== 'Import' || !root || features) continue;
    const count = counts.get(root) ?? 0;
    counts.set(root, count + 1);
    if (count === 0) countTopLevelImports(root, counts);
  }
  return counts;
}

/**
 * At the top level, a mixin shows only when it is called. Inside a block Less can also count it:
 * in `each()`, or to tell whether the block is empty.
 */
function importsOnlyAtTopLevel({ imports, importCounts }: Run, root: Tree): boolean {
  const topLevel = countTopLevelImports(root);
  return [...importCounts].every(([file, count]) => {
    const tree = imports!.files[file]?.root;
    return !tree || topLevel.get(tree) === count;
  });
}

/** Adds their mixins to the copies, once every import is in. A plugin may look at any of them. */
export function completeCopies(run: Run, root: Tree, hasPlugins: boolean): void {
  if (run.copies.size === 0) return;
  const prunes = run.prunes && !hasPlugins && importsOnlyAtTopLevel(run, root);
  const kept = prunes ? wantedNames(run) : undefined;
  for (const { partial, fileInfo, tree } of run.copies.values()) {
    let absent = 0;
    for (const { name, position, recording } of partial.mixins) {
      if (kept && !kept.has(name)) {
        run.pruned.add(name);
        absent++;
      } else {
        tree.rules.splice(position - absent, 0, recording().copy(fileInfo, tree));
      }
    }
  }
}
