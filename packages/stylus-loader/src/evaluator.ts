import path from 'node:path';
import type { Job } from '@x/loader-kit/compilers/job';
import { notFound, type Problem, type Step } from '@x/loader-kit/compilers/problems';
import { remember } from '@x/loader-kit/common/remember';
import { findImport, isRemote } from './imports';
import { parsePartial, sharedPartial } from './partials';
import type { Block, Import, Node, Stylus } from './stylus';

/** What one run of Stylus and its evaluator share. */
export interface Run {
  job: Job;
  /** The imports and calls being evaluated, the outermost first. After an error it shows the way there. */
  trail: Node[];
  warnings: Problem[];
}

export const runKey = 'webpack loader run';
const noLine = -1;

/** The way to `place`, without Stylus's own functions, whose lines would tell the user nothing. */
export function problemAt(
  run: Run,
  place: Pick<Node, 'filename' | 'lineno' | 'column'>,
  message: string,
): Problem {
  const steps: Step[] = [place as Node, ...run.trail.toReversed().filter((node) => node !== place)]
    .filter(({ filename }) => filename && !/[\\/]lib[\\/]functions[\\/]index\.styl$/.test(filename))
    .map(({ nodeName, filename, lineno, column }) => ({
      how: nodeName === 'import' ? 'imported from' : 'called from',
      file: filename,
      line: lineno === noLine ? undefined : lineno,
      column,
    }))
    .filter(
      (step, index, all) => step.file !== all[index - 1]?.file || step.line !== all[index - 1].line,
    );
  const [first = { file: run.job.entry.file }, ...trail] = steps;
  return { ...first, message, trail };
}

function defineEvaluator(stylus: Stylus, Base: Stylus['Evaluator']): Stylus['Evaluator'] {
  const { nodes } = stylus;

  return class extends Base {
    private readonly run = this.options[runKey] as Run;

    setup(): void {
      super.setup();
      // The `import` option's rules stand on no line of the entry.
      for (const node of this.root.nodes.slice(0, this.imports.length)) node.lineno = noLine;
    }

    warn(message: string): void {
      if (this.options.warn) this.run.warnings.push(problemAt(this.run, nodes, message));
    }

    // Nodes made while evaluating take their place from these globals, which would else be wherever parsing last stopped.
    private standAt({ filename, lineno, column }: Node): void {
      nodes.filename = filename;
      nodes.lineno = lineno;
      nodes.column = column;
    }

    private within(node: Node, evaluate: () => Node): Node {
      const depth = this.run.trail.push(node);
      const result = evaluate();
      this.run.trail.length = depth - 1;
      return result;
    }

    visitProperty(property: Node): Node {
      this.standAt(property);
      return super.visitProperty(property);
    }

    visitCall(call: Node): Node {
      this.standAt(call);
      return this.within(call, () => super.visitCall(call));
    }

    visitImport(node: Import): Node {
      this.return++;
      const { name, string: request } = this.visit(node.path).first;
      this.return--;
      if (name === 'url' || (request && isRemote(request))) {
        if (node.once) throw new Error('A url cannot be required. Use @import.');
        return node;
      }
      if (!request) throw new Error(`@${node.once ? 'require' : 'import'} takes a string.`);
      if (request.endsWith('.css') && !node.once && !this.includeCSS) return node;

      const { job } = this.run;
      const { entry } = job;
      const found = findImport(job, request, node.filename, this.paths, [
        entry.file,
        node.filename,
      ]);
      if (!found) {
        // What the config puts before every entry may name this very one.
        const isAdded =
          node.filename === entry.file &&
          (node.lineno === noLine || !entry.locate(node.lineno - 1, node.column - 1));
        if (isAdded && findImport(job, request, entry.file, this.paths, [])) return nodes.null;
        // Stylus takes any request with these in it for a url.
        if (!node.once && /#|\/\//.test(request)) return node;
        throw new Error(notFound(job, request, 'stylusOptions.paths'));
      }
      const block = new nodes.Block();
      for (const file of found) block.push(this.within(node, () => this.importFile(node, file)));
      return block;
    }

    private parse(file: string, text: string): Block {
      nodes.filename = file;
      return (this.options.cache === false ? parsePartial : sharedPartial)(
        stylus,
        file,
        text,
        this.options,
      );
    }

    private importFile(node: Import, file: string): Node {
      if (node.once && this.requireHistory[file]) return nodes.null;
      if (node.once) this.requireHistory[file] = true;
      const isCss = file.endsWith('.css');
      if (isCss && !this.includeCSS) return node;
      if (this.importStack.includes(file))
        throw new Error(
          `${path.basename(file)} imports itself. Remove an import of the loop, or use @require.`,
        );
      const { text } = this.run.job.files.read(file);
      if (!text.trim()) return nodes.null;

      const asWritten = (): Node =>
        Object.assign(new nodes.Literal(text), { filename: file, lineno: 1, column: 1 });
      if (isCss && !this.resolveURL) return asWritten();
      let tree: Block;
      try {
        tree = this.parse(file, text);
      } catch (error) {
        if (!isCss) throw error;
        return asWritten();
      }

      this.paths.push(path.dirname(file));
      this.importStack.push(file);
      this.standAt({ ...node, filename: file, lineno: 1, column: 1 });
      const block = tree.clone(this.currentBlock);
      block.scope = false;
      const result = this.visit(block);
      this.importStack.pop();
      // A resolver that checks for files goes on looking in every folder it has seen.
      if (!this.resolveURL || this.resolveURL.nocheck) this.paths.pop();
      return result;
    }
  };
}

const evaluators = new WeakMap<object, Stylus['Evaluator']>();

/** An evaluator that finds, reads and parses imports through the loader. */
export function evaluatorFor(stylus: Stylus, Base = stylus.Evaluator): Stylus['Evaluator'] {
  return remember(evaluators, Base, () => defineEvaluator(stylus, Base));
}
