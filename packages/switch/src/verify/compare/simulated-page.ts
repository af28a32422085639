// Runs the code that the loaders generated, against a simulated document. The application's own
// code is not run.
import vm from 'node:vm';
import { parseHTML } from 'linkedom';
import { transform } from 'sucrase';
import type { ObservedModule } from '../probe/observation';

export type Exports = Record<string, unknown>;

/** Stands for `new CSSStyleSheet()`, which `exportType: 'css-style-sheet'` uses. */
export class ConstructedSheet {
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

export interface SimulatedPage {
  document: Document;
  /** Runs a module unless it has run, and gives its exports. */
  load(index: number): unknown;
}

export function simulatePage(modules: ObservedModule[]): SimulatedPage {
  const globals = createGlobals();
  return { document: globals.document, load: createLoader(modules, vm.createContext(globals)) };
}

/** What `import styles from` gives. */
export function defaultExportOf(exports: unknown): Exports | undefined {
  const module = exports as Exports | undefined;
  return (module?.__esModule ? module.default : module) as Exports | undefined;
}
