import type { Letters } from '@shirshov/elimination';
import type { RowData, TraceData } from '@shirshov/kernel';
import { ALLOWANCES, asLimit, invert } from '@shirshov/scalars';
import type { EliminationLog } from '../completion/replay.ts';
import type { System } from '../system/system.ts';
import type { CertificateWriter } from './writer.ts';

/** The steps, unless the log can stand for them and they are many. */
export function unlessLong<K, A>(log: EliminationLog<K> | undefined, steps: () => A): A | undefined {
  // The kernel does not divide by members of a family of parameters.
  if (log === undefined || log.input.words.signature.indexed?.size) return steps();
  const { budget } = log.input.words;
  try {
    return budget.within({ maxSteps: ALLOWANCES.stepsInCertificate }, steps);
  } catch (error) {
    asLimit(error);
    budget.poll();
    return undefined;
  }
}

/** The rules of `given`, which the writer states, are multiples of those that the completion began with, place by place. */
export function traceOf<K>(
  writer: CertificateWriter<K>,
  given: System<K>,
  { letters, journal, divisors }: EliminationLog<K>,
): TraceData {
  const { spelling } = writer;
  const names = letters.map((letter) => spelling.letter(letter));
  const spelt = (word: Letters): string => word.map((rank) => names[rank]).join('*') || '1';
  const relations = given.rules.toArray().map((rule) => writer.citation(rule).relation);
  // This puts their factors among the assumptions.
  for (const divisor of divisors) spelling.scalar(invert(given.algebra.ring, divisor));
  const rounds = journal.rounds.map(({ rows, retires, adopts }) => ({
    rows: rows.map(({ source, lead }): RowData => {
      const from =
        'word' in source
          ? { word: spelt(source.word) }
          : 'given' in source
            ? { relation: relations[source.given] }
            : source;
      return { ...from, lead: spelt(lead) };
    }),
    retires,
    adopts,
  }));
  return { rounds };
}
