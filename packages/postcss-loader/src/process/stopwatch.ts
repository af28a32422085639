// Measures a stylesheet's steps for the timing table. It is made only when the build is timed.
import type { AcceptedPlugin, Plugin, Result } from 'postcss';
import type { Timing } from '@x/loader-kit/timing/record';
import type { BuiltPlugin } from '../plugins/create';

/** A thread does one thing at a time, so a step of any stylesheet ends the step before it. */
let running: { stopwatch: Stopwatch; step: string; since: number } | undefined;

/** PostCSS copies a plugin that has `prepare`, so such a plugin is known by its name. */
function keyOf(plugin: unknown): unknown {
  return (plugin as Plugin | undefined)?.postcssPlugin ?? plugin;
}

/** The plugins that a pack such as cssnano consists of. */
function partsOf(plugin: AcceptedPlugin): AcceptedPlugin[] {
  const { plugins } = plugin as { plugins?: AcceptedPlugin[] };
  return Array.isArray(plugins) ? plugins.flatMap(partsOf) : [plugin];
}

export class Stopwatch {
  private readonly times = new Map<string, number>();
  private readonly names = new Map<unknown, string>();

  constructor(private readonly timing: Timing) {}

  useNames(built: BuiltPlugin[]): void {
    for (const [index, { plugin, name }] of built.entries()) {
      const shown = (plugin as Plugin).postcssPlugin ?? name;
      for (const key of partsOf(plugin).map(keyOf)) {
        this.names.set(
          key,
          shown ?? (typeof key === 'string' ? key : `plugin number ${index + 1}`),
        );
      }
    }
  }

  switchTo(step: string): void {
    if (running?.stopwatch === this && running.step === step) return;
    running = { stopwatch: this, step, since: Stopwatch.endStep() };
  }

  /** PostCSS sets `lastPlugin` before each call of a plugin, so no plugin has to be wrapped. */
  followPlugins(result: Result | undefined): void {
    let lastPlugin: unknown;
    const set = (plugin: unknown): void => {
      lastPlugin = plugin;
      const key = keyOf(plugin);
      this.switchTo(this.names.get(key) ?? (typeof key === 'string' ? key : 'other plugins'));
    };
    if (result) Object.defineProperty(result, 'lastPlugin', { get: () => lastPlugin, set });
  }

  stop(): void {
    if (running?.stopwatch === this) Stopwatch.endStep();
    for (const [step, time] of this.times) this.timing.addTime(`PostCSS: ${step}`, time);
  }

  private static endStep(): number {
    const now = performance.now();
    if (!running) return now;
    const { stopwatch, step, since } = running;
    stopwatch.times.set(step, (stopwatch.times.get(step) ?? 0) + now - since);
    running = undefined;
    return now;
  }
}
