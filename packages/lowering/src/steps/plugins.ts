// The PostCSS plugins for the steps that a stylesheet needs.
import type { AcceptedPlugin, Plugin } from 'postcss';
import { loadLibrary, type Library } from '../libraries';
import { signsFor, type StepName } from '../needs/needs';
import type { Targets } from '../targets';
import { insetFallbacks, valueFallbacks } from './fallbacks';
import { withoutClamp, withRgbColors } from './older-values';

const valueParser: Library[] = ['@csstools/css-parser-algorithms', '@csstools/css-tokenizer'];

const librariesByStep: Record<StepName, Library[]> = {
  customMedia: ['postcss-custom-media'],
  customSelectors: ['postcss-custom-selectors'],
  nesting: ['postcss-nesting'],
  mediaRanges: ['@csstools/postcss-media-minmax'],
  inset: [],
  clamp: valueParser,
  colors: ['@csstools/css-color-parser', ...valueParser],
  prefixes: ['autoprefixer'],
};

export function librariesFor(steps: StepName[]): Library[] {
  return [...new Set<Library>(['postcss', ...steps.flatMap((step) => librariesByStep[step])])];
}

/** A browser takes a name that is still there to be false, so the rules in the block never apply. */
const unknownMediaNames: Plugin = {
  postcssPlugin: 'unknown-custom-media',
  OnceExit(root, { result }) {
    root.walkAtRules(/^media$/i, (rule) => {
      const [, name] = /\(\s*(--[^\s():]+)\s*\)/.exec(rule.params) ?? [];
      if (!name) return;
      const remedy = `Add "@custom-media ${name} (…);" at the top level of this file.`;
      rule.warn(result, `The custom media query "${name}" is not defined. ${remedy}`, {
        word: name,
      });
    });
  },
};

export function pluginsFor(steps: StepName[], targets: Targets): AcceptedPlugin[] {
  const { browsers, folder } = targets;
  const plugins: AcceptedPlugin[] = [];
  const rewrites: ((value: string) => string)[] = [];
  function use(step: StepName, options?: object): void {
    if (!steps.includes(step)) return;
    const [name] = librariesByStep[step];
    plugins.push(loadLibrary<(options?: object) => AcceptedPlugin>(name, folder)(options));
  }

  use('customMedia');
  use('customSelectors');
  use('nesting');
  use('mediaRanges');
  if (steps.includes('customMedia')) plugins.push(unknownMediaNames);
  if (steps.includes('inset')) plugins.push(insetFallbacks);
  if (steps.includes('clamp')) rewrites.push((value) => withoutClamp(value, folder));
  if (steps.includes('colors'))
    rewrites.push((value) => withRgbColors(value, signsFor(targets).colors!, folder));
  if (rewrites.length > 0) plugins.push(valueFallbacks(rewrites));
  // By default, Autoprefixer also removes prefixes that it finds outdated, and indents anew.
  use('prefixes', { overrideBrowserslist: browsers, remove: false, cascade: false });
  return plugins;
}
