import { isQuote } from '@x/css-syntax/characters';
import type { Edit } from '@x/css-syntax/edits';
import { cssIdentifier, cssString } from '@x/css-syntax/escapes';
import type { Name } from '@x/css-syntax/findings';
import type { Stylesheet } from '../read/stylesheet';
import { classNamer } from './class-names';

export interface ScopedName {
  generated: string;
  /** Where the file first has it. */
  offset: number;
  local: boolean;
}

export interface Scope {
  edits: Edit[];
  /** What the file exports, by the name as written. */
  names: Map<string, ScopedName>;
}

/** Gives the test for whether a name is local. A use follows what the file defines, so that the two agree. */
function localityTest(names: Name[]): (name: Name) => boolean {
  const defined = new Set<string>();
  for (const { kind, local, value } of names) {
    if (kind === 'keyframes' || kind === 'transition') defined.add(`${kind} ${local} ${value}`);
  }
  return ({ kind, local, explicit, value }) => {
    if (kind === 'transition-class') return defined.has(`transition true ${value}`);
    if (explicit || (kind !== 'animation' && kind !== 'hint')) return local;
    const definedLocally = defined.has(`keyframes true ${value}`);
    if (definedLocally !== defined.has(`keyframes false ${value}`)) return definedLocally;
    return local && (definedLocally || kind === 'animation');
  };
}

/** Escapes in the local part stay as the user wrote them. */
function spell(generated: string, css: string, { start, end, value }: Name): string {
  if (isQuote(css.charCodeAt(start))) return cssString(generated);
  const at = end - start === value.length ? -1 : generated.indexOf(value);
  if (at < 0) return cssIdentifier(generated);
  const after = cssIdentifier(`_${generated.slice(at + value.length)}`).slice(1);
  const written = css.slice(start, end);
  // Without a space, a closing hexadecimal escape would take in what follows it.
  return (
    cssIdentifier(generated.slice(0, at)) +
    written +
    (after && /\\[\da-f]{1,6}$/i.test(written) ? ' ' : '') +
    after
  );
}

/** Gives each local class, id and keyframes name its name in the page. */
export function scopeNames(sheet: Stylesheet): Scope {
  const { loader, css, found, settings } = sheet;
  const scope: Scope = { edits: [], names: new Map() };
  if (found.names.length === 0) return scope;
  const generate = classNamer(loader, settings.modules);
  const isLocal = localityTest(found.names);
  const imported = new Set(found.words.map(({ start }) => start));

  for (const name of found.names) {
    const { start, end, value } = name;
    if (imported.has(start)) continue;
    let scoped = scope.names.get(value);
    if (isLocal(name)) {
      if (!scoped?.local)
        scope.names.set(
          value,
          (scoped = { generated: generate(value), offset: start, local: true }),
        );
      scope.edits.push({ start, end, text: spell(scoped.generated, css, name) });
    } else if (!scoped && name.kind === 'selector' && settings.modules.exportGlobals) {
      scope.names.set(value, { generated: value, offset: start, local: false });
    }
  }
  return scope;
}
