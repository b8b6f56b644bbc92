import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export interface Measurement {
  /** User and system time of the whole process, all threads included. */
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

export const ROOT = fileURLToPath(new URL('../../../', import.meta.url));
export const COMMAND = join(ROOT, 'dist/cli.js');

export const isInstalled = (program: string): boolean =>
  (process.env.PATH ?? '').split(delimiter).some((folder) => existsSync(join(folder, program)));

/** Runs programs in a folder of its own, under GNU time. */
export class Stopwatch {
  private readonly folder = mkdtempSync(join(tmpdir(), 'shirshov-bench-'));
  private readonly runs: number;

  constructor(runs: number) {
    this.runs = runs;
  }

  file(name: string, text: string): string {
    writeFileSync(join(this.folder, name), text);
    return join(this.folder, name);
  }

  /** The run with the median time. Exit 1 is a result, not a failure: it is the verdict `refuted`. */
  measure(command: readonly string[]): Measurement {
    const all = Array.from({ length: this.runs }, () => this.once(command));
    return all.sort((a, b) => a.seconds - b.seconds)[all.length >> 1];
  }

  /** The mean over many runs, for a command that is too short for the clock's hundredths. */
  measureShort(command: readonly string[], times: number): Measurement {
    const loop = `for i in $(seq ${times}); do "$@" > last.out; done; cat last.out`;
    const total = this.measure(['sh', '-c', loop, 'sh', ...command]);
    return { ...total, seconds: total.seconds / times };
  }

  shirshov(...args: readonly string[]): Measurement {
    return this.measure([process.execPath, COMMAND, ...args, '--json']);
  }

  close(): void {
    rmSync(this.folder, { recursive: true });
  }

  private once(command: readonly string[]): Measurement {
    const report = join(this.folder, 'time.txt');
    const { status, stdout, stderr } = spawnSync('time', ['-o', report, '-f', '%U %S %M', ...command], {
      cwd: this.folder,
      // Node reads these certificates as it starts, which would flatter the ratio to bare Node.
      env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
      encoding: 'utf8',
      maxBuffer: 2 ** 29,
    });
    if (status !== 0 && status !== 1) throw new Error(`${command.join(' ').slice(0, 200)} failed: ${stderr}`);
    const [user, system, kilobytes] = readFileSync(report, 'utf8').trim().split(/\s+/).slice(-3).map(Number);
    return { seconds: user + system, megabytes: kilobytes / 1024, output: stdout };
  }
}

export const cell = (m: Measurement | undefined): string =>
  m ? `${m.seconds.toFixed(m.seconds < 1 ? 3 : 1)} s, ${Math.round(m.megabytes)} MB` : '-';

export const ratio = (value: number): string => (Number.isFinite(value) ? `${value.toFixed(1)}×` : '-');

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
