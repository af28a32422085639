// Sets up a stylesheet's plugins, runs PostCSS, and tells webpack what they reported. The main
// thread and a worker thread both run this very code.
import { timingOf } from '@x/loader-kit/timing/record';
import type { Job } from '../majors/conventions';
import { createSetup, type Plan, type Setup } from '../plugins/setup';
import { forgetEditedScripts, watchScripts } from '../scripts/load';
import { relayMessages } from './messages';
import { recordSuccess, watchForMend, watchPluginConfigs } from './recovery';
import { runPostcss, type Outcome, type Sheet } from './run-postcss';
import { Stopwatch } from './stopwatch';

export interface Transformed extends Pick<Outcome, 'css' | 'map' | 'classMap'> {
  isStateless: boolean;
}

/** Lets a worker thread look at each stage, and throw if it must not go on. */
export interface Checks {
  afterSetup(setup: Setup): void;
  afterFailedSetup(): void;
  afterRun(outcome: Outcome): void;
}

export async function transform(
  job: Job,
  plan: Plan,
  sheet: Sheet,
  checks?: Checks,
): Promise<Transformed> {
  const { loader } = job;
  const timing = timingOf(loader);
  const stopwatch = timing && new Stopwatch(timing);
  stopwatch?.switchTo('loading and building plugins');
  forgetEditedScripts(loader);
  try {
    const setup = await createSetup(job, plan).catch((error) => {
      checks?.afterFailedSetup();
      throw error;
    });
    checks?.afterSetup(setup);
    const outcome = await runPostcss(job, setup, sheet, stopwatch);
    checks?.afterRun(outcome);
    const { css, map, classMap, messages, failure, crash } = outcome;
    relayMessages(loader, messages, sheet.map);
    if (crash) watchPluginConfigs(loader, crash.error, plan.configFile, String(sheet.content));
    if (failure) throw failure;
    recordSuccess(loader, messages);
    return { css, map, classMap, isStateless: setup.isStateless && !job.options.modules };
  } catch (error) {
    if (typeof sheet.content === 'string') watchForMend(loader, sheet.content);
    throw error;
  } finally {
    stopwatch?.stop();
    watchScripts(job);
  }
}
