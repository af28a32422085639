import { createProject } from '@x/harness/project';
import { runChain } from '@x/harness/run-chain';

export const loader = '@x/replace-loader';

let project;

/** Runs the loader on `source` through loader-runner. */
export function replace(source, options, context = {}, name = loader) {
  project ??= createProject();
  project.write({ 'a.txt': source });
  return runChain(project, 'a.txt', [{ loader: name, options }], {
    getOptions: () => options,
    ...context,
  });
}

/** The result's text, or its errors. */
export async function replaced(source, options) {
  const { code, errors } = await replace(source, options);
  return errors.length > 0 ? errors : code;
}
