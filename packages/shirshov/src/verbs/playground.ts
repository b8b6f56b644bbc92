import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { InputError } from '@shirshov/rewriting-core';
import { codeOf } from '../files.ts';
import { type Answer, EXIT, type Job } from '../job.ts';
import { type LatePart, LOOPBACK, servePage } from '../page-server.ts';
import { canWriteReference, holdsReference, writeReference } from '../reference.ts';

/** Links to the local page keep working from one run to the next, as long as this port is free. */
const USUAL_PORT = 8462;

const near = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** The bundled command lies beside the page. A checkout builds the page if its installation did not. */
function pageFolder(job: Job): string {
  const inCheckout = import.meta.url.endsWith('.ts');
  const folder = near(inCheckout ? '../../../../dist/playground' : 'playground');
  const isBuilt = (): boolean => existsSync(join(folder, 'index.html'));
  if (inCheckout && !isBuilt()) {
    job.note('building the page');
    const vite = near('../../../../node_modules/vite/bin/vite.js');
    spawnSync(process.execPath, [vite, 'build', near('../../../playground'), '--logLevel', 'error'], {
      stdio: ['ignore', 2, 2],
    });
  }
  if (!isBuilt()) throw new InputError(`the page is missing from ${folder}; "pnpm build" makes it`);
  return folder;
}

/** The install of a clone leaves out the API reference, which is slow to write. */
function missingReference(page: string): LatePart | undefined {
  const [root, folder] = [join(page, '../..'), join(page, 'reference')];
  if (holdsReference(folder) || !canWriteReference(root)) return undefined;
  return {
    prefix: '/reference/',
    notice: 'The API reference is being written from the sources. It will appear here in a moment.',
    write: () => writeReference(root, folder),
  };
}

async function listen(folder: string, port: number | undefined): Promise<Server> {
  const reference = missingReference(folder);
  try {
    return await servePage(folder, port ?? USUAL_PORT, reference);
  } catch (error) {
    const cause = { EADDRINUSE: 'is in use', EACCES: 'is not permitted' }[codeOf(error)];
    if (cause === undefined) throw error;
    if (port === undefined) return servePage(folder, 0, reference);
    throw new InputError(`port ${port} ${cause}; --port 0 picks a free one`);
  }
}

/** Answers once it listens. The open server then keeps the process alive. */
export async function playgroundVerb(job: Job): Promise<Answer> {
  const server = await listen(pageFolder(job), job.flags.port);
  const address = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`;
  job.note('the playground runs until Ctrl-C');
  return { exit: EXIT.yes, json: () => ({ address }), text: () => address, latex: () => `\\texttt{${address}}` };
}
