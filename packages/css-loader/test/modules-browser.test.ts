// Two modules that use the same names must not affect each other in a page.
import { browserTest, openBuild } from '@x/harness/browser';
import { build } from '@x/harness/build';
import { requireBuilt, requireTool } from '@x/harness/locations';
import { createProject } from '@x/harness/project';
import { describe, expect } from 'vitest';

// The elements of `inner` stand inside those of `outer`, where a shared name would reach them.
const files = {
  'outer.module.css': `
    .box { --gap: 7px; container: card / inline-size; width: 300px; counter-reset: item 500 }
    .box { margin-left: var(--gap); border-top: solid; counter-increment: item }
    .grid { display: grid; grid-template: ". main" 10px / 40px 60px }
    .own { grid-column: main-start / main-end }
    @container card (width > 100px) { .own { order: 1 } }
    @counter-style mark { system: cyclic; symbols: "mmmmmmmm" }`,
  'inner.module.css': `
    .gap { margin-left: var(--gap, 1px) }
    .linked { margin-left: var(--gap from "./outer.module.css") }
    @container card (width > 100px) { .query { order: 1 } }
    .area { grid-area: main }
    .count::before { content: counter(item) }
    .mark::before { content: counter(other, mark) }
    .count, .mark { display: inline-block; font: 10px monospace }
    .digit { display: inline-block; font: 10px monospace }`,
  'kit.module.css': '#page .button, .button.button { color: rgb(1, 1, 1); z-index: 3 }',
  'app.css': '.app { color: rgb(2, 2, 2) }',
  'index.js': `
    import './app.css';
    import * as outer from './outer.module.css';
    import * as inner from './inner.module.css';
    import * as kit from './kit.module.css';
    const element = (id, className, text = '') =>
      \`<p id="\${id}" class="\${className}">\${text}</p>\`;
    const inside = ['gap', 'linked', 'query', 'count', 'mark'].map((id) => element(id, inner[id]));
    const cells = element('own', outer.own) + element('area', inner.area);
    document.body.innerHTML = \`
      <div id="box" class="\${outer.box}">\${inside.join('')}\${element('digit', inner.digit, 0)}
        <div class="\${outer.grid}">\${cells}</div>
      </div>\${element('button', kit.button + ' app')}\`;`,
};

function measure() {
  const style = (id) => getComputedStyle(document.getElementById(id)!);
  const digits = (id) => Math.round(parseFloat(style(id).width) / parseFloat(style('digit').width));
  return {
    own: [style('box').marginLeft, style('own').order, style('own').width, style('button').zIndex],
    dashedIdents: style('gap').marginLeft,
    container: style('query').order,
    grid: style('area').width === '60px' ? 'in the area' : 'outside',
    customIdents: [digits('count'), digits('mark')],
    layer: style('button').color,
    linked: style('linked').marginLeft,
  };
}

const extractedBy = (Plugin) => ({ loader: Plugin.loader, plugins: [new Plugin()] });
const ways = {
  injected: () => ({ loader: '@x/style-loader', plugins: [] }),
  'extracted by mini-css-extract-plugin': () => extractedBy(requireTool('mini-css-extract-plugin')),
  'extracted by @x/extract-plugin': () => extractedBy(requireBuilt('@x/extract-plugin')),
};

describe.each(Object.keys(ways))('%s', (way) => {
  async function pageWith(modules) {
    const { loader, plugins } = ways[way]();
    const css = { loader: '@x/css-loader', options: { modules: { auto: true, ...modules } } };
    const rules = [{ test: /\.css$/, use: [loader, css] }];
    const result = await build(createProject(files), { module: { rules }, plugins });
    expect([result.errors, result.warnings]).toEqual([[], []]);
    return (await openBuild(result)).evaluate(measure);
  }
  const own = ['7px', '1', '60px', '3'];

  browserTest('with the options, each module keeps its names to itself', async () => {
    const layer = (file) => file.endsWith('kit.module.css') && 'kit';
    const options = { dashedIdents: true, container: true, grid: true, customIdents: true, layer };
    expect(await pageWith(options)).toEqual({
      own,
      dashedIdents: '1px',
      container: '0',
      grid: 'outside',
      customIdents: [1, 1],
      layer: 'rgb(2, 2, 2)',
      linked: '7px',
    });
  });

  browserTest('without them, the names are shared', async () => {
    expect(await pageWith({})).toMatchObject({
      own,
      dashedIdents: '7px',
      container: '1',
      grid: 'in the area',
      customIdents: [3, 8],
      layer: 'rgb(1, 1, 1)',
    });
  });
});
