import type { Config, Styles } from './config';
import insertElement = require('./element.js');

export = function link(config: Config, url: string): Styles<string> {
  if (typeof document === 'undefined') return { update() {} };
  const element = document.createElement('link');
  element.rel = 'stylesheet';
  element.href = url;
  insertElement(element, config, {});
  return {
    update(next) {
      if (next === undefined) element.remove();
      else element.href = next;
    },
  };
};
