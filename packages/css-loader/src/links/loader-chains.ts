// Which loaders an imported or composed file goes through.
import path from 'node:path';
import type { Loader } from '@x/loader-kit/host/context';
import { markerFor, probe } from './inner-requests';
import type { Settings } from '../read/settings';

/** Requests for one linked file, with absolute paths. */
export interface Route {
  resource: string;
  /** The file as this loader's options make it. */
  plain: string;
  part: string;
  /** Whether `plain` exports a list, as a style loader needs it to. */
  exportsList: boolean;
  description: string;
  /** The file behind the importer's own style loader. Under one rule, that is the very module that JavaScript imports. */
  injected: string;
}

function routeOf(front: string[], chain: string[], resource: string, exportsList: boolean): Route {
  const rest = [...chain, resource].join('!');
  const behind = (...loaders: string[]): string => `!!${[...loaders, rest].join('!')}`;
  return {
    resource,
    exportsList,
    plain: behind(),
    part: behind(markerFor('part')),
    description: behind(markerFor('describe')),
    injected: behind(...front),
  };
}

function importLoaderCount(option: number | string | boolean): number {
  return typeof option === 'string' ? Number.parseInt(option, 10) || 0 : Number(option);
}

/** `inline` is the loaders that the url itself named. `needsNames` is for `composes` and `@value`. */
export async function routeTo(
  loader: Loader,
  settings: Settings,
  resource: string,
  inline: string,
  needsNames: boolean,
): Promise<Route> {
  const { options, exportType, modules } = settings;
  const requests = loader.loaders.map(({ request }) => request);
  const front = requests.slice(0, loader.loaderIndex);
  const [self, ...later] = requests.slice(loader.loaderIndex);
  const throughSelf = (loaders: string[]): Route =>
    routeOf(
      front,
      [self, ...loaders],
      resource,
      exportType === 'array' && !modules.exportOnlyLocals,
    );

  if (options.importLoaders !== undefined || inline) {
    return throughSelf([
      ...later.slice(0, importLoaderCount(options.importLoaders ?? 0)),
      ...inline.replace(/^-?!+/, '').split('!').filter(Boolean),
    ]);
  }
  const { chain = [], cssIndex = -1, own } = (await probe(loader, resource)) ?? {};
  if (cssIndex < 0)
    return throughSelf(
      path.extname(resource.replace(/(?<!\0)[?#].*/, '')) === path.extname(loader.resourcePath)
        ? later
        : [],
    );
  // A file that is not a CSS Module by its own rule has no names to give, so the importer's options scope it, as with `css-loader`.
  if (!own || (needsNames && !own.isModule)) return throughSelf(chain.slice(cssIndex + 1));
  return routeOf(front, chain.slice(cssIndex), resource, own.exportsList);
}
