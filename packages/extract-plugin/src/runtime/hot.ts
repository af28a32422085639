import type { ChunkId, HotFiles, PageState } from './page';

interface Hot {
  data?: { names?: string };
  accept(onError: (error: unknown, failed: { module?: ModuleRecord }) => void): void;
  dispose(handler: (data: { names?: string }) => void): void;
  invalidate(): void;
}

interface ModuleRecord {
  hot: Hot;
  exports: unknown;
  parents: string[];
  children: string[];
}

declare const __webpack_require__: { c: Record<string, ModuleRecord> };

/** A stylesheet's module accepts its own updates, and passes one on only when its names change. */
export function acceptUpdates(hot: Hot, names: string): void {
  var modules = __webpack_require__.c;
  var lastExports: unknown;

  function idOf(version: Hot): string {
    for (var id in modules) if (modules[id].hot === version) return id;
    return '';
  }

  function keep(version: Hot): void {
    // A version that failed to build throws. The page waits for the mended one, with no reload.
    version.accept(function (_error, failed) {
      if (!failed.module) return;
      // A script that is edited meanwhile gets the class names that the page still has.
      failed.module.exports = lastExports;
      keep(failed.module.hot);
    });
    version.dispose(function (data) {
      data.names = names;
      lastExports = modules[idOf(version)].exports;
    });
  }

  /**
   * When one update runs a module and one of its importers anew, webpack forgets the module's other
   * importers, and would not pass changes on to them. They still list it as a child.
   */
  function restoreImporters(): void {
    function has(ids: unknown[], id: string): boolean {
      return (ids || []).map(String).indexOf(id) >= 0;
    }
    var own = idOf(hot);
    Object.keys(modules).forEach(function (id) {
      if (has(modules[id].children, own) && !has(modules[own].parents, id))
        modules[own].parents.push(id);
    });
  }

  keep(hot);
  if (!hot.data || hot.data.names === undefined || hot.data.names === names) return;
  restoreImporters();
  hot.invalidate();
}

/** An element that is replaced stays until its successor has loaded, so styles never flicker. */
type Link = HTMLLinkElement & { xReplaces?: Link[]; xIsReplaced?: boolean; xIsOff?: boolean };

