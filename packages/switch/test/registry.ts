// A registry of tiny packages on localhost, so that real package managers need no network.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { createProject } from '@x/harness/project';
import { create } from 'tar';
import { onTestFinished } from 'vitest';

/** Manifests by `name@version`. A manifest's `sources` are files for its tarball. */
export type Catalog = Record<string, object>;

export function splitId(id: string): { name: string; version: string } {
  const at = id.lastIndexOf('@');
  return { name: id.slice(0, at), version: id.slice(at + 1) };
}

const packed = new Map<string, Buffer>();

/** Each package tells what it is, and what it gets when it requires another. */
export function tarballOf(id: string, manifest: { sources?: object }): Buffer {
  const text = JSON.stringify({ ...splitId(id), ...manifest });
  if (!packed.has(text)) {
    const sources = Object.entries(manifest.sources ?? {});
    const folder = createProject({
      'package/package.json': text,
      'package/index.js': `module.exports = { id: '${id}', require };`,
      ...Object.fromEntries(sources.map(([name, code]) => [`package/${name}`, code])),
    });
    const file = folder.path('package.tgz');
    create({ file, cwd: folder.root, gzip: true, sync: true, portable: true }, ['package']);
    packed.set(text, fs.readFileSync(file));
  }
  return packed.get(text)!;
}

/** Writes tarballs under the names that `pack` gives them. */
export function tarballFiles(catalog: Catalog, folder: string): Record<string, Buffer> {
  const files = Object.entries(catalog).map(([id, manifest]) => [
    `${folder}/${id.slice(1).replace(/[/@]/g, '-')}.tgz`,
    tarballOf(id, manifest),
  ]);
  return Object.fromEntries(files);
}

function packument(name: string, catalog: Catalog, origin: string): object | undefined {
  const ids = Object.keys(catalog).filter((id) => splitId(id).name === name);
  if (ids.length === 0) return undefined;
  const versions = ids.map((id) => {
    const { version } = splitId(id);
    const digest = createHash('sha512').update(tarballOf(id, catalog[id])).digest('base64');
    const tarball = `${origin}/${name}/-/${name.split('/').at(-1)}-${version}.tgz`;
    const dist = { tarball, integrity: `sha512-${digest}` };
    return [version, { name, version, ...catalog[id], dist }];
  });
  const latest = versions
    .map(([version]) => version as string)
    .sort()
    .at(-1);
  return { name, 'dist-tags': { latest }, versions: Object.fromEntries(versions) };
}

/** Serves the catalog, with whatever is added to it later, until the test ends. */
export async function serveRegistry(catalog: Catalog): Promise<string> {
  const server = http.createServer((request, response) => {
    const [name, file] = decodeURIComponent(request.url!.slice(1)).split('/-/');
    const id = `${name}@${/-(\d+\.\d+\.\d+)\.tgz$/.exec(file)?.[1]}`;
    const body = file
      ? catalog[id] && tarballOf(id, catalog[id])
      : JSON.stringify(packument(name, catalog, `http://${request.headers.host}`));
    const type = file ? 'application/octet-stream' : 'application/json';
    response.writeHead(body ? 200 : 404, { 'content-type': type, 'cache-control': 'no-store' });
    response.end(body ?? '{}');
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}
