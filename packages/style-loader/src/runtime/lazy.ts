import type { ListItem } from '@x/loader-kit/hand-over/sheet';
import type { Config, LazyStyles, Styles, UseOptions } from './config';
import inject = require('./eager.js');

/** The node, such as a shadow root, that `use()` was given. Each has its own tags and its own count. */
function destinationOf(options: UseOptions = {}): object | undefined {
  const values = [options.target, ...Object.keys(options).map((name) => options[name])];
  return values.find((value) => value && (value as Node).nodeType) as object | undefined;
}

export = function lazy(config: Config, list: ListItem[] | undefined): LazyStyles {
  const injected = new Map<object | undefined, Styles>();
  const uses: (object | undefined)[] = [];

  return {
    use(options) {
      const destination = destinationOf(options);
      if (!injected.has(destination))
        injected.set(destination, inject(config, list || [], options, destination));
      uses.push(destination);
      return this;
    },
    unuse(options) {
      // With no node named, it undoes the latest `use()` that named none, or else the latest of all.
      const named = destinationOf(options);
      const index =
        named || uses.indexOf(undefined) >= 0 ? uses.lastIndexOf(named) : uses.length - 1;
      if (index < 0) return;
      const [destination] = uses.splice(index, 1);
      if (uses.indexOf(destination) >= 0) return;
      injected.get(destination)!.update();
      injected.delete(destination);
    },
    update(next, arrange) {
      list = next;
      injected.forEach((styles) => styles.update(next, arrange));
    },
  };
};
