// The values that a key can have, where the script spells out all of them. In
// `styles[isOpen ? 'open' : 'closed']` they are "open" and "closed".
import type { ArrayExpression, Identifier, MemberExpression, Property } from 'acorn';
import { isFunction, isWrittenTo, type Node, type Script } from './script';
import { variableOf, type Variable } from './variables';

/** Missing if the set is open. */
type Values = unknown[] | undefined;

const maxValues = 256;
/** Also ends a chain of variables that leads back to itself. */
const maxSteps = 2000;
const falsyValues = ['', 0, Number.NaN, false, null, undefined];
/** They hand each item to their callback, and change nothing. */
const visitingMethods = new Set(['map', 'flatMap', 'forEach', 'filter', 'some', 'every', 'find']);

function union(sets: Values[]): Values {
  return sets.includes(undefined) ? undefined : [...new Set(sets.flat())];
}

function sums(left: Values, right: Values): Values {
  if (!left || !right || left.length * right.length > maxValues) return undefined;
  return left.flatMap((one) => right.map((other) => (one as string) + (other as string)));
}

class KeyFinder {
  private steps = 0;

  constructor(private readonly script: Script) {}

  valuesOf(node: Node | null | undefined): Values {
    if (!node || this.steps++ > maxSteps) return undefined;
    switch (node.type) {
      case 'Literal':
        return node.regex || node.bigint ? undefined : [node.value];
      case 'TemplateLiteral': {
        const [first, ...rest] = node.quasis.map(({ value }) => [value.cooked]);
        let texts: Values = first;
        for (const [index, expression] of node.expressions.entries())
          texts = sums(sums(texts, this.valuesOf(expression)), rest[index]);
        return texts;
      }
      case 'BinaryExpression':
        if (node.operator !== '+') return undefined;
        return sums(this.valuesOf(node.left), this.valuesOf(node.right));
      case 'CallExpression':
        return this.concatenated(node.callee, node.arguments);
      case 'ConditionalExpression':
        return union([this.valuesOf(node.consequent), this.valuesOf(node.alternate)]);
      case 'LogicalExpression': {
        const left = node.operator === '&&' ? falsyValues : this.valuesOf(node.left);
        return union([left, this.valuesOf(node.right)]);
      }
      case 'Identifier':
        return this.valuesOfVariable(node);
      case 'MemberExpression':
        return this.valuesInTable(node);
      default:
        return undefined;
    }
  }

  /** Compilers write a template as `'size-'.concat(size)`. */
  private concatenated(callee: Node, parts: Node[]): Values {
    if (callee.type !== 'MemberExpression' || plainKeyOf(callee) !== 'concat') return undefined;
    let texts = this.valuesOf(callee.object);
    if (!texts?.every((text) => typeof text === 'string')) return undefined;
    for (const part of parts) texts = sums(texts, this.valuesOf(part));
    return texts;
  }

  /** A variable that gets its value where it is declared, and nowhere else. */
  private fixedVariable(identifier: Identifier): Variable | undefined {
    const variable = variableOf(this.script, identifier);
    if (variable?.declarations.length !== 1) return undefined;
    const isAssigned = variable.references.some((each) => isWrittenTo(this.script, each));
    return isAssigned ? undefined : variable;
  }

  private valuesOfVariable(identifier: Identifier): Values {
    const [declared] = this.fixedVariable(identifier)?.declarations ?? [];
    const { parents } = this.script;
    const parent = declared && parents.get(declared);
    if (!parent) return undefined;
    if (parent.type === 'VariableDeclarator') {
      const statement = parents.get(parent)!;
      const loop = parents.get(statement)!;
      const isLoopVariable = 'left' in loop && loop.left === statement;
      if (!isLoopVariable)
        return this.isParameterToo(declared) ? undefined : this.valuesOf(parent.init);
      return loop.type === 'ForOfStatement' ? this.itemsOf(loop.right) : undefined;
    }
    const call = parents.get(parent)!;
    if (!this.isItemCallback(parent) || call.type !== 'CallExpression') return undefined;
    const isItem = 'params' in parent && parent.params[0] === declared;
    if (!isItem || !this.visitsItems(call.callee)) return undefined;
    return this.itemsOf((call.callee as MemberExpression).object);
  }

