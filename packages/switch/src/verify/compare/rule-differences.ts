// Says how two lists of rules differ: what changed, moved, went missing or is new.
import { diffArrays } from 'diff';
import type { Difference } from './difference';
import { takePairs } from './pairs';
import { keyOf, type Rule } from './rules';

/** One stylesheet in both builds. A build that lacks it has no rules. */
export interface SheetPair {
  file: string;
  before: Rule[];
  after: Rule[];
}

interface Placed extends Rule {
  file: string;
  /** From 1. */
  position: number;
}

/** Beyond this many edits, finding the fewest takes too long, and all that is left is matched up. */
const maxEditLength = 4000;

/** The rules outside the longest sequence that both builds share. */
function unmatched({ file, before, after }: SheetPair): { removed: Placed[]; added: Placed[] } {
  const place = (rules: Rule[]): Placed[] =>
    rules.map((rule, index) => ({ ...rule, file, position: index + 1 }));
  const [oldRules, newRules] = [place(before), place(after)];
  const runs = diffArrays(before.map(keyOf), after.map(keyOf), { maxEditLength });
  if (!runs) {
    const differsFrom = (others: Rule[]) => (rule: Rule, index: number) =>
      !others[index] || keyOf(others[index]) !== keyOf(rule);
    return {
      removed: oldRules.filter(differsFrom(after)),
      added: newRules.filter(differsFrom(before)),
    };
  }

  const removed: Placed[][] = [];
  const added: Placed[][] = [];
  for (const run of runs) {
    const oldRun = run.added ? [] : oldRules.splice(0, run.count);
    const newRun = run.removed ? [] : newRules.splice(0, run.count);
    if (run.removed) removed.push(oldRun);
    if (run.added) added.push(newRun);
  }
  return { removed: removed.flat(), added: added.flat() };
}

function valuesOf({ declarations }: Rule, property: string): string | undefined {
  const own = declarations.filter((declaration) => declaration.property === property);
  return own.length > 0 ? own.map(({ value }) => value).join('; ') : undefined;
}

function declarationDifferences([old, now]: [Placed, Placed]): Difference[] {
  const place = { kind: 'css' as const, file: now.file, selector: now.selector };
  const declarations = [...old.declarations, ...now.declarations];
  const properties = new Set(declarations.map(({ property }) => property));
  const differences = [...properties].flatMap((property) => {
    const before = valuesOf(old, property);
    const after = valuesOf(now, property);
    if (before === after) return [];
    let change = 'a value changed';
    if (before === undefined) change = 'a declaration is new';
    if (after === undefined) change = 'a declaration is missing';
    return [{ ...place, change, property, before, after }];
  });
  if (differences.length > 0) return differences;
  const change = 'the declarations are in another order';
  return [{ ...place, change, before: old.body, after: now.body }];
}

function describe(rule: Placed, change: string, before?: string, after?: string): Difference {
  return { kind: 'css', file: rule.file, selector: rule.selector, change, before, after };
}

export function ruleDifferences(sheets: SheetPair[]): Difference[] {
  const results = sheets.map(unmatched);
  const removed = new Set(results.flatMap((result) => result.removed));
  const added = new Set(results.flatMap((result) => result.added));

  const reordered = takePairs(removed, added, (rule) => `${rule.file}\n${keyOf(rule)}`);
  const moved = takePairs(removed, added, keyOf);
  const edited = takePairs(removed, added, ({ file, selector }) => `${file}\n${selector}`);
  const renamed = takePairs(removed, added, ({ file, body }) => `${file}\n${body}`);

  return [
    ...edited.flatMap(declarationDifferences),
    ...renamed.map(([old, now]) => describe(old, 'a selector changed', old.selector, now.selector)),
    ...[...removed].map((rule) => describe(rule, 'a rule is missing', rule.body)),
    ...[...added].map((rule) => describe(rule, 'a rule is new', undefined, rule.body)),
    ...moved.map(([old, now]) => describe(old, 'a rule moved to another file', old.file, now.file)),
    ...reordered.map(([old, now]) =>
      describe(old, 'a rule moved within the file', `rule ${old.position}`, `rule ${now.position}`),
    ),
  ];
}
