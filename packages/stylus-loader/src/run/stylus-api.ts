// The parts of Stylus that the loader uses. Its published types leave most of them out.

export interface NodePlace {
  filename: string;
  lineno: number;
  column: number;
}

export interface Node extends NodePlace {
  nodeName: string;
  first: Node;
  name?: string;
  string?: string;
  clone(parent?: Node, owner?: Node): this;
}

export interface Block extends Node {
  nodes: Node[];
  parent?: Node;
  node?: Node;
  scope: boolean;
  push(node: Node): void;
}

export interface Expression extends Node {
  nodes: Node[];
}

export interface Import extends Node {
  path: Node;
  /** True for `@require`. */
  once: boolean;
}

export interface Evaluator {
  /** The folders to look in, the last first. */
  paths: string[];
  options: Record<string, unknown>;
  includeCSS?: boolean;
  resolveURL?: { nocheck?: boolean };
  currentBlock: Block;
  importStack: string[];
  requireHistory: Record<string, boolean>;
  /** Above 0 while a value is wanted, rather than rules. */
  return: number;
  root: Block;
  imports: string[];
  evaluate(): Node;
  setup(): void;
  invokeBuiltin(builtIn: unknown, values: Expression): Node;
  visit(node: Node): Node;
  visitFunction(node: Node): Node;
  visitCall(node: Node): Node;
  visitProperty(node: Node): Node;
}

export interface Parser {
  lexer: { lineno: number; column: number };
  parse(): Block;
}

export interface Renderer {
  options: { paths: string[] };
  sourcemap?: { version: 3; sources: string[]; names: string[]; mappings: string };
  define(name: string, value: unknown, raw?: boolean): void;
  include(folder: string): void;
  import(file: string): void;
  render(done: (error: Error | null, css: string) => void): void;
}

export type Plugin = (renderer: Renderer) => unknown;

/** The `implementation` option. It may be a wrapper that has nothing else of Stylus. */
export type Implementation = (text: string, options: object) => Renderer;

interface Compiler {
  visit(node: Node): string;
  debugInfo(node: Node): void;
}

export interface Stylus {
  Evaluator: new (root: Node, options: object) => Evaluator;
  Compiler: { new (root: Node): Compiler; prototype: Compiler };
  Parser: {
    new (text: string, options: object): Parser;
    cache?: unknown;
    getCache(options: object): unknown;
  };
  nodes: NodePlace & {
    null: Node;
    true: Node;
    false: Node;
    Node: new () => Node;
    Block: new () => Block;
    Literal: new (text: string) => Node;
  };
  utils: {
    /** The matches of a glob. */
    find(pattern: string, folders: string[]): string[] | undefined;
    lookup(request: string, folders: string[], ignore?: string): string | undefined;
    formatException(error: Error, place: NodePlace): Error;
  };
  resolver(options: object): (this: Evaluator, url: Expression) => Node;
}
