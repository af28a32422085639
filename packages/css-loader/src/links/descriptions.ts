// How a CSS Module's names get from its own build to the files that link to it.
import fs from 'node:fs';
import { pathsLike } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import { extractionData } from '@x/loader-kit/hand-over/extraction';
import { buildInfoOf } from '@x/loader-kit/host/build';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import {
  addDependencies,
  buildInfoOfOther,
  canSeeOtherModules,
  dependenciesOf,
  layerOf,
  type Dependencies,
} from '@x/loader-kit/host/other-modules';
import { isImportRefused, runLoadersDirectly } from '@x/loader-kit/host/rspack';
import { defineModule, type Definition, type LocalModule } from '../modules/definitions';
import { settingsFor } from '../read/settings';
import { Stylesheet } from '../read/stylesheet';
import { textOfFile } from '../read/text';
import { resolveUrl, stylesheetResolving } from '../resolve/requests';
import { formOf } from '../routes/consumer';
import { answerModule, ask, canAsk, decodeAnswer, markerFor } from '../routes/inner-requests';
import { requestFor, routeTo, type Form, type Route } from '../routes/loader-chains';

/** A file that names are taken from, and which of its modules gives the CSS that has them. */
export interface Link {
  route: Route;
  form: Form;
}

/** A CSS Module with its links resolved, but not followed. */
export interface Description {
  file: string;
  definitions: Map<string, Definition>;
  /** By the path as written, in the file's order. A path that does not resolve is missing. */
  links: Map<string, Link>;
  /** Given in the answer of an inner module. */
  dependencies?: Dependencies;
}

/** As JSON. A class that composes nothing, as most do, is just its name in the page. */
interface Packed extends Omit<Description, 'definitions' | 'links'> {
  definitions: [name: string, definition: Definition | string][];
  links: [path: string, link: Link][];
}

export function plainClassName({ isClass, parts }: Definition): string | undefined {
  return isClass && parts.length === 1 && typeof parts[0] === 'string' ? parts[0] : undefined;
}

function pack(description: Description): Packed {
  const definitions: Packed['definitions'] = [];
  for (const [name, definition] of description.definitions)
    definitions.push([name, plainClassName(definition) ?? definition]);
  return { ...description, definitions, links: [...description.links] };
}

function unpack(packed: Packed): Description {
  const definitions = new Map<string, Definition>();
  for (const [name, value] of packed.definitions) {
    const isPlain = typeof value === 'string';
    definitions.set(name, isPlain ? { parts: [value], offset: 0, isClass: true } : value);
  }
  return { ...packed, definitions, links: new Map(packed.links) };
}

export async function describe(sheet: Stylesheet, module: LocalModule): Promise<Description> {
  const { loader, settings } = sheet;
  const linkAt = async (path: string): Promise<[string, Link][]> => {
    const found = await resolveUrl(loader, stylesheetResolving, loader.context, path);
    if (!found?.resource) return [];
    const route = await routeTo(loader, settings, found.resource, found.loaders, true);
    return [[path, { route, form: formOf(sheet, route) }]];
  };
  const links = await Promise.all([...module.paths.keys()].map(linkAt));
  return {
    file: loader.resourcePath,
    definitions: module.definitions,
    links: new Map(links.flat()),
  };
}

/** Kept with the module, so a file that links to it finds the same names after any cache. */
export function publishDescription(loader: Loader, description: Description): void {
  if (!canSeeOtherModules(loader)) return;
  // One string is the least work for the filesystem cache.
  buildInfoOf(loader)!.xDescription = JSON.stringify(pack(description));
}

export function descriptionModule(loader: Loader, description: Description): string {
  return answerModule(pack({ ...description, dependencies: dependenciesOf(loader) }));
}

/** However many files link to one, it is decoded once. */
function decodedOnce(loader: Loader, text: string, decode: (text: string) => Packed): Description {
  const decoded = oncePerCompilation(loader, decodedOnce, () => new Map<string, Description>());
  return remember(decoded, text, () => unpack(decode(text)));
}

async function fromOwnModule(loader: Loader, { route, form }: Link): Promise<Description> {
  // The names come from the very module that the extracting loader takes the CSS from.
  const partLoader = extractionData(loader)?.xPartLoader;
  const request = requestFor(partLoader ? { ...route, front: [partLoader] } : route, form);
  const buildInfo = await buildInfoOfOther(loader, request, route.resource);
  const text = buildInfo?.xDescription as string | undefined;
  if (text !== undefined) return decodedOnce(loader, text, JSON.parse);
  // A loader in front, such as a cache, may have answered in the CSS loader's place.
  if (buildInfo?.cacheable && form === 'whole')
    return fromOwnModule(loader, { route, form: 'list' });
  throw new Error('Its own error has the details.');
}

async function fromInnerModule(loader: Loader, route: Route): Promise<Description> {
  const request = requestFor(route, 'describe');
  const askNow = async (): Promise<Description> => {
    const answer = await ask(loader, request, 'importModule').catch((error) => {
      if (!isImportRefused(error)) throw error;
      return runLoadersDirectly(loader, [markerFor('describe'), ...route.chain], route.resource);
    });
    return decodedOnce(loader, answer, (text) => decodeAnswer<Packed>(text)!);
  };
  // A loader in the chain may forbid caching. An importer that reused another's answer would not
  // learn of that, so each one asks.
  if (route.chain.length > 1) return askNow();

  const asked = oncePerCompilation(
    loader,
    fromInnerModule,
    () => new Map<string, Promise<Description>>(),
  );
  const description = await remember(asked, `${layerOf(loader)}|${request}`, askNow);
  addDependencies(loader, description.dependencies!);
  return description;
}

/** The file is read as plain CSS, with the importer's options. */
function fromDisk({ loader, settings }: Stylesheet, file: string): Promise<Description> {
  loader.addDependency(file);
  const other: Loader = { ...loader, resourcePath: file, context: pathsLike(file).dirname(file) };
  const css = textOfFile(other, fs.readFileSync(file));
  const sheet = new Stylesheet(other, settingsFor(other, settings.options), css);
  return describe(sheet, defineModule(sheet));
}

/**
 * webpack shows the linked file's own module. Rspack and `thread-loader` do not, so there an inner
 * module is built for the answer. Bare loader-runner builds nothing, so there the file is read.
 */
export async function loadDescription(sheet: Stylesheet, link: Link): Promise<Description> {
  const { loader } = sheet;
  if (canSeeOtherModules(loader)) return fromOwnModule(loader, link);
  return canAsk(loader)
    ? fromInnerModule(loader, link.route)
    : fromDisk(sheet, link.route.resource);
}
