// Puts a module's styles in the page when it runs.
//
// An imported file is such a module too, but only its importer knows its place: of two imports of
// one file, the last counts. So while an importer loads its files, they wait, and it places them.
import type { FusedSheet } from '@x/loader-kit/hand-over/sheet';
import type { Config, Content, Entry, Styles } from './config';
import sheets = require('./sheets.js');
import tags = require('./tags.js');

interface Waiting {
  key: string;
  show(): void;
}

let waiting: Waiting[] | undefined;

function placesOthers(content: Content | undefined): boolean {
  return Boolean(content && (content as FusedSheet).list);
}

/** Gives the modules that ran, and are not in the page yet. */
function loadImports(content: Content | undefined): Waiting[] {
  const imported: Waiting[] = (waiting = []);
  try {
    sheets.register(content);
  } finally {
    waiting = undefined;
  }
  return imported;
}

export = function inject(config: Config, first: Content): Styles {
  const showList = tags(config);
  let content: Content | undefined;
  let entries: Entry[] | undefined;

  function show(): Entry[] {
    return (entries = showList(sheets.listOf(content)));
  }

  function showWithImports(): void {
    const imported = loadImports(content);
    const list = sheets.listOf(content);
    const listed = new Set(list.map((item) => item.key));
    // A plugin may have put another file in the place of one that was imported.
    for (const each of imported) if (!listed.has(each.key)) each.show();
    entries = showList(list);
  }

  function update(next?: Content): void {
    content = next;
    if (!waiting && placesOthers(content)) return showWithImports();
    sheets.register(content);
    if (waiting && content) waiting.push({ key: (content as FusedSheet).key, show });
    else show();
  }

  update(first);
  return {
    update,
    refresh() {
      const goesFirst = placesOthers(content);
      return { goesFirst, entries: goesFirst || !entries ? show() : entries };
    },
  };
};
