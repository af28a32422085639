import { validateOptions } from '@x/loader-kit/common/options';
import { escapeRequestPath, fileOfResolved, relativePath } from '@x/loader-kit/common/paths';
import type { Compiler, ResolveData, RuleSetRule } from 'webpack';
import { readBracketResource, writeBracketResource } from './bracket-request';
import { schema, type Options } from './options';

/** The loader context, with the plugin's options on it. */
export interface PluginContext {
  xLoadOptions?: Options;
}

const name = 'LoadPlugin';
const bracketForm =
  /^(?:-?!!?)?((?:[^!]+!)*?)(?:@x\/(?:loaders\/)?load-loader|load)(\?.*?)?!\s*(\[.*)$/s;
const manifestForm = /^((?:-?!!?)?(?:[^!]+!)*?)load(?=(?:\?[^!]*)?!)/;

// A list stands in for its importer when rules are matched, so that `issuer` conditions hold for its modules.
// This query marks it, and the rules undo those of the importer's settings that do not suit generated code.
const marker = '?x-load-list';
const listRules: RuleSetRule[] = [
  {
    resourceQuery: /^\?x-load-list/,
    type: 'javascript/auto',
    sideEffects: true,
    resolve: { byDependency: { esm: { fullySpecified: false } } },
  },
  // Rspack's hooks do not tell `import` from `require`, but its rules do, and the loader can see the type.
  { resourceQuery: /^\?x-load-list$/, dependency: { not: 'esm' }, type: 'javascript/dynamic' },
];

function rewriteRequest(
  compiler: Compiler,
  defaults: Options,
  { request, context, contextInfo, dependencyType }: ResolveData,
): string {
  // The plugin is bundled with the loader, whatever name the package is installed under.
  const loader = escapeRequestPath(__filename);
  const [, laterLoaders, query, list] = bracketForm.exec(request) ?? [];
  if (!list) return request.replace(manifestForm, (_, before) => before + loader);
  const issuer = fileOfResolved(contextInfo.issuer ?? '');
  const resource = writeBracketResource({
    list,
    folder: relativePath(compiler.context, context),
    importer: issuer ? relativePath(compiler.context, issuer) : undefined,
    query,
    commonJs: (dependencyType && dependencyType !== 'esm') || undefined,
  });
  // Rspack has its own escape character, and needs the rules' `type`, which `!!` would turn off.
  const [escape, prefix] = 'rspack' in compiler ? ['\u200b', '-!'] : ['\0', '!!'];
  const standIn = issuer && !issuer.includes('!') ? issuer.replace(/[?#]/g, `${escape}$&`) : 'list';
  const mayNeedEsm = defaults.esModule || query?.includes('esModule');
  return `${standIn}${marker}${mayNeedEsm ? '&esModule' : ''}!=!${prefix}${laterLoaders}${loader}!${resource}`;
}

/** Makes `load![./a, ./b]` resolve. Its options are the defaults for every list and manifest. */
export class LoadPlugin {
  constructor(private readonly options: Options = {}) {
    validateOptions(schema, options);
  }

  apply(compiler: Compiler): void {
    compiler.options.loader = {
      ...compiler.options.loader,
      xLoadOptions: this.options,
    } satisfies PluginContext;
    compiler.options.module.rules.push(...listRules);
    compiler.hooks.normalModuleFactory.tap(name, ({ hooks }) => {
      hooks.beforeResolve.tap(name, (data) => {
        if (data.request.includes('!')) data.request = rewriteRequest(compiler, this.options, data);
      });
      // A list has no file, so it borrows the folder from which its entries resolve.
      hooks.afterResolve.tap(name, ({ createData, context }) => {
        if (createData?.resource && readBracketResource(createData.resource))
          createData.context = context;
      });
    });
  }
}
