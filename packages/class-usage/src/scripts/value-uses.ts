// Follows an imported value through one script: into variables, patterns and exports.
// Only the forms that are listed here are followed. Any other is a `read`, which may do anything.
import type { CallExpression, Identifier, MemberExpression, ObjectPattern } from 'acorn';
import { closedKeys, plainKeyOf } from './closed-keys';
import {
  callsObject,
  exportReturnedBy,
  isExportsObject,
  isInteropCall,
  isModuleExports,
} from './common-js';
import { isFunction, isWrittenTo, textOf, type Node, type Script } from './script';
import { patternAround, variableOf, type Variable } from './variables';

/** `path` leads from the imported module to the value: `['default', 'title']` for `styles.title`. */
export type ValueUse = { path: string[] } & (
  | {
      /**
       * - `read`: the value may be used in any way.
       * - `call`: it is called as a method, so the object that holds it may be used in any way.
       * - `test`: the script asks whether it exists.
       * - `touch`: it is evaluated, and goes nowhere from there.
       * - `write`: it is replaced or deleted.
       * - `extend`: it gets members whose names are not known.
       */
      kind: 'read' | 'call' | 'test' | 'touch' | 'write' | 'extend';
    }
  /** `as` leads from this script's exports to the value. It is `'*'` for `export * from`. */
  | { kind: 'export'; as: string[] | '*' }
);

/** Ends a walk such as `node = node.next`, and keeps a long chain from overflowing the stack. */
const maxPathLength = 8;
const maxSteps = 100_000;
const maxVariables = 200;

const conditionHolders = /^(?:If|While|DoWhile|For)Statement$/;
const extendingMethods = ['assign', 'defineProperty', 'defineProperties', 'setPrototypeOf'];
const ownKeyTest = /^(?:Object\.hasOwn|(?:Object\.prototype|\(?\{\}\)?)\.hasOwnProperty\.call)$/;

class ValueFollower {
  readonly uses: ValueUse[] = [];
  private readonly followed = new Map<Variable, Set<string>>();
  private steps = 0;

  constructor(
    private readonly script: Script,
    private readonly isCommonJs: boolean,
  ) {}

  private note(kind: Exclude<ValueUse['kind'], 'export'>, path: string[]): void {
    this.uses.push({ kind, path });
  }

  private noteExport(as: string[], path: string[]): void {
    this.uses.push({ kind: 'export', as, path }, { kind: 'touch', path });
  }

  /** `node` is an expression whose value is at `path`. */
  follow(node: Node, path: string[]): void {
    const { script } = this;
    if (path.length > maxPathLength || this.steps++ > maxSteps) return this.note('read', path);
    if (isWrittenTo(script, node)) return this.followTarget(node, path);
    const parent = script.parents.get(node)!;
    switch (parent.type) {
      case 'MemberExpression':
        return parent.object === node ? this.followMember(parent, path) : this.note('read', path);
      case 'ChainExpression':
        return this.follow(parent, path);
      case 'ExpressionStatement':
        return this.note('touch', path);
      case 'SequenceExpression':
        if (parent.expressions.at(-1) !== node) return this.note('touch', path);
        return this.follow(parent, path);
      case 'ConditionalExpression':
        return parent.test === node ? this.note('test', path) : this.follow(parent, path);
      case 'LogicalExpression':
        if (parent.left === node) this.note('test', path);
        // `a && b` gives `a` only where that is falsy, and so holds no name.
        if (parent.left !== node || parent.operator !== '&&') this.follow(parent, path);
        return;
      case 'UnaryExpression':
        return this.note(['!', 'typeof'].includes(parent.operator) ? 'test' : 'read', path);
      case 'BinaryExpression':
        if (parent.operator === 'in' && parent.right === node) return this.test(parent.left, path);
        return this.note(isComparison(script, parent) ? 'test' : 'read', path);
      case 'VariableDeclarator':
        return this.assign(parent.id, path);
      case 'AssignmentExpression':
        if (parent.operator !== '=') return this.note('read', path);
        this.assign(parent.left, path);
        return this.follow(parent, path);
      case 'CallExpression':
        return this.followCall(parent, node, path);
      case 'TaggedTemplateExpression':
        return this.note(isMember(node) ? 'call' : 'read', path);
      case 'ExportDefaultDeclaration':
        return this.noteExport(['default'], path);
      case 'ExportSpecifier': {
        const name = plainKeyOf({ key: parent.exported, computed: false })!;
        return this.noteExport([name], path);
      }
      case 'ReturnStatement': {
        const name = this.isCommonJs ? exportReturnedBy(script, parent) : undefined;
        return name === undefined ? this.note('read', path) : this.noteExport([name], path);
      }
      default: {
        const isCondition = conditionHolders.test(parent.type) && 'test' in parent;
        return this.note(isCondition && parent.test === node ? 'test' : 'read', path);
      }
    }
  }

