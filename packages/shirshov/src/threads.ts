import type { Threads } from '@shirshov/rewriting-core/internal';

/** The free memory that must be there for each further thread, since each has its own tables. */
const BYTES_FOR_A_THREAD = 5e8;

/** Node's own figure for a container counts cached files as used, so it falls to nothing on a machine that has run for long. */
function freeMemory(): number {
  const allowed = process.constrainedMemory() || Number.POSITIVE_INFINITY;
  return Math.min(process.getBuiltinModule('node:os').freemem(), allowed - process.memoryUsage.rss());
}

/** Node's workers, one for each further core. Node's modules for them load when first needed. */
export function workerThreads(note: ((text: string) => void) | undefined, entry?: URL): Threads {
  const onFailure = ({ message }: Error): void => note?.(`a thread failed, and the others do its work: ${message}`);
  let running = 0;
  return {
    get count() {
      return process.getBuiltinModule('node:os').availableParallelism();
    },
    start() {
      if (freeMemory() < (running + 1) * BYTES_FOR_A_THREAD) return undefined;
      const { MessageChannel, receiveMessageOnPort, Worker } = process.getBuiltinModule('node:worker_threads');
      const { port1: near, port2: far } = new MessageChannel();
      let worker: InstanceType<typeof Worker>;
      try {
        const name = import.meta.url.endsWith('.ts') ? 'worker-from-sources.js' : 'worker.js';
        // Options that are meant for the user's program, such as --input-type, would stop a worker.
        worker = new Worker(entry ?? new URL(name, import.meta.url), {
          workerData: far,
          transferList: [far],
          execArgv: [],
        });
      } catch (error) {
        onFailure(error as Error);
        return undefined;
      }
      worker.on('error', onFailure).unref();
      running++;
      return {
        send: (message) => near.postMessage(message),
        receive: () => receiveMessageOnPort(near)?.message,
        stop: () => {
          running--;
          near.close();
          void worker.terminate();
        },
      };
    },
  };
}
