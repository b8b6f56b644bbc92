// Reads standard input on a thread of its own, so that an interrupt, or the client's end, is noticed during a computation.
import { readSync } from 'node:fs';
import { workerData as interrupted, parentPort } from 'node:worker_threads';

const buffer = Buffer.allocUnsafe(2 ** 16);
let pieces = [];

function read() {
  for (;;) {
    try {
      return buffer.subarray(0, readSync(0, buffer));
    } catch (error) {
      if (error.code === 'EAGAIN') Atomics.wait(interrupted, 0, interrupted[0], 2);
      else if (error.code !== 'EINTR') return buffer.subarray(0, 0);
    }
  }
}

for (let bytes = read(); bytes.length > 0; bytes = read()) {
  for (let end = bytes.indexOf('\n'); end >= 0; end = bytes.indexOf('\n')) {
    const line = Buffer.concat([...pieces, bytes.subarray(0, end)]).toString();
    const id = /^\{"interrupt": ?(\d+)\}$/.exec(line)?.[1];
    if (id === undefined) parentPort.postMessage(line);
    else Atomics.store(interrupted, 0, Number(id));
    pieces = [];
    bytes = bytes.subarray(end + 1);
  }
  pieces.push(Buffer.from(bytes));
}
// The client has gone. An orderly exit would wait for the main thread, which may be busy for hours.
process.kill(process.pid, 'SIGKILL');
