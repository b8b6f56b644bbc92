import type { Threads } from '@shirshov/rewriting-core/internal';

/** The free memory that must be there for each further thread, since each has its own tables. */
const BYTES_FOR_A_THREAD = 5e8;

/** Node's workers, up to `most` threads or else one for each core. Node's modules for them load when first needed. */
export function workerThreads(most: number | undefined, onFailure: (error: Error) => void): Threads {
  let running = 0;
  return {
    get count() {
      return most ?? process.getBuiltinModule('node:os').availableParallelism();
    },
    start() {
      if (process.availableMemory() < (running + 1) * BYTES_FOR_A_THREAD) return undefined;
      const { MessageChannel, receiveMessageOnPort, Worker } = process.getBuiltinModule('node:worker_threads');
      const { port1: near, port2: far } = new MessageChannel();
      const entry = new URL(import.meta.url.endsWith('.ts') ? 'worker-from-sources.js' : 'worker.js', import.meta.url);
      let worker: InstanceType<typeof Worker>;
      try {
        worker = new Worker(entry, { workerData: far, transferList: [far] });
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
