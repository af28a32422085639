import path from 'node:path';
import type { Compiler, ResolveData, RuleSetRule } from 'webpack';
import { validateOptions } from '@x/loader-kit/common/options';
import { escapeRequestPath, fileOfResolved, relativePath } from '@x/loader-kit/common/paths';
import { matchResourcePrefix } from '@x/loader-kit/host/inline-requests';
import { pluginSchema, type Options, type PluginContext, type PluginOptions } from '../options';
import { writeDeclarations } from '../types/write';
import { readBracketResource, writeBracketResource } from './bracket-request';

const name = 'LoadPlugin';
const defaultDeclarationFile = 'load-requests.d.ts';

/** Its groups are the inline loaders in front, our query, and the list. */
const bracketForm =
  /^(?:-?!!?)?((?:[^!]+!)*?)(?:@x\/(?:loaders\/)?load-loader|load)(\?.*?)?!\s*(\[.*)$/s;
/** Its group is all that stands before the short name `load`. */
const manifestForm = /^((?:-?!!?)?(?:[^!]+!)*?)load(?=(?:\?[^!]*)?!)/;

// A rule's `issuer` condition should see the file that wrote the list, so a list is matched under
// its importer's name. It then gets the importer's settings too. This query marks a list, and
// these rules undo the settings that do not suit generated code.
const marker = '?x-load-list';
const listRules: RuleSetRule[] = [
  {
    resourceQuery: /^\?x-load-list/,
    type: 'javascript/auto',
    sideEffects: true,
    resolve: { byDependency: { esm: { fullySpecified: false } } },
  },
  // Rspack's hooks do not tell `import` from `require`. Its rules do, and the loader sees the type.
  { resourceQuery: /^\?x-load-list$/, dependency: { not: 'esm' }, type: 'javascript/dynamic' },
];

function rewriteRequest(compiler: Compiler, defaults: Options, data: ResolveData): string {
  const { request, context, contextInfo, dependencyType } = data;
  // The plugin is bundled with the loader, whatever name the package is installed under.
  const loader = escapeRequestPath(__filename);
  const [, laterLoaders, query, list] = bracketForm.exec(request) ?? [];
  if (!list) return request.replace(manifestForm, (_, before) => before + loader);

  const issuer = fileOfResolved(contextInfo.issuer ?? '');
  const isRequired = Boolean(dependencyType) && dependencyType !== 'esm';
  const resource = writeBracketResource({
    list,
    folder: relativePath(compiler.context, context),
    importer: issuer ? relativePath(compiler.context, issuer) : undefined,
    query,
    commonJs: isRequired || undefined,
  });
  const matchedFile = issuer && !issuer.includes('!') ? issuer : 'list';
  const mayNeedEsm = defaults.esModule || query?.includes('esModule');
  const matchedQuery = mayNeedEsm ? `${marker}&esModule` : marker;
  const prefix = matchResourcePrefix(compiler, matchedFile, matchedQuery);
  return `${prefix}${laterLoaders}${loader}!${resource}`;
}

function declarationFileOf(compiler: Compiler, dts: PluginOptions['dts']): string | undefined {
  if (!dts) return undefined;
  return path.resolve(compiler.context, dts === true ? defaultDeclarationFile : dts);
}

/** Makes `load![./a, ./b]` resolve. Its options are the defaults for every list and manifest. */
export class LoadPlugin {
  constructor(private readonly options: PluginOptions = {}) {
    validateOptions(pluginSchema, options);
  }

  apply(compiler: Compiler): void {
    const { dts, ...defaults } = this.options;
    const declarationFile = declarationFileOf(compiler, dts);
    const context: PluginContext = { xLoadOptions: defaults, xLoadDeclarations: declarationFile };
    compiler.options.loader = { ...compiler.options.loader, ...context };
    compiler.options.module.rules.push(...listRules);

    compiler.hooks.normalModuleFactory.tap(name, ({ hooks }) => {
      hooks.beforeResolve.tap(name, (data) => {
        if (data.request.includes('!')) data.request = rewriteRequest(compiler, defaults, data);
      });
      // A list has no file, so it borrows the folder from which its entries resolve.
      hooks.afterResolve.tap(name, ({ createData, context: folder }) => {
        const isList = createData?.resource && readBracketResource(createData.resource);
        if (isList) createData.context = folder;
      });
    });

    if (!declarationFile) return;
    compiler.hooks.thisCompilation.tap(name, (compilation) => {
      compilation.hooks.finishModules.tap(name, (modules) => {
        writeDeclarations(compilation, modules, declarationFile);
      });
    });
  }
}
