// Hot replacement. A stylesheet's module accepts its own updates, and passes one on to its
// importers only when its names change. After each update the tags are put in a reload's order.
import type { Config, Entry, Hot, HotState, Styles } from './config';
import eager = require('./eager.js');
import lazy = require('./lazy.js');
import link = require('./link.js');
import loadOrder = require('./load-order.js');

declare const module: { hot?: Hot };

const injectors = { eager, lazy, link };
const states = new WeakMap<Hot, HotState>();
/** Disposed of in this update. What no new version takes over leaves the page. */
const unclaimed = new Set<HotState>();
let isListening = false;
let willRecord = false;

/** Moves as few nodes as one pass can, and none if they were made in this order. */
function arrange(entries: Entry[]): void {
  const ranks = entries.map(({ rank }) => rank!).sort((a, b) => a - b);
  if (entries.every(({ rank }, index) => rank === ranks[index])) return;
  const followers = new Map<Node | null, ChildNode>();
  for (let index = entries.length - 1; index >= 0; index--) {
    const { node } = entries[index];
    const next = followers.get(node.parentNode);
    const isLate = next && node.compareDocumentPosition(next) & Node.DOCUMENT_POSITION_PRECEDING;
    if (isLate) next.before(node);
    followers.set(node.parentNode, node);
    entries[index].rank = ranks[index];
  }
}

function settle(): void {
  const ordered = new Set<Entry>();
  loadOrder.record();
  loadOrder.walk((hot) => {
    const state = hot && states.get(hot);
    if (!state || !state.styles.refresh) return undefined;
    const { entries, goesFirst, apart = [] } = state.styles.refresh();
    const add = (): void => entries.forEach((entry) => ordered.add(entry));
    apart.forEach(arrange);
    if (goesFirst) add();
    return add;
  });
  unclaimed.forEach((state) => {
    state.styles.update();
    state.isRemoved = true;
  });
  unclaimed.clear();
  arrange(Array.from(ordered));
}

function listen(hot: Hot): void {
  if (!isListening) {
    isListening = true;
    hot.addStatusHandler((status) => {
      if (status === 'check') loadOrder.record();
      if (status === 'idle') settle();
    });
  }
  if (willRecord) return;
  willRecord = true;
  Promise.resolve().then(() => {
    willRecord = false;
    loadOrder.record();
  });
}

function keep(hot: Hot, state: HotState): void {
  states.set(hot, state);
  unclaimed.delete(state);
  let lastExports: unknown;
  // A version that failed to build throws. The old styles then stay, and the page does not reload.
  hot.accept((_, { module: failed }) => {
    if (!failed) return;
    // A script that is edited meanwhile gets the class names that the page still has.
    failed.exports = lastExports;
    keep(failed.hot, state);
  });
  hot.dispose((data) => {
    lastExports = loadOrder.exportsOf(hot);
    data.state = state;
    unclaimed.add(state);
  });
}

function injectHot(
  kind: keyof typeof injectors,
  hot: Hot | undefined,
  locals: object | undefined,
  config: Config,
  content: never,
): Styles<never> {
  if (!hot) return injectors[kind](config, content);
  const left = hot.data && hot.data.state;
  const earlier = left && !left.isRemoved ? left : undefined;
  const names = JSON.stringify(locals);
  const state = earlier || { styles: injectors[kind](config, content), names };
  keep(hot, state);
  listen(hot);
  if (earlier) earlier.styles.update(content);
  if (state.names !== names) {
    state.names = names;
    loadOrder.restoreImporters(hot);
    hot.invalidate();
  }
  return state.styles;
}

// While the only stylesheet has an error, nothing imports this file, so webpack unloads it and
// later runs it anew. The page's tags belong to the first run, which therefore stays in charge.
const ownHot = module.hot;
const inject = (ownHot && ownHot.data && ownHot.data.inject) || injectHot;
if (ownHot) ownHot.dispose((data) => (data.inject = inject));

export = inject as typeof injectHot;
