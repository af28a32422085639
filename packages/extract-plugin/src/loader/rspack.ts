import { hostExportsOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { readLoaderOptions } from '../options';
import { pluginOf } from '../plugin/loader-link';
import type { RspackExports } from '../plugin/rspack';

/** Runs Rspack's own extracting loader in this one's place, with this one's defaults. */
export function pitchOnRspack(loader: Loader, pitchArguments: unknown[]): unknown {
  const { CssExtractRspackPlugin } = hostExportsOf(loader) as unknown as RspackExports;
  const given = readLoaderOptions(loader);
  const defaultExport = given.defaultExport ?? pluginOf(loader)!.manner.exportsAsInjected;
  const getOptions = (): object => ({ ...given, defaultExport });
  const context = Object.create(loader, { getOptions: { value: getOptions } });
  return require(CssExtractRspackPlugin.loader).pitch.apply(context, pitchArguments);
}
