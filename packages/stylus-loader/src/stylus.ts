// The parts of Stylus that the loader uses. Its published types leave most of them out.

export interface Node {
  nodeName: string;
  filename: string;
  lineno: number;
  column: number;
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
  setup(): void;
  visit(node: Node): Node;
  visitCall(node: Node): Node;
  visitProperty(node: Node): Node;
}

export interface Parser {
  lexer: { lineno: number; column: number };
  parse(): Block;
}

export interface Renderer {
  evaluator?: Evaluator;
  sourcemap?: { version: 3; sources: string[]; names: string[]; mappings: string };
  define(name: string, value: unknown, raw?: boolean): void;
  render(): string;
}

export interface ErrorPlace {
  filename: string;
  lineno: number;
  column: number;
}

export interface Stylus {
  (text: string, options: object): Renderer;
  Evaluator: new (root: Node, options: object) => Evaluator;
  Compiler: { prototype: { debugInfo(node: Node): void } };
  Parser: {
    new (text: string, options: object): Parser;
    cache?: unknown;
    getCache(options: object): unknown;
  };
  nodes: ErrorPlace & { null: Node; Block: new () => Block; Literal: new (text: string) => Node };
  utils: {
    lookup(request: string, folders: string[], ignore?: string): string | undefined;
    formatException(error: Error, place: ErrorPlace): Error;
  };
  resolver(options: object): unknown;
}
