import { applyEdits, orderEdits, type Edit } from '@x/css-syntax/edits';
import { cssUrl } from '@x/css-syntax/escapes';
import type { ImportRule, Span } from '@x/css-syntax/findings';
import { textWithoutComments } from '@x/css-syntax/tokens';
import { percentDecoded } from '@x/loader-kit/common/paths';
import { hostConfig } from '@x/loader-kit/host/config';
import { howToSilence, isExternal, resolveUrl, stylesheetResolving } from './requests';
import { routeTo, type Route } from '../links/loader-chains';
import type { Conditions } from '../runtime/sheet';
import type { Stylesheet } from '../read/stylesheet';

/** What comes before the sheet's own rules: `@layer` statements, an import that stays one, or a bundled file. */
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

/** Gives a function from a span to its text, with scoped names and imported values written in. */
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

/** Gives nothing for a rule that stays in the text, and no import for one that is only removed. */
async function importFor(
  sheet: Stylesheet,
  rule: ImportRule,
  conditions: Conditions,
): Promise<Import[] | undefined> {
  const { loader, settings } = sheet;
  const { import: option = true } = settings.options;
  const { url, start } = rule;
  if (!option) return undefined;
  const { media, supports, layer } = conditions;
  if (
    option !== true &&
    option.filter &&
    !option.filter(percentDecoded(url), media, loader.resourcePath, supports, layer)
  )
    return undefined;
  if (rule.late)
    sheet.warn(
      start,
      'A browser ignores an @import after other rules. It is bundled all the same, ahead of them. Move it to the top.',
    );

  if (!rule.ignored && /^https?:/i.test(url) && hostConfig(loader).fetchesUrls)
    return [{ conditions, route: await routeTo(loader, settings, url, '', false) }];
  if (!rule.ignored && !isExternal(url)) {
    const found = await resolveUrl(loader, stylesheetResolving, loader.context, url);
    if (found)
      return found.resource
        ? [
            {
              conditions,
              route: await routeTo(loader, settings, found.resource, found.loaders, false),
            },
          ]
        : [];
    if (!url.startsWith('/')) {
      sheet.error(
        start,
        `Can't resolve "${url}". Correct the path, or install the package that has it. ${howToSilence('import')}`,
      );
      return [];
    }
    sheet.warn(start, `Can't resolve "${url}", so it stays an @import. ${howToSilence('import')}`);
  }
  if (settings.exportType === 'css-style-sheet')
    sheet.warn(
      start,
      `A constructed stylesheet ignores @import, so "${url}" will not load. Add a <link> for it.`,
    );
  return [{ conditions, url: cssUrl(url) }];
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
