import path from 'node:path';
import { compileCases, squeeze } from '@x/harness/compile-cases';
import { repository } from '@x/harness/locations';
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
  path.join(repository, `stand-ins/sass-loader-${major}/dist/cjs.js`);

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
