// Hot replacement. A stylesheet's module accepts its own updates, and passes one on to its importers only when its names change.
import type { Config, Entry, Styles } from './config';
import eager = require('./eager.js');
import lazy = require('./lazy.js');
import link = require('./link.js');

/** What one version of a module leaves for the next. */
interface Kept {
  styles: Styles<never>;
  names: string | undefined;
  claimed: boolean;
}

interface Hot {
  data?: { kept?: Kept };
  accept(onError: (error: unknown, failed: { module?: { hot: Hot } }) => void): void;
  dispose(handler: (data: { kept?: Kept }) => void): void;
  invalidate(): void;
  addStatusHandler(handler: (status: string) => void): void;
  removeStatusHandler(handler: (status: string) => void): void;
}

const injectors = { eager, lazy, link };

/** A new or moved import goes before the sheets that follow it in the list. */
function restoreOrder(entries: Entry[]): void {
  for (let index = entries.length - 2; index >= 0; index--) {
    const { node } = entries[index];
    const next = entries[index + 1].node;
    if (
      node.parentNode === next.parentNode &&
      node.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_PRECEDING
    )
      next.before(node);
  }
}

function keep(hot: Hot, kept: Kept): void {
  kept.claimed = true;
  // A version that failed to build throws. The old styles stay until it is mended, and the page does not reload.
  hot.accept((_, { module }) => module && keep(module.hot, kept));
  hot.dispose((data) => {
    data.kept = kept;
    kept.claimed = false;
    hot.addStatusHandler(function removeIfUnclaimed(status) {
      if (status !== 'idle') return;
      // webpack is walking its list of handlers, and would skip the next one.
      Promise.resolve().then(() => hot.removeStatusHandler(removeIfUnclaimed));
      if (kept.claimed) return;
      kept.styles.update();
      delete data.kept;
    });
  });
}

export = function injectHot(
  kind: keyof typeof injectors,
  hot: Hot | undefined,
  locals: object | undefined,
  config: Config,
  content: never,
): Styles<never> {
  const earlier = hot && hot.data && hot.data.kept;
  const names = JSON.stringify(locals);
  const kept = earlier || { styles: injectors[kind](config, content), names, claimed: true };
  if (hot) keep(hot, kept);
  if (earlier) earlier.styles.update(content, restoreOrder);
  if (kept.names !== names) {
    kept.names = names;
    hot!.invalidate();
  }
  return kept.styles;
};
