// `ExtractPlugin.loader`. It gives a stylesheet's CSS to the plugin, and leaves a module of names.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { mapForGeneratedCode } from '@x/loader-kit/common/module-code';
import type { ExtractionData, ExtractionMeta } from '@x/loader-kit/hand-over/extraction';
import type { OrderingMeta } from '@x/loader-kit/hand-over/linked-sheets';
import { isBeingProbed, isOurCssLoader } from '@x/loader-kit/hand-over/sheet';
import { isRspack } from '@x/loader-kit/host/build';
import { stepAsideForBuiltInCss } from '@x/loader-kit/host/built-in-css';
import type { Loader } from '@x/loader-kit/host/context';
import { executeList } from '../collect/executed-list';
import { isPart, keepPart, partLoader, takeHandOver } from '../collect/hand-over';
import { pitchOnRspack } from '../collect/rspack';
import { hotCode, scriptModule } from '../collect/script-module';
import { pluginOf } from '../model/loader-link';
import { pluginName } from '../model/settings';

const missingPlugin =
  `The loader of ${pluginName} needs its plugin. Add \`new ExtractPlugin()\` to \`plugins\`, ` +
  'and put no thread-loader in front of this loader.';

function finishWith(loader: Loader, work: Promise<string>): void {
  const callback = loader.async();
  work.then((code) => callback(null, code, mapForGeneratedCode(loader) as never), callback);
}

export function pitch(this: Loader, request: string, previous: string, data: object): unknown {
  if (isBeingProbed(this) || stepAsideForBuiltInCss(this, pluginName)) return undefined;
  if (!pluginOf(this)) throw new Diagnostic(missingPlugin);
  if (isRspack(this)) return pitchOnRspack(this, [request, previous, data]);

  if (isOurCssLoader(this.loaders[this.loaderIndex + 1])) {
    Object.assign(data, { xExtraction: true, xPartLoader: partLoader } satisfies ExtractionData);
    return undefined;
  }
  const options = pluginOf(this)!.behaviour.readLoaderOptions(this);
  const extracted = executeList(this, options, request);
  return finishWith(
    this,
    extracted.then((result) => scriptModule(this, options, result)),
  );
}

/** For loaders that write a stylesheet's module themselves: adds the code for hot updates. */
export function hotLoader(code: string, { locals }: { locals?: object } = {}): string {
  return `${code}\n${hotCode({ locals: Object.entries(locals ?? {}) })}`;
}

/** Runs only if `pitch` gave nothing. */
export default function extractLoader(
  this: Loader,
  source: string,
  map?: string,
  meta?: ExtractionMeta & OrderingMeta,
): void {
  const handed = meta?.xExtracted;
  if (!handed) return this.callback(null, source, map);
  if (isPart(this)) return finishWith(this, keepPart(this, handed));

  const options = pluginOf(this)!.behaviour.readLoaderOptions(this);
  const extracted = takeHandOver(this, options, handed, meta.xPlaceSheets!);
  finishWith(
    this,
    extracted.then((result) => scriptModule(this, options, result)),
  );
}
