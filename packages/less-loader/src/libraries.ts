// An entry calls a few of a library's mixins, yet Less would walk through them all, several times.
// So a copy of a partial starts without its mixins, and gets those that are named somewhere just before evaluation.
import type { FileInfo, Less, Tree } from './less';
import { recordTree, type Recording } from './tree-copies';

interface Mixin extends Recording {
  name: string;
  /** Its place among the partial's rules. */
  position: number;
  mentions: string[];
}

export interface Library {
  /** The partial without `mixins`. */
  rest: Recording;
  mentions: string[];
  mixins: Mixin[];
}

/** One entry's copy of a partial. */
export interface Copy {
  library: Library;
  fileInfo: FileInfo;
  tree: Tree;
}

/** Less has no way to call a mixin but by spelling out its name. */
function namesIn(text: string): string[] {
  return [...new Set(text.match(/[.#][\w-]+/g))];
}

export function recordLibrary(less: Less, tree: Tree, text: string): Library {
  const canWait = (rule: Tree): boolean =>
    rule.type === 'MixinDefinition' && /^[.#][\w-]+$/.test(rule.name!);
  const { rules } = tree;
  // Imports are followed before evaluation, inside mixins too.
  const waiting = new Set(/@(?:import|plugin)/.test(text) ? [] : rules.filter(canWait));
  const mixins = rules.flatMap((rule, position) => {
    if (!waiting.has(rule)) return [];
    const recording = recordTree(less, rule);
    return { ...recording, name: rule.name!, position, mentions: namesIn(recording.words) };
  });
  tree.rules = rules.filter((rule) => !waiting.has(rule));
  const rest = recordTree(less, tree);
  tree.rules = rules;
  return { rest, mentions: namesIn(rest.words), mixins };
}

/** `otherTexts` are the stylesheets that Less parsed for itself. Without them, every mixin is added. */
export function addMixins(copies: Copy[], otherTexts: string[] | undefined): void {
  const wanted = new Set([
    ...(otherTexts ?? []).flatMap(namesIn),
    ...copies.flatMap(({ library }) => library.mentions),
  ]);
  const byName = new Map<string, Mixin[]>();
  for (const { library } of copies)
    for (const mixin of library.mixins)
      byName.set(mixin.name, [...(byName.get(mixin.name) ?? []), mixin]);
  // A Set's iterator goes on to the names that are added on the way.
  for (const name of wanted)
    for (const { mentions } of byName.get(name) ?? [])
      for (const next of mentions) wanted.add(next);

  for (const { library, fileInfo, tree } of copies) {
    let absent = 0;
    for (const { name, position, copy } of library.mixins) {
      if (!otherTexts || wanted.has(name))
        tree.rules.splice(position - absent, 0, copy(fileInfo, tree));
      else absent++;
    }
  }
}
