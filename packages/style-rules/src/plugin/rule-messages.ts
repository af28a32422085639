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

/** The host has tried to read such a file as JavaScript, and says only that it needs a loader. */
function explainUnmatchedFiles({ errors, compiler }: Compilation, hasStyles: boolean): void {
  for (const [index, error] of [...(errors as Problem[])].entries()) {
    const file = error.module?.resource?.replace(/\?.*/, '') ?? '';
    const [type] = Object.entries(tests).find(([, pattern]) => pattern.test(file)) ?? [];
    if (!type || !withoutLoaders.test(error.message)) continue;
    const message = hasStyles
      ? 'No entry of StylesPlugin\'s "styles" matches this file, and "styles" replaces the default ' +
        `entries. Add { type: '${type}' } at the end of "styles". To set a loader's options for ` +
        'all files, give them beside "styles", as in { sass: { … } }.'
      : 'StylesPlugin has "vendor: false", so your own rules have to load this file, and none does.';
    const clearer = new compiler.webpack.WebpackError(message);
    errors.splice(index, 1, Object.assign(clearer, { module: error.module, hideStack: true }));
  }
}

export function clarifyRuleMessages(compiler: Compiler, hasStyles: boolean): void {
  compiler.hooks.afterCompile.tap('StylesPlugin', (compilation) => {
    keepOneWarningForEachRule(compilation);
    explainUnmatchedFiles(compilation, hasStyles);
  });
}
