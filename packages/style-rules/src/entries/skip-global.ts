// In front of `@x/css-loader` in a server build, where that loader would still bundle a global
// sheet's text, and emit its images.
import { recordExportedNames, recordPlainStylesheet } from '@x/loader-kit/hand-over/exported-names';
import { matchResourceOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';

type Auto = boolean | RegExp | ((file: string, query: string, fragment: string) => boolean);

const moduleFileName = /\.(modules?|icss)\.\w+$/i;

function hasNames(loader: Loader): boolean {
  const { auto } = loader.query as { auto: Auto };
  if (auto === false) return false;
  const file = matchResourceOf(loader) ?? loader.resourcePath;
  if (typeof auto === 'function') return auto(file, loader.resourceQuery, loader.resourceFragment);
  return file.search(auto === true ? moduleFileName : auto) >= 0;
}

export function pitch(this: Loader): string | undefined {
  if (hasNames(this)) return undefined;
  recordPlainStylesheet(this);
  return 'export default undefined;\n';
}

export default function skipGlobal(this: Loader, source: string): string {
  // The exports stay as `@x/css-loader` recorded them.
  recordExportedNames(this, {});
  return source;
}
