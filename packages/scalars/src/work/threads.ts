/** Another thread. Messages are plain data, and are copied, except for shared memory. */
export interface Thread {
  send(message: unknown): void;
  /** The oldest message that has not been read, if there is one. This does not wait. */
  receive(): unknown;
  stop(): void;
}

/** The threads that a host offers to a long computation. */
export interface Threads {
  /** The most that may compute at once, the first thread included. */
  readonly count: number;
  /** Nothing if the host has no room for another. */
  start(): Thread | undefined;
}
