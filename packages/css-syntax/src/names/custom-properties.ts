import type { Span } from '../findings';
import type { ScanState } from '../statements/scan-state';

/** Reports the names in a value of one grammar. */
export type ValueReader = (state: ScanState, value: Span, local: boolean) => void;

interface Definition {
  name: string;
  value: Span;
  local: boolean;
}

/**
 * Nothing in `--area: main` says that `main` is a name. Only `grid-area: var(--area)` does, and it
 * may come later. So the values of custom properties are read last, each as its uses demand.
 */
export class CustomProperties {
  private readonly definitions: Definition[] = [];
  private readonly uses: { name: string; reader: ValueReader }[] = [];

  define(name: string, value: Span, local: boolean): void {
    this.definitions.push({ name, value, local });
  }

  use(name: string, reader: ValueReader): void {
    this.uses.push({ name, reader });
  }

  readUsedValues(state: ScanState): void {
    if (this.uses.length === 0) return;
    const byName = new Map<string, { definitions: Definition[]; readers: Set<ValueReader> }>();
    for (const definition of this.definitions) {
      const property = byName.get(definition.name) ?? { definitions: [], readers: new Set() };
      property.definitions.push(definition);
      byName.set(definition.name, property);
    }
    // The list grows as one property turns out to use another.
    for (const { name, reader } of this.uses) {
      const property = byName.get(name);
      if (!property || property.readers.has(reader)) continue;
      property.readers.add(reader);
      for (const { value, local } of property.definitions) reader(state, value, local);
    }
  }
}