  /** A `var` starts with the value of the parameter that has its name. */
  private isParameterToo(declared: Identifier): boolean {
    const { parents, identifiers } = this.script;
    const statement = parents.get(parents.get(declared)!) as { kind?: string };
    if (statement.kind !== 'var') return false;
    let owner = parents.get(declared);
    while (owner && !isFunction(owner)) owner = parents.get(owner);
    if (!owner) return false;
    const [from, to] = [owner.start, (owner as { body: Node }).body.start];
    return identifiers.get(declared.name)!.some(({ start }) => start >= from && start < to);
  }

  /** A function that is written in place, and cannot get hold of the list that it visits. */
  private isItemCallback(node: Node | undefined): boolean {
    const isArrow = node?.type === 'ArrowFunctionExpression';
    if (!isArrow && (node?.type !== 'FunctionExpression' || node.id)) return false;
    const { params, start, end } = node;
    const isInside = (each: Node): boolean => each.start > start && each.start < end;
    if (this.script.identifiers.get('arguments')?.some(isInside)) return false;
    return params.length <= 2 && params.every(({ type }) => type !== 'RestElement');
  }

  /** Whether the node is the callee in `list.map((item) => …)`, or in a call like it. */
  private visitsItems(callee: Node): boolean {
    const call = this.script.parents.get(callee)!;
    if (call.type !== 'CallExpression' || call.callee !== callee) return false;
    if (callee.type !== 'MemberExpression' || call.arguments.length !== 1) return false;
    return visitingMethods.has(plainKeyOf(callee) ?? '') && this.isItemCallback(call.arguments[0]);
  }

  private isOnlyLookedInto(reference: Identifier): boolean {
    const { parents } = this.script;
    const member = parents.get(reference)!;
    if (member.type === 'ForOfStatement') return member.right === reference;
    if (member.type !== 'MemberExpression' || member.object !== reference) return false;
    let user = parents.get(member)!;
    if (user.type === 'ChainExpression') user = parents.get(user)!;
    const isCalled = 'callee' in user && user.callee.end === member.end;
    if (isCalled || user.type === 'TaggedTemplateExpression') return this.visitsItems(member);
    return !isWrittenTo(this.script, member);
  }

  /** The literal that the node is, or that its variable holds and nothing can change. */
  private tableOf(node: Node): Node | undefined {
    if (node.type !== 'Identifier') return node;
    const variable = this.fixedVariable(node);
    if (!variable?.references.every((each) => this.isOnlyLookedInto(each))) return undefined;
    const { parents } = this.script;
    const [declared] = variable.declarations;
    const declarator = parents.get(declared)!;
    if (declarator.type !== 'VariableDeclarator' || this.isParameterToo(declared)) return undefined;
    const isExported = parents.get(parents.get(declarator)!)!.type === 'ExportNamedDeclaration';
    return isExported ? undefined : (declarator.init ?? undefined);
  }

  private itemsOf(node: Node): Values {
    const table = this.tableOf(node);
    return table?.type === 'ArrayExpression' ? this.elementsOf(table) : undefined;
  }

  private elementsOf({ elements }: ArrayExpression): Values {
    return union(elements.map((element) => this.valuesOf(element)));
  }

  /** `sizes[index]` or `tones[kind]`, with any key. */
  private valuesInTable({ object }: MemberExpression): Values {
    const table = this.tableOf(object);
    if (table?.type === 'ArrayExpression')
      return union([this.elementsOf(table), [undefined, table.elements.length]]);
    if (table?.type !== 'ObjectExpression') return undefined;
    const values = table.properties.map((each) =>
      each.type === 'Property' ? this.valuesOf(each.value) : undefined,
    );
    return union([...values, [undefined]]);
  }
}

/** The `title` of `styles.title` or of `{ title: … }`. Gives nothing for a key in brackets. */
export function plainKeyOf(
  node: MemberExpression | Pick<Property, 'key' | 'computed'>,
): string | undefined {
  if (node.computed) return undefined;
  const key = 'key' in node ? node.key : node.property;
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' ? key.name : undefined;
}

/** Gives nothing if the expression may be any key. */
export function closedKeys(script: Script, expression: Node | undefined): string[] | undefined {
  const values = new KeyFinder(script).valuesOf(expression);
  return values && [...new Set(values.map(String))];
}
