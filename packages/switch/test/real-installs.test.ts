// A sample of `test-install/managers.test.ts`, with the managers that need no download.
import { test } from 'vitest';
import { npm, yarnClassic } from './real-installs/installers';
import { expectRoundTrip } from './real-installs/round-trip';
import { scenarios } from './real-installs/scenarios';

const scenario = (title: string) => scenarios.find((each) => each.title === title)!;

test('npm, a framework', () => expectRoundTrip(scenario('a framework'), npm('npm'), false));
test('npm, workspaces', () => expectRoundTrip(scenario('workspaces'), npm('npm'), true));
test('npm, an override with our loader itself', () =>
  expectRoundTrip(scenario('an override with our loader itself'), npm('npm'), false));
test('Yarn 1, a peer that only the usual loader brings along', () =>
  expectRoundTrip(scenario('a peer that only the usual loader brings along'), yarnClassic, false));
test('Yarn 1, workspaces', () => expectRoundTrip(scenario('workspaces'), yarnClassic, false));
