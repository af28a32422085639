import type { Config, Content, LazyStyles, Tags, UseOptions } from './config';
import sheets = require('./sheets.js');
import tags = require('./tags.js');

/** As a handler, `use` gets an event, whose `target` is no place for styles. */
function optionsOf(argument: unknown): UseOptions {
  if (!argument) return {};
  const { nodeType, preventDefault } = argument as Partial<Node & Event>;
  const isPlain = Object.prototype.toString.call(argument) === '[object Object]';
  const isOptions = typeof argument !== 'object' || nodeType || (isPlain && !preventDefault);
  return isOptions ? (argument as UseOptions) : {};
}

/** The node, such as a shadow root, in the options. Each has its own tags and its own count. */
function destinationOf(options: UseOptions): object | undefined {
  const values = [options.target, ...Object.keys(options).map((name) => options[name])];
  return values.find((value) => value && (value as Node).nodeType) as object | undefined;
}

export = function lazy(config: Config, content: Content | undefined): LazyStyles {
  const shown = new Map<object | undefined, Tags>();
  const uses: (object | undefined)[] = [];
  sheets.register(content);

  return {
    use(argument) {
      const options = optionsOf(argument);
      const destination = destinationOf(options);
      if (!shown.has(destination)) {
        const show = tags(config, options, destination);
        show(sheets.listOf(content));
        shown.set(destination, show);
      }
      uses.push(destination);
      return this;
    },
    unuse(argument) {
      // With no node named, it undoes the latest `use()` that named none, or else the latest.
      const named = destinationOf(optionsOf(argument));
      const index =
        named || uses.indexOf(undefined) >= 0 ? uses.lastIndexOf(named) : uses.length - 1;
      if (index < 0) return;
      const [destination] = uses.splice(index, 1);
      if (uses.indexOf(destination) >= 0) return;
      shown.get(destination)!([]);
      shown.delete(destination);
    },
    update(next) {
      content = next;
      sheets.register(content);
      shown.forEach((show) => show(sheets.listOf(content)));
    },
    refresh() {
      const list = shown.size > 0 ? sheets.listOf(content) : [];
      return { entries: [], apart: Array.from(shown.values(), (show) => show(list)) };
    },
  };
};
