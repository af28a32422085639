import type { ChunkId, PageState } from './page';

/** A number alone says that the whole file is that row. */
type Rows = Record<ChunkId, number[] | number | undefined>;

/** Leaves the first copy of each repeated sheet on, and switches the others off. */
export function switchOffRepeats(page: PageState, rowsByChunk: Rows): void {
  var present: Record<number, boolean> = {};
  function markPresent(row: number): void {
    present[row] = true;
  }

  function setSwitches(sheet: CSSStyleSheet, rows: number[]): void {
    for (var index = 0; index < sheet.cssRules.length; index++) {
      var rule = sheet.cssRules[index] as CSSImportRule;
      var name = rule.media && /x-shared-(\d+)/.exec(rule.media.mediaText);
      if (name) {
        var mediaText = present[rows[+name[1]]] ? name[0] : 'screen, print, ' + name[0];
        if (rule.media.mediaText !== mediaText) rule.media.mediaText = mediaText;
      } else if (rule.styleSheet && /^[\w-]+\.css$/.test(rule.href)) {
        setSwitches(rule.styleSheet, rows);
      }
    }
  }

  for (var linked in page.initialRows) page.initialRows[linked].forEach(markPresent);
  page.order.forEach(function (chunkId) {
    var rows = rowsByChunk[chunkId];
    var tag = page.tags[chunkId];
    // An element has a handler for as long as it is loading.
    var sheet = tag && !tag.onload && tag.sheet;
    if (rows === undefined || !sheet || page.initialRows[chunkId]) return;
    if (typeof rows === 'number') {
      sheet.disabled = !!present[rows];
      return markPresent(rows);
    }
    try {
      setSwitches(sheet, rows);
    } catch (error) {
      console.warn(sheet.href + ' may repeat shared CSS. Set output.crossOriginLoading.', error);
    }
    rows.forEach(markPresent);
  });
}
