// Prints the result of `--verify`.
import type { Comparison } from '../verify/compare/builds';
import type { Difference } from '../verify/compare/difference';
import { table, type Report } from './report';

export interface Verdict extends Comparison {
  same: boolean;
  command: string;
  /** The `@x` packages that the second build had. */
  installed: string[];
  /** The loaders' table of where the second build's time went. */
  timings: string;
}

const shownOfEachKind = 10;

const headings: Record<Difference['kind'], string> = {
  error: 'Errors',
  'not-compared': 'Not compared',
  package: 'Locked packages',
  css: 'CSS',
  'class-name': 'Class names in scripts',
  file: 'Files',
  warning: 'Warnings',
};

const counted = (count: number, noun: string): string =>
  `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;

/** Cuts a long value around the place where it first differs from the other. */
function excerpt(value: string | undefined, other = ''): string {
  if (value === undefined) return '(none)';
  if (value.length <= 160) return value;
  const firstDifference = value.split('').findIndex((letter, index) => letter !== other[index]);
  const start = Math.max(0, firstDifference - 40);
  const end = start + 160;
  return (start > 0 ? '…' : '') + value.slice(start, end) + (end < value.length ? '…' : '');
}

function valueLines({ kind, property, before, after }: Difference): string[] {
  if (kind === 'error') return after!.split('\n').slice(0, 30);
  if (kind === 'warning') return after!.split('\n').slice(0, 6);
  if (before === undefined && after === undefined) return [];
  const label = property ? `${property}: ` : '';
  return [`before  ${label}${excerpt(before, after)}`, `after   ${label}${excerpt(after, before)}`];
}

function printDifference(difference: Difference): string {
  const { file, change, selector, correction } = difference;
  const lines = [
    ...(selector ? [excerpt(selector)] : []),
    ...valueLines(difference),
    ...(correction ? [`A deliberate correction: ${correction.name}`, correction.advice] : []),
  ];
  return [`  ${file}: ${change}`, ...lines.map((line) => `    ${line}`.trimEnd())].join('\n');
}

function differenceSections(differences: Difference[]): Report {
  return Object.entries(headings).flatMap(([kind, heading]) => {
    const ofKind = differences.filter((difference) => difference.kind === kind);
    if (ofKind.length === 0) return [];
    // What nobody has explained matters most, so it must not be cut off.
    ofKind.sort((a, b) => Number(Boolean(a.correction)) - Number(Boolean(b.correction)));
    const hidden = ofKind.length - shownOfEachKind;
    return [
      `${heading} (${ofKind.length})`,
      ...ofKind.slice(0, shownOfEachKind).map(printDifference),
      hidden > 0 ? `  … and ${hidden} more. Add --json to get all of them.` : '',
    ];
  });
}

function changingFilesNote({ changingFiles }: Verdict): string {
  if (changingFiles.length === 0) return '';
  const shown = changingFiles.slice(0, shownOfEachKind).join(', ');
  const more = changingFiles.length > shownOfEachKind ? ', …' : '';
  return `Lines that change in every build were not compared, in ${shown}${more}`;
}

function gainTable({ before, after }: Verdict): string {
  if (!after) return '';
  const seconds = (milliseconds: number): string => `${(milliseconds / 1000).toFixed(1)} s`;
  const size = (bytes: number): string =>
    bytes < 1000 ? `${bytes} B` : `${(bytes / 1000).toFixed(1)} kB`;
  function row(
    title: string,
    key: keyof typeof before,
    print: (value: number) => string,
  ): string[] {
    const percent = before[key] && ((after![key] - before[key]) / before[key]) * 100;
    const change = `${percent > 0 ? '+' : ''}${percent.toFixed(1)}%`;
    return [title, print(before[key]), print(after![key]), change];
  }
  return table(
    ['', 'Before', 'After', 'Change'],
    [
      row('Build time (one run)', 'milliseconds', seconds),
      row('CSS, gzipped', 'gzippedCss', size),
      row('JavaScript, gzipped', 'gzippedJs', size),
    ],
  );
}

function conclusion({ differences, compared, after }: Verdict): string {
  if (!after) return 'Not the same: the build fails after the switch.';
  const injected =
    compared.injectedRules > 0 ? `, ${compared.injectedRules} of them in scripts or HTML` : '';
  const extent =
    `Compared ${counted(compared.rules, 'CSS rule')} (${counted(compared.cssFiles, 'CSS file')}${injected}), ` +
    `${counted(compared.classNames, 'exported name')} and ${counted(compared.otherFiles, 'other file')}.`;
  if (differences.length === 0)
    return `${extent}\nThe same: the switch changes nothing but the bundled scripts.`;

  const real = differences.filter(({ kind }) => kind !== 'not-compared');
  if (real.length === 0) return `${extent}\nNo verdict: not all of the CSS could be compared.`;
  const deliberate = real.filter(({ correction }) => correction).length;
  const share = deliberate > 0 ? `, ${deliberate} of them deliberate` : '';
  return `${extent}\nNot the same: ${counted(real.length, 'difference')}${share}.`;
}

export function printVerdict(verdict: Verdict): Report {
  return [
    ...differenceSections(verdict.differences),
    changingFilesNote(verdict),
    verdict.timings.trimEnd(),
    gainTable(verdict),
    conclusion(verdict),
  ];
}
