const redrawInterval = 80;

/** A count on one line of the terminal. Where the output is a file or a pipe, it shows nothing. */
export class Progress {
  private done = 0;
  private lastDrawn = 0;

  constructor(private readonly total: number) {
    this.draw();
  }

  readonly tick = (): void => {
    this.done = Math.min(this.done + 1, this.total);
    if (Date.now() - this.lastDrawn >= redrawInterval) this.draw();
  };

  clear(): void {
    this.replaceLine('');
  }

  private draw(): void {
    this.lastDrawn = Date.now();
    this.replaceLine(`Reading stylesheets: ${this.done} of ${this.total}`);
  }

  private replaceLine(text: string): void {
    if (process.stderr.isTTY && this.total > 0) process.stderr.write(`\r\x1b[K${text}`);
  }
}
