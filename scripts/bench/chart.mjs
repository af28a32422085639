/** @type {[side: import('./workloads.mjs').Side, label: string, colour: string][]} */
const bars = [
  ['ours', '@x loaders', '#2563eb'],
  ['built-in', 'built-in CSS', '#7c8aa0'],
  ['peers', 'usual loaders', '#c3cad6'],
];

/**
 * An SVG with a group of bars for each workload. Each group is scaled to its slowest side.
 * @param {import('./report.mjs').Result[]} results
 */
export function drawChart(results) {
  const parts = [];
  let top = 52;
  for (const { workload, sides } of results) {
    const shown = bars.flatMap(([side, label, colour]) =>
      sides[side] ? { label, colour, seconds: sides[side].seconds } : [],
    );
    const slowest = Math.max(...shown.map(({ seconds }) => seconds));
    parts.push(`<text x="16" y="${top + 12}" font-weight="600">${workload.title}</text>`);
    for (const { label, colour, seconds } of shown) {
      const width = Math.round((seconds / slowest) * 360);
      const bar = `<rect x="300" y="${top}" width="${width}" height="15" fill="${colour}"/>`;
      const caption = `${seconds.toFixed(2)} s, ${label}`;
      parts.push(`${bar}<text x="${306 + width}" y="${top + 12}">${caption}</text>`);
      top += 19;
    }
    top += 12;
  }
  const font = 'font-family="system-ui, sans-serif" font-size="13" fill="#1f2937"';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 830 ${top}" width="830" ${font}>`,
    `<rect width="830" height="${top}" fill="#fff"/>`,
    '<text x="16" y="28" font-size="16" font-weight="600">Cold builds. Shorter is faster.</text>',
    ...parts,
    '</svg>\n',
  ].join('\n');
}
