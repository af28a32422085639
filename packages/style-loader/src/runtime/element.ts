import type { Config, UseOptions } from './config';

declare const __webpack_nonce__: string | undefined;

/** Gives a new element its attributes, and puts it in the page. */
export = function insertElement(element: HTMLElement, config: Config, options: UseOptions): void {
  const { attributes = {}, insert = 'head' } = config;
  if (typeof __webpack_nonce__ !== 'undefined' && __webpack_nonce__)
    element.setAttribute('nonce', __webpack_nonce__);
  for (const name of Object.keys(attributes)) element.setAttribute(name, attributes[name]);
  if (typeof insert === 'function') return insert(element, options);

  const target = options.target as Element | undefined;
  const parent = target && target.nodeType ? target : document.querySelector(insert);
  if (!parent) throw new Error(`@x/style-loader: no element matches "${insert}".`);
  const frame = (parent as HTMLIFrameElement).contentDocument;
  (frame ? frame.head : parent).appendChild(element);
};
