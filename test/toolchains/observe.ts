// What a user sees of an app: its page and its warnings, built and under the dev server.
import { once } from 'node:events';
import fs from 'node:fs';
import net from 'node:net';
import { newPage, openFolder } from '@x/harness/browser';
import { expect } from 'vitest';
import type { App } from './app';
import { expectStyles, snapshotOf, watchProblems, type Snapshot } from './page';
import type { Toolchain } from './toolchains';

export interface Observation {
  snapshot: Snapshot;
  warnings: string[];
}

/** Process ids, times and ports differ between two runs of the same build. */
function warningsIn(output: string): string[] {
  const lines = output.split('\n').filter((line) => /warn|error|deprecat/i.test(line));
  return lines.map((line) => line.replace(/\(node:\d+\)|[\d.]+ ?m?s\b|:\d{4,5}\b/g, '').trim());
}

export async function observeBuild(app: App, { output, html, query = '', styles }: Toolchain) {
  fs.rmSync(app.path(output), { recursive: true, force: true });
  const build = await app.build();
  const page = await openFolder(app.path(output), {
    html: app.read(html ?? `${output}/index.html`),
  });
  const problems = watchProblems(page);
  await page.goto(page.url() + query, { waitUntil: 'networkidle' });
  await expectStyles(page, styles);
  const snapshot = await snapshotOf(page);
  const warnings = [...warningsIn(build.output), ...problems];
  return { ...build, snapshot, warnings };
}

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function observeDevServer(app: App, toolchain: Toolchain) {
  const port = await freePort();
  const env = { HOST: '127.0.0.1', PORT: port };
  const server = app.start(process.execPath, toolchain.devServer!(port), env);
  await expect.poll(server.output, { timeout: 600_000 }).toMatch(/compiled|failed/i);

  const page = await newPage();
  const problems = watchProblems(page);
  const connected = page
    .waitForEvent('websocket')
    .then((each) => each.waitForEvent('framereceived'));
  await Promise.all([page.goto(`http://127.0.0.1:${port}/`), connected]);
  await expectStyles(page, toolchain.styles);
  const snapshot = await snapshotOf(page);

  await page.evaluate('window.isFirstLoad = true');
  const restore = app.edit('src/index.css', app.read('src/index.css').replace('1px', '21px'));
  await expectStyles(page, [['#plain', 'margin-top', '21px']]);
  expect(await page.evaluate('window.isFirstLoad'), 'The edit needs no reload').toBe(true);

  const restoreModule = app.edit('src/base.module.css', '.base { padding-top: 22px }');
  await expectStyles(page, [['#card', 'padding-top', '22px']]);

  const warnings = [...warningsIn(server.output()), ...problems];
  await page.close();
  server.process.kill();
  await once(server.process, 'exit');
  restore();
  restoreModule();
  return { output: server.output(), snapshot, warnings };
}
