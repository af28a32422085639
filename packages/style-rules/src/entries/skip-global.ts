// In front of `@x/css-loader` in a server build. That loader would still bundle a global sheet's text, and emit its images.
import type { Loader } from '@x/loader-kit/host/context';

type Auto = boolean | RegExp | ((file: string, query: string, fragment: string) => boolean);

function hasNames({
  query,
  resourcePath,
  resourceQuery,
  resourceFragment,
  _module,
}: Loader): boolean {
  const { auto } = query as { auto: Auto };
  const file = _module?.matchResource || resourcePath;
  if (typeof auto === 'function') return auto(file, resourceQuery, resourceFragment);
  return auto !== false && file.search(auto === true ? /\.(modules?|icss)\.\w+$/i : auto) >= 0;
}

export function pitch(this: Loader): string | undefined {
  return hasNames(this) ? undefined : 'export default undefined;\n';
}

export default function skipGlobal(source: string): string {
  return source;
}
