// Keeps a loader under our own name from failing in silence where an older major is expected.
import { Diagnostic } from '../common/diagnostics';
import { optionsReader } from '../common/options';
import { remember } from '../common/remember';
import { conforms } from '../common/schema';
import { hostOptionsOf } from '../host/build';
import type { Loader } from '../host/context';
import { frameworksOn, type Framework } from './frameworks';
import { translator, type MajorTable, type Reader } from './table';

export interface PairedOptions {
  /** Set where a framework expects another major. It says so, and how to mend the install. */
  pairingNotice?: string;
}

function howToSwitch(peer: string, major: number): string {
  const override = `"${peer}": "npm:@x/${peer}-${major}"`;
  return `Run x-switch (npx @x/switch), or use the override ${override}.`;
}

/** Newest first. */
function majorsOf({ majors }: MajorTable<unknown>): number[] {
  return Object.keys(majors).map(Number).reverse();
}

function isAliased(loader: Loader, peer: string): boolean {
  const { alias = {} } = hostOptionsOf(loader).resolveLoader ?? {};
  const names = Array.isArray(alias) ? alias.map(({ name }) => name) : Object.keys(alias);
  return names.includes(peer) || names.includes(`${peer}$`);
}

/** The newest major in the framework's range, which is the one that it would install. */
function wantedBy({ range }: Framework, table: MajorTable<unknown>): number | undefined {
  const { validRange, intersects } = require('semver') as typeof import('semver');
  if (!validRange(range)) return undefined;
  return majorsOf(table).find((major) => intersects(range, `${major}.x`));
}

/** Reads options as the major that the frameworks want. Nothing if that is the current one. */
function frameworkReader<Options extends PairedOptions>(
  table: MajorTable<Options>,
  frameworks: Framework[],
  readOwn: Reader<Options>,
): Reader<Options> | undefined {
  const { peer, current, majors } = table;
  const wanted = frameworks.map((framework) => wantedBy(framework, table) ?? current);
  const major = Math.min(current, ...wanted);
  if (major === current) return undefined;

  const { name } = frameworks[wanted.indexOf(major)];
  const problem = `${name} is written for ${peer} ${major}, but gets @x/${peer}`;
  const advice = howToSwitch(peer, major);
  const noted = new WeakMap<Options, Options>();
  const withNotice = (options: Options, actsAs: number): Options => {
    const pairingNotice = `${problem}, which acts as version ${actsAs} here. ${advice}`;
    return remember(noted, options, () => ({ ...options, pairingNotice }));
  };
  // Nothing tells which of two frameworks wrote a rule.
  if (new Set(wanted).size > 1) return (loader) => withNotice(readOwn(loader), current);

  const readOlder = optionsReader(majors[major].schema);
  const translate = translator(majors[major]);
  return (loader) => {
    try {
      return withNotice(translate(readOlder(loader)), major);
    } catch {
      // The user has rewritten the framework's options for us, or they are wrong for both.
      return readOwn(loader);
    }
  };
}

/** Adds to an options error which stand-in would take these options. */
function withAdvice<Options>(table: MajorTable<Options>, read: Reader<Options>): Reader<Options> {
  const { peer, majors } = table;
  return (loader) => {
    try {
      return read(loader);
    } catch (error) {
      const { query } = loader;
      const major = majorsOf(table).find((each) => conforms(majors[each].schema, query));
      if (major === undefined) throw error;
      const cause = `These options are those of ${peer} ${major}, which has a stand-in.`;
      throw new Diagnostic(`${(error as Error).message}\n${cause} ${howToSwitch(peer, major)}`);
    }
  };
}

/** The options reader for our own name. `readCurrent` serves wherever no framework differs. */
export function pairedReader<Options extends PairedOptions>(
  table: MajorTable<Options>,
  readCurrent: Reader<Options>,
): Reader<Options> {
  const readOwn = withAdvice(table, readCurrent);
  const readers = new WeakMap<Framework[], Reader<Options>>();
  return (loader) => {
    if (!loader.rootContext) return readOwn(loader);
    const aliased = isAliased(loader as Loader, table.peer);
    const frameworks = frameworksOn(table.peer, loader.rootContext, aliased);
    const choose = (): Reader<Options> => frameworkReader(table, frameworks, readOwn) ?? readOwn;
    return remember(readers, frameworks, choose)(loader);
  };
}