/** Runs at the start, and again with each hot update. Replaces the files that have changed. */
export function swapFiles(page: PageState, files: HotFiles, publicPath: () => string): void {
  var earlier = page.files!;
  page.files = files;
  if (!earlier || typeof document === 'undefined') return;
  var all = document.querySelectorAll('link[rel~=stylesheet i]');
  var links: Link[] = Array.prototype.filter.call(all, function (link: Link) {
    return link.href && !link.xIsReplaced;
  });
  /** The links that stand for a chunk's own file. */
  var known: Link[] = [];
  /** The name of each changed file, before and after. */
  var changes: [before: string, after: string][] = [];

  function withoutQuery(url: string): string {
    return url.split(/[?#]/)[0];
  }

  function addressOf(filename: string): string {
    var probe = document.createElement('a');
    probe.href = publicPath() + filename;
    return withoutQuery(probe.href);
  }

  /** A page may link a file twice, and may spell its address otherwise than the public path. */
  function linksTo(filename: string): Link[] {
    var address = addressOf(filename);
    var ending = '/' + encodeURI(withoutQuery(filename));
    var exact = links.filter(function (link) {
      return withoutQuery(link.href) === address;
    });
    if (exact.length > 0) return exact;
    return links.filter(function (link) {
      return withoutQuery(link.href).slice(-ending.length) === ending;
    });
  }

  function notify(): void {
    if (page.onLoad) page.onLoad();
  }

  function remove(element: Element): void {
    if (element.parentNode) element.parentNode.removeChild(element);
  }

  function linkTo(href: string, hash: string, old?: Link): Link {
    // A server may have inlined the file as a `<style>`, which has no attributes to take over.
    var link = (old && old.href ? old.cloneNode() : document.createElement('link')) as Link;
    var replaced = old ? (old.xReplaces || []).concat(old) : [];
    link.rel = link.rel || 'stylesheet';
    link.removeAttribute('integrity');
    link.setAttribute('data-href', href);
    link.href = href + (href.indexOf('?') < 0 ? '?' : '&') + hash;
    link.xReplaces = replaced;
    link.onload = link.onerror = function () {
      link.onload = link.onerror = null;
      replaced.splice(0).forEach(remove);
      notify();
    };
    return link;
  }

  function replace(old: Link, href: string, hash: string): Link {
    var link = linkTo(href, hash, old);
    old.xIsReplaced = true;
    old.parentNode!.insertBefore(link, old.nextSibling);
    // A browser does not load a link that is switched off, so no event would come.
    if (link.hasAttribute('disabled')) link.onload!(undefined as never);
    return link;
  }

  /** A chunk that had no CSS gets its place among the others by when the page asked for it. */
  function add(chunkId: ChunkId, file: NonNullable<HotFiles[0]>): void {
    var turn = file[2] ? 0 : page.asked[chunkId];
    var followers = page.order.filter(function (id) {
      return page.asked[id] > turn && page.tags[id] && page.tags[id].parentNode;
    });
    var follower = page.tags[followers[0]];
    var link = (page.tags[chunkId] = linkTo(publicPath() + file[0], file[1]));
    if (follower) follower.parentNode!.insertBefore(link, follower);
    else document.head.appendChild(link);
    if (file[2]) return;
    page.order.splice(follower ? page.order.indexOf(followers[0]) : page.order.length, 0, chunkId);
  }

  /** The element stays, switched off, to keep the place for when the chunk has CSS again. */
  function switchOff(chunkId: ChunkId, link: Link): void {
    page.tags[chunkId] = link;
    link.xIsOff = true;
    (link.xReplaces || []).splice(0).forEach(remove);
    link.onload = function () {
      link.onload = null;
      if (link.sheet) link.sheet.disabled = true;
    };
    if (link.sheet) link.onload(undefined as never);
    // Once the rest of the runtime is updated, a later copy of a shared sheet takes over.
    Promise.resolve().then(notify);
  }

  function update(chunkId: ChunkId): void {
    var before = earlier[chunkId];
    var after = files[chunkId];
    var own = page.tags[chunkId];
    var inPage = before ? linksTo(before[0]) : [];
    if (own && own.parentNode && inPage.indexOf(own) < 0) inPage.push(own);
    known = known.concat(inPage);
    if (before && after && before.join() === after.join()) return;
    if (before && after) changes.push([before[0], after[0]]);
    if (after && !before && inPage.length === 0 && (after[2] || page.asked[chunkId]))
      add(chunkId, after);
    inPage.forEach(function (old) {
      if (!after) return switchOff(chunkId, old);
      var link = replace(old, publicPath() + after[0], after[1]);
      if (old === own) page.tags[chunkId] = link;
    });
  }

  /**
   * A plugin may make more files from ours, such as `main.rtl.css`, under any name. So after a
   * change, every other stylesheet that comes from the build's folder is loaded again too.
   */
  function updateDerived(link: Link): void {
    // The server may still have the last file of a chunk that has lost its CSS.
    if (link.xIsOff) return;
    var href = link.getAttribute('data-href') || link.href.split('#')[0];
    if (known.indexOf(link) >= 0 || link.href.indexOf(addressOf('./')) !== 0) return;
    changes.forEach(function (change) {
      var stems = change.map(function (name) {
        return withoutQuery(name).replace(/^.*\/|\.css$/g, '');
      });
      href = href.split(stems[0]).join(stems[1]);
    });
    replace(link, href, String(Date.now()));
  }

  for (var chunkId in files) update(chunkId);
  for (chunkId in earlier) if (!files[chunkId]) update(chunkId);
  if (changes.length > 0) links.forEach(updateDerived);
}
