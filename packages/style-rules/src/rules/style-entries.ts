import { nearest } from '@x/loader-kit/common/nearest';
import { isObject } from '@x/loader-kit/common/schema';
import type { Loaders, Options, RuleKeys, StyleType } from '../options';

/** One checked entry, with its loader options apart from its rule. */
export interface Entry {
  /** Where the user wrote it: `styles[1]`, `styles.sass`. */
  name: string;
  type: StyleType;
  loaders: Loaders;
  rule: RuleKeys;
}

const types: StyleType[] = ['css', 'sass', 'less', 'stylus'];
const compilers = types.slice(1);
const loaderKeys = ['style', 'postcss', ...types];
const chainKeys = ['use', 'loader', 'options', 'oneOf'];
const ruleKeys =
  `test include exclude glob resource realResource resourceQuery resourceFragment scheme mimetype
  issuer issuerLayer compiler dependency descriptionData descriptionRelativePath assert with phase
  enforce sideEffects layer parser generator resolve rules extractSourceMap threads`.split(/\s+/);

export function entryError(name: string, message: string): Error {
  return new Error(`@x/style-rules: ${name}: ${message}`);
}

function checkType(name: string, type: unknown): StyleType {
  if (types.includes(type as StyleType)) return type as StyleType;
  const meant = type === 'scss' ? 'sass' : nearest(String(type), types);
  throw entryError(
    name,
    `"${type}" is not a type. Did you mean "${meant}"? It takes ${types.join(', ')}.`,
  );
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
        `Unknown loader. Did you mean "${nearest(key, loaderKeys)}"?`,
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
  const meant = /^(modules|localIdent)/.test(key)
    ? `css.${key}`
    : nearest(key, [...ruleKeys, ...loaderKeys, 'type', 'loaders']);
  throw entryError(`${name}.${key}`, `Unknown key. Did you mean "${meant}"?`);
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

function defaultEntries(vendor: Options['vendor'] = {}): Entry[] {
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
  const sassOptions = given.sass?.sassOptions ?? {};
  const quiet = isObject(sassOptions) ? { quietDeps: true, ...sassOptions } : sassOptions;
  const loaders = { ...given, sass: { ...given.sass, sassOptions: quiet } };
  const rule = { include: installed };
  const ofPackages = types.map((type): Entry => ({ name: 'vendor', type, loaders, rule }));
  return [...ofPackages, ...own];
}

/** The entries, in the order in which they are tried. */
export function readEntries({ styles, vendor }: Pick<Options, 'styles' | 'vendor'>): Entry[] {
  if (!styles) return defaultEntries(vendor);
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
