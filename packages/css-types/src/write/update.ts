import fs from 'node:fs';
import path from 'node:path';
import { relativePath } from '@x/loader-kit/common/paths';
import {
  conflictAt,
  holdsText,
  removeDeclarations,
  writeDeclarations,
} from '@x/loader-kit/hand-over/declarations';
import { emptyOutcome, type Outcome } from '../compile/outcome';
import type { Config } from '../compile/webpack-config';
import { compileWithConfig, declarationFoldersOf } from '../compile/with-config';
import { compileWithoutConfig } from '../compile/without-config';
import type { Inputs } from '../find/inputs';
import type { Options } from '../options';
import { findLeftovers, type Leftover, type Mirror } from './leftovers';
import { Progress } from './progress';

const isNamedAsModule = (file: string): boolean => /\.(?:modules?|icss)\.\w+$/i.test(file);
const isSassPartial = (file: string): boolean => /^_.*\.s[ac]ss$/.test(path.basename(file));
const shown = (file: string): string => relativePath(process.cwd(), file);

/** A message may name only a partial, or no file at all. */
function printProblems({ stylesheet, errors, warnings }: Outcome): void {
  for (const warning of warnings) console.error(`Warning in ${shown(stylesheet)}\n${warning}\n`);
  for (const error of errors) console.error(`Error in ${shown(stylesheet)}\n${error}\n`);
}

/** Adds a warning where somebody else's file is in the way. */
function mayBeWritten({ declarations, warnings }: Outcome): boolean {
  const conflict = declarations && conflictAt(declarations.file, process.cwd());
  if (conflict) warnings.push(conflict);
  return !conflict;
}

function summary(modules: number, counts: Record<string, number>): string {
  const changes = Object.entries(counts).filter(([, count]) => count > 0);
  const details = changes.map(([what, count]) => `${count} ${what}`).join(', ');
  return `${modules} CSS Module${modules === 1 ? '' : 's'}: ${details || 'up to date'}.`;
}

/** Brings the declarations into line with the stylesheets, or with `--check` compares them. */
export class Updater {
  /** The latest outcome of each stylesheet. */
  outcomes = new Map<string, Outcome>();
  private readonly outDir: string | undefined;
  private readonly mirrors: Mirror[];

  constructor(
    private readonly options: Options,
    private readonly inputs: Inputs,
    private readonly configs: Config[],
  ) {
    this.outDir = options.outDir && path.resolve(options.outDir);
    this.mirrors = this.findMirrors();
  }

  /**
   * Gives whether all is well. After the first run, `isAffected` says which of the known
   * stylesheets have to be read again.
   */
  async update(isAffected?: (outcome: Outcome) => boolean): Promise<boolean> {
    const listing = this.inputs.list();
    const stylesheets = listing.stylesheets.filter((file) => this.mayBeModule(file));
    const known = this.outcomes;
    const due = stylesheets.filter((file) => !known.has(file) || isAffected?.(known.get(file)!));
    const fresh = await this.compile(due);
    this.outcomes = new Map(stylesheets.map((file) => [file, fresh.get(file) ?? known.get(file)!]));

    const leftovers = findLeftovers(this.inputs, listing.declarations, this.mirrors, this.outcomes);
    if (isAffected && due.length + leftovers.length === 0) return true;
    return this.finish([...fresh.values()], leftovers);
  }

  /** A config's rules may make any file a CSS Module. */
  private mayBeModule(file: string): boolean {
    return isNamedAsModule(file) || (this.configs.length > 0 && !isSassPartial(file));
  }

  private findMirrors(): Mirror[] {
    const { outDir, configs } = this;
    const named = configs.flatMap((config) =>
      declarationFoldersOf(config).map((folder) => ({ root: config.root, folder })),
    );
    return outDir ? [...named, { root: configs[0]?.root ?? process.cwd(), folder: outDir }] : named;
  }

  /** The first config that has a rule for a stylesheet decides. */
  private async compile(stylesheets: string[]): Promise<Map<string, Outcome>> {
    const outcomes = new Map(stylesheets.map((file) => [file, emptyOutcome(file)]));
    const progress = new Progress(stylesheets.length);
    const job = { outcomes, folder: this.outDir, tick: progress.tick };
    try {
      let left = stylesheets;
      for (const config of this.configs) left = await compileWithConfig(left, job, config);
      left = left.filter(isNamedAsModule);
      if (this.configs.length > 0) {
        const warning = 'No rule gives it a CSS loader, so defaults are used.';
        for (const file of left) outcomes.get(file)!.warnings.push(warning);
      }
      await compileWithoutConfig(left, job);
    } finally {
      progress.clear();
    }
    return outcomes;
  }

  private finish(fresh: Outcome[], leftovers: Leftover[]): boolean {
    const own = fresh.filter(mayBeWritten);
    const changes = this.options.check ? this.check(own, leftovers) : this.write(own, leftovers);
    for (const outcome of fresh) printProblems(outcome);

    const all = [...this.outcomes.values()];
    const failed = all.filter(({ errors }) => errors.length > 0).length;
    const modules = all.filter(({ errors, declarations }) => declarations || errors.length > 0);
    if (modules.length + leftovers.length === 0)
      console.log('No CSS Module was found. Without a --config, they are named like a.module.css.');
    else console.log(summary(modules.length, { ...changes, failed }));

    const isStale = this.options.check && Object.values(changes).some((count) => count > 0);
    if (isStale) console.log('Run x-css-types without --check to update the declarations.');
    return failed === 0 && !isStale;
  }

  private write(outcomes: Outcome[], leftovers: Leftover[]): Record<string, number> {
    let written = 0;
    for (const { declarations, errors } of outcomes) {
      try {
        if (declarations && writeDeclarations(declarations)) written++;
      } catch (error) {
        errors.push(`Its declarations cannot be written: ${(error as Error).message}`);
      }
    }
    for (const { file } of leftovers) removeDeclarations(file);
    return { written, removed: leftovers.length };
  }

  /** The maps are not compared. They change with each moved line, and `tsc` does not read them. */
  private check(outcomes: Outcome[], leftovers: Leftover[]): Record<string, number> {
    const counts = { missing: 0, stale: leftovers.length };
    for (const { declarations } of outcomes) {
      if (!declarations || holdsText(declarations.file, declarations.text)) continue;
      const state = fs.existsSync(declarations.file) ? 'stale' : 'missing';
      counts[state]++;
      console.error(`${shown(declarations.file)} is ${state}.`);
    }
    for (const { file, reason } of leftovers) console.error(`${shown(file)} is stale: ${reason}.`);
    return counts;
  }
}
