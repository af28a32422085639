import type { Document, Documents } from '../files/documents';
import { newlineOf } from '../files/format';
import type { LockEntries } from '../files/record';
import { isReplacement } from '../plan/uses';
import type { Lockfile } from './lockfile';

/** An entry is a line of requests, such as `a@^1, "a@>=1":`, and the indented lines under it. */
const entryPattern = /^[^\s#].*:\r?\n(?: .*\r?\n?)+/gm;

const entriesOf = (lockfile: Document): string[] => lockfile.text.match(entryPattern) ?? [];
const headOf = (entry: string): string => entry.slice(0, entry.search(/:\r?\n/));
const requestsOf = (entry: string): string[] => headOf(entry).replaceAll('"', '').split(', ');

/** One of ours, from the registry or a tarball, that serves under another name. */
function isStandIn(entry: string): boolean {
  const asksForOurs = /^(?!@x\/).+@(?:npm:@x\/|file:.*\/x-[^/]*\.tgz$)/;
  return requestsOf(entry).some((request) => asksForOurs.test(request));
}

export function yarnClassicLockfile(documents: Documents): Lockfile {
  const lockfile = documents.open('yarn.lock');

  return {
    exists: lockfile.text !== '',

    release({ uses }) {
      const requests = uses.filter(isReplacement).map(({ name, spec }) => `${name}@${spec}`);
      const released: LockEntries = {};
      for (const entry of entriesOf(lockfile)) {
        const isReplaced = requestsOf(entry).some((request) => requests.includes(request));
        if (isReplaced && !isStandIn(entry)) released[headOf(entry)] = entry;
      }
      return released;
    },

    restore(released) {
      lockfile.text = lockfile.text.replace(entryPattern, (entry) =>
        isStandIn(entry) ? '' : entry,
      );
      const present = new Set(entriesOf(lockfile).flatMap(requestsOf));
      for (const entry of Object.values(released).map(String)) {
        const isMissing = !requestsOf(entry).some((request) => present.has(request));
        if (isMissing && lockfile.text) lockfile.text += newlineOf(lockfile.text) + entry;
      }
    },
  };
}
