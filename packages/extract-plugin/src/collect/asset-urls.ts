// Turns the assets that a stylesheet names into addresses, and emits their files.
import { cssString, cssUrl } from '@x/css-syntax/escapes';
import { remember } from '@x/loader-kit/common/remember';
import type { AssetReference, TextPiece } from '@x/loader-kit/hand-over/extraction';
import { oncePerCompilation, type Loader } from '@x/loader-kit/host/context';
import {
  adoptFiles,
  buildUrlModule,
  executeAsset,
  readAsset,
  watchInputsOf,
  type BuiltAsset,
} from '@x/loader-kit/host/extraction';
import type { Module } from 'webpack';
import { urlMarks } from '../model/url-marks';

/** As a browser would write the url, which is how `new URL()` gives it when it is injected. */
function normalized(url: string): string {
  if (url.startsWith('data:')) return url;
  return url.replace(/[^!-~]+|["<>`]/g, (characters) => encodeURIComponent(characters));
}

async function addressOfAsset(loader: Loader, request: string): Promise<string> {
  const module = await buildUrlModule(loader, request);
  watchInputsOf(loader, module);
  const known = oncePerCompilation(loader, readAsset, () => new Map<Module, Promise<BuiltAsset>>());
  const { url, files } = await remember(known, module, async () => {
    const mark = urlMarks.output;
    return readAsset(loader, module, mark) ?? executeAsset(loader, module, mark);
  });
  adoptFiles(loader, files);
  const isRelative = !url.startsWith(urlMarks.output) && !URL.canParse(url);
  return (isRelative ? urlMarks.base : '') + normalized(url);
}

/** The module of `file-loader` and its like is code that someone else wrote, so it has to run. */
async function addressFromModule(loader: Loader, request: string): Promise<string> {
  const exports = await loader.importModule(request, { publicPath: urlMarks.output });
  const address = String(exports?.__esModule ? exports.default : exports);
  // `svg-url-loader` gives its data url in quotes.
  return address.replace(/^(["'])(.*)\1$/, '$2');
}

async function urlText(loader: Loader, asset: AssetReference): Promise<string> {
  const find = asset.asModule ? addressFromModule : addressOfAsset;
  const url = (await find(loader, asset.request)) + asset.fragment;
  return asset.quoted || url.includes('%20') ? cssString(url) : cssUrl(url);
}

export async function textOf(loader: Loader, pieces: TextPiece[]): Promise<string> {
  const texts = pieces.map((piece) => (typeof piece === 'string' ? piece : urlText(loader, piece)));
  return (await Promise.all(texts)).join('');
}

/** Most texts name no asset, and need not wait. */
export function plainTextOf(pieces: TextPiece[]): string | undefined {
  return pieces.every((piece) => typeof piece === 'string') ? pieces.join('') : undefined;
}
