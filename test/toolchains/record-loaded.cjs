// Preloaded into a build. It notes which files were loaded, to show whose loaders ran.
const fs = require('node:fs');

process.on('exit', () => {
  const files = Object.keys(require.cache).filter((file) => /loader|extract/.test(file));
  fs.appendFileSync(process.env.X_LOADED_FILES, `${files.join('\n')}\n`);
});
