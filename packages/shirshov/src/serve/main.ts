import { Worker } from 'node:worker_threads';
import { writeTo } from '../files.ts';
import { PROTOCOL, type Request } from './protocol.ts';
import { Session } from './session.ts';

/** Answers the requests on standard input, one at a time, until it is closed. */
export function serve(): void {
  const send = (line: string): void => writeTo(1, `${line}\n`);
  // What a plug-in prints must not come between the lines of the protocol.
  process.stdout.write = (chunk: string | Uint8Array): boolean => {
    send(JSON.stringify({ kind: 'printed', text: Buffer.from(chunk).toString() }));
    return true;
  };
  const interrupted = new Int32Array(new SharedArrayBuffer(4));
  const session = new Session(send, (id) => Atomics.load(interrupted, 0) === id);
  let queue = Promise.resolve();
  new Worker(new URL('listener.js', import.meta.url), { workerData: interrupted, execArgv: [] }).on(
    'message',
    (line: string) => {
      queue = queue.then(() => session.handle(JSON.parse(line) as Request));
    },
  );
  send(JSON.stringify({ kind: 'ready', protocol: PROTOCOL }));
}
