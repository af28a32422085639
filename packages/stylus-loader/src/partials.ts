import type { Block, Node, Stylus } from './stylus';

interface Definition extends Node {
  val?: Node & { block?: Block };
}

/**
 * Stylus copies a function's body for each call and never changes the original, so copies of the definition can share it.
 * In a library of mixins, that is nearly the whole tree.
 */
function shareFunctionBodies(tree: Block): void {
  for (const { nodeName, val } of tree.nodes as Definition[]) {
    const body = nodeName === 'ident' && val?.nodeName === 'function' ? val.block : undefined;
    if (!body) continue;
    const copyBlock = body.clone;
    body.clone = (parent, node) => {
      const shell: Block = copyBlock.call(
        Object.assign(Object.create(body), { nodes: [] }),
        parent,
        node,
      );
      shell.nodes = body.nodes;
      return shell;
    };
  }
}

/** Throws a parse error with its place. */
export function parsePartial(stylus: Stylus, file: string, text: string, options: object): Block {
  const parser = new stylus.Parser(text, { ...options, root: new stylus.nodes.Block() });
  try {
    return parser.parse();
  } catch (error) {
    throw Object.assign(error as Error, {
      filename: file,
      lineno: parser.lexer.lineno,
      column: parser.lexer.column,
    });
  }
}

interface Parsed {
  stylus: Stylus;
  text: string;
  prefix: unknown;
  tree: Block;
}

// A tree is checked against the text it came from, so it can serve later builds too.
const parsed = new Map<string, Parsed>();

/** A partial's tree, parsed once. Evaluating changes a tree, so callers take a `clone()`. */
export function sharedPartial(
  stylus: Stylus,
  file: string,
  text: string,
  options: Record<string, unknown>,
): Block {
  const known = parsed.get(file);
  if (known?.stylus === stylus && known.text === text && known.prefix === options.prefix)
    return known.tree;
  const tree = parsePartial(stylus, file, text, options);
  shareFunctionBodies(tree);
  parsed.set(file, { stylus, text, prefix: options.prefix, tree });
  return tree;
}
