// Finds the `@custom-media` and `@custom-selector` rules that a stylesheet takes from other files.
import fs from 'node:fs';
import path from 'node:path';
import { decodeStylesheet } from '@x/loader-kit/common/decode';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { rootOf, type Loader } from '@x/loader-kit/host/context';
import { loadLibrary } from '@x/lowering/libraries';
import type { AtRule, Postcss } from 'postcss';

const usesCustomName = /@media[^{;]*\(\s*--|[^:]:--[\w-]+[^;{}]*\{/i;
const importedUrl = /^(?:url\(\s*)?(?:"([^"]+)"|'([^']+)'|([^\s"')]+))/i;

const resolving = {
  dependencyType: 'css',
  conditionNames: ['style', '...'],
  mainFields: ['css', 'style', 'main', '...'],
  extensions: ['.css'],
  preferRelative: true,
};

/** A file that cannot be parsed has no rules here. Its own build reports the error. */
function topRulesOf(loader: Loader, css: string): AtRule[] {
  const postcss = loadLibrary<Postcss>('postcss', rootOf(loader));
  try {
    const { nodes } = postcss.parse(css, { map: { prev: false } });
    return nodes.filter((node) => node.type === 'atrule');
  } catch {
    return [];
  }
}

async function importedFile(loader: Loader, folder: string, rule: AtRule): Promise<string | false> {
  const [, ...spellings] = importedUrl.exec(rule.params) ?? [];
  const url = spellings.find(Boolean);
  if (!url || /^(?:[a-z]+:|\/\/)/i.test(url)) return false;
  const file = await loader
    .getResolve(resolving)(folder, url.replace(/^~/, ''))
    .catch(() => false as const);
  return file && file.replace(/\?.*/, '');
}

function sharedFile(loader: Loader, name: string): string {
  const file = path.resolve(rootOf(loader), name);
  if (fs.existsSync(file)) return file;
  loader.addMissingDependency(file);
  throw new Diagnostic(
    `The option "lower.definitions" of StylesPlugin names "${name}", but there is no such file. ` +
      "Correct the path. A relative path starts at webpack's context.",
  );
}

/** `sharedFiles` are those of the option `lower.definitions`, which count for every stylesheet. */
export async function definitionsFor(
  loader: Loader,
  css: string,
  sharedFiles: string[],
): Promise<string | undefined> {
  if (!usesCustomName.test(css)) return undefined;
  const seen = new Set([loader.resourcePath]);
  const definitions: string[] = [];

  async function readFile(file: string | false): Promise<void> {
    if (!file || seen.has(file)) return;
    seen.add(file);
    loader.addDependency(file);
    const text = decodeStylesheet(loader, await fs.promises.readFile(file), file);
    const rules = topRulesOf(loader, text);
    await readImports(rules, path.dirname(file));
    for (const rule of rules)
      if (/^custom-(?:media|selector)$/i.test(rule.name)) definitions.push(`${rule};`);
  }

  async function readImports(rules: AtRule[], folder: string): Promise<void> {
    for (const rule of rules)
      if (/^import$/i.test(rule.name)) await readFile(await importedFile(loader, folder, rule));
  }

  for (const file of sharedFiles) await readFile(sharedFile(loader, file));
  if (/@import/i.test(css)) await readImports(topRulesOf(loader, css), loader.context);
  return definitions.join('\n') || undefined;
}
