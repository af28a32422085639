import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { AsyncCompiler, CompileResult, StringOptions } from 'sass';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { remember } from '@x/loader-kit/common/remember';
import { rootCompilerOf } from '@x/loader-kit/host/build';
import type { Loader } from '@x/loader-kit/host/context';
import { giveWay, shouldGiveWay } from '@x/loader-kit/threads/priority';
import type { Sass } from '../prepare/implementation';

const processes = new Map<Sass, CompilerProcess>();

/** The process that `sass-embedded` starts. It keeps Node alive only while it has work. */
class CompilerProcess {
  private readonly compiler: Promise<AsyncCompiler>;
  /** For each run under way, the function that fails it. */
  private readonly running = new Set<(error: Error) => void>();
  private child: ChildProcess | undefined;

  constructor(
    private readonly sass: Sass,
    loader: Loader,
  ) {
    this.compiler = this.start(shouldGiveWay(loader));
  }

  private async start(givesWay: boolean): Promise<AsyncCompiler> {
    const compiler = await this.sass.initAsyncCompiler();
    // Not part of Sass's interface. Without it, the compiler is closed whenever it is idle.
    this.child = (compiler as { process?: ChildProcess }).process;
    if (givesWay && this.child?.pid) giveWay(this.child.pid);
    this.child?.on('exit', (code, signal) => this.fail(signal ?? `exit code ${code}`));
    this.child?.on('error', (error) => this.fail(error.message));
    // Writing to a dead process is an error of its own, which the exit explains better.
    this.child?.stdin?.on('error', () => {});
    return compiler;
  }

  private forget(): void {
    if (processes.get(this.sass) === this) processes.delete(this.sass);
  }

  private fail(cause: string): void {
    this.forget();
    const message =
      `The Sass compiler's process ended before it had finished (${cause}). ` +
      'It may have run out of memory. The next build starts a new one.';
    for (const reject of this.running) reject(new Diagnostic(message));
  }

  private holdNodeWhileBusy(): void {
    const { child } = this;
    // A compiler that failed to start has reported that already.
    if (!child) return void this.closeIfIdle().catch(() => {});
    const pipes = [child.stdin, child.stdout, child.stderr] as Socket[];
    for (const handle of [child, ...pipes]) {
      if (this.running.size > 0) handle.ref();
      else handle.unref();
    }
  }

  /** For a process that was started ahead of its work, which may never come. */
  releaseOnceStarted(): void {
    // A failure to start is reported by the first run.
    this.compiler.then(
      () => this.holdNodeWhileBusy(),
      () => this.forget(),
    );
  }

  async compile(text: string, options: StringOptions<'async'>): Promise<CompileResult> {
    let reject!: (error: Error) => void;
    const stopped = new Promise<never>((_, fail) => (reject = fail));
    this.running.add(reject);
    try {
      const compiler = await this.compiler;
      this.holdNodeWhileBusy();
      return await Promise.race([stopped, compiler.compileStringAsync(text, options)]);
    } finally {
      this.running.delete(reject);
      this.holdNodeWhileBusy();
    }
  }

  async closeIfIdle(): Promise<void> {
    if (this.running.size > 0) return;
    this.forget();
    this.child?.ref();
    const compiler = await this.compiler;
    await compiler.dispose();
  }
}

const tapped = new WeakSet<object>();

function closeWithBuild(loader: Loader): void {
  const host = rootCompilerOf(loader);
  if (!host?.hooks?.shutdown || tapped.has(host)) return;
  tapped.add(host);
  host.hooks.shutdown.tapPromise('@x/sass-loader', async () => {
    await Promise.all([...processes.values()].map((running) => running.closeIfIdle()));
  });
}

/** Lets the process start on another core, while this one still looks for the entries' imports. */
export function startProcessEarly(sass: Sass, loader: Loader): void {
  if (processes.has(sass)) return;
  closeWithBuild(loader);
  remember(processes, sass, () => new CompilerProcess(sass, loader)).releaseOnceStarted();
}

/** Compiles with the one long-lived compiler of this implementation. */
export function compileInProcess(
  sass: Sass,
  loader: Loader,
  text: string,
  options: StringOptions<'async'>,
): Promise<CompileResult> {
  closeWithBuild(loader);
  return remember(processes, sass, () => new CompilerProcess(sass, loader)).compile(text, options);
}
