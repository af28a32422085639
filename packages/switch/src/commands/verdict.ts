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
const shownOfEachCorrection = 3;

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
function excerpt(value: string, other = ''): string {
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
  function side(value: string | undefined, other: string | undefined): string {
    if (value === undefined) return '(absent)';
    return (property ? `${property}: ` : '') + (excerpt(value, other) || '(empty)');
  }
  return [`before  ${side(before, after)}`, `after   ${side(after, before)}`];
}

function printDifference(difference: Difference): string {
  const { file, change, selector } = difference;
  const lines = [...(selector ? [excerpt(selector)] : []), ...valueLines(difference)];
  return [`  ${file}: ${change}`, ...lines.map((line) => `    ${line}`.trimEnd())].join('\n');
}

function section(heading: string, differences: Difference[], shown: number): Report {
  if (differences.length === 0) return [];
  const hidden = differences.length - shown;
  return [
    heading,
    ...differences.slice(0, shown).map(printDifference),
    hidden > 0 ? `  … and ${hidden} more. Add --json to get all of them.` : '',
  ];
}

function shortList(names: string[]): string {
  const more = names.length > shownOfEachKind ? ', …' : '';
  return names.slice(0, shownOfEachKind).join(', ') + more;
}

/** Each correction is explained once, however many rules it changes. */
function correctionSections(differences: Difference[]): Report {
  const names = new Set(differences.flatMap(({ correction }) => correction?.name ?? []));
  return [...names].flatMap((name) => {
    const corrected = differences.filter(({ correction }) => correction?.name === name);
    const stylesheets = new Set(
      corrected.flatMap(({ correction }) => correction!.stylesheet ?? []),
    );
    const heading = [
      `A deliberate correction (${corrected.length})`,
      name,
      stylesheets.size > 0 ? `This concerns ${shortList([...stylesheets])}.` : '',
      corrected[0].correction!.advice,
    ];
    return section(heading.filter(Boolean).join('\n'), corrected, shownOfEachCorrection);
  });
}

function differenceSections(differences: Difference[]): Report {
  const unexplained = Object.entries(headings).flatMap(([kind, heading]) => {
    const ofKind = differences.filter((each) => each.kind === kind && !each.correction);
    return section(`${heading} (${ofKind.length})`, ofKind, shownOfEachKind);
  });
  return [...unexplained, ...correctionSections(differences)];
}

function changingFilesNote({ changingFiles }: Verdict): string {
  if (changingFiles.length === 0) return '';
  return `Lines that change in every build were not compared, in ${shortList(changingFiles)}`;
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
  const hasCssFiles = before.gzippedCss + after.gzippedCss > 0;
  return table(
    ['', 'Before', 'After', 'Change'],
    [
      row('Build time (one run)', 'milliseconds', seconds),
      ...(hasCssFiles ? [row('CSS, gzipped', 'gzippedCss', size)] : []),
      row('JavaScript, gzipped', 'gzippedJs', size),
    ],
  );
}

function extentOf({
  rules,
  cssFiles,
  injectedRules,
  classNames,
  otherFiles,
}: Verdict['compared']): string {
  const inFiles = `${counted(rules - injectedRules, 'rule')} in ${counted(cssFiles, 'CSS file')}`;
  const parts = [
    cssFiles > 0 && inFiles,
    injectedRules > 0 && `${counted(injectedRules, 'rule')} in scripts or HTML`,
    classNames > 0 && counted(classNames, 'exported name'),
    otherFiles > 0 && counted(otherFiles, 'other file'),
  ];
  return `Compared ${parts.filter(Boolean).join(', ') || 'nothing'}.`;
}

function conclusion({ differences, after }: Verdict): string {
  if (!after) return 'Not the same: the build fails after the switch.';
  if (differences.length === 0) return 'The same: the switch changes only the bundled scripts.';
  const real = differences.filter(({ kind }) => kind !== 'not-compared');
  if (real.length === 0) return 'No verdict: not all of the CSS could be compared.';
  const deliberate = real.filter(({ correction }) => correction).length;
  const share = deliberate > 0 ? `, ${deliberate} of them deliberate` : '';
  return `Not the same: ${counted(real.length, 'difference')}${share}.`;
}

export function printVerdict(verdict: Verdict): Report {
  return [
    ...differenceSections(verdict.differences),
    changingFilesNote(verdict),
    verdict.timings.trimEnd(),
    gainTable(verdict),
    verdict.after ? extentOf(verdict.compared) : '',
    conclusion(verdict),
  ];
}
