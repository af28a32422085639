// What the loader leaves on a list's module for the plugin, which writes the types from it.
// It is stored with the module, so a list that comes from a cache is declared too.
import type { Module } from 'webpack';
import { buildInfoOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import type { Options } from '../options';
import type { List } from '../read/list';
import type { Listed } from '../resolve/modules';

export interface RecordedModule extends Omit<Listed, 'entry' | 'identity'> {
  key: string;
}

export interface ListRecord extends Pick<Options, 'import' | 'lazy'> {
  /** The importer or the manifest. */
  file?: string;
  esModule: boolean;
  modules: RecordedModule[];
}

export function recordList(
  loader: Loader,
  { file }: List,
  byKey: Map<string, Listed>,
  options: Options,
  esModule: boolean,
): void {
  const buildInfo = buildInfoOf(loader);
  if (!buildInfo) return;
  const modules = Array.from(byKey, ([key, module]): RecordedModule => {
    const { entry: _entry, identity: _identity, ...recorded } = module;
    return { key, ...recorded };
  });
  const record: ListRecord = {
    file,
    esModule,
    modules,
    import: options.import,
    lazy: options.lazy,
  };
  buildInfo.xLoadList = JSON.stringify(record);
}

export function recordOf({ buildInfo }: Module): ListRecord | undefined {
  return buildInfo?.xLoadList ? JSON.parse(buildInfo.xLoadList) : undefined;
}
