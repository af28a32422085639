// Finds, in a script's own syntax tree, the expression that one of the host's dependencies stands
// for. Parsing is the slow way, and is for the uses of which the host's parser tells too little.
import { remember } from '@x/loader-kit/common/remember';
import type { Dependency, Module, ModuleGraphConnection } from 'webpack';
import { isExportsObject, isRequireOf } from '../scripts/common-js';
import { readScript, type Node, type Script } from '../scripts/script';
import { usesOfValue, type ValueUse } from '../scripts/value-uses';
import { isEsModule, specifier, type SpecifierDependency } from './import-uses';

type Span = [start: number, end: number];

const requireCall = /^cjs (?:(?:full|export) )?require$/;
const ownExports = 'cjs self exports reference';

/** webpack can read TypeScript by itself. It notes each type's start, end and replacement. */
function withoutTypes(text: string, { buildInfo }: Module): string {
  const numbers = buildInfo?.typeScriptRanges as number[] | undefined;
  if (!numbers?.length) return text;
  const characters = text.split('');
  for (let index = 0; index < numbers.length; index += 3)
    characters.fill(' ', numbers[index], numbers[index + 1]);
  for (let index = 0; index < numbers.length; index += 3)
    if (numbers[index + 2]) characters[numbers[index]] = String.fromCharCode(numbers[index + 2]);
  return characters.join('');
}

/** A module keeps its source object until it is built again. */
const scripts = new WeakMap<object, { script?: Script }>();

function scriptOf(module: Module): Script | undefined {
  const source = module.originalSource();
  if (!source) return undefined;
  const read = (): Script | undefined =>
    readScript(withoutTypes(source.source().toString(), module));
  return remember(scripts, source, () => ({ script: read() })).script;
}

/** `column` counts from 0. */
function offsetOf(text: string, line: number, column: number): number {
  const linesBefore = text.split('\n', line - 1);
  return linesBefore.reduce((sum, { length }) => sum + length + 1, column);
}

/** Where the dependency stands in the text that the script's loaders have made. */
export function spanOf(dependency: Dependency, text: string): Span | undefined {
  const { range } = dependency as SpecifierDependency;
  if (range) return range;
  // Rspack gives lines and columns only, and counts both from 1.
  const { loc } = dependency;
  if (!loc || !('start' in loc)) return undefined;
  const edges = [loc.start, loc.end ?? loc.start];
  return edges.map(({ line, column = 1 }) => offsetOf(text, line, column - 1)) as Span;
}

function requireCallIn(script: Script, request: string, [start, end]: Span): Node | undefined {
  const calls = (script.identifiers.get('require') ?? []).map((each) => script.parents.get(each)!);
  const found = calls.filter(
    (call) => call.start < end && call.end > start && isRequireOf(call, request),
  );
  return found.length === 1 ? found[0] : undefined;
}

/** Gives nothing if the script cannot be parsed, or does not show the use. */
export function followInScript(connection: ModuleGraphConnection): ValueUse[] | undefined {
  const { originModule } = connection;
  const dependency = connection.dependency as (SpecifierDependency & { request?: string }) | null;
  const type = dependency?.type ?? '';
  const isSpecifier = specifier.test(type) && Array.isArray(dependency!.ids);
  if (!originModule || !(isSpecifier || requireCall.test(type) || type === ownExports))
    return undefined;
  const script = scriptOf(originModule);
  const span = script && spanOf(dependency!, script.text);
  if (!span) return undefined;

  const follow = (node: Node | undefined, path: string[]): ValueUse[] | undefined =>
    node && usesOfValue(script, node, path, !isEsModule(originModule));
  if (requireCall.test(type)) return follow(requireCallIn(script, dependency!.request!, span), []);
  const starting = script.byStart.get(span[0]) ?? [];
  if (type === ownExports) {
    const isExports = (node: Node): boolean =>
      node.type === 'ThisExpression' || isExportsObject(script, node);
    return follow(starting.find(isExports), []);
  }

  const path = dependency!.ids!;
  const node = starting.findLast(({ end }) => end === span[1]);
  // Rspack records `'title' in styles` as a read of the title.
  if (node?.type === 'BinaryExpression') return [{ kind: 'test', path }];
  const isRead = node?.type === 'Identifier' || node?.type === 'MemberExpression';
  return isRead ? follow(node, path) : undefined;
}
