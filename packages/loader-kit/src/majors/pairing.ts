// An override can pair a framework that expects, say, css-loader 6 with `@x/css-loader`, which acts
// as 7. The build then fails on unknown options, or the page silently loses its class names. This
// reads the older major's options where it can, and tells the user which stand-in to install.
import { Diagnostic } from '../common/diagnostics';
import { optionsReader } from '../common/options';
import { remember } from '../common/remember';
import { conforms } from '../common/schema';
import { compilationOf, hostOptionsOf } from '../host/build';
import { oncePerCompilation, type Loader } from '../host/context';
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

function unlessInvalid<Options>(
  read: Reader<Options>,
  loader: Parameters<Reader<Options>>[0],
): Options | undefined {
  try {
    return read(loader);
  } catch {
    return undefined;
  }
}

/** Reads options for frameworks that want an older major. Nothing if they want the current one. */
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
    const older = unlessInvalid(readOlder, loader);
    // The user has rewritten the framework's options for us, or they are wrong for both.
    if (!older) return readOwn(loader);
    // Scripts may rely on what these options give under our own name, such as named exports.
    const own = unlessInvalid(readOwn, loader);
    return own ? withNotice(own, current) : withNotice(translate(older), major);
  };
}

/** Warns once a build. A missing export, which the pairing may cause, gets the advice as well. */
export function reportPairing(loader: Loader, notice: string): void {
  oncePerCompilation(loader, notice, () => {
    loader.emitWarning(new Diagnostic(notice));
    // From a cache, no loader would run to give the advice again.
    loader.cacheable(false);
    const compilation = compilationOf(loader);
    // A framework may show only the errors of a build that fails.
    compilation?.hooks?.seal.tap('@x/pairing', () => {
      for (const error of compilation.errors) {
        const isMissingExport = /export '.*' .*was not found/.test(error.message);
        if (isMissingExport && !error.message.includes(notice)) error.message += `\n${notice}`;
      }
    });
    return true;
  });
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
