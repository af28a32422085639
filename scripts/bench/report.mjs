/**
 * @typedef {import('./workloads.mjs').Side} Side
 * @typedef {{ seconds: number, megabytes: number, modules?: number }} Measurement
 * @typedef {{ workload: import('./workloads.mjs').Workload, sides: Partial<Record<Side, Measurement>> & { ours: Measurement } }} Result
 */

/** @param {number[]} values */
export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** @param {string[][]} rows the first is the head */
export function table([head, ...body]) {
  return [head, head.map(() => '---'), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}

/** @param {Result} result @param {Side} side */
export const speedUp = ({ sides }, side) => (sides[side]?.seconds ?? NaN) / sides.ours.seconds;

/** @param {Result[]} results */
export function timesTable(results) {
  /** @type {Side[]} */
  const columns = ['ours', 'peers', 'built-in', 'floor', 'compiler'];
  const rows = results.map((result) => [
    result.workload.title,
    ...columns.map((side) => {
      const measured = result.sides[side];
      return measured
        ? `${measured.seconds.toFixed(measured.seconds < 0.5 ? 3 : 2)} s, ${Math.round(measured.megabytes)} MB`
        : '';
    }),
    ...columns
      .slice(1, 3)
      .map((side) => (result.sides[side] ? `${speedUp(result, side).toFixed(2)}×` : '')),
  ]);
  return table([
    [
      'Workload',
      'Ours',
      'Peers',
      'Built-in CSS',
      'Floor',
      'Compiler alone',
      'Against peers',
      'Against built-in',
    ],
    ...rows,
  ]);
}

/** @param {Result[]} results */
export function shortfalls(results) {
  return results.flatMap((result) =>
    Object.entries(result.workload.target ?? {}).flatMap(([side, needed]) => {
      const reached = speedUp(result, /** @type {Side} */ (side));
      return reached >= needed
        ? []
        : `${result.workload.title}: ${reached.toFixed(2)}× the speed of ${side}, and the target is ${needed}×`;
    }),
  );
}
