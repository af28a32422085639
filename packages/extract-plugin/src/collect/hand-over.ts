// Takes a stylesheet from `@x/css-loader` as data, and follows its links to other stylesheets.
// A linked file is built as a "part": this loader then keeps its data and does not follow its
// links. So no module waits for another's links, and a cycle of imports cannot lock the build.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { requestFrom } from '@x/loader-kit/common/module-code';
import { escapeRequestPath } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import type { ExportedNames } from '@x/loader-kit/hand-over/exported-names';
import type { ExtractedSheet } from '@x/loader-kit/hand-over/extraction';
import type { LinkedSheet, OrderingMeta } from '@x/loader-kit/hand-over/linked-sheets';
import { buildInfoOf } from '@x/loader-kit/host/build';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import {
  adoptFiles,
  filesEmittedBy,
  waitForModule,
  watchInputsOf,
} from '@x/loader-kit/host/extraction';
import type { Module } from 'webpack';
import { pluginOf } from '../model/loader-link';
import { sheetMaker, type Sheet } from '../model/sheet';
import type { LoaderOptions } from '../options';
import { plainTextOf, textOf } from './asset-urls';
import { withPublicPath } from './public-path';
import type { Extracted } from './script-module';

/** One file's data. Its links are absolute requests for other parts. */
interface Part extends Omit<ExtractedSheet, 'text' | 'locals' | 'namedExport'> {
  /** The file, behind its loaders in a stand-in. */
  request: string;
  css: string;
  names?: ExportedNames;
}

type LinkedPart = LinkedSheet & Pick<Part, 'request' | 'names' | 'hasCharset'>;

const partQuery = '?part';
export const partLoader = escapeRequestPath(__filename) + partQuery;

export function isPart(loader: Loader): boolean {
  return loader.query === partQuery;
}

/** Puts this loader, as the maker of a part, in place of itself and all in front of it. */
function partRequest(loader: Loader, request: string): string {
  const rest = request.split('!').slice('!!'.length + loader.loaderIndex + 1);
  const fromCssLoader = rest.map((step) => loader.utils.absolutify(loader.context, step));
  return `!!${partLoader}!${fromCssLoader.join('!')}`;
}

/** Configs test a module's identifier, and `mini-css-extract-plugin` has the loaders in it. */
function requestToShow(loader: Loader): string {
  if (!pluginOf(loader)!.behaviour.isStandIn) return loader.resource;
  const later = loader.loaders.slice(loader.loaderIndex + 1);
  return [...later.map(({ request }) => request), loader.resource].join('!');
}

async function partOf(loader: Loader, handed: ExtractedSheet): Promise<Part> {
  const { key, text = [], map, hasLayers, hasCharset, namespaces } = handed;
  const imports = handed.imports.map((rule) =>
    rule.request ? { ...rule, request: partRequest(loader, rule.request) } : rule,
  );
  const composes = handed.composes.map((request) => partRequest(loader, request));
  const css = plainTextOf(text) ?? (await textOf(loader, text));
  const request = requestToShow(loader);
  return { key, request, css, map, hasLayers, hasCharset, namespaces, imports, composes };
}

export async function keepPart(loader: Loader, handed: ExtractedSheet): Promise<string> {
  const buildInfo = buildInfoOf(loader)!;
  const names = buildInfo.xNames && { ...buildInfo.xNames, isFinal: true };
  buildInfo.xPart = { ...(await partOf(loader, handed)), names };
  // A part is not in a build whose importers came from the cache. Its names go with its sheet.
  delete buildInfo.xNames;
  return '';
}

function buildPart(loader: Loader, request: string): Promise<Module> {
  return new Promise((done, fail) => {
    loader.loadModule(requestFrom(loader, request), (error, _source, _map, module) => {
      if (module && !error) return done(module);
      const file = requestFrom(loader, request.slice(request.lastIndexOf('!') + 1));
      fail(new Diagnostic(`"${file}" could not be built: ${error?.message}`));
    });
  });
}

async function loadPart(loader: Loader, request: string): Promise<Part> {
  // A thousand files may compose from one base, and webpack would resolve it for each.
  const built = oncePerCompilation(loader, buildPart, () => new Map<string, Promise<Module>>());
  const building = remember(built, request, () => buildPart(loader, request));
  const module = await waitForModule(loader, building);
  watchInputsOf(loader, module);
  adoptFiles(loader, filesEmittedBy(module));
  const part = module.buildInfo!.xPart as Part | undefined;
  if (part) return part;
  throw new Diagnostic(`The loaders of "${module.nameForCondition()}" gave no CSS to extract.`);
}

function requestsOf({ imports, composes }: Part): string[] {
  return [...imports.flatMap(({ request }) => request ?? []), ...composes];
}

/** Loads all that `root` links to, at any depth, and ties the parts to each other. */
async function link(loader: Loader, root: Part): Promise<LinkedPart> {
  const parts = new Map<string, Part | undefined>();
  async function follow(request: string): Promise<void> {
    if (parts.has(request)) return;
    parts.set(request, undefined);
    const part = await loadPart(loader, request);
    parts.set(request, part);
    await Promise.all(requestsOf(part).map(follow));
  }
  await Promise.all(requestsOf(root).map(follow));

  const linked = new Map<Part, LinkedPart>();
  for (const part of [root, ...parts.values()] as Part[])
    linked.set(part, { ...part, imports: [], composes: [] });
  const sheetFor = (request: string): LinkedPart => linked.get(parts.get(request)!)!;
  for (const [{ imports, composes }, sheet] of linked) {
    sheet.imports = imports.map((rule) =>
      rule.request ? { ...rule, sheet: sheetFor(rule.request) } : rule,
    );
    sheet.composes = composes.map(sheetFor);
  }
  return linked.get(root)!;
}

async function sheetsOf(
  loader: Loader,
  handed: ExtractedSheet,
  placeSheets: NonNullable<OrderingMeta['xPlaceSheets']>,
): Promise<Sheet[]> {
  const root = await link(loader, await partOf(loader, handed));
  const makeSheet = sheetMaker();
  return placeSheets(root).map(({ item, sheet, importIndex }) => {
    const { request, key, names, hasCharset } = sheet;
    // In development the key ends with the path, which the id has already.
    const [hash] = key.split('!');
    const name = [request, hash, importIndex, item.conditions].join('|');
    return { ...makeSheet(name, request, item), names, hasCharset };
  });
}

export async function takeHandOver(
  loader: Loader,
  options: LoaderOptions,
  handed: ExtractedSheet,
  placeSheets: NonNullable<OrderingMeta['xPlaceSheets']>,
): Promise<Extracted> {
  const sheets = handed.text ? await sheetsOf(loader, handed, placeSheets) : [];
  for (const sheet of sheets) sheet.css = withPublicPath(loader, options, sheet.css);

  const locals: Extracted['locals'] = handed.locals && [];
  for (const [name, pieces] of handed.locals ?? [])
    locals!.push([name, plainTextOf(pieces) ?? (await textOf(loader, pieces))]);
  return { sheets, locals, namedExport: handed.namedExport };
}
