// Reaches the CSS Modules that a file takes names from, and reports those that it cannot.
import type { LocalModule } from '../modules/definitions';
import type { Stylesheet } from '../read/stylesheet';
import { howToMend } from '../resolve/requests';
import { loadDescription, type Description, type Link } from './descriptions';
import type { Exports } from './linker';
import { requestFor } from '../routes/loader-chains';

/** The file's own exports, from which all that it links to can be reached. */
export function exportsOf(sheet: Stylesheet, { paths }: LocalModule, own: Description): Exports {
  const loaded = new Map<string, Exports | undefined>();

  async function load(link: Link, path: string, offset: number): Promise<Exports | undefined> {
    try {
      return open(await loadDescription(sheet, link), () => offset);
    } catch (error) {
      // A host does not pass on what a failed module depends on.
      sheet.loader.cacheable(false);
      const problem = `${path} could not be built, so its names are unknown.`;
      sheet.error(offset, `${problem} Mend that file first. (${(error as Error).message})`);
      return undefined;
    }
  }

  /** `offsetOf` gives the place in this sheet at which a failure is reported. */
  function open(
    { file, definitions, links }: Description,
    offsetOf: (path: string) => number,
  ): Exports {
    async function follow(path: string): Promise<Exports | undefined> {
      const link = links.get(path);
      if (!link) return undefined;
      const request = requestFor(link.route, link.form);
      if (!loaded.has(request)) loaded.set(request, await load(link, path, offsetOf(path)));
      return loaded.get(request);
    }
    return { file, definitions, follow };
  }

  for (const [path, offset] of paths)
    if (!own.links.has(path)) sheet.error(offset, `Can't resolve "${path}". ${howToMend}`);
  return open(own, (path) => paths.get(path)!);
}
