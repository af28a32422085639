import { didYouMean } from '@x/loader-kit/common/nearest';
import { isObject } from '@x/loader-kit/common/schema';
import type { Loaders, Options, RuleKeys, StyleType } from '../options';
import { entryError } from './entry-error';

/** One checked entry, with its loader options apart from its rule. */
export interface Entry {
  /** Where the user wrote it: `styles[1]`, `styles.sass`. */
  name: string;
  type: StyleType;
  loaders: Loaders;
  rule: RuleKeys;
  /** The entry's own `postcss: false`, which also leaves out prefixes and fallbacks. */
  isAsPublished?: boolean;
}

const types: StyleType[] = ['css', 'sass', 'less', 'stylus'];
const compilers = types.slice(1);
const loaderKeys = ['style', 'postcss', ...types];
const chainKeys = ['use', 'loader', 'options', 'oneOf'];
const ruleKeys =
  `test include exclude glob resource realResource resourceQuery resourceFragment scheme mimetype
  issuer issuerLayer compiler dependency descriptionData descriptionRelativePath assert with phase
  enforce sideEffects layer parser generator resolve rules extractSourceMap threads`.split(/\s+/);

function checkType(name: string, type: unknown): StyleType {
  if (types.includes(type as StyleType)) return type as StyleType;
  const hint = didYouMean(type === 'scss' ? 'sass' : String(type), types);
  throw entryError(name, `"${type}" is not a type.${hint} It takes ${types.join(', ')}.`);
}

function checkLoaders(name: string, loaders: unknown): Record<string, unknown> {
  if (!isObject(loaders))
    throw entryError(
      name,
      'This must be an object of options by loader, such as { css: { modules: true } }.',
    );
  for (const [key, value] of Object.entries(loaders)) {
    if (!loaderKeys.includes(key))
      throw entryError(
        `${name}.${key}`,
        `Unknown loader.${didYouMean(key, loaderKeys) || ` The loaders are ${loaderKeys.join(', ')}.`}`,
      );
    const isSwitch = key === 'style' || key === 'postcss';
    if (value === undefined || isObject(value) || (isSwitch && typeof value === 'boolean'))
      continue;
    throw entryError(
      `${name}.${key}`,
      `This must be an object of the loader's options${isSwitch ? ', or false' : ''}.`,
    );
  }
  return loaders;
}

function checkRuleKey(name: string, key: string): void {
  if (chainKeys.includes(key)) {
    throw entryError(
      `${name}.${key}`,
      'The entry\'s "type" gives its loaders. For others, add a plain rule under "rules".',
    );
  }
  if (ruleKeys.includes(key)) return;
  const hint = /^(modules|localIdent)/.test(key)
    ? didYouMean(key, [key], 'css.')
    : didYouMean(key, [...ruleKeys, ...loaderKeys, 'type', 'loaders']);
  const rule = ' An entry takes "type", options for each loader, and the keys of a webpack rule.';
  throw entryError(`${name}.${key}`, `Unknown key.${hint || rule}`);
}

/** `listedAs` is the entry's key, where `styles` is an object by type. */
function readEntry(name: string, given: unknown, listedAs?: StyleType): Entry {
  if (!isObject(given))
    throw entryError(name, 'An entry must be an object, such as { type: "sass" }.');
  const { type: givenType = listedAs ?? 'css', loaders: nested = {}, ...rest } = given;
  const type = checkType(`${name}.type`, givenType);
  if (listedAs && type !== listedAs)
    throw entryError(
      `${name}.type`,
      `This says "${type}", in an entry under "${listedAs}". Remove it.`,
    );

  const loaders = { ...checkLoaders(`${name}.loaders`, nested) };
  const rule: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(rest)) {
    if (value === undefined) continue;
    if (!loaderKeys.includes(key)) {
      checkRuleKey(name, key);
      rule[key] = value;
    } else if (loaders[key] === undefined) {
      loaders[key] = value;
    } else {
      const message = `These options are also under "loaders.${key}". Keep one of the two.`;
      throw entryError(`${name}.${key}`, message);
    }
  }
  const otherCompilers = compilers.filter((compiler) => compiler !== type);
  const unused = otherCompilers.find((compiler) => loaders[compiler] !== undefined);
  if (unused) {
    const cause = `The entry's type is "${type}", so these options would not be used.`;
    throw entryError(`${name}.${unused}`, `${cause} Set type: "${unused}".`);
  }
  return { name, type, loaders: checkLoaders(name, loaders), rule };
}

function readList(name: string, list: readonly unknown[], listedAs?: StyleType): Entry[] {
  return list.flatMap((given, index) =>
    given ? [readEntry(`${name}[${index}]`, given, listedAs)] : [],
  );
}

function defaultEntries({ vendor = {}, sass }: Options): Entry[] {
  const installed = /[\\/]node_modules[\\/]/;
  const own = types.map((type): Entry => ({
    name: type,
    type,
    loaders: {},
    rule: { exclude: installed },
  }));
  if (!vendor) return own;
  const given: Loaders = checkLoaders('vendor', vendor);
  // Nobody can mend a package's deprecations from here.
  const sassOptions = given.sass?.sassOptions ?? sass?.sassOptions ?? {};
  const quiet = isObject(sassOptions) ? { quietDeps: true, ...sassOptions } : sassOptions;
  const loaders = { ...given, sass: { ...given.sass, sassOptions: quiet } };
  const rule = { include: installed };
  const ofPackages = types.map((type): Entry => ({ name: 'vendor', type, loaders, rule }));
  return [...ofPackages, ...own];
}

/** The entries, in the order in which they are tried. */
export function readEntries(options: Options): Entry[] {
  const { styles, vendor } = options;
  if (!styles) return defaultEntries(options);
  if (vendor !== undefined) {
    const cause = 'This adjusts the default entries, which "styles" replaces.';
    throw entryError('vendor', `${cause} Add an entry with include: /node_modules/.`);
  }
  if (Array.isArray(styles)) return readList('styles', styles);
  return Object.entries(styles).flatMap(([key, given]) => {
    const name = `styles.${key}`;
    const type = checkType(name, key);
    if (Array.isArray(given)) return readList(name, given, type);
    return given ? [readEntry(name, given, type)] : [];
  });
}
