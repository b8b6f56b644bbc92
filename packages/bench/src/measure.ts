import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Measurement {
  /** User and system time of the whole process, all threads included. */
  readonly seconds: number;
  readonly wallSeconds: number;
  readonly megabytes: number;
  readonly output: string;
}

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli.js');

/** The built command with these arguments, for an answer in JSON. */
export const onThreads = (threads: number, ...args: readonly string[]): string[] => [
  process.execPath,
  COMMAND,
  ...args,
  '--threads',
  String(threads),
  '--json',
];

/** The peers compute on one thread. */
export const shirshov = (...args: readonly string[]): string[] => onThreads(1, ...args);

export const isInstalled = (program: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));

/** Runs programs in a folder of its own, under GNU time. */
export class Stopwatch {
  private readonly folder = mkdtempSync(join(tmpdir(), 'shirshov-bench-'));
  private readonly runs: number;
  /** The seconds of CPU time after which a process is stopped. */
  readonly limit: number;

  constructor(runs: number, limit: number) {
    this.limit = limit;
    this.runs = runs;
  }

  file(name: string, text: string): string {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  /** The run with the median time; nothing if a run reached the limit. */
  attempt(command: readonly string[]): Measurement | undefined {
    const all: Measurement[] = [];
    while (all.length < this.runs) {
      const { failure, ...run } = this.once(command);
      // The kernel's clock for the limit is coarser than the one that is reported.
      if (failure !== undefined && run.seconds > 0.7 * this.limit) return undefined;
      if (failure !== undefined) throw new Error(`${command.join(' ').slice(0, 200)} failed: ${failure}`);
      all.push(run);
    }
    return all.sort((a, b) => a.seconds - b.seconds)[all.length >> 1];
  }

  measure(command: readonly string[]): Measurement {
    const run = this.attempt(command);
    if (run === undefined) throw new Error(`${command.join(' ').slice(0, 200)} took over ${this.limit} s`);
    return run;
  }

  /** The output of one run; nothing if it failed. */
  answer(command: readonly string[]): string | undefined {
    const { failure, output } = this.once(command);
    return failure === undefined ? output : undefined;
  }

  /** The mean over many runs, for a command that is too short for the clock's hundredths. */
  measureShort(command: readonly string[], times: number): Measurement {
    const loop = `for i in $(seq ${times}); do "$@" > last.out; done; cat last.out`;
    const total = this.measure(['sh', '-c', loop, 'sh', ...command]);
    return { ...total, seconds: total.seconds / times, wallSeconds: total.wallSeconds / times };
  }

  shirshov(...args: readonly string[]): Measurement {
    return this.measure(shirshov(...args));
  }

  close(): void {
    rmSync(this.folder, { recursive: true });
  }

  /** Exit 1 is a result, not a failure: it is the verdict `refuted`. */
  private once(command: readonly string[]): Measurement & { readonly failure?: string } {
    const limited = ['sh', '-c', `ulimit -t ${this.limit}; exec "$@"`, 'sh', ...command];
    const report = join(this.folder, 'time.txt');
    const { status, stdout, stderr } = spawnSync('time', ['-o', report, '-f', '%U %S %e %M', ...limited], {
      cwd: this.folder,
      // Node reads these certificates as it starts, which would flatter the ratio to bare Node.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
    });
    const [user, system, wallSeconds, kilobytes] = readFileSync(report, 'utf8')
      .trim()
      .split(/\s+/)
      .slice(-4)
      .map(Number);
    const failure = status === 0 || status === 1 ? undefined : `exit ${status} after ${user + system} s. ${stderr}`;
    return { seconds: user + system, wallSeconds, megabytes: kilobytes / 1024, output: stdout, failure };
  }
}

export const cell = (m: Measurement | undefined): string =>
  m ? `${m.seconds.toFixed(m.seconds < 0.1 ? 3 : m.seconds < 1 ? 2 : 1)} s, ${Math.round(m.megabytes)} MB` : '-';

export const ratio = (value: number): string => (Number.isFinite(value) ? `${value.toFixed(value < 2 ? 2 : 1)}×` : '-');

export const geometricMean = (values: readonly number[]): number =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const row = (...cells: readonly string[]): void => console.log(`| ${cells.join(' | ')} |`);

export function heading(title: string, ...columns: readonly string[]): void {
  console.log(`\n## ${title}\n`);
  row(...columns);
  row(...columns.map((_, i) => (i === 0 ? '---' : '--:')));
}

/** The peers among these that are installed, with a note on each of the others. */
export const installed = (programs: readonly string[]): string[] =>
  programs.filter(
    (program) => isInstalled(program) || (console.log(`\n${program} is not installed; skipped.`) ?? false),
  );
