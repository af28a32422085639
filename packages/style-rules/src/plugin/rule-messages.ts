// Makes the messages about rules short and clear, once the build has them all.
import type { Compilation, Compiler } from 'webpack';
import { tests } from '../rules/loader-chain';

type Problem = Compilation['errors'][number] & { module?: { resource?: string } };

const oldRuleMessage = /StylesPlugin and your rule \S+ both load.*/;
const withoutLoaders = /no loaders are configured|may need an appropriate loader/;

/** Each file warns by itself, since a cached file must repeat its warning. One of them stays. */
function keepOneWarningForEachRule({ warnings }: Compilation): void {
  const seen = new Set<string>();
  for (let index = warnings.length - 1; index >= 0; index--) {
    const [text] = oldRuleMessage.exec(warnings[index].message) ?? [];
    if (text === undefined) continue;
    if (seen.has(text)) warnings.splice(index, 1);
    seen.add(text);
  }
}

interface Setup {
  hasStyles: boolean;
  isAfterVue: boolean;
}

function whyUnmatched({ message, module }: Problem, setup: Setup): string | undefined {
  const resource = module?.resource ?? '';
  const isVueStyle = resource.includes('?vue&type=style');
  if (isVueStyle && setup.isAfterVue && message.includes('Module parse failed'))
    return 'Put StylesPlugin before VueLoaderPlugin in "plugins", so that it loads <style> blocks.';

  const file = resource.replace(/\?.*/, '');
  const [type] = Object.entries(tests).find(([, pattern]) => pattern.test(file)) ?? [];
  if (!type || !withoutLoaders.test(message)) return undefined;
  return setup.hasStyles
    ? 'No entry of StylesPlugin\'s "styles" matches this file, and "styles" replaces the default ' +
        `entries. Add { type: '${type}' } at the end of "styles". To set a loader's options for ` +
        'all files, give them beside "styles", as in { sass: { … } }.'
    : 'StylesPlugin has "vendor: false", so your own rules have to load this file, and none does.';
}

/** The host has tried to read such a file as JavaScript, and says only that it needs a loader. */
function explainUnmatchedFiles({ errors, compiler }: Compilation, setup: Setup): void {
  for (const [index, error] of [...(errors as Problem[])].entries()) {
    const message = whyUnmatched(error, setup);
    if (!message) continue;
    const clearer = new compiler.webpack.WebpackError(message);
    errors.splice(index, 1, Object.assign(clearer, { module: error.module, hideStack: true }));
  }
}

export function clarifyRuleMessages(compiler: Compiler, setup: Setup): void {
  compiler.hooks.afterCompile.tap('StylesPlugin', (compilation) => {
    keepOneWarningForEachRule(compilation);
    explainUnmatchedFiles(compilation, setup);
  });
}
