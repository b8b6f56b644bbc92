import type { Certificate, CertificateStep, TraceData } from '@shirshov/kernel';
import { InputError } from '@shirshov/scalars';
import { type Grounds, groundsOf } from '../cofactors/grounds.ts';
import { type EqualOptions, equal } from '../completion/equal.ts';
import type { Trace } from '../rewriting/trace.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { traceOf, unlessLong } from './trace.ts';
import { CertificateWriter } from './writer.ts';

function equality<K>(
  writer: CertificateWriter<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  steps: () => CertificateStep[],
  trace?: TraceData,
): Certificate {
  const claim = { kind: 'equal', left: writer.spelling.polynomial(f), right: writer.spelling.polynomial(g) } as const;
  return writer.certificate(claim, [{ steps: steps() }], trace);
}

/** Its steps use the given relations only. Where they would be many, the trace of the completion stands for them, if it may. */
export function certificateOfGrounds<K>({ system, left, right, uses, log }: Grounds<K>, mayTrace = true): Certificate {
  const writer = new CertificateWriter(system, false, [left, right]);
  const found = mayTrace ? unlessLong(log, uses) : uses();
  const trace = log && !found ? traceOf(writer, system, log) : undefined;
  return equality(writer, left, right, () => (found ?? []).map((use) => writer.use(use)), trace);
}

/** A certificate that f - g lies in the ideal. It throws an `InputError` unless `equal` says yes, or the trace ends in zero. */
export function certificateOfEquality<K>(
  system: System<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  trace?: Trace<K>,
  options?: EqualOptions,
): Certificate {
  const holds = trace ? trace.result.isZero() : equal(system, f, g, options).answer === 'yes';
  if (!holds) throw new InputError('only the answer "yes" has a certificate');
  if (trace === undefined) return certificateOfGrounds(groundsOf(system, f, g, options));
  const writer = new CertificateWriter(system, false, [f, g]);
  return equality(writer, f, g, () => writer.steps(trace.steps));
}

/**
 * One certificate that one or more named equations follow from the relations. It throws unless each does. Those whose
 * sides are the same in the free algebra are left out, unless that leaves none.
 */
export function certificateOfEqualities<K>(
  system: System<K>,
  equations: readonly { readonly name: string; readonly left: Polynomial<K>; readonly right: Polynomial<K> }[],
  options?: EqualOptions,
): Certificate {
  // The kernel derives no relation that says 0 = 0.
  const proper = equations.filter(({ left, right }) => !left.equals(right));
  if (proper.length === 0) return certificateOfEquality(system, equations[0].left, equations[0].right);
  const writer = new CertificateWriter(
    system,
    false,
    proper.flatMap(({ left, right }) => [left, right]),
  );
  const { spelling } = writer;
  const compositions = proper.map(({ name, left, right }) => ({
    derives: {
      name: writer.unique(name),
      left: spelling.polynomial(left),
      sign: '=' as const,
      right: spelling.polynomial(right),
    },
    steps: groundsOf(system, left, right, options)
      .uses()
      .map((use) => writer.use(use)),
  }));
  return writer.certificate(
    { kind: 'complete', relations: compositions.map(({ derives }) => derives.name) },
    compositions,
  );
}
