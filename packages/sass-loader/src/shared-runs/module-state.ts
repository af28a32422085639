// A module's mixin may assign to a variable of a module, as Foundation's `breakpoint` does. In a
// shared run, the next entry would see the new value. Values never change in Sass, so the variables
// are all the state there is: the run saves them once the modules are loaded, and puts them back
// after each entry.
//
// A variable may be private, so the code for this goes at the end of the file that assigns it.
// There its name means the same, and no line or column of the file moves.
import { toIndented } from '../prepare/indented-syntax';
import type { Sheet, Sheets } from './sheets';

/** The sheet, and all that it loads with `@import`, whose members become its own. */
function withImports(sheet: Sheet): Sheet[] {
  const reached = new Set([sheet]);
  for (const { targets } of reached)
    for (const target of targets) if (target.fromImport) reached.add(target.sheet);
  return [...reached];
}

function modulesBehind(prelude: Sheet[]): Sheet[] {
  const modules = new Set(prelude);
  for (const module of modules) {
    const targets = withImports(module).flatMap((sheet) => sheet.targets);
    for (const { fromImport, sheet } of targets) if (!fromImport) modules.add(sheet);
  }
  return [...modules];
}

/** Gives the sheet the mixins `<name>-save` and `<name>-restore`. */
function addStateMixins(sheet: Sheet, name: string): void {
  const variables = sheet.changedByCalls;
  const copyOf = (index: number): string => `$-${name}-${index}`;
  const declaring = variables.map((_, index) => `${copyOf(index)}: null;`);
  const saving = variables.map((variable, index) => `${copyOf(index)}: ${variable} !global;`);
  const restoring = variables.map((variable, index) => {
    // Sass refuses `!global` after a namespace.
    const flag = variable.startsWith('$') ? ' !global' : '';
    return `${variable}: ${copyOf(index)}${flag};`;
  });
  const code = `${declaring.join('')}
    @mixin ${name}-save { ${saving.join('')} }
    @mixin ${name}-restore { ${restoring.join('')} }`;
  if (sheet.syntax !== 'indented') sheet.text += `\n;${code}`;
  else sheet.text += `\n${toIndented(code, /^\t/m.test(sheet.text) ? '\t' : '  ')}`;
}

/**
 * A module that saves the prelude's variables when it is loaded, and has a mixin `restore` that
 * puts them back. Nothing, if no mixin or function of the prelude assigns to one.
 */
export function addStateKeeper(sheets: Sheets, file: string, prelude: Sheet[]): Sheet | undefined {
  const names = new Map<Sheet, string>();
  const used: Sheet[] = [];
  const mixins: string[] = [];
  for (const module of modulesBehind(prelude)) {
    const assigning = withImports(module).filter(({ changedByCalls }) => changedByCalls.length > 0);
    for (const sheet of assigning) {
      if (!names.has(sheet)) names.set(sheet, `x-loader-state${names.size}`);
      mixins.push(`m${used.length}.${names.get(sheet)}`);
    }
    if (assigning.length > 0) used.push(module);
  }
  if (used.length === 0) return undefined;

  for (const [sheet, name] of names) addStateMixins(sheet, name);
  const including = (action: string): string =>
    mixins.map((mixin) => `@include ${mixin}-${action};`).join('');
  return sheets.addLoading(
    file,
    '@use',
    used,
    `${including('save')} @mixin restore { ${including('restore')} }`,
  );
}
