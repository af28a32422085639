// A real npm registry, Verdaccio, on this machine. It holds our scope and knows no other registry.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import net from 'node:net';
import { createProject } from '@x/harness/project';
import { install } from './release';

async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startRegistry() {
  const config = {
    storage: './storage',
    packages: { '@x/*': { access: '$all', publish: '$all' } },
    web: { enable: false },
    log: { type: 'stdout', level: 'error' },
  };
  // JSON is YAML too.
  const project = createProject({ 'config.yaml': JSON.stringify(config) });
  // Later versions need Node 22.
  await install(project, 'npm', { verdaccio: '6.2.9' });
  const address = `127.0.0.1:${await freePort()}`;
  const command = project.path('node_modules/verdaccio/bin/verdaccio');
  const server = fork(command, ['--config', 'config.yaml', '--listen', address], {
    cwd: project.root,
    execArgv: [],
  });
  await once(server, 'message');
  return {
    url: `http://${address}/`,
    /** npm publishes only with a token, although this registry asks for none. */
    npmrc: `@x:registry=http://${address}/\n//${address}/:_authToken=none\n`,
    stop: () => server.kill(),
  };
}
