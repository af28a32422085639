// CSS files are named as the scripts are, so that hashes and folders carry over.
import type { Compiler, PathData } from 'webpack';
import type { ExtractOptions } from '../options';

type Config = Compiler['options'];
type NameFunction = (pathData: PathData, assetInfo?: never) => string;

/** `js/[name].js?v=1` gives `js/[name].css?v=1`. */
function withCssEnding(name: string): string {
  return name.replace(/(?:\.[cm]?jsx?)?(?=\?|$)/, '.css');
}

function asCssName(template: unknown): string | NameFunction | undefined {
  if (typeof template === 'string') return withCssEnding(template);
  if (typeof template !== 'function') return undefined;
  return (pathData, assetInfo) => withCssEnding(template(pathData, assetInfo));
}

/** An entry may name its own script. */
function initialName({ entry, output }: Config): string | NameFunction | undefined {
  const entries = typeof entry === 'function' ? {} : entry;
  if (!Object.values(entries).some(({ filename }) => filename)) return asCssName(output.filename);
  return (pathData, assetInfo) => {
    const own = entries[pathData.chunk?.name ?? '']?.filename;
    const name = asCssName(own ?? output.filename ?? '[name].js')!;
    return typeof name === 'string' ? name : name(pathData, assetInfo);
  };
}

export function fileNamesFor(config: Config): ExtractOptions {
  const { cssFilename, cssChunkFilename, chunkFilename } = config.output;
  const lazyName = cssChunkFilename ?? (cssFilename ? undefined : asCssName(chunkFilename));
  const names = { filename: cssFilename ?? initialName(config), chunkFilename: lazyName };
  return Object.fromEntries(Object.entries(names).filter(([, name]) => name));
}

/** The folders of a name, as far as they have no placeholder: `css/` in `css/[name]/main.css`. */
export function fixedFolderOf(filename: unknown): string {
  if (typeof filename !== 'string') return '';
  const [folder] = /^(?:[^/[?.][^/[?]*\/)*/.exec(filename.replace(/^\.\//, ''))!;
  return folder;
}
