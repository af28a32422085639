import type { Job } from '@x/loader-kit/compilers/job';
import type { Sass } from './compiler';
import type { Graph } from './graph';
import type { Settings } from './settings';

/** An entry that is ready for Sass. */
export interface Task {
  sass: Sass;
  job: Job;
  settings: Settings;
  graph: Graph;
  /** False sends warnings to webpack's log instead of its stats. */
  emitsWarnings: boolean;
}
