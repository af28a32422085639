// A sample of `test-install/managers.test.ts`, with the managers that need no download.
import { test } from 'vitest';
import { npm, yarnClassic } from './real-installs/installers';
import { roundTrip } from './real-installs/round-trip';
import { scenarios } from './real-installs/scenarios';

const scenario = (title: string) => scenarios.find((each) => each.title === title)!;

test('npm, a framework', () => roundTrip(scenario('a framework'), npm('npm'), false));
test('npm, workspaces', () => roundTrip(scenario('workspaces'), npm('npm'), true));
test('Yarn 1, workspaces', () => roundTrip(scenario('workspaces'), yarnClassic, false));
