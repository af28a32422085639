// With Sass's `NodePackageImporter` in the options, that importer decides where a `pkg:` URL leads.
// A shared run serves the files that the loader has found, so Sass is asked whether it agrees.
import { pathToFileURL } from 'node:url';
import type { Importer } from 'sass';
import { remember } from '@x/loader-kit/common/remember';
import { oncePerCompilation } from '@x/loader-kit/host/context';
import { callSass, type ModernOptions } from '../compile/call-sass';
import { isSassError } from '../compile/errors';
import type { Task } from '../prepare/task';
import { packageFolderOf } from '../resolve/package-folders';
import type { Link, Plan } from './plan';

/**
 * Sass has no function that resolves a URL. So this compiles a stylesheet that claims to be the
 * expected file, and that loads the rule. If the rule leads back there, Sass stops at once with a
 * complaint about a loop, and has evaluated nothing.
 */
async function leadsToExpectedFile(task: Task, importer: string, link: Link): Promise<boolean> {
  const importerUrl = pathToFileURL(importer);
  const rule = link.fromImport ? `@import "${link.request}"` : `@use "${link.request}" as m`;
  const givingRule: Importer<'sync'> = {
    canonicalize: (url) => (url === 'x-loader:rule' ? importerUrl : null),
    load: () => ({ contents: rule, syntax: 'scss' }),
  };
  const options = {
    url: pathToFileURL(link.file),
    importers: [givingRule, ...task.settings.importers],
    logger: task.sass.Logger.silent,
  };
  try {
    await callSass(task, '@use "x-loader:rule" as m', options as ModernOptions);
    return false;
  } catch (error) {
    if (!isSassError(error)) throw error;
    const isAtRule = String(error.span?.url) === importerUrl.href;
    return isAtRule && error.sassMessage.includes('is already being loaded');
  }
}

function confirm(task: Task, importer: string, link: Link): Promise<boolean> {
  const { job } = task;
  const answers = oncePerCompilation(
    job.loader,
    confirm,
    () => new Map<string, Promise<boolean>>(),
  );
  // The importing file matters only for which copy of the package is found.
  const from = packageFolderOf(job, link.request, importer) ?? importer;
  const key = [from, link.request, link.fromImport, link.file].join('\0');
  return remember(answers, key, () => leadsToExpectedFile(task, importer, link));
}

export async function sassConfirmsPackageUrls(plans: Plan[]): Promise<boolean> {
  const pending: Promise<boolean>[] = [];
  for (const { task, files } of plans) {
    if (!task.search.hasPackageImporter) continue;
    for (const [importer, { links }] of files) {
      const packageLinks = links.filter(({ request }) => request.startsWith('pkg:'));
      pending.push(...packageLinks.map((link) => confirm(task, importer, link)));
    }
  }
  return (await Promise.all(pending)).every(Boolean);
}
