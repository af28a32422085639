// webpack records `styles.title = 'x'` just as it records a read. A string cannot take that place,
// and the other reads may then give another value, so the places of such writes are noted.
import type { Compiler, javascript, Module } from 'webpack';

interface Node {
  type: string;
  range?: [start: number, end: number];
  [field: string]: unknown;
}

type ModuleFactory = Parameters<Compiler['newCompilation']>[0]['normalModuleFactory'];

const stylesheetRequest = /\.(?:p?css|s[acs]ss|less|styl)/i;

/** For each kind of node that writes, the field that holds what is written to. */
const targetFields = new Map([
  ['AssignmentExpression', 'left'],
  ['AssignmentPattern', 'left'],
  ['ForInStatement', 'left'],
  ['ForOfStatement', 'left'],
  ['UpdateExpression', 'argument'],
  ['RestElement', 'argument'],
  ['ArrayPattern', 'elements'],
]);

function targetsOf(node: Node): unknown[] {
  if (node.type === 'ObjectPattern') return (node.properties as Node[]).map(({ value }) => value);
  if (node.type === 'UnaryExpression') return node.operator === 'delete' ? [node.argument] : [];
  const field = targetFields.get(node.type);
  return field ? [node[field]].flat() : [];
}

function isNode(value: unknown): value is Node {
  return typeof (value as Node | null)?.type === 'string';
}

function writtenPlaces(program: Node): number[] {
  const starts: number[] = [];
  const pending = [program];
  for (let node = pending.pop(); node; node = pending.pop()) {
    for (const target of targetsOf(node)) if (isNode(target)) starts.push(target.range![0]);
    for (const field in node) {
      const value = node[field];
      if (isNode(value)) pending.push(value);
      else if (Array.isArray(value)) for (const item of value) if (isNode(item)) pending.push(item);
    }
  }
  return starts;
}

function importsStylesheet(statement: Node): boolean {
  if (statement.type !== 'ImportDeclaration') return false;
  const hasBindings = (statement.specifiers as Node[]).length > 0;
  return hasBindings && stylesheetRequest.test(String((statement.source as Node).value));
}

export function noteAssignments(name: string, factory: ModuleFactory): void {
  const watch = (parser: javascript.JavascriptParser): void => {
    parser.hooks.program.tap(name, (tree) => {
      const program = tree as unknown as Node;
      if (!(program.body as Node[]).some(importsStylesheet)) return;
      parser.state.module.buildInfo!.xWrittenPlaces = writtenPlaces(program);
    });
  };
  for (const type of ['javascript/auto', 'javascript/esm']) {
    factory.hooks.parser
      .for(type)
      .tap(name, (parser) => watch(parser as javascript.JavascriptParser));
  }
}

/** False also for a script that was not looked at, because it names no stylesheet. */
export function isOnlyRead(script: Module | null, start: number): boolean {
  const written = script?.buildInfo?.xWrittenPlaces as number[] | undefined;
  return written !== undefined && !written.includes(start);
}
