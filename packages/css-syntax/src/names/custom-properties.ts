// Nothing in `--area: main` says that `main` is a name. Only `grid-area: var(--area)` does, and it
// may come later. So the values of custom properties are read last, each as its uses demand.
import type { Name, Span } from '../findings';
import type { PropertyValue, ScanState, ValueReader } from '../statements/scan-state';
import { componentsOf, splitAt } from './components';
import { findPropertyReaders, type PropertyReaders } from './property-readers';

interface Property {
  values: PropertyValue[];
  /** What `style()` queries compare it with. These are renamed along with its values. */
  compared: Span[];
  readers: Set<ValueReader>;
  /** The names that the readers have found in its values. */
  names: Name[];
}

function propertiesOf(values: PropertyValue[]): Map<string, Property> {
  const properties = new Map<string, Property>();
  for (const value of values) {
    if (!properties.has(value.name))
      properties.set(value.name, { values: [], compared: [], readers: new Set(), names: [] });
    properties.get(value.name)!.values.push(value);
  }
  return properties;
}

function readProperty(state: ScanState, property: Property, reader: ValueReader): void {
  const { names } = state.found;
  const first = names.length;
  for (const { value, local } of property.values) reader(state, value, local);
  for (const name of names.slice(first)) property.names.push(name);
  for (const value of property.compared) reader(state, value, property.values[0].local);
}

/**
 * The properties whose value also reaches a place where no name is scoped, as in
 * `font-family: var(--effect)`, be it by way of other properties.
 */
function readAsText(
  { propertyValues: values, propertyUses }: ScanState,
  properties: Map<string, Property>,
  reads: PropertyReaders['reads'],
): Set<string> {
  const scopedReads = new Set(propertyUses.map(({ offset }) => offset));
  const asText = new Set<string>();
  /** For each property, those that its values read. */
  const sources = new Map([...properties.keys()].map((name) => [name, [] as string[]]));
  // Both lists are in the order of the file.
  let next = 0;
  for (const { name, offset } of reads) {
    while (next < values.length && values[next].value.end <= offset) next++;
    const holder = values[next]?.value.start <= offset ? values[next].name : undefined;
    if (holder) sources.get(holder)!.push(name);
    const isSeen = !holder || properties.get(holder)!.compared.length > 0;
    if (isSeen && !scopedReads.has(offset)) asText.add(name);
  }
  // The loop also visits what it adds.
  for (const name of asText) for (const source of sources.get(name) ?? []) asText.add(source);
  return asText;
}

/** In `@function --pick(--effect: spin)`, the default `spin` is a value of `--effect`. */
export function noteParameterDefaults(state: ScanState, prelude: Span, local: boolean): void {
  const { css } = state;
  const [head] = componentsOf(css, prelude);
  if (!head?.inside) return;
  for (const parameter of splitAt(css, head.inside, ',')) {
    const [declared, value] = splitAt(css, parameter, ':');
    const [name] = componentsOf(css, declared);
    if (name && value)
      state.propertyValues.push({ name: css.slice(name.start, name.end), value, local });
  }
}

export function readCustomProperties(state: ScanState): void {
  const { css, propertyUses, propertyValues } = state;
  if (propertyUses.length === 0) return;
  const properties = propertiesOf(propertyValues);
  // The search reads the whole file again, so it waits until something depends on it.
  let found = /style\(/i.test(css) ? findPropertyReaders(css) : undefined;
  for (const { name, value } of found?.queries ?? []) properties.get(name)?.compared.push(value);

  // The list grows as one property turns out to use another.
  for (const { name, reader } of propertyUses) {
    const property = properties.get(name);
    if (!property || property.readers.has(reader)) continue;
    property.readers.add(reader);
    readProperty(state, property, reader);
  }

  if (![...properties.values()].some(({ names }) => names.length > 0)) return;
  found ??= findPropertyReaders(css);
  for (const property of readAsText(state, properties, found.reads))
    for (const name of properties.get(property)?.names ?? []) name.pinned = true;
}
