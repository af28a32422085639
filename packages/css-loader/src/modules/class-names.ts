import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { pathsLike, relativePath } from '@x/loader-kit/common/paths';
import type { LocalIdentOptions, ModulesOptions } from '../options';
import { matchResourceOf } from '../read/settings';

const hashPlaceholder =
  /\[(?:([^:\]]+):)?(hash|contenthash|fullhash)(?::([a-z]+\d*))?(?::(\d+))?\]/gi;

/** Keeps the round's number, which is hashed as four bytes, within what one ASCII character holds. */
const maxHashLength = 500;

function identOptions(loader: Loader, modules: ModulesOptions): LocalIdentOptions {
  const output = loader._compilation?.outputOptions;
  return {
    context: modules.localIdentContext ?? rootOf(loader),
    hashSalt: modules.localIdentHashSalt ?? output?.hashSalt,
    hashFunction:
      modules.localIdentHashFunction ?? (output?.hashFunction as string | undefined) ?? 'md4',
    hashDigest: modules.localIdentHashDigest ?? output?.hashDigest ?? 'hex',
    hashDigestLength: modules.localIdentHashDigestLength ?? output?.hashDigestLength ?? 20,
    hashStrategy: modules.hashStrategy,
    regExp: modules.localIdentRegExp,
  };
}

function digestOf(loader: Loader, algorithm: string, encoding: string, content: string): string {
  const createHash = loader.utils?.createHash;
  if (createHash)
    return createHash(algorithm)
      .update(content)
      .digest(encoding as 'hex') as string;
  return require('loader-utils').getHashDigest(Buffer.from(content), algorithm, encoding, Infinity);
}

/** Gives a function from what is hashed to a hash that can start a class name. */
function hasher(
  loader: Loader,
  template: string,
  options: LocalIdentOptions,
): ((content: string) => string) | undefined {
  const [first] = template.matchAll(hashPlaceholder);
  if (!first && !template.includes('[chunkhash')) return undefined;
  const [, algorithm = options.hashFunction, , encoding = options.hashDigest, written] =
    first ?? [];
  const length = written ? Number(written) : options.hashDigestLength;
  const salt = options.hashSalt ?? '';
  if (length > maxHashLength)
    throw new Diagnostic(
      `@x/css-loader: a hash of ${length} characters is past the limit of ${maxHashLength}. Shorten it.`,
    );
  return (content) => {
    let hash = '';
    for (let round = 0; hash.length < length; round++) {
      hash += digestOf(
        loader,
        algorithm,
        encoding,
        `${salt}${String.fromCharCode(round)}\0\0\0${content}`,
      );
      hash = hash.replace(/^\d+|\W/g, (unwanted) => (unwanted === '/' ? '_' : ''));
    }
    return hash.slice(0, length);
  };
}

/** Fills in all that is the same for each class of the file. The hash's places become `[contenthash]`. */
function fillInFile(
  template: string,
  file: string,
  { context, regExp }: LocalIdentOptions,
): string {
  const withHashes = template.replace(hashPlaceholder, (_, _algorithm, name: string) =>
    name === 'fullhash' ? '[fullhash]' : '[contenthash]',
  );
  if (withHashes === '[contenthash]') return withHashes;
  const relative = relativePath(context, file);
  const { base, name, ext } = pathsLike(file).parse(file);
  const path = relative.slice(0, -base.length);
  const folder = path.split('/').at(-2) ?? '';
  const parts = new Map(
    Object.entries({
      file: relative,
      path,
      folder,
      base,
      filebase: base,
      name,
      ext,
      query: '',
      fragment: '',
      chunkhash: '[contenthash]',
    }),
  );
  if (regExp) file.match(regExp)?.forEach((group, index) => parts.set(String(index), group ?? ''));
  return withHashes.replace(
    /\[(\\?)(\w+)(?::\d+)?\1\]/g,
    (placeholder, escaped: string, key: string) =>
      escaped
        ? `[${key}]`
        : (parts.get(key.toLowerCase() === 'folder' ? 'folder' : key) ?? placeholder),
  );
}

function sanitize(name: string): string {
  if (/^[a-z_][\w-]*$/i.test(name)) return name;
  // oxlint-disable-next-line no-control-regex
  return name.replace(/^(?:-?\d|--)/, '_$&').replace(/[<>:"/\\|?*.\0-\x1f\x80-\x9f]/g, '-');
}

/** Gives a function from a local name to its name in the page. These equal `css-loader`'s to the letter. */
export function classNamer(loader: Loader, modules: ModulesOptions): (local: string) => string {
  const { localIdentName: template = '[hash:base64]', getLocalIdent } = modules;
  const options = identOptions(loader, modules);
  const hash = hasher(loader, template, options);
  const hashedPath = relativePath(options.context, matchResourceOf(loader) ?? loader.resourcePath);
  const hashesName = options.hashStrategy !== 'minimal-subset' || !template.includes('[local]');
  const filled = fillInFile(template, loader.resourcePath, options);

  return (local) => {
    const custom = getLocalIdent?.(loader, template, local, options);
    if (custom !== undefined && custom !== null) return sanitize(String(custom));
    const digest = hash?.(hashesName ? `${hashedPath}\0${local}` : hashedPath) ?? '';
    if (filled === '[contenthash]') return sanitize(digest);
    return sanitize(filled.replaceAll('[contenthash]', digest)).replace(/\[local\]/gi, () => local);
  };
}
