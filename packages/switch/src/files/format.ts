export type Value = string | { [key: string]: Value };

/** Edits change only the text of the one value, so the rest of a file keeps its layout. */
export interface Format {
  /** `file` is for the message of an error. */
  parse(text: string, file: string): unknown;
  /** The object that holds the last key must exist. */
  set(text: string, keys: string[], value: Value): string;
  remove(text: string, keys: string[]): string;
}

export function splice(text: string, start: number, end: number, inserted = ''): string {
  return text.slice(0, start) + inserted + text.slice(end);
}

export function newlineOf(text: string): string {
  return text.includes('\r\n') ? '\r\n' : '\n';
}

export function lineStart(text: string, offset: number): number {
  return text.slice(0, offset).lastIndexOf('\n') + 1;
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
