import fs from 'node:fs';

/** On Linux, `maxRSS` is never below the size of the process that started this one. */
export function peakMegabytes() {
  const file = '/proc/self/status';
  const status = fs.existsSync(file) ? fs.readFileSync(file, 'utf8') : '';
  const kilobytes = /^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS;
  return Number(kilobytes) / 1024;
}
