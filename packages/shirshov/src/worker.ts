import { type MessagePort, workerData } from 'node:worker_threads';
import { asLimit, Budget } from '@shirshov/rewriting-core';
import { replicaOnThread } from '@shirshov/rewriting-core/internal';
import { heapGuard } from './heap.ts';

const port: MessagePort = workerData;
const requireRoom = heapGuard();
const budget = new Budget();
budget.impose({
  cancelled: () => {
    requireRoom();
    return false;
  },
});
const answersTo = replicaOnThread(budget);

port.on('message', (message) => {
  try {
    for (const answer of answersTo(message)) port.postMessage(answer);
  } catch (error) {
    port.close();
    // A limit is for the first thread to report, if it meets it too when it takes over.
    asLimit(error);
  }
});
