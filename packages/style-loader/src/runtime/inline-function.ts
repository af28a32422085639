const functions = new Map<string, unknown>();

/**
 * A function from the config is written into each stylesheet's module. Sheets share tags only if
 * their `insert` is the same, so the first copy stands for all that have its `key`.
 */
export = function inlineFunction(key: string, copy: unknown): unknown {
  if (!functions.has(key)) functions.set(key, copy);
  return functions.get(key);
};
