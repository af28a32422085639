// Which identifiers of a script mean the same variable.
import { remember } from '@x/loader-kit/common/remember';
import type { Identifier } from 'acorn';
import { isFunction, type Node, type Script } from './script';

export interface Variable {
  declarations: Identifier[];
  /** Every other mention, whether it reads or assigns. */
  references: Identifier[];
}

const blocks = /^(?:Program|BlockStatement|StaticBlock|SwitchStatement|For(?:In|Of)?Statement)$/;

/** The whole pattern that the identifier is a target of, or the identifier itself. */
export function patternAround({ parents }: Script, identifier: Identifier): Node {
  let node: Node = identifier;
  for (;;) {
    const parent: Node = parents.get(node)!;
    const isTarget =
      ['ArrayPattern', 'ObjectPattern', 'RestElement'].includes(parent.type) ||
      (parent.type === 'AssignmentPattern' && parent.left === node) ||
      (parent.type === 'Property' &&
        parent.value === node &&
        parents.get(parent)!.type === 'ObjectPattern');
    if (!isTarget) return node;
    node = parent;
  }
}

function blockAround({ parents }: Script, node: Node): Node {
  let block = parents.get(node)!;
  while (!blocks.test(block.type)) block = parents.get(block)!;
  return block;
}

function functionBodyAround(script: Script, node: Node): Node {
  let block = blockAround(script, node);
  const isBody = (each: Node): boolean =>
    each.type === 'Program' || each.type === 'StaticBlock' || isFunction(script.parents.get(each)!);
  while (!isBody(block)) block = blockAround(script, block);
  return block;
}

/** Gives nothing if the identifier declares no variable. */
function scopeDeclaredBy(script: Script, identifier: Identifier): Node | undefined {
  const pattern = patternAround(script, identifier);
  const parent = script.parents.get(pattern)!;
  switch (parent.type) {
    case 'VariableDeclarator': {
      if (parent.id !== pattern) return undefined;
      const { kind } = script.parents.get(parent) as { kind: string };
      return kind === 'var' ? functionBodyAround(script, parent) : blockAround(script, parent);
    }
    case 'FunctionDeclaration':
      return parent.id === pattern ? blockAround(script, parent) : parent;
    case 'FunctionExpression':
    case 'ArrowFunctionExpression':
      return parent.body === pattern ? undefined : parent;
    case 'ClassDeclaration':
      return parent.id === pattern ? blockAround(script, parent) : undefined;
    case 'ClassExpression':
      return parent.id === pattern ? parent : undefined;
    case 'CatchClause':
      return parent;
    default:
      return /^Import\w*Specifier$/.test(parent.type) ? blockAround(script, parent) : undefined;
  }
}

function findVariables(script: Script, name: string): Map<Identifier, Variable> {
  const identifiers = script.identifiers.get(name)!;
  const byScope = new Map<Node, Variable>();
  const variables = new Map<Identifier, Variable>();
  for (const identifier of identifiers) {
    const scope = scopeDeclaredBy(script, identifier);
    if (!scope) continue;
    const variable = remember(byScope, scope, () => ({ declarations: [], references: [] }));
    variable.declarations.push(identifier);
    variables.set(identifier, variable);
  }
  // In `catch (t) { var t = … }` one identifier declares a variable and assigns to another.
  if ([...byScope.keys()].some((scope) => isRedeclaredInCatch(scope, variables))) return new Map();

  for (const identifier of identifiers) {
    if (variables.has(identifier)) continue;
    const variable = visibleVariable(script, identifier, byScope);
    variable?.references.push(identifier);
    if (variable) variables.set(identifier, variable);
  }
  return variables;
}

function isRedeclaredInCatch(scope: Node, declared: Map<Identifier, Variable>): boolean {
  if (scope.type !== 'CatchClause') return false;
  return [...declared.keys()].some(({ start }) => start > scope.body.start && start < scope.end);
}

function visibleVariable(
  { parents }: Script,
  identifier: Identifier,
  byScope: Map<Node, Variable>,
): Variable | undefined {
  let child: Node = identifier;
  for (let node = parents.get(child); node; child = node, node = parents.get(node)) {
    const isOutsideCases = node.type === 'SwitchStatement' && node.discriminant === child;
    if (byScope.has(node) && !isOutsideCases) return byScope.get(node);
  }
  return undefined;
}

const variablesByName = new WeakMap<Script, Map<string, Map<Identifier, Variable>>>();

/** Gives nothing for a global, and where the tree does not show all uses of the variable. */
export function variableOf(script: Script, identifier: Identifier): Variable | undefined {
  if (script.hasDynamicScope) return undefined;
  const known = remember(variablesByName, script, () => new Map());
  const { name } = identifier;
  return remember(known, name, () => findVariables(script, name)).get(identifier);
}

/** Whether the node is that name, and the script declares no such variable anywhere. */
export function isGlobal(script: Script, node: Node | undefined, name: string): boolean {
  if (node?.type !== 'Identifier' || node.name !== name || script.hasDynamicScope) return false;
  const known = remember(undeclaredNames, script, () => new Map<string, boolean>());
  const isUndeclared = (): boolean =>
    script.identifiers.get(name)!.every((each) => !scopeDeclaredBy(script, each));
  return remember(known, name, isUndeclared);
}

const undeclaredNames = new WeakMap<Script, Map<string, boolean>>();
