// The functions of the Stylus language that the loader provides.
import { splitLoaders } from '@x/loader-kit/compilers/url-references';
import { problemAt, type Run } from '../run/run';
import type { Evaluator, Expression, Node, Stylus } from '../run/stylus-api';

/** `warn()`, for webpack's warnings in place of the console. */
export function warnFunction(run: Run): unknown {
  function warn(message: Node): Node {
    const text = message.string ?? String(message);
    run.warnings.push(problemAt(run, run.trail.at(-1)!, text));
    return run.stylus.nodes.null;
  }
  return Object.assign(warn, { params: ['message'] });
}

/** The text of a url, as Stylus's own functions put it together. */
export function textOfUrl(stylus: Stylus, url: Expression): string {
  const compiler = Object.assign(new stylus.Compiler(url), { isURL: true });
  return url.nodes.map((node) => compiler.visit(node)).join('');
}

/** An argument like `url` that holds other text. */
export function withText(stylus: Stylus, url: Expression, text: string): Expression {
  return Object.assign(Object.create(url), { nodes: [new stylus.nodes.Literal(text)] });
}

const absoluteUrl = /^(?:[a-z][a-z\d+.-]*:|[/#])/i;

/** Stylus's `url()` that leads from the entry, but with webpack's inline loaders left in front. */
export function urlFunction(stylus: Stylus, options: object): unknown {
  const rebase = stylus.resolver(options);
  // The evaluator tells by this name and by `options` that urls are being resolved.
  function resolver(this: Evaluator, url: Expression): Node {
    const text = textOfUrl(stylus, url);
    const [loaders, rest] = splitLoaders(text);
    if (!loaders || absoluteUrl.test(text)) return rebase.call(this, url);
    const rebased = rebase.call(this, withText(stylus, url, rest));
    return new stylus.nodes.Literal(
      rebased.string!.replace(/^(?:url\(")?/, (start) => start + loaders),
    );
  }
  Object.defineProperty(resolver, 'name', { value: 'resolver' });
  return Object.assign(resolver, { options, raw: true });
}
