import type { Config, UseOptions } from './config';

declare const __webpack_nonce__: string | undefined;

/** Gives a new element its attributes, and puts it in the page. */
export = function insertElement(element: HTMLElement, config: Config, options: UseOptions): void {
  const { attributes = {}, insert = 'head' } = config;
  if (typeof __webpack_nonce__ !== 'undefined' && __webpack_nonce__) element.setAttribute('nonce', __webpack_nonce__);
  for (const name of Object.keys(attributes)) element.setAttribute(name, attributes[name]);
  if (typeof insert === 'function') return insert(element, options);

  const found = options.target instanceof Object && 'nodeType' in options.target ? (options.target as Element) : document.querySelector(insert);
  const frame = found && (found as HTMLIFrameElement).contentDocument;
  const parent = frame ? frame.head : found;
  if (!parent) throw new Error(`No element matches "${insert}", the "insert" option of @x/style-loader.`);
  parent.appendChild(element);
};
