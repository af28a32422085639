/**
 * An asset's url, as it goes between the brackets of `url()`.
 * `asset` is a `URL`, a string, or a module that exports one.
 */
export = function url(asset: unknown, fragment?: string, quoted?: boolean): string {
  const module = asset as { __esModule?: boolean; default?: unknown } | null;
  // `svg-url-loader` gives its data url in quotes.
  const text =
    String(module && module.__esModule ? module.default : asset).replace(/^(["'])(.*)\1$/, '$2') +
    (fragment || '');
  return quoted || /["'()\\\s]|%20/.test(text)
    ? `"${text.replace(/["\\]/g, '\\$&').replace(/\r\n?|\n/g, '\\a ')}"`
    : text;
};
