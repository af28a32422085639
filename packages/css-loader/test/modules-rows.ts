import { build } from '@x/harness/build';
import { createProject } from '@x/harness/project';
import { prefixed } from './sheets';

/** Builds each text as a CSS Module of its own, all in one build. */
export async function buildEach(texts, modules = {}, others = {}) {
  const requires = texts.map((_, index) => `require("./${index}.module.css")`);
  const project = createProject({
    ...Object.fromEntries(texts.map((css, index) => [`${index}.module.css`, css])),
    'index.js': `module.exports = [${requires}];`,
    'i.png': 'image',
    'b.css': 'b {}',
    ...others,
  });
  const options = { modules: { ...prefixed, auto: true, ...modules } };
  const result = await build(project, {
    module: { rules: [{ test: /\.css$/, loader: '@x/css-loader', options }] },
    output: { assetModuleFilename: '[name][ext]' },
  });
  const { errors } = result;
  // The texts use the same names on purpose.
  const warnings = result.warnings.filter((warning) => !warning.includes('both become'));
  const exports = errors.length > 0 ? [] : result.execute<any[]>();
  const sheets = exports.map(({ default: list, ...names }) => ({
    css: String(list).trim(),
    names: list.locals ?? names,
  }));
  return { sheets, errors, warnings };
}
