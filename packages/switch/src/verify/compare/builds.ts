// Compares the build before the switch with the build after it.
import type { Build } from '../builds/build';
import { compareClassNames } from './class-names';
import { recogniser } from './corrections';
import type { Difference } from './difference';
import { loadOrderDifferences } from './load-order';
import { messageDifferences } from './messages';
import { changingLines, fileDifferences, onlyInOne } from './other-files';
import { readOutput, type Output, type Sheet } from './output';
import { movedPackages } from './packages';
import { pairFiles } from './pairs';
import { ruleDifferences } from './rule-differences';
import { differOnlyInEarlierCopies, keyOf } from './rules';

export interface Figures {
  milliseconds: number;
  gzippedCss: number;
  gzippedJs: number;
}

export interface Comparison {
  differences: Difference[];
  compared: {
    rules: number;
    cssFiles: number;
    injectedRules: number;
    classNames: number;
    otherFiles: number;
  };
  /** Files with lines that change in every build, such as a time. Those lines are not compared. */
  changingFiles: string[];
  before: Figures;
  /** Absent if the second build failed. */
  after?: Figures;
}

function sheetDifferences(before: Output, after: Output): Difference[] {
  const pairs = pairFiles(before.sheets, after.sheets, ({ rules }) => rules.map(keyOf));
  const lone = pairs.filter(([old, now]) => !(old && now) && (old ?? now)!.isFile);
  const sheets = pairs.map(([old, now]) => ({
    file: (old ?? now)!.name,
    before: old?.rules ?? [],
    after: now?.rules ?? [],
  }));
  const garbled = pairs.filter(([old, now]) => old && !old.lacksEncoding && now?.lacksEncoding);
  const change = 'the file now has text outside ASCII and no @charset';
  return [
    ...lone.map(([old, now]) => onlyInOne(old, now)),
    ...garbled.map(([old]): Difference => ({ kind: 'css', file: old!.name, change })),
    ...ruleDifferences(sheets),
    ...loadOrderDifferences(before, after, pairs),
  ];
}

const countRules = (sheets: Sheet[]): number =>
  sheets.reduce((sum, { rules }) => sum + rules.length, 0);

/** Why "the same" would be an empty claim. */
function blindSpots(after: Build, outputs: Output[]): Difference[] {
  const notCompared = (change: string): Difference[] => [
    { kind: 'not-compared', file: 'CSS', change },
  ];
  if (outputs.every(({ sheets }) => countRules(sheets) === 0)) {
    return notCompared('neither build made any CSS; name a command that builds the stylesheets');
  }
  const { observations, survey } = after;
  if (observations.length === 0 && survey.ours.includes('@x/style-loader')) {
    return notCompared('the command ran no webpack 5, so styles that scripts inject were not seen');
  }
  if (
    observations.length > 0 &&
    observations.every(({ stylesheets }) => stylesheets.length === 0)
  ) {
    return notCompared('no stylesheet went through a loader that x-switch replaces');
  }
  return [];
}

function figuresOf({ milliseconds }: Build, { gzipped }: Output): Figures {
  return { milliseconds: Math.round(milliseconds), gzippedCss: gzipped.css, gzippedJs: gzipped.js };
}

function keyframesOf({ sheets }: Output): Set<string> {
  const selectors = sheets.flatMap(({ rules }) => rules.map(({ selector }) => selector));
  return new Set(selectors.flatMap((selector) => /(?<=keyframes )\S+/.exec(selector) ?? []));
}

function sheetsThatLostCopies(before: Output, after: Output): Set<string> {
  const pairs = pairFiles(before.sheets, after.sheets, ({ rules }) => rules.map(keyOf));
  const names = pairs.flatMap(([old, now]) =>
    old && now && differOnlyInEarlierCopies(old.rules, now.rules) ? [old.name] : [],
  );
  return new Set(names);
}

/** A build that failed wrote only part of its output. What it overwrote still matters. */
function differencesOfFailure(before: Build, after: Build, old: Output, now: Output): Difference[] {
  const isOverwritten = ({ file }: Difference): boolean =>
    after.written.has(file) && before.baseline.read(file) !== undefined;
  const change = 'the build fails after the switch';
  const tail = after.output.trimEnd().split('\n').slice(-30).join('\n');
  return [
    { kind: 'error', file: 'the build', change, after: tail.replaceAll(after.root, '.') },
    ...fileDifferences(old.others, now.others).filter(isOverwritten),
  ];
}

/** `again` is a repeat of the second build, which shows what changes in every build. */
export function compareBuilds(before: Build, after: Build, again?: Build): Comparison {
  const old = readOutput(before, after);
  const now = readOutput(after, before);
  const changing = changingLines(now.others, again ? readOutput(again, before).others : []);
  const classNames = compareClassNames(before, after);
  const inOutput = after.succeeded
    ? [
        ...old.failures,
        ...now.failures,
        ...blindSpots(after, [old, now]),
        ...sheetDifferences(old, now),
        ...classNames.differences,
        ...fileDifferences(old.others, now.others, changing),
      ]
    : differencesOfFailure(before, after, old, now);
  const found = [
    ...inOutput,
    ...messageDifferences(before, after),
    ...movedPackages(before.survey, after.survey),
  ];

  const correctionOf = recogniser(before, after, keyframesOf(now), sheetsThatLostCopies(old, now));
  const files = old.sheets.filter(({ isFile }) => isFile);
  return {
    differences: found.map((each) => ({ ...each, correction: correctionOf(each) })),
    compared: {
      rules: countRules(old.sheets),
      cssFiles: files.length,
      injectedRules: countRules(old.sheets) - countRules(files),
      classNames: classNames.count,
      otherFiles: old.others.length,
    },
    changingFiles: [...changing.keys()].map(({ name }) => name),
    before: figuresOf(before, old),
    after: after.succeeded ? figuresOf(after, now) : undefined,
  };
}
