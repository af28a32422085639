// Where the user wants the timing table, if anywhere.
import fs from 'node:fs';
import type { Compilation, Compiler } from 'webpack';
import { isObject } from '../common/schema';
import { formatTable, type TimingReport } from './table';

export type Output = (report: TimingReport, compilation: Compilation) => void;

/** A filter for any of these names switches the whole table on. */
const loggerNames = [
  '@x/loaders',
  '@x/style-rules',
  ...['postcss', 'sass', 'less', 'stylus', 'css'].map((name) => `@x/${name}-loader`),
];

/** Reads a filter as webpack does: a string stands for whole parts of a path, after a slash. */
function accepts(filter: unknown, name: string): boolean {
  if (Array.isArray(filter)) return filter.some((each) => accepts(each, name));
  if (typeof filter === 'string') return `${name}/`.includes(`/${filter}/`);
  if (typeof filter === 'function') return Boolean(filter(name));
  return filter instanceof RegExp ? name.search(filter) >= 0 : filter === true;
}

function nameAcceptedBy(filter: unknown): string | undefined {
  const asPaths = loggerNames.map((name) => `node_modules/${name}`);
  return [...loggerNames, ...asPaths].find((name) => accepts(filter, name));
}

/** `X_LOADERS_TIMING` is `true` to print the table, or a file that gets a line of JSON a build. */
function environmentOutput(): Output | undefined {
  const setting = process.env.X_LOADERS_TIMING;
  if (!setting || setting === 'false' || setting === '0') return undefined;
  if (setting === 'true' || setting === '1') return (report) => console.error(formatTable(report));
  return (report) => {
    const line = JSON.stringify({ ...report, table: formatTable(report) });
    fs.appendFileSync(setting, `${line}\n`);
  };
}

export function outputsOf(compiler: Compiler): Output[] {
  const { stats, infrastructureLogging } = compiler.options;
  const inStats = nameAcceptedBy(isObject(stats) && stats.loggingDebug);
  const inTerminal = nameAcceptedBy(infrastructureLogging?.debug);
  const outputs: (Output | undefined)[] = [environmentOutput()];
  if (inStats) {
    outputs.push((report, compilation) => compilation.getLogger(inStats).info(formatTable(report)));
  }
  if (inTerminal) {
    outputs.push((report) =>
      compiler.getInfrastructureLogger(inTerminal).info(formatTable(report)),
    );
  }
  return outputs.filter((output) => output !== undefined);
}
