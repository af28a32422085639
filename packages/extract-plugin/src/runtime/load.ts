import type { ChunkId, PageState } from './page';

/** Puts the element in the page. It holds the code of `insert` and `beforeTagInsert`. */
type Insert = (
  tag: HTMLLinkElement,
  chunkId: ChunkId,
  href: string,
  resolve: () => void,
  reject: (error: Error) => void,
) => void;

/** Makes the handler that webpack calls for each chunk of an `import()`. */
export function chunkHandler(
  page: PageState,
  hasCss: Record<ChunkId, 1>,
  hrefOf: (chunkId: ChunkId) => [filename: string, href: string],
  attributes: Record<string, string>,
  insert: Insert,
): (chunkId: ChunkId, promises: Promise<void>[]) => void {
  /** The chunks that have been asked for in this turn, which one `import()` wants in this order. */
  var batch: ChunkId[] = [];
  var followers: Record<ChunkId, ChunkId[]> = {};

  /** A server may have linked or inlined the file already. */
  function findTag(names: string[]): HTMLLinkElement | undefined {
    var tags = document.querySelectorAll<HTMLLinkElement>('link[rel~=stylesheet],style[data-href]');
    for (var index = 0; index < tags.length; index++) {
      var tag = tags[index];
      var name = tag.getAttribute('data-href') || tag.getAttribute('href');
      if (names.indexOf(name!) >= 0 || tag.href === names[1]) return tag;
    }
    return undefined;
  }

  function failure(chunkId: ChunkId, href: string, type: string): Error {
    var message = 'Loading CSS chunk ' + chunkId + ' failed.\n(' + type + ': ' + href + ')';
    var error: Error & Partial<Record<'code' | 'type' | 'request', string>> = new Error(message);
    error.name = 'ChunkLoadError';
    error.code = 'CSS_CHUNK_LOAD_FAILED';
    error.type = type;
    error.request = href;
    return error;
  }

  /** A file that failed goes, on the next try, before those that were meant to follow it. */
  function takePlace(chunkId: ChunkId): HTMLLinkElement | undefined {
    var earlier = followers[chunkId] || [];
    var follower = earlier.slice(earlier.indexOf(chunkId) + 1).filter(function (id) {
      return page.tags[id] && page.tags[id].parentNode;
    })[0];
    var place = follower === undefined ? page.order.length : page.order.indexOf(follower);
    page.order.splice(place, 0, chunkId);

    if (batch.length === 0) {
      Promise.resolve().then(function () {
        batch = [];
      });
    }
    batch.push(chunkId);
    if (follower === undefined) followers[chunkId] = batch;
    return page.tags[follower];
  }

  function load(chunkId: ChunkId, resolve: () => void, reject: (error: Error) => void): void {
    var names = hrefOf(chunkId);
    var before = takePlace(chunkId);
    var found = findTag(names);
    var tag = found || document.createElement('link');
    page.tags[chunkId] = tag;
    function loaded(): void {
      if (page.onLoad) page.onLoad();
      resolve();
    }
    if (found) return loaded();

    // The user's attributes come first, so that none replaces what loading needs.
    for (var name in attributes) tag.setAttribute(name, attributes[name]);
    var usersHandlers: Record<string, Function | null> = { load: tag.onload, error: tag.onerror };
    tag.rel = 'stylesheet';
    tag.href = names[1];
    tag.onload = tag.onerror = function (event: Event | string) {
      var type = (event as Event).type;
      tag.onload = tag.onerror = null;
      if (type === 'load') loaded();
      else reject(failure(chunkId, tag.href, type));
      if (usersHandlers[type]) usersHandlers[type]!.call(tag, event);
    };
    insert(tag, chunkId, names[1], resolve, reject);
    if (before && tag.parentNode) before.parentNode!.insertBefore(tag, before);
  }

  /** Whatever made the load fail, the next `import()` starts afresh. */
  function forget(chunkId: ChunkId): void {
    var tag = page.tags[chunkId];
    page.loads[chunkId] = page.tags[chunkId] = undefined;
    page.order = page.order.filter(function (id) {
      return id !== chunkId;
    });
    if (!tag) return;
    tag.onload = tag.onerror = null;
    if (tag.parentNode) tag.parentNode.removeChild(tag);
  }

  return function (chunkId, promises) {
    page.asked[chunkId] = page.asked[chunkId] || ++page.askedCount;
    if (!hasCss[chunkId] || typeof document === 'undefined') return;
    page.loads[chunkId] =
      page.loads[chunkId] ||
      new Promise<void>(function (resolve, reject) {
        load(chunkId, resolve, reject);
      }).catch(function (error) {
        forget(chunkId);
        throw error;
      });
    promises.push(page.loads[chunkId]!);
  };
}
