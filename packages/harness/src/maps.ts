import { SourceMapConsumer, type RawSourceMap } from 'source-map';

export interface Origin {
  source: string | null;
  /** From 1. */
  line: number | null;
  /** From 0. */
  column: number | null;
}

/** Where the first `text` in `generated` came from, as the `source-map` package reads the map. */
export function originOf(generated: string, map: unknown, text: string): Promise<Origin> {
  const offset = generated.indexOf(text);
  if (offset < 0) throw new Error(`The output does not hold ${text}:\n${generated.slice(0, 2000)}`);
  const lines = generated.slice(0, offset).split('\n');
  return SourceMapConsumer.with(map as RawSourceMap, null, (consumer) => {
    const { source, line, column } = consumer.originalPositionFor({
      line: lines.length,
      column: lines.at(-1)!.length,
    });
    return { source, line, column };
  });
}
