// The object that stands for a stylesheet at run time: `Sheet` in `runtime/sheet.d.ts`.
import { objectLiteral, stringLiteral } from '@x/loader-kit/common/javascript';
import { fusedInjection, type SheetExpression } from '@x/loader-kit/hand-over/sheet';
import { compilerOf } from '@x/loader-kit/host/build';
import { consumerOf, formOf, writtenRequest } from '../routes/consumer';
import type { Route } from '../routes/loader-chains';
import type { ResolvedSheet } from './resolved-sheet';
import type { Stylesheet } from '../read/stylesheet';
import type { Import } from '../resolve/imports';
import { cssExpressions } from './expressions';
import type { Prelude } from './prelude';
import { keyFor, sheetKey } from '../read/sheet-key';

type Fields = Record<string, string | undefined | false>;

/** The fields that have an expression, as they stand between the braces of an object. */
function properties(fields: Fields): string {
  let code = '';
  for (const name in fields) if (fields[name]) code += `${code && ','}${name}:${fields[name]}`;
  return code;
}

function record(fields: Fields): string {
  return `{${properties(fields)}}`;
}

function array(expressions: string[]): string | false {
  return expressions.length > 0 && `[${expressions}]`;
}

export function sheetObject(
  sheet: Stylesheet,
  prelude: Prelude,
  resolved: ResolvedSheet,
): SheetExpression {
  const { loader } = sheet;
  const wholeModules: string[] = [];
  let hasParts = false;

  function linkExpression(route: Route, hasConditions = false): string {
    const form = formOf(sheet, route, hasConditions);
    const request = writtenRequest(loader, route, form);
    if (form === 'whole') {
      wholeModules.push(prelude.load(request));
      return stringLiteral(keyFor(loader, route.chain, route.resource));
    }
    hasParts = true;
    // A function, since in a cycle the other module has not run yet.
    const exports = prelude.esModule ? prelude.import(request) : prelude.load(request);
    return `function(){return ${exports}}`;
  }

  function importExpression({ text, url, route, conditions = {} }: Import): string {
    const given = Object.entries(conditions).filter(([, value]) => value !== undefined);
    const hasConditions = given.length > 0;
    const literals = given.map(([kind, value]) => [kind, stringLiteral(value)] as const);
    return record({
      text: text && stringLiteral(text),
      url: url && stringLiteral(url),
      file: route && linkExpression(route, hasConditions),
      conditions: hasConditions && objectLiteral(literals),
      apply: hasConditions && prelude.runtime('conditions'),
    });
  }

  const texts = cssExpressions(prelude, resolved.text!, resolved.map);
  const imports = array(resolved.imports.map(importExpression));
  const composes = array(resolved.composed.map((route) => linkExpression(route)));
  const injection = fusedInjection(loader);
  // Composed files that inject themselves come in the right order with no list.
  const needsList = injection && (imports || hasParts || (composes && injection.lazy));
  const isInChildCompiler = consumerOf(loader) === 'other' && compilerOf(loader)?.isChild?.();
  const own = properties({
    id: !injection && prelude.moduleId,
    key: stringLiteral(sheetKey(loader)),
    css: texts.css,
    map: texts.map,
  });
  const links = properties({
    hasLayers: resolved.hasLayers && 'true',
    namespaces: array(resolved.namespaces.map(stringLiteral)),
    imports,
    composes,
    // The values are returned because webpack drops an unused `require` in a package that is
    // marked as free of side effects.
    load: wholeModules.length > 0 && `function(){return[${wholeModules}]}`,
    list: needsList && prelude.runtime('list'),
    needsModuleIds: isInChildCompiler && 'true',
  });
  return { code: `{${own}${links && ','}${links}}`, textLength: '{'.length + own.length };
}
