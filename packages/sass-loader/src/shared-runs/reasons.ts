// Why an entry has a Sass run of its own, and what to change, for the timing table.

export const reasons = {
  switchedOff: 'The "share" option is false.',
  otherApi:
    'Sharing needs the modern API of "sass" or "sass-embedded", version 1.75 or later. Update ' +
    'Sass, and remove options of the legacy API, such as "importer".',
  userCode:
    'sassOptions has "importers" or "functions", which may keep state between stylesheets. Use ' +
    'resolve.alias in place of an importer, and a Sass function in place of a JavaScript one.',
  entryInPackage: 'The stylesheet is in node_modules, and sassOptions.quietDeps is set.',
  option: (name: string) => `sassOptions.${name} is not known to be safe to share. Remove it.`,
  notUnderstood: (file: string) =>
    `${file} loads a file or a mixin by value, as meta.load-css() does, or has an @import of ` +
    'plain CSS or of a path with a space. Load files with @use. Or it has a syntax error, or ' +
    'syntax that the loader does not know.',
  unclearLoad: (file: string, request: string) =>
    `"${request}" in ${file} is missing, ambiguous, a glob or a loop. Let each rule name one file that exists.`,
  twoRoutes: (file: string) =>
    `sassOptions.quietDeps silences ${file} on one route and not on another. Load it in one way.`,
  configures:
    'The stylesheet configures a module with "with". Move that rule to a partial that every ' +
    'stylesheet loads.',
  variableBetweenModules: 'A variable stands between two @use rules. Move it below the last.',
  importsModules:
    'The stylesheet has an @import of a file that has @use. Load that file with @use.',
  hiddenState:
    'A module calls random() or unique-id(), or defines a mixin or a function inside a block.',
  assigns:
    "The stylesheet assigns to a module's variable. If that is by accident, rename the variable, " +
    'or replace "as *" with a namespace.',
  extends: 'The stylesheet can reach an @extend, and a module that it loads has CSS. Use a mixin.',
  comment: 'A /* comment */ stands before the @use of a module that has CSS. Use a // comment.',
  tooLittle:
    'Sharing would save too little. It pays when many stylesheets load the same large files in the same order.',
  otherResolvers: "The stylesheets' webpack rules resolve one request to different files.",
  twoMeanings:
    'Two rules in shared files spell the same path, and load different files. Rename one.',
  packageUrl:
    'NodePackageImporter and webpack find different files for a pkg: URL. Remove the importer to ' +
    'leave pkg: URLs to webpack.',
  error: 'One of the stylesheets has an error.',
  output: 'A stylesheet starts with a /* comment */ after CSS of a module. Use a // comment.',
  warning:
    'A shared file gives a deprecation warning that depends on the stylesheet. Fix the warning, ' +
    'or set sassOptions.quietDeps or sassOptions.silenceDeprecations.',
};
