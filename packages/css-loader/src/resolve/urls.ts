import type { UrlReference } from '@x/css-syntax/findings';
import { urlsIn } from '@x/css-syntax/urls';
import type { AssetReference, TextPiece } from '@x/loader-kit/hand-over/extraction';
import { requestFrom } from '@x/loader-kit/common/module-code';
import { pathsLike, percentDecoded } from '@x/loader-kit/common/paths';
import { remember } from '@x/loader-kit/common/remember';
import { fileLoaderName, hostConfig } from '@x/loader-kit/host/config';
import { ownRuleOf } from '../routes/own-rule';
import { piecesAfter, type Piece, type PieceEdit } from './pieces';
import {
  assetResolving,
  howToMend,
  howToSilence,
  isExternal,
  isFetchedByHost,
  resolveUrl,
  spellingsOf,
} from './requests';
import type { Stylesheet } from '../read/stylesheet';

/** `fragment` is a url that starts with `#` and names no file, so it points into the page. */
type Target = Pick<AssetReference, 'request' | 'asModule'> | 'missing' | 'fragment';

/** `#look/a.png` may be one of the package's `imports`. A plain `#id` is always a fragment. */
const mayBePackageImport = /^#[^#]*[./]/;

/** Turns `url()`s into imports, whose values are known only when the bundle runs. */
export class Assets {
  private readonly targets = new Map<string, Promise<Target>>();

  constructor(private readonly sheet: Stylesheet) {}

  /** Edits for the sheet's own urls. */
  ownEdits(): Promise<PieceEdit[]> {
    const { css, found, loader } = this.sheet;
    const importedEnds = new Set(found.words.filter(({ isUrl }) => isUrl).map(({ end }) => end));
    const urls =
      importedEnds.size === 0
        ? found.urls
        : found.urls.filter(({ end }) => !importedEnds.has(css.indexOf(')', end) + 1));
    return this.editsFor(css, urls, loader.context);
  }

  /** A value that holds urls, each resolved from the file that has it. Nothing if there is none. */
  async inValue(pieces: Piece[], offset: number): Promise<TextPiece[] | undefined> {
    const result: TextPiece[] = [];
    for (const { text, file } of pieces) {
      const edits =
        file && text.includes('(')
          ? await this.editsFor(text, urlsIn(text), pathsLike(file).dirname(file), offset)
          : [];
      result.push(...piecesAfter(text, edits));
    }
    return result.length > pieces.length ? result : undefined;
  }

  private async editsFor(
    css: string,
    urls: UrlReference[],
    folder: string,
    offset?: number,
  ): Promise<PieceEdit[]> {
    const wanted = urls
      .filter((url) => this.isWanted(url, offset ?? url.start))
      .map((url) => {
        // The fragment is for the browser, and so is an empty query before it: `font.eot?#iefix`.
        const [, path, fragment = ''] = /^(~?.+?)(\??#.*)?$/s.exec(url.value.trim())!;
        return { url, path, fragment };
      });
    const targets = await Promise.all(wanted.map(({ path }) => this.targetOf(folder, path)));
    // In the file's order, whichever was found first, so that each build gives the same output.
    return wanted.flatMap(({ url, path, fragment }, index) => {
      const target = targets[index];
      if (target === 'fragment') return [];
      if (target === 'missing') return this.reportMissing(url, path, offset ?? url.start);
      const pieces = [{ ...target, fragment, quoted: url.needsQuotes }];
      return { start: url.start, end: url.end, text: css.slice(url.start, url.end), pieces };
    });
  }

  private isWanted({ value, ignored }: UrlReference, offset: number): boolean {
    const { loader, settings } = this.sheet;
    const { url: option = true } = settings.options;
    const url = value.trim();
    if (!option || ignored || settings.onlyLocals) return false;
    if (url === '') {
      const message =
        'This url is empty, so a browser loads nothing. Give it a path, or write none.';
      this.sheet.warn(offset, message);
      return false;
    }
    if (url.startsWith('?') || (url.startsWith('#') && !mayBePackageImport.test(url))) return false;
    if (isExternal(url) && !isFetchedByHost(loader, url)) return false;
    if (option === true || !option.filter) return true;
    return option.filter(percentDecoded(url), loader.resourcePath);
  }

  private targetOf(folder: string, url: string): Promise<Target> {
    return remember(this.targets, `${folder}\0${url}`, () => this.find(folder, url));
  }

  private async find(folder: string, url: string): Promise<Target> {
    const { loader, settings } = this.sheet;
    if (isExternal(url)) return { request: url, asModule: false };
    const found = await resolveUrl(loader, assetResolving, folder, url);
    const { interceptsRequests, usesFileLoaders } = hostConfig(loader);
    if (!found) {
      if (url.startsWith('#')) return 'fragment';
      const mayBeAnswered = interceptsRequests && !url.startsWith('/');
      return mayBeAnswered ? { request: spellingsOf(url)[0], asModule: false } : 'missing';
    }
    if (!found.resource) return { request: found.request, asModule: false };

    const chain = usesFileLoaders ? (await ownRuleOf(loader, found.resource)).chain : [];
    // For a module that exports its url, `new URL()` would emit that module's code as the asset.
    const asModule =
      settings.urlsAsModules ||
      [found.loaders, ...chain].some((request) => fileLoaderName.test(request));
    // Externals and replacement plugins match the request as the user wrote it.
    const asWritten = !asModule && folder === loader.context && !/^[/#]/.test(found.request);
    return {
      request: found.loaders + (asWritten ? found.request : requestFrom(loader, found.resource)),
      asModule,
    };
  }

  private reportMissing({ mayBeMissing }: UrlReference, url: string, offset: number): [] {
    const problem = `Can't resolve "${url}"`;
    const isFolder = /(?:^|\/)\.{0,2}$/.test(url);
    if (url.startsWith('/') || isFolder || mayBeMissing)
      this.sheet.warn(offset, `${problem}, so it is left as written. ${howToSilence('url')}`);
    else this.sheet.error(offset, `${problem}. ${howToMend} ${howToSilence('url')}`);
    return [];
  }
}
