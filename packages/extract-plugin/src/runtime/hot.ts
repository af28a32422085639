import type { ChunkId, HotFiles, PageState } from './page';

interface Hot {
  data?: { names?: string };
  accept(onError: (error: unknown, failed: { module?: { hot: Hot } }) => void): void;
  dispose(handler: (data: { names?: string }) => void): void;
  invalidate(): void;
}

/** A stylesheet's module accepts its own updates, and passes one on only when its names change. */
export function acceptUpdates(hot: Hot, names: string): void {
  function keep(version: Hot): void {
    // A version that failed to build throws. The page waits for the mended one, with no reload.
    version.accept(function (_error, failed) {
      if (failed.module) keep(failed.module.hot);
    });
    version.dispose(function (data) {
      data.names = names;
    });
  }
  keep(hot);
  if (hot.data && hot.data.names !== undefined && hot.data.names !== names) hot.invalidate();
}

/** Runs at the start, and again with each hot update. Replaces the files that have changed. */
export function swapFiles(page: PageState, files: HotFiles, publicPath: () => string): void {
  var earlier = page.files;
  page.files = files;
  if (!earlier || typeof document === 'undefined') return;

  /** The HTML may spell the address otherwise than the public path does. */
  function findLink(filename: string): HTMLLinkElement | undefined {
    var probe = document.createElement('a');
    probe.href = publicPath() + filename;
    var address = probe.href.split('?')[0];
    var ending = '/' + encodeURI(filename.split('?')[0]);
    var links = document.querySelectorAll<HTMLLinkElement>('link[rel=stylesheet]');
    var similar: HTMLLinkElement | undefined;
    for (var index = 0; index < links.length; index++) {
      var href = links[index].href.split('?')[0];
      if (href === address) return links[index];
      if (href.slice(-ending.length) === ending) similar = links[index];
    }
    return similar;
  }

  function notify(): void {
    if (page.onLoad) page.onLoad();
  }

  function remove(element: Element): void {
    if (element.parentNode) element.parentNode.removeChild(element);
  }

  function linkLike(old: HTMLLinkElement | undefined): HTMLLinkElement {
    var link = old && old.href ? old.cloneNode() : document.createElement('link');
    return link as HTMLLinkElement;
  }

  /** The old element stays until the new one has loaded, so the page is never without styles. */
  function replace(chunkId: ChunkId, file: NonNullable<HotFiles[0]>, old?: HTMLLinkElement): void {
    var href = publicPath() + file[0];
    var link = linkLike(old);
    var stale = (page.stale[chunkId] || []).concat(old || []);
    link.rel = 'stylesheet';
    link.removeAttribute('integrity');
    link.setAttribute('data-href', href);
    link.href = href + (href.indexOf('?') < 0 ? '?' : '&') + file[1];
    link.onload = link.onerror = function () {
      link.onload = link.onerror = null;
      stale.forEach(remove);
      if (page.tags[chunkId] === link) page.stale[chunkId] = undefined;
      notify();
    };
    page.tags[chunkId] = link;
    page.stale[chunkId] = stale;
    if (old && old.parentNode) old.parentNode.insertBefore(link, old.nextSibling);
    else document.head.appendChild(link);
  }

  function update(chunkId: ChunkId): void {
    var before = earlier![chunkId];
    var after = files[chunkId];
    if (before && after && before.join() === after.join()) return;
    var old = page.tags[chunkId] || (before && findLink(before[0]));
    if (after && old) {
      replace(chunkId, after, old);
    } else if (after && !before && (after[2] || page.asked[chunkId])) {
      if (!after[2]) page.order.push(chunkId);
      replace(chunkId, after);
    } else if (old) {
      // The element stays, switched off, to keep the place for when the chunk has CSS again.
      page.tags[chunkId] = old;
      if (old.sheet) old.sheet.disabled = true;
      // Once the rest of the runtime is updated, a later copy of a shared sheet takes over.
      Promise.resolve().then(notify);
    }
  }

  for (var chunkId in files) update(chunkId);
  for (chunkId in earlier) if (!files[chunkId]) update(chunkId);
}
