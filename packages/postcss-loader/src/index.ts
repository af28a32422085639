import { standIns } from '@x/loader-kit/majors/stand-ins';
import { ownConventions } from './majors/conventions';
import { majors, peerSchema } from './majors/table';
import { loaderFor, type PostcssLoader } from './loader';
import { pitchFor, type Pitch } from './threads/early-start';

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

export const pitch: Pitch = pitchFor(ownConventions);

/** A loader that acts as one major version of `postcss-loader`, from 5 to 8. */
export const standInFor: (major: number) => PostcssLoader = standIns(
  'postcss-loader',
  majors,
  (conventions) => {
    const loader = loaderFor(conventions);
    return Object.assign(loader, {
      default: loader,
      raw,
      pitch: pitchFor(conventions),
      schema: peerSchema,
    });
  },
);

const postcssLoader: PostcssLoader = loaderFor(ownConventions);

export default postcssLoader;
