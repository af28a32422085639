// A script's syntax tree, with the way from each node to its parent.
import { remember } from '@x/loader-kit/common/remember';
import type { AnyNode, Identifier } from 'acorn';

export type Node = AnyNode;

export interface Script {
  text: string;
  parents: Map<Node, Node>;
  /** The names of variables, where they are declared and where they are used. */
  identifiers: Map<string, Identifier[]>;
  /** The nodes that start at each offset, the outermost first. */
  byStart: Map<number, Node[]>;
  /** `eval` and `with` reach variables in ways that the tree does not show. */
  hasDynamicScope: boolean;
}

/** An identifier in one of these fields is no variable, unless it stands in brackets. */
const nameFields = new Set(['key', 'property', 'label', 'imported', 'exported', 'meta']);

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}

function childrenOf(node: Node): Node[] {
  const isComputed = 'computed' in node && node.computed;
  const fields = Object.entries(node).filter(([field]) => isComputed || !nameFields.has(field));
  return fields.flatMap(([, value]) => value).filter(isNode);
}

function parse(text: string): Node | undefined {
  const acorn: typeof import('acorn') = require('acorn');
  for (const sourceType of ['module', 'script'] as const) {
    try {
      const allowReturnOutsideFunction = sourceType === 'script';
      return acorn.parse(text, { ecmaVersion: 'latest', sourceType, allowReturnOutsideFunction });
    } catch {
      // The text may still be a classic script.
    }
  }
  return undefined;
}

/** Gives nothing for a script with syntax that the parser does not know. */
export function readScript(text: string): Script | undefined {
  const program = parse(text);
  if (!program) return undefined;
  const script: Script = {
    text,
    parents: new Map(),
    identifiers: new Map(),
    byStart: new Map(),
    hasDynamicScope: false,
  };
  const pending = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    remember(script.byStart, node.start, () => []).push(node);
    if (node.type === 'Identifier') remember(script.identifiers, node.name, () => []).push(node);
    script.hasDynamicScope ||= node.type === 'WithStatement' || isNamed(node, 'eval');
    for (const child of childrenOf(node)) {
      script.parents.set(child, node);
      pending.push(child);
    }
  }
  return script;
}

export function isNamed(node: Node | null | undefined, name: string): node is Identifier {
  return node?.type === 'Identifier' && node.name === name;
}

export function textOf({ text }: Script, { start, end }: Node): string {
  return text.slice(start, end);
}

export function isFunction({ type }: Node): boolean {
  return /^(?:Function(?:Declaration|Expression)|ArrowFunctionExpression)$/.test(type);
}

/** Whether the expression is the place that an assignment, a loop, `++` or `delete` changes. */
export function isWrittenTo(script: Script, node: Node): boolean {
  const parent = script.parents.get(node)!;
  switch (parent.type) {
    case 'AssignmentExpression':
    case 'AssignmentPattern':
    case 'ForInStatement':
    case 'ForOfStatement':
      return parent.left === node;
    case 'Property':
      return parent.value === node && script.parents.get(parent)!.type === 'ObjectPattern';
    case 'UnaryExpression':
      return parent.operator === 'delete';
    case 'ChainExpression':
      return isWrittenTo(script, parent);
    default:
      return ['UpdateExpression', 'RestElement', 'ArrayPattern'].includes(parent.type);
  }
}
