// The names of query containers, per CSS Conditional Rules 5.
import type { ValueReader } from '../statements/scan-state';
import { nameListReader } from './name-lists';

const keywords = 'none and not or';

const readContainerNames = nameListReader({
  kind: 'container',
  role: 'definition',
  keywords,
  endsAtSlash: true,
});

export const containerProperties: Record<string, ValueReader> = {
  container: readContainerNames,
  'container-name': readContainerNames,
};

/** All else in the prelude of `@container` stands in brackets. */
export const readContainerQuery = nameListReader({ kind: 'container', role: 'use', keywords });
