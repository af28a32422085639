import type { ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import type { AsyncCompiler, CompileResult, StringOptions } from 'sass';
import type { Loader } from '@x/loader-kit/host/context';
import { Diagnostic } from '@x/loader-kit/common/diagnostics';
import { loadImplementation } from '@x/loader-kit/common/implementation';

export type Sass = typeof import('sass');

export function loadSass(loader: Loader, option: object | string | undefined): Sass {
  const sass = loadImplementation(loader, '@x/sass-loader', option, [
    'sass-embedded',
    'sass',
  ]) as Sass;
  if (typeof sass.initAsyncCompiler === 'function') return sass;
  throw new Diagnostic(
    '@x/sass-loader needs "sass-embedded" or "sass", 1.70 or later. Install it: npm install --save-dev sass-embedded',
  );
}

const processes = new Map<Sass, SassProcess>();

/** The compiler that `sass-embedded` starts. It keeps Node alive only while it has work, and ends when Node does. */
class SassProcess {
  private readonly compiler: Promise<AsyncCompiler>;
  private readonly running = new Set<(error: Error) => void>();
  private child: ChildProcess | undefined;

  constructor(private readonly sass: Sass) {
    this.compiler = sass.initAsyncCompiler().then((compiler) => {
      // Not part of Sass's interface. Without it, `holdNode` closes the compiler whenever it is idle.
      this.child = (compiler as { process?: ChildProcess }).process;
      this.child?.on('exit', (code, signal) => this.fail(signal ?? `exit code ${code}`));
      this.child?.on('error', (error) => this.fail(error.message));
      // Writing to a dead process is an error of its own, which the exit explains better.
      this.child?.stdin?.on('error', () => {});
      return compiler;
    });
  }

  private forget(): void {
    if (processes.get(this.sass) === this) processes.delete(this.sass);
  }

  private fail(cause: string): void {
    this.forget();
    const message = `The Sass compiler's process ended before it had finished (${cause}). It may have run out of memory.`;
    for (const reject of this.running)
      reject(new Diagnostic(`${message} The next build starts a new one.`));
  }

  private holdNode(): void {
    if (!this.child) return void this.closeIfIdle();
    const { child } = this;
    for (const handle of [child, ...([child.stdin, child.stdout, child.stderr] as Socket[])])
      handle[this.running.size > 0 ? 'ref' : 'unref']();
  }

  async compile(text: string, options: StringOptions<'async'>): Promise<CompileResult> {
    let reject!: (error: Error) => void;
    const stopped = new Promise<never>((_, fail) => this.running.add((reject = fail)));
    try {
      const compiler = await this.compiler;
      this.holdNode();
      return await Promise.race([stopped, compiler.compileStringAsync(text, options)]);
    } finally {
      this.running.delete(reject);
      this.holdNode();
    }
  }

  async closeIfIdle(): Promise<void> {
    if (this.running.size > 0) return;
    this.forget();
    this.child?.ref();
    await (await this.compiler).dispose();
  }
}

const closing = new WeakSet<object>();

function closeWithBuild({ _compiler }: Loader): void {
  const root = _compiler?.root ?? _compiler;
  if (!root?.hooks?.shutdown || closing.has(root)) return;
  closing.add(root);
  root.hooks.shutdown.tapPromise('@x/sass-loader', async () => {
    await Promise.all([...processes.values()].map((running) => running.closeIfIdle()));
  });
}

/** `mayWait` says that the options hold callbacks that may return promises. */
export async function runSass(
  sass: Sass,
  loader: Loader,
  text: string,
  options: StringOptions<'async'>,
  mayWait: boolean,
): Promise<CompileResult> {
  // The JavaScript build of Sass is several times faster when it does not have to be ready to wait.
  if (!sass.info.startsWith('sass-embedded')) {
    return mayWait
      ? sass.compileStringAsync(text, options)
      : sass.compileString(text, options as object);
  }
  if (!processes.has(sass)) processes.set(sass, new SassProcess(sass));
  closeWithBuild(loader);
  return processes.get(sass)!.compile(text, options);
}
