// `css-loader/dist/runtime/noSourceMaps.js`
import type { ListItem } from '@x/loader-kit/hand-over/sheet';

export = function textWithoutMap(item: ListItem): string {
  return item[1];
};
