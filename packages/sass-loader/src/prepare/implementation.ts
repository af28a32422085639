import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { findPackage } from '@x/loader-kit/common/implementation';
import { remember } from '@x/loader-kit/common/remember';
import { loadCompiler, type CompilerKind } from '@x/loader-kit/compilers/modules';
import { rootOf, type Loader } from '@x/loader-kit/host/context';

export type Sass = typeof import('sass');

const installSass = 'npm install --save-dev sass-embedded';

function nodeSassError(): Diagnostic {
  return new Diagnostic(
    '@x/sass-loader does not support node-sass, which is no longer maintained. ' +
      `Use Dart Sass in its place: ${installSass}`,
  );
}

export function sassKind(packages: string[]): CompilerKind {
  return { owner: '@x/sass-loader', packages, isCompiler: (value) => 'info' in Object(value) };
}

/** `usual` are the packages to try without an `implementation` option. */
export async function loadSass(
  loader: Loader,
  option: object | string | undefined,
  usual: string[],
): Promise<Sass> {
  // Not loaded, since its binary seldom suits the running Node and would fail in its own way.
  if (typeof option === 'string' && /(?:^|[\\/])node-sass(?:[\\/]|$)/.test(option))
    throw nodeSassError();

  let sass: Sass;
  try {
    sass = await loadCompiler<Sass>(loader, sassKind(usual), option);
  } catch (error) {
    const isMissing = !option && error instanceof Diagnostic;
    throw isMissing && findPackage(rootOf(loader), 'node-sass') ? nodeSassError() : error;
  }

  if (String(sass.info).startsWith('node-sass')) throw nodeSassError();
  if (typeof sass.info === 'string') return sass;
  throw new Diagnostic(
    'The "implementation" option is not a Sass compiler: it has no "info". ' +
      'Give it "sass-embedded" or "sass".',
  );
}

/** False for an implementation that does not state its version. */
export function hasVersion(sass: Sass, major: number, minor: number): boolean {
  const [, ownMajor, ownMinor] = (/^\S+\t(\d+)\.(\d+)/.exec(sass.info) ?? []).map(Number);
  return ownMajor > major || (ownMajor === major && ownMinor >= minor);
}

const mainFileOfSass = /[\\/](?:sass\.node|dist[\\/]lib[\\/]index)\.js$/;

/** True for `{ ...sass, compileStringAsync }`, whose author expects that function to be called. */
function hasReplacedFunctions(sass: Sass): boolean {
  const originals = Object.entries(require.cache)
    .filter(([file, module]) => module?.loaded && mainFileOfSass.test(file))
    .map(([, module]) => module!.exports as Sass | undefined)
    .filter((exported) => exported?.info === sass.info);
  const isSame = (original: Sass | undefined): boolean =>
    original?.compileStringAsync === sass.compileStringAsync && original.render === sass.render;
  return originals.length > 0 && !originals.some(isSame);
}

const stock = new WeakMap<Sass, boolean>();

/**
 * True for the packages `sass` and `sass-embedded` themselves, from 1.70. Their whole API is at our
 * disposal. A framework's wrapper has only what `sass-loader` calls, and is asked for no more.
 */
export function isStockSass(sass: Sass): boolean {
  return remember(stock, sass, () => {
    const api = [sass.compileString, sass.initAsyncCompiler, sass.SassString];
    const hasWholeApi = api.every((member) => typeof member === 'function');
    return hasWholeApi && hasVersion(sass, 1, 70) && !hasReplacedFunctions(sass);
  });
}

/** Whether it compiles in a process of its own. */
export function isEmbedded(sass: Sass): boolean {
  return sass.info.startsWith('sass-embedded');
}
