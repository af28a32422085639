// Finds the CSS that scripts put into the page, by running the code that the loaders generated
// against a simulated document. The application's own code is not run.
import vm from 'node:vm';
import { parseHTML } from 'linkedom';
import { transform } from 'sucrase';
import type { ObservedModule, Page } from '../probe/observation';

type Exports = Record<string, unknown>;

/** Stands for `new CSSStyleSheet()`, which `exportType: 'css-style-sheet'` uses. */
class ConstructedSheet {
  text = '';
  replaceSync(text: string): void {
    this.text = text;
  }
}

function createGlobals(): { document: Document } {
  const { document } = parseHTML('<!doctype html><html><head></head><body></body></html>');
  // The `insert` option may name an element of the real page.
  const find = document.querySelector.bind(document);
  document.querySelector = (selector: string) =>
    find(selector) ?? (selector.startsWith('style') ? null : document.head);
  const globals = {
    document,
    navigator: { userAgent: '' },
    process: { env: { NODE_ENV: 'production' } },
    CSSStyleSheet: ConstructedSheet,
    HTMLIFrameElement: class {},
    btoa,
    __webpack_public_path__: '',
    __webpack_nonce__: undefined,
  };
  return Object.assign(globals, { window: globals, self: globals });
}

const encodedName = /^\$name([\da-f]*)$/;

/** Sucrase cannot read `export { a as "my-title" }`, so such a name travels as an identifier. */
function encodeQuotedNames(code: string): string {
  const nameList = /(?<=^(?:export|import(?: [\w$]+,)?) ?\{)(?:"(?:\\.|[^"\\])*"|[^"}])*/gm;
  return code.replace(nameList, (list) =>
    list.replace(/"(?:\\.|[^"\\])*"/g, (quoted) => {
      const name: string = JSON.parse(quoted);
      return /^[a-z_$][\w$]*$/i.test(name) ? name : `$name${Buffer.from(name).toString('hex')}`;
    }),
  );
}

function decodeQuotedNames(exports: Exports): void {
  for (const key of Object.keys(exports)) {
    const hex = encodedName.exec(key)?.[1];
    if (hex !== undefined) exports[Buffer.from(hex, 'hex').toString()] ??= exports[key];
  }
}

const compiled = new WeakMap<ObservedModule, vm.Script>();

function scriptOf(module: ObservedModule): vm.Script {
  if (!compiled.has(module)) {
    const source = encodeQuotedNames(module.code)
      .replace(/(?<=,\s*)import\.meta\.url(?=\s*\))/g, '""')
      .replace(/\bimport\.meta\.webpackHot\b/g, 'undefined');
    const { code } = transform(source, { transforms: ['imports'], disableESTransforms: true });
    const wrapped = `(function (module, exports, require, URL) {{${code}\n}})`;
    compiled.set(module, new vm.Script(wrapped, { filename: module.resource }));
  }
  return compiled.get(module)!;
}

/** A `require` for the observed modules, by their indexes. */
function createLoader(modules: ObservedModule[], context: vm.Context): (index: number) => unknown {
  const loaded = new Map<number, { id: number; exports: unknown }>();

  function load(index: number): unknown {
    const observed = modules[index];
    if (observed.kind === 'json') return JSON.parse(observed.code);
    if (observed.kind !== 'script') return observed.code;
    if (loaded.has(index)) return loaded.get(index)!.exports;

    const exports: Exports = {};
    const module = { id: index, exports };
    loaded.set(index, module);
    // webpack leaves out a request in a branch that never runs.
    const require = (request: string): unknown =>
      Object.hasOwn(observed.requests, request) ? load(observed.requests[request]) : {};
    require.resolve = require.resolveWeak = (request: string) => observed.requests[request];
    function AssetUrl(request: string): object {
      const isKnown = Object.hasOwn(observed.requests, request);
      const exported = isKnown ? require(request) : request;
      const href = String((exported as Exports).default ?? exported);
      return { href, toString: () => href };
    }
    scriptOf(observed).runInContext(context)(module, exports, require, AssetUrl);
    decodeQuotedNames(exports);
    return module.exports;
  }
  return load;
}

/** The CSS of a stylesheet that leaves it to the application to put it into the page. */
function exportedCss(exported: unknown): string[] {
  if (typeof exported === 'string') return [exported];
  if (exported instanceof ConstructedSheet) return [exported.text];
  return Array.isArray(exported) ? [String(exported)] : [];
}

function cssOfTag(tag: Element): string {
  if (tag.localName === 'link') return `@import url(${JSON.stringify(tag.getAttribute('href'))});`;
  const media = tag.getAttribute('media');
  return media ? `@media ${media} {${tag.textContent}}` : (tag.textContent ?? '');
}

/** The page's stylesheets in their order, once all of its lazy chunks have loaded. */
export function injectedCss({ stylesheets }: Page, modules: ObservedModule[]): string[] {
  const globals = createGlobals();
  const load = createLoader(modules, vm.createContext(globals));
  const handedOver: string[] = [];

  for (const index of stylesheets) {
    const exports = load(index) as Exports | undefined;
    const main = (exports?.__esModule ? exports.default : exports) as Exports | undefined;
    // The lazy kinds of `injectType` wait for this call.
    if (typeof main?.use === 'function') main.use();
    handedOver.push(...exportedCss(main));
  }
  const tags = [...globals.document.querySelectorAll('style, link')];
  return [...tags.map(cssOfTag), ...handedOver];
}
