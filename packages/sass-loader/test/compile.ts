import { compileCases, squeeze } from '@x/harness/compile-cases';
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
