import type { AddressInfo } from 'node:net';
import type { Page } from 'playwright-core';
import { onTestFinished } from 'vitest';
import type { Configuration, Stats } from 'webpack';
import { newPage } from './browser';
import { createCompiler } from './build';
import { requireTool } from './locations';
import type { Files, Project } from './project';

export interface Served {
  page: Page;
  /** Writes the files, and waits for the build that follows. */
  edit(files: Files): Promise<void>;
  lastBuild(): Stats;
}

/**
 * Serves a project and its `public/` folder on localhost with hot replacement, until the test ends,
 * and opens it.
 */
export async function serve(project: Project, config: Configuration): Promise<Served> {
  const compiler = createCompiler(project, {
    infrastructureLogging: { level: 'none' },
    stats: 'none',
    ...config,
  });
  const DevServer = requireTool('webpack-dev-server');
  const server = new DevServer(
    {
      host: '127.0.0.1',
      port: 0,
      hot: true,
      static: { directory: project.path('public'), watch: false },
      client: { overlay: false },
    },
    compiler,
  );
  let built: (() => void) | undefined;
  let last: Stats;
  compiler.hooks.done.tap('harness', (stats) => {
    last = stats;
    built?.();
  });
  await server.start();
  onTestFinished(() => server.stop());

  const page = await newPage();
  const connected = new Promise((done) =>
    page.on('websocket', (socket) => socket.on('framereceived', done)),
  );
  await page.goto(`http://127.0.0.1:${(server.server.address() as AddressInfo).port}/`);
  await connected;
  const edit = (files: Files): Promise<void> =>
    new Promise((done) => {
      // webpack starts watching just after it reports a build.
      built = () => setTimeout(done, 100);
      project.write(files);
    });
  return { page, edit, lastBuild: () => last };
}
