import { applyEdits, orderEdits, type Edit } from '@x/css-syntax/edits';
import { cssString, cssUrl } from '@x/css-syntax/escapes';
import type { ImportRule, Span } from '@x/css-syntax/findings';
import { textWithoutComments } from '@x/css-syntax/tokens';
import { percentDecoded } from '@x/loader-kit/common/paths';
import {
  howToMend,
  howToSilence,
  isExternal,
  isFetchedByHost,
  resolveUrl,
  stylesheetResolving,
} from './requests';
import { routeTo, type Route } from '../routes/loader-chains';
import type { Conditions } from '../runtime/sheet';
import type { Stylesheet } from '../read/stylesheet';

/** Goes before the sheet's own rules: `@layer` statements, an import that stays one, or a file. */
export interface Import {
  text?: string;
  url?: string;
  route?: Route;
  conditions?: Conditions;
}

export interface Imports {
  imports: Import[];
  /** Take the rules out of the sheet's own text. */
  edits: Edit[];
}

/** Gives a function from a span to its text, with scoped names and imported values in it. */
function spanReader({ css, found }: Stylesheet, edits: Edit[]): (span: Span) => string {
  const limit = found.imports[found.imports.length - 1].end;
  const early = orderEdits(
    [...edits, ...found.rewrites].filter(({ end }) => end <= limit).map((edit) => ({ ...edit })),
  );
  return ({ start, end }) => {
    const text = applyEdits(
      css,
      early.filter((edit) => edit.start >= start && edit.end <= end),
      start,
      end,
    );
    return textWithoutComments(text, 0, text.length);
  };
}

function conditionsOf(
  { layer, supports, scope, media }: ImportRule,
  read: (span: Span) => string,
): Conditions {
  return {
    layer: layer && read(layer),
    supports: supports && read(supports),
    scope: scope && read(scope),
    media: media && read(media),
  };
}

function isWanted({ loader, settings }: Stylesheet, url: string, conditions: Conditions): boolean {
  const { import: option = true } = settings.options;
  if (typeof option === 'boolean') return option;
  if (!option.filter) return true;
  const { media, supports, layer } = conditions;
  return option.filter(percentDecoded(url), media, loader.resourcePath, supports, layer);
}

/** An import that the browser loads itself. */
function keptImport(sheet: Stylesheet, { url, modifiers, start }: ImportRule): Import {
  if (sheet.settings.exportType === 'css-style-sheet') {
    const problem = `A constructed stylesheet ignores @import, so "${url}" will not load.`;
    sheet.warn(start, `${problem} Add a <link> for it.`);
  }
  return { url: modifiers ? `${cssString(url)} ${modifiers}` : cssUrl(url) };
}

/** Gives nothing for a rule that is only removed. */
async function targetOf(sheet: Stylesheet, rule: ImportRule): Promise<Import | undefined> {
  const { loader, settings } = sheet;
  const { url, start, ignored } = rule;
  const bundled = async (resource: string, loaders = ''): Promise<Import> => ({
    route: await routeTo(loader, settings, resource, loaders, false),
  });
  if (!ignored && isFetchedByHost(loader, url)) return bundled(url);
  if (ignored || isExternal(url)) return keptImport(sheet, rule);

  const found = await resolveUrl(loader, stylesheetResolving, loader.context, url);
  if (found) return found.resource ? bundled(found.resource, found.loaders) : undefined;
  const problem = `Can't resolve "${url}"`;
  if (/^[/#]/.test(url) || rule.mayBeMissing) {
    sheet.warn(start, `${problem}, so it stays an @import. ${howToSilence('import')}`);
    return keptImport(sheet, rule);
  }
  sheet.error(start, `${problem}. ${howToMend} ${howToSilence('import')}`);
  return undefined;
}

const lateImport =
  'A browser ignores an @import after other rules. ' +
  'It is bundled all the same, ahead of them. Move it to the top.';

/** Gives nothing for a rule that stays in the text, and no import for one that is only removed. */
async function importFor(
  sheet: Stylesheet,
  rule: ImportRule,
  conditions: Conditions,
): Promise<Import[] | undefined> {
  if (!isWanted(sheet, rule.url, conditions)) return undefined;
  if (rule.late) sheet.warn(rule.start, lateImport);
  const target = await targetOf(sheet, rule);
  return target ? [{ ...target, conditions }] : [];
}

/** `edits` are those of CSS Modules, which may reach into a rule's conditions. */
export async function bundleImports(sheet: Stylesheet, edits: Edit[]): Promise<Imports> {
  const { imports: rules, leadingLayers } = sheet.found;
  if (rules.length === 0) return { imports: [], edits: [] };
  const read = spanReader(sheet, edits);
  const results = await Promise.all(
    rules.map((rule) => importFor(sheet, rule, conditionsOf(rule, read))),
  );
  const imports = results.flatMap((result) => result ?? []);
  const removed: Span[] = rules.filter((_, index) => results[index]);
  if (imports.length > 0 && leadingLayers.length > 0) {
    imports.unshift({ text: leadingLayers.map(read).join('\n') });
    removed.push(...leadingLayers);
  }
  return { imports, edits: removed.map(({ start, end }) => ({ start, end, text: '' })) };
}
