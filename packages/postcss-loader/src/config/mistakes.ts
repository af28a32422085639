// Errors and warnings about the config or the loader's options.
import { describePlace, Diagnostic } from '@x/loader-kit/common/diagnostics';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import type { Job } from '../majors/conventions';

/** Where the user wrote a setting. */
export interface Origin extends Job {
  /** Without one, the setting is from the loader's options. */
  configFile?: string;
}

export function configError({ loader, configFile }: Origin, message: string): Diagnostic {
  const place = configFile
    ? describePlace(loader, { file: configFile })
    : 'The options of @x/postcss-loader';
  return new Diagnostic(`${place}: ${message}`);
}

/** Every stylesheet meets the same mistake, and one warning for each build is enough. */
export function warnOnce(loader: Loader, warning: Diagnostic): void {
  oncePerCompilation(loader, `postcss warns ${warning.message}`, () => loader.emitWarning(warning));
}

/** For a setting that `postcss-loader` passes over without a word, so the build must go on. */
export function warnOfSetting(origin: Origin, message: string): void {
  warnOnce(origin.loader, configError(origin, message));
}
