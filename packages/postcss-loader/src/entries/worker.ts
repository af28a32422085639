// What a worker thread runs for `threads/placement.ts`.
import { defineTask } from '@x/loader-kit/threads/task';
import { transformInWorker } from '../threads/in-worker';

export default defineTask(transformInWorker);
