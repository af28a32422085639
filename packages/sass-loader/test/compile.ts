import path from 'node:path';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { repository, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';

/** Builds each `[file, options]` in one build, with the alias `@ui`. */
export async function compile(files, entries, config = {}) {
  const project = files.root ? files : createProject(files);
  const cases = entries.map(([file, options]) => ({ file, loader: '@x/sass-loader', options }));
  const { outcomes, build } = await compileCases(project, cases, {
    resolve: { alias: { '@ui': project.path('ui') } },
    ...config,
  });
  const headlines = build.warnings.map((warning) => warning.split('\n')[1]).sort();
  return {
    project,
    build,
    outcomes,
    headlines,
    results: outcomes.map(({ css, error }) => error ?? squeeze(css)),
  };
}

/** The path of the package that stands in for a major of `sass-loader`. */
export const standIn = (major) =>
  path.join(repository, `packages/stand-ins/generated/sass-loader-${major}/dist/cjs.js`);

export const peerOf = (major) => (major === 16 ? 'sass-loader' : `sass-loader${major}`);

/** Each case's warnings, without webpack's own line, from the module that has them. */
export function warningsByCase({ stats }, count) {
  const modules = [...stats.compilation.modules];
  return Array.from({ length: count }, (_, index) => {
    const module = modules.find(({ resource }) => resource?.endsWith(`?case=${index}.`));
    const warnings = [...(module.getWarnings() ?? [])];
    return warnings.map(({ message }) => message.replace(/^Module .*\n/, ''));
  });
}

/** Sass, with a count of its runs. */
export function counting(name) {
  const sass = requireTool(name);
  const counted = { ...sass, runs: 0 };
  counted.compileString = (...values) => (counted.runs++, sass.compileString(...values));
  counted.initAsyncCompiler = async () => {
    const compiler = await sass.initAsyncCompiler();
    const run = compiler.compileStringAsync.bind(compiler);
    return Object.assign(compiler, {
      compileStringAsync: (...values) => (counted.runs++, run(...values)),
    });
  };
  return counted;
}

// Entries share a run only if what they share is most of their text.
export const bulk = `// ${'x'.repeat(2000)}\n`;
