import { readdirSync, readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import { extname, join } from 'node:path';

export const LOOPBACK = '127.0.0.1';

const TYPES: ReadonlyMap<string, string> = new Map([
  ['.html', 'text/html; charset=utf-8'],
  ['.js', 'text/javascript; charset=utf-8'],
  ['.css', 'text/css; charset=utf-8'],
  ['.png', 'image/png'],
  ['.svg', 'image/svg+xml'],
  ['.woff2', 'font/woff2'],
]);

const PLAIN = 'text/plain; charset=utf-8';

export const typeOf = (path: string): string => TYPES.get(extname(path)) ?? PLAIN;

/** A part of the site that is slow to make, and is written into the folder when it is first asked for. */
export interface LatePart {
  /** How the paths of its addresses begin. */
  readonly prefix: string;
  /** What a visitor reads in the meantime. */
  readonly notice: string;
  readonly write: () => Promise<void>;
}

/** The regular files under a folder, by the path of their address. Symbolic links are left out. */
function filesIn(folder: string, prefix = '/'): [string, Buffer][] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): [string, Buffer][] => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return filesIn(path, `${prefix}${entry.name}/`);
    return entry.isFile() ? [[prefix + entry.name, readFileSync(path)]] : [];
  });
}

/** Serves a folder on 127.0.0.1. It is read as a whole, so no request ever becomes a path on the disk. */
export function servePage(folder: string, port: number, late?: LatePart): Promise<Server> {
  let files = new Map(filesIn(folder));
  let missing = late;
  let isWriting = false;
  const write = async (part: LatePart): Promise<void> => {
    isWriting = true;
    await part.write();
    files = new Map([...files, ...filesIn(folder).filter(([path]) => path.startsWith(part.prefix))]);
    missing = undefined;
  };
  const server = createServer(({ method, url = '' }, response) => {
    const send = (status: number, type: string, body: Buffer | string): void => {
      response.writeHead(status, {
        Allow: 'GET, HEAD',
        'Cache-Control': 'no-cache',
        'Content-Length': Buffer.byteLength(body),
        'Content-Type': type,
        'X-Content-Type-Options': 'nosniff',
      });
      response.end(body);
    };
    const path = url.split('?')[0].replace(/\/$/, '/index.html');
    const file = files.get(path);
    if (method !== 'GET' && method !== 'HEAD') send(405, PLAIN, 'Method not allowed\n');
    else if (missing && path.startsWith(missing.prefix)) {
      if (!isWriting) write(missing);
      response.setHeader('Refresh', '2');
      send(202, PLAIN, `${missing.notice}\n`);
    } else if (file === undefined) send(404, PLAIN, 'Not found\n');
    else send(200, typeOf(path), file);
  });
  return new Promise((resolve, reject) => {
    server.once('error', reject);
    server.listen(port, LOOPBACK, () => resolve(server));
  });
}
