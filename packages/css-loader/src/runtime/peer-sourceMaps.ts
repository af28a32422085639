// `css-loader/dist/runtime/sourceMaps.js`
import type { ListItem } from '@x/loader-kit/hand-over/sheet';

export = function textWithMap([, css, , map]: ListItem): string {
  if (!map || typeof btoa !== 'function') return css;
  const encoded = btoa(unescape(encodeURIComponent(JSON.stringify(map))));
  const annotation = `sourceMappingURL=data:application/json;charset=utf-8;base64,${encoded}`;
  // In one piece, the comment would look to `source-map-loader` like this file's own.
  return `${css}\n/*# ${annotation} */`;
};
