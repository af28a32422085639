type Names = Record<string, unknown>;

/** The class names of another loader's module: the list's `locals`, or else the named exports. */
export = function localsOf(
  content: { locals?: Names } | undefined,
  named: Names,
): Names | undefined {
  if (content && content.locals) return content.locals;
  const names = Object.keys(named).filter(
    (name) => name !== 'default' && typeof named[name] === 'string',
  );
  if (names.length === 0) return undefined;
  return names.reduce(
    (locals, name) =>
      Object.defineProperty(locals, name, { value: named[name], enumerable: true, writable: true }),
    {},
  );
};
