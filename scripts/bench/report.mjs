// Turns measurements into tables.

/**
 * @typedef {import('./workloads.mjs').Side} Side
 * @typedef {{ seconds: number, megabytes: number, busy: number }} Measurement
 * @typedef {object} SideResult
 * @property {number} seconds
 * @property {number} megabytes
 * @property {number} busy the seconds for which the main thread was not idle
 * @property {number} ratio this side's median time over ours
 * @property {number} [shipped] the gzipped bytes of the CSS and JavaScript of a production build
 * @typedef {object} Result
 * @property {import('./workloads.mjs').Workload} workload
 * @property {number} runs
 * @property {Partial<Record<Side, SideResult>>} sides
 */

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {string[][]} rows the first is the head */
export function table([head, ...body]) {
  const rule = head.map(() => '---');
  const lines = [head, rule, ...body].map((cells) => `| ${cells.join(' | ')} |`);
  return lines.join('\n');
}

/** @param {SideResult | undefined} side */
function costOf(side) {
  if (!side) return '';
  const digits = side.seconds < 0.5 ? 3 : 2;
  return `${side.seconds.toFixed(digits)} s, ${Math.round(side.megabytes)} MB`;
}

/** @param {SideResult | undefined} side */
const ratioOf = (side) => (side ? `${side.ratio.toFixed(2)}×` : '');

/** @param {number} runs @param {SideResult} ours @param {SideResult} peers */
function busyRow(runs, ours, peers) {
  const title = 'The same, by the time for which the main thread is busy';
  const times = [ours, peers].map(({ busy }) => `${busy.toFixed(2)} s`);
  return [title, String(runs), ...times, '', '', '', `${(peers.busy / ours.busy).toFixed(2)}×`, ''];
}

/** @param {Result[]} results */
export function timesTable(results) {
  const head = [
    'Workload',
    'Runs',
    'Ours',
    'Usual loaders',
    'Built-in CSS',
    'Floor',
    'Compiler alone',
  ];
  const rows = results.flatMap(({ workload, runs, sides }) => {
    const { ours, peers, 'built-in': builtIn, floor, compiler } = sides;
    const costs = [ours, peers, builtIn, floor, compiler].map(costOf);
    const row = [workload.title, String(runs), ...costs, ratioOf(peers), ratioOf(builtIn)];
    return workload.busyTarget && ours && peers ? [row, busyRow(runs, ours, peers)] : [row];
  });
  return table([[...head, 'Against the usual loaders', 'Against built-in'], ...rows]);
}

/** @type {[Side, string][]} */
const shippingSides = [
  ['plugin', '`StylesPlugin`'],
  ['ours', '`@x/extract-plugin` and `@x/css-loader`'],
  ['built-in', 'Built-in CSS'],
  ['peers', 'The usual loaders, with no CSS minifier'],
];

/** @param {Result} result */
export function shippedTable({ workload, sides }) {
  const rows = shippingSides.map(([side, label]) => {
    const kilobytes = (sides[side]?.shipped ?? NaN) / 1000;
    return [label, costOf(sides[side]), `${Math.round(kilobytes)} kB`];
  });
  return table([[workload.title, 'Build', 'CSS and JavaScript, gzipped'], ...rows]);
}

/** Each target that a result misses, in words. @param {Result} result */
export function shortfalls({ workload, sides }) {
  const missed = [];
  const { ours, peers, plugin, 'built-in': builtIn } = sides;
  for (const [side, needed] of Object.entries(workload.target ?? {})) {
    const reached = sides[/** @type {Side} */ (side)]?.ratio ?? 0;
    const rival = side === 'peers' ? 'the usual loaders' : `the ${side}`;
    if (reached < needed) missed.push(`${reached.toFixed(2)}× ${rival}, for ${needed}×`);
  }
  if (workload.target?.['built-in'] && ours && builtIn && ours.megabytes > builtIn.megabytes) {
    missed.push('more memory than the built-in');
  }
  const { busyTarget = 0, memoryTarget = Infinity } = workload;
  if (ours && peers && peers.busy / ours.busy < busyTarget) {
    missed.push(`${(peers.busy / ours.busy).toFixed(2)}× by the main thread, for ${busyTarget}×`);
  }
  if (ours && peers && ours.megabytes / peers.megabytes > memoryTarget) {
    missed.push(`more than ${memoryTarget}× the usual loaders' memory`);
  }
  const share = (plugin?.shipped ?? 0) / (builtIn?.shipped ?? 1);
  if (workload.sizeTarget && share > workload.sizeTarget) {
    missed.push(`${share.toFixed(2)}× the built-in's size, for ${workload.sizeTarget}×`);
  }
  return missed.map((text) => `${workload.title}: ${text}`);
}
