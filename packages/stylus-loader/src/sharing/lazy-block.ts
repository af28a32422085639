// Copying the body of every mixin of a library would cost each entry much of what sharing saves.
import { remember } from '@x/loader-kit/common/remember';
import type { Block, Node, Stylus } from '../run/stylus-api';

/** Makes a block like `model`, whose statements are made when somebody first reads them. */
type LazyBlockClass = new (model: Block, makeStatements: () => Node[]) => Block;

function defineLazyBlock({ nodes }: Stylus): LazyBlockClass {
  class LazyBlock {
    declare parent?: Node;
    declare node?: Node;
    declare scope: boolean;
    declare filename: string;
    declare lineno: number;
    declare column: number;
    private statements: Node[] | undefined;

    constructor(
      model: Block,
      private readonly makeStatements: () => Node[],
    ) {
      this.parent = model.parent;
      this.node = model.node;
      this.scope = model.scope;
      this.filename = model.filename;
      this.lineno = model.lineno;
      this.column = model.column;
    }

    get nodes(): Node[] {
      return (this.statements ??= this.makeStatements());
    }

    set nodes(statements: Node[]) {
      this.statements = statements;
    }

    /** An import clones a body along with its `owner`, the mixin. That clone can wait as well. */
    clone(this: LazyBlock & Block, parent?: Node, owner?: Node): Block {
      if (owner === undefined) return nodes.Block.prototype.clone.call(this, parent);
      const cloneStatements = (): Node[] => this.nodes.map((node) => node.clone(copy, copy));
      const copy = new LazyBlock(this, cloneStatements) as LazyBlock & Block;
      copy.parent = parent ?? this.parent;
      copy.node = owner;
      return copy;
    }
  }
  Object.setPrototypeOf(LazyBlock.prototype, nodes.Block.prototype);
  // Stylus tells the kinds of node apart by the names of their constructors.
  LazyBlock.prototype.constructor = nodes.Block;
  return LazyBlock as unknown as LazyBlockClass;
}

const classes = new WeakMap<Stylus, LazyBlockClass>();

export function lazyBlockOf(stylus: Stylus): LazyBlockClass {
  return remember(classes, stylus, () => defineLazyBlock(stylus));
}
