// The other ways to import a stylesheet. None of them applies the styles to the page.
import path from 'node:path';
import { isRspackCompiler } from '@x/loader-kit/host/extraction';
import type { Compiler, RuleSetRule } from 'webpack';
import type { CssFileOptions } from '../entries/css-file';
import { modulesObject } from '../rules/css-options';
import {
  compilingSteps,
  createRule,
  cssStep,
  tests,
  type Step,
  type Target,
} from '../rules/loader-chain';
import type { Entry } from '../rules/style-entries';
import { vueModuleRules } from './vue';

export interface Forms {
  /** The rules under which the user's own rules handle a file. */
  stepAside: RuleSetRule[];
  /** The host's key for import attributes. */
  attributesKey: 'with' | 'assert';
  /** The folder of the CSS files inside the output folder: `css/`, or nothing. */
  folder: string;
  minify?: boolean;
}

/** webpack knows `with { type: 'css' }` since 5.92, and before that only `assert { … }`. */
export function attributesKeyOf(compiler: Compiler): Forms['attributesKey'] {
  const minor = Number(compiler.webpack.version.split('.')[1]);
  return isRspackCompiler(compiler) || minor >= 92 ? 'with' : 'assert';
}

/** `URLSearchParams` writes `?inline` as `?inline=`, and Vite also takes `?inline=true`. */
const hasQuery = (name: string): RegExp => new RegExp(`[?&]${name}(?:=|=true)?(?:&|$)`);

/** A CSS Module keeps its scoped names, but only its plain import writes files about them. */
function stepsToExport(exportType: string, entry: Entry, target: Target): Step[] {
  const { loader, options = {} } = cssStep(entry, target);
  const modules = {
    ...modulesObject(options.modules),
    namedExport: true,
    exportOnlyLocals: false,
    dts: false,
    getJSON: undefined,
  };
  const css = { ...options, modules, exportType, esModule: true, sourceMap: false };
  return [{ loader, options: css }, ...compilingSteps(entry, target)];
}

function fileRule(asText: Step[], { server }: Target, { folder, minify }: Forms): RuleSetRule {
  const options: CssFileOptions = { toOutputFolder: folder.replace(/[^/]+/g, '..'), minify };
  return {
    type: 'asset/resource',
    generator: { filename: `${folder}[name].[contenthash:8].css`, emit: !server },
    use: [{ loader: path.join(__dirname, 'css-file.js'), options }, ...asText],
  };
}

function formRules(entry: Entry, target: Target, forms: Forms): RuleSetRule[] {
  const { resourceQuery, dependency, with: attributes, assert } = entry.rule;
  // An entry that asks for one way of importing has said what that way gives.
  if (resourceQuery || dependency || attributes || assert) return [];
  const asText = stepsToExport('string', entry, target);
  const asSheet = stepsToExport('css-style-sheet', entry, target);
  const asFile = fileRule(asText, target, forms);
  return [
    { resourceQuery: hasQuery('raw'), type: 'asset/source' },
    { resourceQuery: hasQuery('url'), ...asFile },
    { dependency: 'url', ...asFile },
    { [forms.attributesKey]: { type: 'css' }, type: 'javascript/auto', use: asSheet },
    { resourceQuery: hasQuery('inline'), type: 'javascript/auto', use: asText },
    ...vueModuleRules(entry, target),
  ];
}

/** The entry's rule, with a branch for each way to import its files. */
export function ruleWithForms(entry: Entry, target: Target, forms: Forms): RuleSetRule {
  const { type, use, enforce, sideEffects, ...conditions } = createRule(entry, target);
  const plain = { type, use, sideEffects, ...(enforce && { enforce }) };
  return { ...conditions, oneOf: [...forms.stepAside, ...formRules(entry, target, forms), plain] };
}

/**
 * Takes the branches for import attributes out of the rules until all plugins are applied.
 * `VueLoaderPlugin` copies the rules when it is applied, and refuses a `with` condition.
 */
export function holdBackAttributeBranches(compiler: Compiler, rules: RuleSetRule[]): void {
  for (const rule of rules) {
    const branches = rule.oneOf as RuleSetRule[];
    rule.oneOf = branches.filter((branch) => !branch.with && !branch.assert);
    compiler.hooks.environment.tap('StylesPlugin', () => {
      rule.oneOf = branches;
    });
  }
}

/** The loader has minified the files of `?url`. Rspack's own minimizer would rewrite them again. */
export function keepFromOtherMinimizers(compiler: Compiler): void {
  const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_OPTIMIZE;
  const isStylesheet = (file = ''): boolean =>
    Object.values(tests).some((pattern) => pattern.test(file.replace(/\?.*/, '')));
  compiler.hooks.thisCompilation.tap('StylesPlugin', (compilation) => {
    if (!compiler.options.optimization.minimize) return;
    compilation.hooks.processAssets.tap({ name: 'StylesPlugin', stage }, () => {
      for (const { name, source, info } of compilation.getAssets()) {
        // A file that another plugin has copied has a source file too.
        if (info.copied || !isStylesheet(info.sourceFilename)) continue;
        compilation.updateAsset(name, source, { ...info, minimized: true });
      }
    });
  });
}
