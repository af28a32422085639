// The names that local classes get in the page. They equal those of `css-loader` 6 and 7.
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { pathsLike, relativePath } from '@x/loader-kit/common/paths';
import { matchResourceOf, outputOptionsOf } from '@x/loader-kit/host/build';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import type { LocalIdentOptions, ModulesOptions } from '../options';
import { packageNameOf } from '../read/package';
import type { CoreModules, Namer } from '../read/settings';

/** `[algorithm:hash:encoding:length]`, where all but `hash` may be left out. */
const hashPlaceholder =
  /\[(?:([^:\]]+):)?(hash|contenthash|fullhash)(?::([a-z]+\d*))?(?::(\d+))?\]/gi;

/** `[name]`, or `[\name\]` for the text itself. */
const filePlaceholder = /\[(\\?)(\w+)(?::\d+)?\1\]/g;

/**
 * A long hash is made in rounds, each of which hashes its own number as a character. Past ASCII
 * that would be two bytes and not one, and this length keeps the rounds below that.
 */
const maxHashLength = 500;

function identOptions(loader: Loader, modules: ModulesOptions): LocalIdentOptions {
  const output = outputOptionsOf(loader);
  const outputHashFunction = output?.hashFunction as string | undefined;
  const salt = modules.localIdentHashSalt ?? output?.hashSalt;
  return {
    context: modules.localIdentContext ?? rootOf(loader),
    hashSalt: modules.localIdentHashPackage ? packageNameOf(loader) + (salt ?? '') : salt,
    hashFunction: modules.localIdentHashFunction ?? outputHashFunction ?? 'md4',
    hashDigest: modules.localIdentHashDigest ?? output?.hashDigest ?? 'hex',
    hashDigestLength: modules.localIdentHashDigestLength ?? output?.hashDigestLength ?? 20,
    hashStrategy: modules.hashStrategy,
    regExp: modules.localIdentRegExp,
  };
}

function digestOf(loader: Loader, algorithm: string, encoding: string, content: string): string {
  const hash = loader.utils?.createHash?.(algorithm);
  if (hash) return hash.update(content).digest(encoding as 'hex') as string;
  return require('loader-utils').getHashDigest(Buffer.from(content), algorithm, encoding, Infinity);
}

/** Drops what cannot start a class name or stand in one. A slash becomes `_`. */
function asIdentifier(digest: string): string {
  return digest.replaceAll('/', '_').replace(/^\d+|\W+/g, '');
}

/** Gives a function from what is hashed to its hash. The template's first hash decides how. */
function hasher(
  loader: Loader,
  template: string,
  options: LocalIdentOptions,
): ((content: string) => string) | undefined {
  const [first] = template.matchAll(hashPlaceholder);
  if (!first && !template.includes('[chunkhash')) return undefined;
  const algorithm = first?.[1] ?? options.hashFunction;
  const encoding = first?.[3] ?? options.hashDigest;
  const length = Number(first?.[4] ?? options.hashDigestLength);
  const salt = options.hashSalt ?? '';
  if (length > maxHashLength) {
    throw new Diagnostic(
      `@x/css-loader: a hash of ${length} characters is past the limit of ${maxHashLength}. ` +
        'Shorten it.',
    );
  }
  return (content) => {
    let hash = '';
    for (let round = 0; hash.length < length; round++) {
      const roundAsFourBytes = `${String.fromCharCode(round)}\0\0\0`;
      const digest = digestOf(loader, algorithm, encoding, salt + roundAsFourBytes + content);
      hash = asIdentifier(hash + digest);
    }
    return hash.slice(0, length);
  };
}

/** The value of each placeholder that describes the file. */
function fileParts(file: string, { context, regExp }: LocalIdentOptions): Map<string, string> {
  const relative = relativePath(context, file);
  const { base, name, ext } = pathsLike(file).parse(file);
  const path = relative.slice(0, -base.length);
  const folder = path.split('/').at(-2) ?? '';
  const named = { file: relative, path, folder, base, filebase: base, name, ext };
  const fixed = { query: '', fragment: '', chunkhash: '[contenthash]' };
  const parts = new Map(Object.entries({ ...named, ...fixed }));
  const groups = (regExp && file.match(regExp)) || [];
  groups.forEach((group, index) => parts.set(String(index), group ?? ''));
  return parts;
}

/** Fills in all that is the same for each class of the file. Hashes become `[contenthash]`. */
function fillInFile(template: string, file: string, options: LocalIdentOptions): string {
  const [first] = template.matchAll(hashPlaceholder);
  // After a leading `[fullhash]`, `css-loader` fills in no hash at all.
  const hashMark = first?.[2] === 'fullhash' ? '[fullhash]' : '[contenthash]';
  const withHashes = template.replace(hashPlaceholder, hashMark);
  if (withHashes === '[contenthash]') return withHashes;
  const parts = fileParts(file, options);
  return withHashes.replace(filePlaceholder, (placeholder, escaped: string, key: string) => {
    if (escaped) return `[${key}]`;
    // Only `[folder]` may be written in any case.
    const name = key.toLowerCase() === 'folder' ? 'folder' : key;
    return parts.get(name) ?? placeholder;
  });
}

/** Guards a leading digit, and turns what a file name cannot hold into dashes. */
function sanitize(name: string): string {
  if (/^[a-z_][\w-]*$/i.test(name)) return name;
  const guarded = name.replace(/^(?:-?\d|--)/, '_$&');
  // oxlint-disable-next-line no-control-regex
  return guarded.replace(/[<>:"/\\|?*.\0-\x1f\x80-\x9f]/g, '-');
}

/** The user's `getLocalIdent` comes first. Where it gives nothing, the template is filled in. */
export function namerOf(custom: (local: string) => unknown, fillIn: Namer): Namer {
  return (local) => {
    const chosen = custom(local);
    if (chosen !== undefined && chosen !== null) return sanitize(String(chosen));
    // `[local]` comes last, so that the name as written is not sanitized.
    const name = sanitize(fillIn(local));
    return name.includes('[') ? name.replace(/\[local\]/gi, () => local) : name;
  };
}

/** Fills in a template for a name, except for `[local]`. */
export function templateFiller(
  loader: Loader,
  template: string,
  options: LocalIdentOptions,
): Namer {
  const hash = hasher(loader, template, options);
  const hashedPath = relativePath(options.context, matchResourceOf(loader) ?? loader.resourcePath);
  const hashesName = options.hashStrategy !== 'minimal-subset' || !template.includes('[local]');
  const filled = fillInFile(template, loader.resourcePath, options);
  return (local) => {
    const digest = hash?.(hashesName ? `${hashedPath}\0${local}` : hashedPath) ?? '';
    return filled === '[contenthash]' ? digest : filled.replaceAll('[contenthash]', digest);
  };
}

export function classNamer(loader: Loader, modules: CoreModules): Namer {
  if (modules.namer) return modules.namer(loader);
  const { localIdentName: template = '[hash:base64]', getLocalIdent } = modules;
  const options = identOptions(loader, modules);
  const custom = (local: string): unknown => getLocalIdent?.(loader, template, local, options);
  return namerOf(custom, templateFiller(loader, template, options));
}

/** The names that classes would get with no `getLocalIdent`. */
export function templateNamer(loader: Loader, modules: CoreModules): Namer {
  return classNamer(loader, { ...modules, namer: undefined, getLocalIdent: undefined });
}
