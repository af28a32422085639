import fs from 'node:fs';
import path from 'node:path';

/** The headless shell is Chromium without its windows and tabs, and opens a page much faster. */
const names = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'chrome.exe',
];

export function findChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return (process.env.CHROME_BIN ? [process.env.CHROME_BIN] : onPath).find((file) =>
    fs.existsSync(file),
  );
}

/** Keeps the browser from calling home. */
export const chromiumArguments = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];
