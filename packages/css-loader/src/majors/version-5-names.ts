// Version 5 makes class names with the templates of `loader-utils`, and not with webpack's.
import { relativePath } from '@x/loader-kit/common/paths';
import { matchResourceOf } from '@x/loader-kit/host/build';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { namerOf } from '../modules/class-names';
import type { Namer } from '../read/settings';

interface IdentOptions {
  context: string;
  hashPrefix: string;
  regExp: string | RegExp | undefined;
}

export interface Version5Naming {
  localIdentName?: string;
  localIdentContext?: string;
  localIdentHashPrefix?: string;
  localIdentRegExp?: string | RegExp;
  getLocalIdent?: (
    context: Loader,
    localIdentName: string,
    localName: string,
    options: IdentOptions,
  ) => string | null | undefined;
}

const hashPlaceholder = /\[(?:([^:\]]+):)?(?:hash|contenthash)(?::([a-z]+\d*))?(?::(\d+))?\]/gi;

const lower = 'abcdefghijklmnopqrstuvwxyz';
const upper = lower.toUpperCase();
const digits = '0123456789';

/** Some leave out the characters that look alike. */
const alphabets: Record<string, string> = {
  base26: lower,
  base32: (digits + lower).replace(/[0ilo]/g, ''),
  base36: digits + lower,
  base49: (lower + upper).replace(/[lIO]/g, ''),
  base52: lower + upper,
  base58: (digits + lower + upper).replace(/[0lIO]/g, ''),
  base62: digits + lower + upper,
};

/** Reads the digest as one little-endian number. */
function inAlphabet(digest: Buffer, alphabet: string): string {
  const base = BigInt(alphabet.length);
  let text = '';
  for (let rest = BigInt(`0x${digest.reverse().toString('hex')}`); rest > 0n; rest /= base) {
    text = alphabet[Number(rest % base)] + text;
  }
  return text;
}

/** Today's `loader-utils` has another default algorithm, and other digits in the unusual bases. */
function fillInHashes(template: string, content: string): string {
  const { getHashDigest } = require('loader-utils');
  return template.replace(hashPlaceholder, (_, algorithm = 'md4', encoding = 'hex', length) => {
    const hex = getHashDigest(Buffer.from(content), algorithm, 'hex', Infinity);
    const digest = Buffer.from(hex, 'hex');
    const alphabet = alphabets[encoding];
    const text = alphabet ? inAlphabet(digest, alphabet) : digest.toString(encoding);
    return text.slice(0, Number(length) || undefined);
  });
}

/** Fills in a template for a name, except for `[local]`. */
function version5Filler(
  loader: Loader,
  template: string,
  { context, hashPrefix, regExp }: IdentOptions,
): Namer {
  const { interpolateName } = require('loader-utils');
  const files = [matchResourceOf(loader) ?? [], loader.resourcePath].flat();
  const hashedPaths = files.map((file) => relativePath(context, file)).join('\0');
  return (local) => {
    const hashed = fillInHashes(template, `${hashPrefix}${hashedPaths}\0${local}`);
    return interpolateName(loader, hashed, { context, regExp });
  };
}

export function version5Namer(loader: Loader, naming: Version5Naming): Namer {
  const { localIdentName: template = '[hash:base64]', getLocalIdent } = naming;
  const options: IdentOptions = {
    context: naming.localIdentContext ?? rootOf(loader),
    hashPrefix: naming.localIdentHashPrefix ?? '',
    regExp: naming.localIdentRegExp,
  };
  const custom = (local: string): unknown => getLocalIdent?.(loader, template, local, options);
  return namerOf(custom, version5Filler(loader, template, options));
}
