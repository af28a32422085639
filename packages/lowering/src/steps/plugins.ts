// The PostCSS plugins for the steps that a stylesheet needs.
import type { AcceptedPlugin, Plugin } from 'postcss';
import { loadLibrary, type Library } from '../libraries';
import { signsFor, type StepName } from '../needs/needs';
import type { Targets } from '../targets';
import { insetFallbacks, valueFallbacks } from './fallbacks';
import { flatteningWith } from './nesting';
import { withoutClamp, withRgbColors } from './older-values';
import { onlyAdding } from './only-adding';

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
  function create(step: StepName, options?: object): AcceptedPlugin {
    const [name] = librariesByStep[step];
    return loadLibrary<(options?: object) => AcceptedPlugin>(name, folder)(options);
  }

  for (const step of ['customMedia', 'customSelectors', 'mediaRanges'] as const)
    if (steps.includes(step)) plugins.push(create(step));
  if (steps.includes('nesting')) plugins.push(flatteningWith(create('nesting')));
  if (steps.includes('customMedia')) plugins.push(unknownMediaNames);
  if (steps.includes('inset')) plugins.push(insetFallbacks);
  if (steps.includes('clamp')) rewrites.push((value) => withoutClamp(value, folder));
  if (steps.includes('colors'))
    rewrites.push((value) => withRgbColors(value, signsFor(targets).colors!, folder));
  if (rewrites.length > 0) plugins.push(valueFallbacks(rewrites));
  if (steps.includes('prefixes')) {
    // By default, Autoprefixer also removes prefixes that it finds outdated, and indents anew.
    const options = { overrideBrowserslist: browsers, remove: false, cascade: false };
    plugins.push(...onlyAdding(create('prefixes', options)));
  }
  return plugins;
}
