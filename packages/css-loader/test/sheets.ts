import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';

export const prefixed = { localIdentName: 'H_[local]' };

/** Builds the first of `files` through the CSS loader alone, and runs the bundle. */
export async function buildSheet(
  files,
  options: any = { modules: { ...prefixed, auto: true } },
  config: any = {},
  host = undefined,
) {
  const project = createProject({
    ...files,
    'index.js': `export * as sheet from ${JSON.stringify(`./${Object.keys(files)[0]}`)};`,
  });
  const rules = [{ test: /\.css$/, loader: '@x/css-loader', options }, ...(config.rules ?? [])];
  const { rules: _, ...rest } = config;
  const result = await build(
    project,
    {
      module: { rules },
      ...rest,
      output: { assetModuleFilename: '[path][name][ext][query]', ...rest.output },
    },
    host,
  );
  const { errors, warnings, assets } = result;
  if (errors.length > 0) return { project, result, errors, warnings, assets } as any;
  const { default: list, ...names } = result.execute<any>().sheet;
  return {
    project,
    result,
    errors,
    warnings,
    assets,
    list,
    css: String(list),
    names: list?.locals ?? names,
  };
}

/** One CSS Module, with `H_` before each local name. */
export function buildModule(css, others = {}, modules = {}) {
  return buildSheet(
    { 'a.module.css': css, ...others },
    { modules: { ...prefixed, auto: true, ...modules } },
  );
}

export const styleChain = (style = {}, css: any = { modules: { ...prefixed, auto: true } }) => [
  { loader: '@x/style-loader', options: style },
  { loader: '@x/css-loader', options: css },
];
