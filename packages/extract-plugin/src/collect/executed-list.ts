// Behind any loader but `@x/css-loader`, a stylesheet is a script that exports the usual list.
import { baseUri, withoutBase } from '@x/loader-kit/common/build-time-urls';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { escapeRequestPath } from '@x/loader-kit/common/paths';
import { recordExportedNames } from '@x/loader-kit/hand-over/exported-names';
import { matchResourceOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { pluginOf } from '../model/loader-link';
import { pluginName } from '../model/settings';
import { sheetMaker, type ListEntry, type Sheet } from '../model/sheet';
import { urlMarks } from '../model/url-marks';
import type { LoaderOptions } from '../options';
import { isPlainText, withPublicPath } from './public-path';
import type { Extracted } from './script-module';

/** A url that starts with the public path needs no other mark. */
function withMarkedUrls(css: string): string {
  const { base, output } = urlMarks;
  return withoutBase(css, base).replaceAll(base + output, output);
}

/** `css-loader` gives an external import its conditions as fields, where a browser ignores them. */
export function withConditionsInText(entry: ListEntry): ListEntry {
  const [id, css, media, , supports, layer] = entry;
  const conditions = [
    layer ? `layer(${layer})` : layer === '' && 'layer',
    supports && `supports(${supports})`,
    media,
  ].filter(Boolean);
  if (conditions.length === 0 || !/^@import url\(.*\);$/.test(css)) return entry;
  return [id, `${css.slice(0, -1)} ${conditions.join(' ')};`];
}

const charsetRule = /^@charset "[^"]*";/;

function sheetsOf(loader: Loader, options: LoaderOptions, list: ListEntry[]): Sheet[] {
  const { declaresCharset, isStandIn } = pluginOf(loader)!.behaviour;
  const makeSheet = sheetMaker();
  return list.map((entry) => {
    // While a module runs at build time, its id is its whole request.
    const request = String(entry[0]);
    const resource = request.slice(request.lastIndexOf('!') + 1).replace(/\|.*/, '');
    const shown = isStandIn ? request.replace(/\|[^!]*$/, '') : resource;
    const sheet = makeSheet(request, shown, withConditionsInText(entry));
    const css = withPublicPath(loader, options, withMarkedUrls(String(sheet.css)));
    const hasCharset = charsetRule.test(css);
    // The rule counts only at the start of a file, where the plugin writes its own.
    return { ...sheet, hasCharset, css: declaresCharset ? css.replace(charsetRule, '') : css };
  });
}

type Names = Omit<Extracted, 'sheets'>;

/** The class names among a stylesheet module's exports, in whichever form it has them. */
export function namesIn(exports: Record<string, unknown> | undefined): Names {
  const isEsModule = Boolean(exports?.__esModule);
  const content = (isEsModule ? exports!.default : exports) as object | undefined;
  const named = isEsModule ? Object.entries(exports!).filter(([name]) => name !== 'default') : [];
  // With `exportOnlyLocals` there are names and no list.
  const object = Array.isArray(content) ? (content as { locals?: object }).locals : content;
  const entries = named.length > 0 ? named : object && Object.entries(object);
  const locals: Names['locals'] = entries?.map(([name, value]) => [
    name,
    typeof value === 'string' ? withoutBase(value) : value,
  ]);
  return { locals, namedExport: named.length > 0 };
}

/** Lets scripts' reads be checked. The file's own classes are not known, so none is dropped. */
export function recordForeignNames(loader: Loader, { locals }: Names): void {
  if (!locals) return;
  const exports = locals.map(([name, value]): [string, string | null] => {
    // Rspack has marks of its own in a url.
    const isKnown = isPlainText(value) && !value.includes('url(');
    return [name, isKnown ? value : null];
  });
  recordExportedNames(loader, { exports, locals: [], borrowed: [] });
}

export async function executeList(
  loader: Loader,
  options: LoaderOptions,
  request: string,
): Promise<Extracted> {
  // The name before `!=!` has webpack take the result as JavaScript, whatever the file's rule says.
  // It is also the `issuer` of the file's urls.
  const name = matchResourceOf(loader)?.replace(/\?.*/s, '') ?? loader.resourcePath;
  const asScript = `${escapeRequestPath(name)}.webpack[javascript/auto]!=!`;
  const exports = await loader.importModule(`${asScript}!!${request}`, {
    layer: options.layer,
    publicPath: urlMarks.output,
    baseUri,
  });
  const content = exports?.__esModule ? exports.default : exports;
  if (typeof content === 'string') {
    throw new Diagnostic(
      `${pluginName} needs a list of stylesheets, and got a string. ` +
        'Put a CSS loader after it, with exportType "array".',
    );
  }

  const names = namesIn(exports);
  recordForeignNames(loader, names);
  return { ...names, sheets: Array.isArray(content) ? sheetsOf(loader, options, content) : [] };
}
