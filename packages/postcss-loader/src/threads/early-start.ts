// When a compiler such as Sass runs before PostCSS, there is time to get a thread ready.
import { hasRealCompilation } from '@x/loader-kit/host/build';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import type { Conventions } from '../majors/conventions';
import { warmUpThread } from './placement';

export type Pitch = (this: Loader) => void;

function comesFirst(loader: Loader): boolean {
  return loader.loaderIndex === loader.loaders.length - 1;
}

async function warmUp(context: Loader, conventions: Conventions): Promise<void> {
  // `query` and `loaderIndex` move on to the next loader as soon as the pitch returns.
  const loader: Loader = Object.create(context, {
    query: { value: context.query },
    loaderIndex: { value: context.loaderIndex },
  });
  try {
    const options = conventions.readOptions(loader);
    await warmUpThread({ loader, options, conventions, scripts: new Set() });
  } catch {
    // The loader itself will meet the same error, and report it.
  }
}

/** webpack calls a loader's `pitch` before any loader has worked on the file. */
export function pitchFor(conventions: Conventions): Pitch {
  return function pitch() {
    if (comesFirst(this) || !hasRealCompilation(this)) return;
    oncePerCompilation(this, pitch, () => void warmUp(this, conventions));
  };
}