  /** `a ||= b` also gives the value that `a` had. */
  private followTarget(node: Node, path: string[]): void {
    if (node.type !== 'Identifier') this.note('write', path);
    const parent = this.script.parents.get(node)!;
    if (parent.type === 'AssignmentExpression' && parent.operator !== '=') this.note('read', path);
  }

  private keysOf(node: MemberExpression | ObjectPattern['properties'][0]): string[] | undefined {
    if (node.type === 'RestElement') return undefined;
    if (node.computed) return closedKeys(this.script, 'key' in node ? node.key : node.property);
    const key = plainKeyOf(node);
    return key === undefined ? undefined : [key];
  }

  private followMember(member: MemberExpression, path: string[]): void {
    if (member.optional) this.note('test', path);
    const keys = this.keysOf(member);
    for (const key of keys ?? []) this.follow(member, [...path, key]);
    if (keys?.length) return;
    if (isWrittenTo(this.script, member)) this.note('extend', path);
    this.note('read', path);
  }

  private test(key: Node | undefined, path: string[]): void {
    const keys = closedKeys(this.script, key);
    if (!keys) this.note('read', path);
    for (const each of keys ?? []) this.note('test', [...path, each]);
  }

  private followCall(call: CallExpression, node: Node, path: string[]): void {
    const { script } = this;
    const [first, second] = call.arguments;
    if (call.callee === node) {
      if (!isMember(node)) return this.note('read', path);
      if (path.at(-1) === 'hasOwnProperty') return this.test(first, path.slice(0, -1));
      return this.note('call', path);
    }
    if (first !== node) return this.note('read', path);
    if (path.length === 0 && isInteropCall(script, call)) return this.follow(call, path);
    if (ownKeyTest.test(textOf(script, call.callee))) return this.test(second, path);
    if (callsObject(script, call, extendingMethods)) this.note('extend', path);
    this.note('read', path);
  }

  private assign(target: Node, path: string[]): void {
    this.note('touch', path);
    if (target.type === 'Identifier') return this.assignToVariable(target, path);
    if (target.type === 'ObjectPattern') return this.destructure(target, path);
    if (target.type === 'AssignmentPattern') {
      this.note('test', path);
      return this.assign(target.left, path);
    }
    if (target.type !== 'MemberExpression' || !this.isCommonJs) return this.note('read', path);
    if (isModuleExports(this.script, target)) return this.noteExport([], path);
    const names = isExportsObject(this.script, target.object) ? this.keysOf(target) : undefined;
    if (names?.length === 1) this.noteExport(names, path);
    else this.note('read', path);
  }

  private destructure({ properties }: ObjectPattern, path: string[]): void {
    for (const property of properties) {
      const keys = this.keysOf(property);
      if (!keys || property.type === 'RestElement') this.note('read', path);
      else for (const key of keys) this.assign(property.value, [...path, key]);
    }
  }

  /** The variable may hold other values too. Taking each use for one of this value is safe. */
  private assignToVariable(identifier: Identifier, path: string[]): void {
    const variable = variableOf(this.script, identifier);
    if (!variable || this.followed.size > maxVariables) return this.note('read', path);
    const paths = this.followed.get(variable) ?? new Set();
    const key = JSON.stringify(path);
    if (paths.has(key)) return;
    this.followed.set(variable, paths.add(key));

    const { parents } = this.script;
    for (const declared of variable.declarations) {
      const owner = parents.get(patternAround(this.script, declared))!;
      // `arguments` is a second way to a parameter.
      if (isFunction(owner)) return this.note('read', path);
      const statement = owner.type === 'VariableDeclarator' ? parents.get(owner)! : owner;
      if (parents.get(statement)!.type === 'ExportNamedDeclaration')
        this.noteExport([declared.name], path);
    }
    for (const reference of variable.references) this.follow(reference, path);
  }
}

function isMember({ type }: Node): boolean {
  return type === 'MemberExpression' || type === 'ChainExpression';
}

/** `==` would call the value's own methods, unless the other side is `null` or `undefined`. */
function isComparison(script: Script, node: Extract<Node, { type: 'BinaryExpression' }>): boolean {
  if (node.operator === '===' || node.operator === '!==') return true;
  const isNothing = (side: Node): boolean =>
    /^(?:null|undefined|void 0)$/.test(textOf(script, side));
  return ['==', '!='].includes(node.operator) && [node.left, node.right].some(isNothing);
}

/** All that the script does with the value of `node`, which is at `path` in the imported module. */
export function usesOfValue(
  script: Script,
  node: Node,
  path: string[],
  isCommonJs: boolean,
): ValueUse[] {
  const follower = new ValueFollower(script, isCommonJs);
  follower.follow(node, path);
  return follower.uses;
}
