// Recognises the differences that the `@x` loaders make on purpose. Each needs evidence in the
// project's own stylesheets, so that a fault of ours is not passed off as a correction.
import fs from 'node:fs';
import { relativePath } from '../../files/paths';
import type { Build } from '../builds/build';
import type { Correction, Difference } from './difference';

const corrections = {
  ownRule: {
    name: 'Without `importLoaders`, a file that `@import` or `composes` loads now goes through its own rule, so PostCSS or Sass sees it.',
    advice: 'Keep the new CSS, or set `importLoaders: 0` in the options of css-loader.',
  },
  global: {
    name: 'Rules inside `:global { … }` are now global, and `.a :global(.b, .c)` keeps its comma.',
    advice: 'Check that the new selector is what the stylesheet meant.',
  },
  keyframes: {
    name: 'A keyframes name in a `var()` fallback, `if()` or a custom property now gets the scoped name of its `@keyframes`.',
    advice: 'Nothing to do, unless a script sets that name as plain text.',
  },
  ambiguousUrl: {
    name: 'A url that exists both beside a partial and beside the stylesheet that imports it now gets a warning.',
    advice: 'Set the `urlsFrom` option of the loader to say which file you mean.',
  },
  missingName: {
    name: 'Where `composes`, `@value` or `:import` asks for a name that the other file lacks, css-loader writes the word "undefined". That word is now left out, with a warning.',
    advice: 'Correct the name that the warning shows, or remove its line.',
  },
  importedTwice: {
    name: 'Of a file that is imported twice, only the last copy now stays. Each of these rules is still there, further down.',
    advice: 'Nothing to do: the last copy is the one that takes effect.',
  },
  silentFault: {
    name: 'A fault in the CSS that css-loader passes over in silence now gets a warning.',
    advice: "Fix the CSS, or hide the warning with webpack's `ignoreWarnings`.",
  },
} satisfies Record<string, Correction>;

const silentFault = /\bcomposes\b|@import\b.*\b(?:after|before)\b|\bunclosed\b|never closed/i;

const missingName = /"[^"]+" is not defined in /;

/** Whether the two texts differ only where the first has the word `undefined`. */
export function differsOnlyInUndefined({ before = '', after = '' }: Difference): boolean {
  const parts = before.split(/\s*(?<![\w-])undefined(?![\w-])\s*/);
  const escaped = parts.map((part) => part.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
  // In a selector or a value, the name that was asked for stays as it was written.
  return parts.length > 1 && new RegExp(`^${escaped.join('\\s*[\\w-]*\\s*')}$`).test(after);
}

function textOf(file: string): string {
  return fs.statSync(file, { throwIfNoEntry: false })?.isFile()
    ? fs.readFileSync(file, 'utf8')
    : '';
}

const namesIn = (text: string): string[] => text.match(/(?<=[.#])[a-z_-][\w-]*/gi) ?? [];

/** The classes and ids under a bare `:global`, or in a list in `:global()`. */
function newlyGlobalNames(css: string): string[] {
  const lists = css.match(/:global\([^)]*,[^)]*\)/g) ?? [];
  const blocks = /:global\s*\{[^]*/.exec(css) ?? [];
  return [...lists, ...blocks].flatMap(namesIn);
}

/** Files that only `css-loader` saw in the first build, and a compiler or PostCSS in the second. */
function newlyProcessed(before: Build, after: Build): string[] {
  const filesOf = ({ observations }: Build, processed: boolean): Set<string> => {
    const all = observations.flatMap(({ stylesheets }) => stylesheets);
    return new Set(
      all.filter((each) => each.isProcessed === processed).map((each) => each.resource),
    );
  };
  const stillPlain = filesOf(after, false);
  const processed = filesOf(after, true);
  return [...filesOf(before, false)].filter((file) => processed.has(file) && !stillPlain.has(file));
}

const squeeze = (text: string): string => text.replace(/[\s'"]/g, '');

/** Whether a squeezed stylesheet has the rule: by its selector, or by its declaration if the class is hashed. */
function mentions(text: string, { selector = '', property, before }: Difference): boolean {
  const innermost = squeeze(selector.split(' › ').at(-1)!).split(',')[0];
  const hasScopedName = innermost
    .split(/__|--|[_.]/)
    .some((name) => name && text.includes(`.${name}{`));
  const hasValue = Boolean(property && before) && text.includes(squeeze(`${property}:${before}`));
  return (
    text.includes(`${innermost}{`) || text.includes(`${innermost},`) || hasScopedName || hasValue
  );
}

/**
 * `keyframes` are the names that the second build defines. `lostCopies` are the names of the
 * sheets that lost only earlier copies of their rules.
 */
export function recogniser(
  before: Build,
  after: Build,
  keyframes: Set<string>,
  lostCopies: Set<string>,
): (difference: Difference) => Correction | undefined {
  const files = new Set(
    after.observations.flatMap((each) => each.stylesheets).map((each) => each.resource),
  );
  const globalNames = new Set([...files].map(textOf).flatMap(newlyGlobalNames));
  const reprocessed = newlyProcessed(before, after).map((file) => ({
    file,
    css: squeeze(textOf(file)),
  }));

  const lacksNames = after.observations.some(({ warnings }) =>
    warnings.some((warning) => missingName.test(warning)),
  );

  function isScopedKeyframes({
    property = '',
    before: old = '',
    after: now = '',
  }: Difference): boolean {
    const isIndirect = property.startsWith('--') || /\b(?:var|if)\(/.test(now);
    const [oldWords, newWords] = [old, now].map((value) => value.split(/[^\w\\-]+/));
    const changed = newWords.filter((word, index) => word !== oldWords[index]);
    return isIndirect && changed.length > 0 && changed.every((word) => keyframes.has(word));
  }

  return (difference) => {
    const { kind, change, after: now = '' } = difference;
    if (kind === 'warning' && now.includes('urlsFrom')) return corrections.ambiguousUrl;
    if (kind === 'warning' && missingName.test(now)) return corrections.missingName;
    const holdsNames = kind === 'css' || kind === 'class-name';
    if (holdsNames && lacksNames && differsOnlyInUndefined(difference))
      return corrections.missingName;
    if (kind === 'warning' && silentFault.test(now)) return corrections.silentFault;
    if (kind !== 'css' || !difference.selector) return undefined;
    // The first copy of a layer sets its place among the layers.
    const isCopy = lostCopies.has(difference.file) && !difference.selector.includes('@layer');
    if (isCopy && change === 'a rule is missing') return corrections.importedTwice;
    const isRenamed = change === 'a selector changed';
    if (isRenamed && namesIn(now).some((name) => globalNames.has(name))) return corrections.global;
    if (difference.property && isScopedKeyframes(difference)) return corrections.keyframes;
    const source = reprocessed.find(({ css }) => mentions(css, difference));
    return source && { ...corrections.ownRule, stylesheet: relativePath(after.root, source.file) };
  };
}
