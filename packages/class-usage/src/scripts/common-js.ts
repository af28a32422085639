// The forms in which Babel, TypeScript, SWC and esbuild write imports and exports as CommonJS.
import type { CallExpression } from 'acorn';
import { closedKeys, plainKeyOf } from './closed-keys';
import { isNamed, isWrittenTo, textOf, type Node, type Script } from './script';
import { isGlobal, variableOf } from './variables';

const interopName =
  /^(?:_interop_?require_?(?:default|wildcard)\d*|__import(?:Default|Star)|__toESM)$/i;
const interopPackage = /\brequire\(["'](?:@babel\/runtime|@swc\/helpers|tslib)\b/;
/** With all white space, brackets, quotes and semicolons taken out. */
const defaultInterop =
  /^(?:(\w+)=this&&this\.\1\|\|function|function\w+?)(\w+)\{return\2&&\2\.__esModule\?\2:\{default:\2\}\}$/;

/** The text of the declaration that gives the variable its only value. */
function definitionOf(script: Script, node: Node): string | undefined {
  const variable = node.type === 'Identifier' ? variableOf(script, node) : undefined;
  if (variable?.declarations.length !== 1) return undefined;
  const definition = script.parents.get(variable.declarations[0])!;
  // Some of these functions replace themselves when they first run.
  const isOutside = ({ start }: Node): boolean =>
    start < definition.start || start > definition.end;
  if (variable.references.some((each) => isOutside(each) && isWrittenTo(script, each)))
    return undefined;
  return textOf(script, definition);
}

/**
 * Whether the call is like `_interopRequireDefault(require(…))`. Its result has the members of its
 * argument, or is `{ default: argument }` for a CommonJS module.
 */
export function isInteropCall(script: Script, call: CallExpression): boolean {
  let callee: Node = call.callee;
  // `(0, tslib_1.__importDefault)(…)`
  if (callee.type === 'SequenceExpression') callee = callee.expressions.at(-1)!;
  const holder = callee.type === 'MemberExpression' ? callee.object : callee;
  const definition = definitionOf(script, holder);
  if (definition === undefined) return false;
  if (defaultInterop.test(definition.replace(/[\s()"';]/g, ''))) return holder === callee;

  const names = textOf(script, callee).split('.');
  if (!names.some((name) => interopName.test(name))) return false;
  return (
    interopPackage.test(definition) || (!/default/i.test(names[0]) && copiesExports(definition))
  );
}

/** The functions for `import * as`, whose text differs with each version of each compiler. */
function copiesExports(definition: string): boolean {
  return definition.includes('.__esModule') && /\bdefault\b/.test(definition);
}

export function isRequireOf(node: Node, request: string): boolean {
  if (node.type !== 'CallExpression' || !isNamed(node.callee, 'require')) return false;
  const [first] = node.arguments;
  return first?.type === 'Literal' && first.value === request;
}

export function isModuleExports(script: Script, node: Node): boolean {
  if (node.type !== 'MemberExpression') return false;
  return isGlobal(script, node.object, 'module') && plainKeyOf(node) === 'exports';
}

export function isExportsObject(script: Script, node: Node): boolean {
  return isGlobal(script, node, 'exports') || isModuleExports(script, node);
}

/** Whether the call is `Object.<method>(…)`, for one of the methods. */
export function callsObject(
  script: Script,
  { callee }: CallExpression,
  methods: string[],
): boolean {
  if (callee.type !== 'MemberExpression' || !isGlobal(script, callee.object, 'Object'))
    return false;
  return methods.includes(plainKeyOf(callee) ?? '');
}

/** The name in `Object.defineProperty(exports, 'name', { get: function () { return … } })`. */
export function exportReturnedBy(script: Script, statement: Node): string | undefined {
  const above: Node[] = [];
  for (let node = script.parents.get(statement); node && above.length < 5;) {
    above.push(node);
    node = script.parents.get(node);
  }
  const [, getter, property, descriptor, call] = above;
  const isGetter = property?.type === 'Property' && plainKeyOf(property) === 'get';
  if (!isGetter || getter.type !== 'FunctionExpression' || getter.id) return undefined;
  if (getter.async || getter.generator || call?.type !== 'CallExpression') return undefined;
  const [target, name, third] = call.arguments;
  if (third !== descriptor || !callsObject(script, call, ['defineProperty'])) return undefined;
  const names = isExportsObject(script, target) ? closedKeys(script, name) : undefined;
  return names?.length === 1 ? names[0] : undefined;
}
