// Most of Stylus's time goes on parsing the same partials for every entry. Here each is parsed
// once, and an entry gets a copy of the tree. Stylus's own `clone()` will not do for that: it
// leaves some nodes in common, and `+prefix-classes` writes to them.
import { isPlainData, recordTree } from '@x/loader-kit/compilers/tree-copies';
import type { Block, Node, Stylus } from '../run/stylus-api';
import { lazyBlockOf } from './lazy-block';

/** Throws a parse error with its place. */
export function parsePartial(stylus: Stylus, file: string, text: string, options: object): Block {
  const { nodes } = stylus;
  const parser = new stylus.Parser(text, { ...options, root: new nodes.Block() });
  try {
    return parser.parse();
  } catch (error) {
    const { lineno, column } = parser.lexer;
    throw Object.assign(error as Error, { filename: file, lineno, column });
  }
}

interface Definition extends Node {
  val?: Node & { block?: Block };
}

/** The body of the mixin or function that a statement defines, if it defines one. */
function bodyOf({ nodeName, val }: Definition): Block | undefined {
  return nodeName === 'ident' && val?.nodeName === 'function' ? val.block : undefined;
}

/** `outside` are the objects around `root`. Each copy is given its own, in the same order. */
function record<Tree extends object>(
  { nodes }: Stylus,
  root: Tree,
  outside: object[],
): (outside: object[]) => Tree {
  const singletons = new Set<object>([nodes.null, nodes.true, nodes.false]);
  return recordTree(root, {
    isCopied: (value) =>
      !singletons.has(value) && (value instanceof nodes.Node || isPlainData(value)),
    outsideIndex: (value) => (outside.includes(value) ? outside.indexOf(value) : undefined),
  });
}

/**
 * Gives a function that makes copies of a fresh tree. A library is nearly all mixins, of which an
 * entry calls few, so a mixin's body is copied only when Stylus first looks into it.
 */
function recordPartial(stylus: Stylus, tree: Block): () => Block {
  const bodies = tree.nodes.flatMap((statement: Definition, position) => {
    const body = bodyOf(statement);
    if (!body) return [];
    const statements = body.nodes;
    body.nodes = [];
    let copy: ((outside: object[]) => Node[]) | undefined;
    const copyStatements = (outside: object[]): Node[] => {
      copy ??= record(stylus, statements, [tree, statement.val!, body]);
      return copy(outside);
    };
    return { position, copyStatements };
  });
  const copyTree = record(stylus, tree, []);
  const LazyBlock = lazyBlockOf(stylus);

  return () => {
    const copy = copyTree([]);
    for (const { position, copyStatements } of bodies) {
      const mixin = (copy.nodes[position] as Definition).val!;
      const body: Block = new LazyBlock(mixin.block!, () => copyStatements([copy, mixin, body]));
      mixin.block = body;
    }
    return copy;
  };
}

/** All that a parse depends on is here, so a tree can serve later builds too. */
interface Parsed {
  stylus: Stylus;
  text: string;
  prefix: unknown;
  copy(): Block;
  /** Where the parser stopped. Stylus gives that place to the nodes that it makes next. */
  end: { lineno: number; column: number };
}

const parsed = new Map<string, Parsed>();

/** Gives what `parsePartial` would, and parses only what it has not seen. */
export function sharedPartial(
  stylus: Stylus,
  file: string,
  text: string,
  options: Record<string, unknown>,
): Block {
  const { prefix } = options;
  const known = parsed.get(file);
  if (known?.stylus === stylus && known.text === text && known.prefix === prefix) {
    Object.assign(stylus.nodes, known.end);
    return known.copy();
  }
  const copy = recordPartial(stylus, parsePartial(stylus, file, text, options));
  const { lineno, column } = stylus.nodes;
  parsed.set(file, { stylus, text, prefix, copy, end: { lineno, column } });
  return copy();
}
