// Reads the CSS Modules that a file takes names from.
import fs from 'node:fs';
import type { Loader } from '@x/loader-kit/host/context';
import { decodeStylesheet } from '@x/loader-kit/common/decode';
import { pathsLike } from '@x/loader-kit/common/paths';
import { ask, canAsk } from './inner-requests';
import { resolveUrl, stylesheetResolving } from '../resolve/requests';
import { routeTo, type Route } from './loader-chains';
import { settingsFor } from '../read/settings';
import { Stylesheet } from '../read/stylesheet';
import { defineModule, type Definition, type LocalModule } from '../modules/definitions';
import type { Exports } from './linker';

/** A CSS Module as it travels between builds of modules: plain JSON, with its links not yet followed. */
export interface Description {
  file: string;
  definitions: [name: string, definition: Definition][];
  routes: [path: string, route: Route][];
}

/** The route of each path that resolves, in the file's order. */
export async function findRoutes(
  sheet: Stylesheet,
  { paths }: LocalModule,
): Promise<Map<string, Route>> {
  const { loader, settings } = sheet;
  const routes = await Promise.all(
    [...paths.keys()].map(async (path) => {
      const found = await resolveUrl(loader, stylesheetResolving, loader.context, path);
      return found?.resource
        ? [[path, await routeTo(loader, settings, found.resource, found.loaders, true)] as const]
        : [];
    }),
  );
  return new Map(routes.flat());
}

export async function describe(sheet: Stylesheet, module: LocalModule): Promise<Description> {
  return {
    file: sheet.loader.resourcePath,
    definitions: [...module.definitions],
    routes: [...(await findRoutes(sheet, module))],
  };
}

/** Under bare loader-runner nothing can build another module, so the file is read as plain CSS, with the importer's options. */
function describeFromDisk({ loader, settings }: Stylesheet, file: string): Promise<Description> {
  loader.addDependency(file);
  const other: Loader = { ...loader, resourcePath: file, context: pathsLike(file).dirname(file) };
  const sheet = new Stylesheet(
    other,
    settingsFor(other, settings.options),
    decodeStylesheet(other, fs.readFileSync(file)),
  );
  return describe(sheet, defineModule(sheet));
}

/** The file's own exports, from which all that it links to can be reached. */
export function exportsOf(
  sheet: Stylesheet,
  module: LocalModule,
  routes: Map<string, Route>,
): Exports {
  const { loader } = sheet;
  const loaded = new Map<string, Exports | undefined>();

  const load = async (route: Route, path: string, offset: number): Promise<Exports | undefined> => {
    try {
      const description = await (canAsk(loader)
        ? ask<Description>(loader, route.description)
        : describeFromDisk(sheet, route.resource));
      return open(
        description!.file,
        new Map(description!.definitions),
        new Map(description!.routes),
        () => offset,
      );
    } catch (error) {
      // When it fails, webpack does not pass on the inner module's dependencies. Its own error has the details.
      loader.cacheable(false);
      sheet.error(
        offset,
        `${path} could not be built, so its names are unknown. Mend that file first. (${(error as Error).message})`,
      );
      return undefined;
    }
  };

  const open = (
    file: string,
    definitions: Exports['definitions'],
    links: Map<string, Route>,
    offsetOf: (path: string) => number,
  ): Exports => ({
    file,
    definitions,
    async follow(path) {
      const route = links.get(path);
      if (route && !loaded.has(route.description))
        loaded.set(route.description, await load(route, path, offsetOf(path)));
      return route && loaded.get(route.description);
    },
  });

  for (const [path, offset] of module.paths) {
    if (!routes.has(path))
      sheet.error(
        offset,
        `Can't resolve "${path}". Correct the path, or install the package that has it.`,
      );
  }
  return open(loader.resourcePath, module.definitions, routes, (path) => module.paths.get(path)!);
}
