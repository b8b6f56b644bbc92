import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { LOOPBACK, typeOf } from '../../../shirshov/src/page-server.ts';

const BUILD = fileURLToPath(new URL('../../../../dist/playground', import.meta.url));
const SUB_PATH = '/~someone/tools/shirshov/';

/** Keeps a server on a free port of the loopback address for as long as `use` runs. */
export async function withServer(server: Server, use: (port: number) => Promise<void>): Promise<void> {
  await once(server.listen(0, LOOPBACK), 'listening');
  try {
    await use((server.address() as AddressInfo).port);
  } finally {
    server.close().closeAllConnections();
  }
}

/** A host that knows nothing of Shirshov. It has the built files under a sub-path, and nothing elsewhere. */
export function withStaticHost(use: (address: string) => Promise<void>): Promise<void> {
  const server = createServer(async ({ url = '' }, response) => {
    const path = new URL(url, `http://${LOOPBACK}`).pathname.replace(/\/$/, '/index.html');
    const file =
      path.startsWith(SUB_PATH) && (await readFile(join(BUILD, path.slice(SUB_PATH.length))).catch(() => false));
    if (file instanceof Buffer) response.writeHead(200, { 'Content-Type': typeOf(path) }).end(file);
    else response.writeHead(404).end();
  });
  return withServer(server, (port) => use(`http://${LOOPBACK}:${port}${SUB_PATH}`));
}
