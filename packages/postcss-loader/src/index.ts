import { loaderFor, type PostcssLoader } from './process/loader';
import { ownConventions } from './majors/conventions';
import { conventionsOf, peerSchema } from './majors/table';
import { remember } from '@x/loader-kit/common/remember';

export { schema } from './options';
export type {
  ConfigApi,
  ModulesOptions,
  Options,
  Options as PostcssLoaderOptions,
  PostcssConfig,
  PostcssOptions,
} from './options';

export const raw = true;

const standIns = new Map<number, PostcssLoader>();

/** A loader that acts as one major version of `postcss-loader`: 6, 7 or 8. */
export function standInFor(major: number): PostcssLoader {
  return remember(standIns, major, () => {
    const loader = loaderFor(conventionsOf(major));
    return Object.assign(loader, { default: loader, raw, schema: peerSchema });
  });
}

const postcssLoader: PostcssLoader = loaderFor(ownConventions);

export default postcssLoader;
