import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { findConfig } from './config-search';
import { InputCache, Inputs } from './inputs';
import type { Options, PostcssOptions } from './options';
import { callOptions, createSetup, type Setup, type Sight } from './setup';

interface Made<Value> {
  value: Value;
  sight: Sight;
}

type Make<Value> = (sight: Sight, inputs: Inputs) => Promise<Value>;

interface Caches {
  options: InputCache<Made<PostcssOptions>>;
  setups: InputCache<Made<Setup>>;
}

function isPlainData(value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return typeof value !== 'function';
  return (
    (Array.isArray(value) || value.constructor === Object) &&
    Object.values(value).every(isPlainData)
  );
}

const cachesByObject = new WeakMap<Options, Caches>();
const cachesByText = new Map<string, Caches>();

/** `thread-loader`, and a rule whose `use` is a function, give each file its own copy of the options. */
function cachesFor(options: Options): Caches {
  let caches = cachesByObject.get(options);
  if (!caches) {
    const relevant = [options.postcssOptions, options.defaultPlugins];
    const text = isPlainData(relevant) && JSON.stringify(relevant);
    caches = (text && cachesByText.get(text)) || {
      options: new InputCache(),
      setups: new InputCache(),
    };
    if (text) cachesByText.set(text, caches);
    cachesByObject.set(options, caches);
  }
  return caches;
}

/**
 * Calls `use` with the plugins and options for the loader's file. They are built once for each config, and again for each
 * file only when a user's function looks at the file. It may look late, from inside a plugin: `use` is then called again.
 */
export async function withSetup<Outcome>(
  loader: Loader,
  options: Options,
  use: (setup: Setup) => Promise<Outcome>,
): Promise<Outcome> {
  const caches = cachesFor(options);
  const used = new Inputs();
  const borrowed: Sight[] = [];
  const isForeign = ({ sawFile, madeFor }: Sight): boolean => sawFile && madeFor.deref() !== loader;
  let sharesNothing = false;

  async function obtain<Value>(
    cache: InputCache<Made<Value>>,
    key: string,
    make: Make<Value>,
  ): Promise<Value> {
    const sight: Sight = { madeFor: new WeakRef(loader), sawFile: false };
    if (!sharesNothing) {
      const made = await cache
        .get(loader, `${loader.mode}\0${rootOf(loader)}\0${key}`, used, async (inputs) => ({
          value: await make(sight, inputs),
          sight,
        }))
        // Another file's failure may have come from what the function saw of that file.
        .catch(() => undefined);
      if (made && !isForeign(made.sight)) {
        borrowed.push(made.sight);
        sharesNothing = made.sight.sawFile;
        return made.value;
      }
      sharesNothing = true;
    }
    return make(sight, used);
  }

  async function attempt(): Promise<Outcome> {
    const own = await obtain(caches.options, '', (sight, inputs) =>
      callOptions(loader, options, sight, inputs),
    );
    const configFile = findConfig(loader, own.config);
    const make: Make<Setup> = (sight, inputs) =>
      createSetup({ loader, configFile, inputs }, own, options, sight);
    return use(await obtain(caches.setups, configFile ?? '', make));
  }

  try {
    const first = attempt();
    await first.catch(() => undefined);
    if (!borrowed.some(isForeign)) return await first;
    sharesNothing = true;
    return await attempt();
  } finally {
    used.register(loader);
  }
}
