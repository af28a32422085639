import path from 'node:path';
import { notFound } from '@x/loader-kit/compilers/problems';
import { surroundingsOf } from '@x/loader-kit/compilers/surroundings';
import { remember } from '@x/loader-kit/common/remember';
import { findData, findImport, isRemote } from '../imports/find-file';
import { parsePartial, sharedPartial } from '../sharing/parse-cache';
import { textOfUrl, withText } from './functions';
import { withHooks } from './hooks';
import { noLine, problemAt, runKey, type Run } from '../run/run';
import type { Block, Expression, Import, Node, NodePlace, Stylus } from '../run/stylus-api';

function defineEvaluator(stylus: Stylus, Base: Stylus['Evaluator']): Stylus['Evaluator'] {
  const { nodes } = stylus;

  return class extends Base {
    private readonly run = this.options[runKey] as Run;
    /** Like Stylus's own cache, this parses a file once for each class prefix. */
    private readonly trees = new Map<string, Block>();
    private defining: Node | undefined;

    /** A custom implementation may call Stylus later, when the hooks around `render` are gone. */
    evaluate(): Node {
      return withHooks(this.run, () => super.evaluate());
    }

    setup(): void {
      super.setup();
      for (const node of this.root.nodes.slice(0, this.imports.length)) node.lineno = noLine;
    }

    /** Stylus warns only of a function that is defined again. */
    warn(message: string): void {
      if (this.options.warn) this.run.warnings.push(problemAt(this.run, this.defining!, message));
    }

    visitFunction(definition: Node): Node {
      this.defining = definition;
      return super.visitFunction(definition);
    }

    /** New nodes take their place from globals, which Stylus leaves where parsing last stopped. */
    private standAt({ filename, lineno, column }: NodePlace): void {
      if (!this.run.tracksPlaces) return;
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

    invokeBuiltin(builtIn: unknown, values: Expression): Node {
      const call = this.run.trail.at(-1);
      const isUse = (builtIn as Function).name === 'use';
      if (isUse && !surroundingsOf(this.run.job.loader).mayRunScript('use()'))
        throw new Error('The plugin must run on the main thread.');
      if (call?.name === 'embedurl' && values.nodes.length > 0)
        values.nodes[0] = this.withResolvedHash(values.nodes[0] as Expression, call.filename);
      return super.invokeBuiltin(builtIn, values);
    }

    /** `embedurl()` would take a name from the `imports` of a package.json for a fragment. */
    private withResolvedHash(url: Expression, caller: string): Expression {
      const [, request, fragment] = /^(#[^#]+)(.*)$/s.exec(textOfUrl(stylus, url)) ?? [];
      const file = request && findData(this.run.job, request, caller, []);
      if (!file) return url;
      return withText(stylus, url, path.relative(path.dirname(caller), file) + fragment);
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

      const search = { request, importer: node.filename, paths: this.paths };
      const found = findImport(this.run, search);
      if (found) {
        const block = new nodes.Block();
        for (const file of found) block.push(this.within(node, () => this.importFile(node, file)));
        return block;
      }

      // What the config puts before every entry may lead to this very one.
      const isFromConfig = this.isFromConfig(this.run.trail[0] ?? node);
      if (isFromConfig && findImport(this.run, { ...search, acceptsSelf: true })) return nodes.null;
      // Stylus takes any request with `#` or `//` in it for a url.
      const { job } = this.run;
      const isPackageImport = job.usesWebpack && request.startsWith('#');
      if (!node.once && !isPackageImport && /#|\/\//.test(request)) return node;
      throw new Error(notFound(job, request, 'stylusOptions.paths'));
    }

    private isFromConfig({ filename, lineno, column }: Node): boolean {
      const { entry } = this.run.job;
      if (lineno === noLine) return true;
      return filename === entry.file && !entry.locate(lineno - 1, column - 1);
    }

    private parse(file: string, text: string): Block {
      const { options } = this;
      nodes.filename = file;
      if (options.cache === false) return parsePartial(stylus, file, text, options);
      const getTree = this.run.job.shares ? sharedPartial : parsePartial;
      const key = `${file}\0${options.prefix}`;
      return remember(this.trees, key, () => getTree(stylus, file, text, options));
    }

    /** Nothing for CSS that goes into the output as it was written. */
    private treeOf(file: string, text: string): Block | undefined {
      if (!file.endsWith('.css')) return this.parse(file, text);
      if (!this.resolveURL) return undefined;
      try {
        return this.parse(file, text);
      } catch {
        return undefined;
      }
    }

    private importFile(node: Import, file: string): Node {
      if (node.once && this.requireHistory[file]) return nodes.null;
      if (node.once) this.requireHistory[file] = true;
      if (file.endsWith('.css') && !this.includeCSS) return node;
      if (this.importStack.includes(file)) {
        const name = path.basename(file);
        throw new Error(`${name} imports itself. Remove an import of the loop, or use @require.`);
      }
      const { text } = this.run.job.files.read(file);
      if (!text.trim()) return nodes.null;

      const start: NodePlace = { filename: file, lineno: 1, column: 1 };
      const tree = this.treeOf(file, text);
      if (!tree) return Object.assign(new nodes.Literal(text), start);

      this.paths.push(path.dirname(file));
      this.importStack.push(file);
      this.standAt(start);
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

const evaluators = new WeakMap<Stylus, Map<object, Stylus['Evaluator']>>();

/** An evaluator that finds, reads and parses imports through the loader. */
export function evaluatorFor(stylus: Stylus, Base = stylus.Evaluator): Stylus['Evaluator'] {
  const byBase = remember(evaluators, stylus, () => new Map());
  return remember(byBase, Base, () => defineEvaluator(stylus, Base));
}
