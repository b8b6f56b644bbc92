import type { RoundData } from '@shirshov/kernel';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { traceOf } from '../../src/certificates/trace.ts';
import { CertificateWriter } from '../../src/certificates/writer.ts';
import {
  applyStep,
  Budget,
  type Certificate,
  type Completion,
  certificateOfCompletion,
  certificateOfEquality,
  certificateText,
  complete,
  LimitError,
  parseCertificate,
  verificationData,
  verifyCertificate,
} from '../../src/index.ts';
import { sample, systemOf, verdictOf, withTheory } from '../support/certificates.ts';
import { runs } from '../support/runs.ts';

const RUNS = Number(process.env.RUNS ?? runs(40));
const theory = (head: string, relations: readonly string[]) =>
  systemOf([head, ...relations.map((relation) => `relation ${relation}`)].join('; '));

/** What a large completion gets, whatever the size of this one. */
function withTrace({ input, system, log }: Completion): Required<Certificate> {
  if (log === undefined) throw new Error('the completion was not by elimination');
  const writer = new CertificateWriter(input, false);
  const compositions = system.schemas().map((rule) => ({ derives: writer.derived(rule), steps: [] }));
  const trace = traceOf(writer, input, log);
  const claim = { kind: 'complete', relations: compositions.map(({ derives }) => derives.name) } as const;
  return { ...writer.certificate(claim, compositions, trace), trace };
}

describe('the trace of a completion', () => {
  const word = (minLength: number, maxLength: number) =>
    fc.array(fc.constantFrom('x', 'y', 'z'), { minLength, maxLength }).map((letters) => letters.join('*') || '1');
  const relation = (words: fc.Arbitrary<string>, scalars: readonly string[], most: number) =>
    fc
      .uniqueArray(fc.tuple(fc.constantFrom(...scalars), words), {
        minLength: 2,
        maxLength: most,
        selector: (t) => t[1],
      })
      .map((terms) => `${terms.map(([c, w]) => `(${c})*${w}`).join(' + ')} = 0`);
  const presentation = fc
    .constantFrom(
      ['field QQ', '1', '-1', '2', '1/3'],
      ['field GF(7)', '1', '-1', '2', '3'],
      ['parameters q', '1', '-1', '2/3', 'q', '2*q + 1'],
      ['field GF(5); parameters q', '1', '-1', '2', 'q'],
      ['parameters w; assume w^2 + w + 1 = 0', '1', '-1', 'w'],
    )
    .chain(([field, ...scalars]) =>
      fc.tuple(
        fc
          .constantFrom(
            'deglex',
            'deglex',
            'recursive(left)',
            'wtlex(left, x = 1)',
            'weight(x = 2) then deglex',
            'count(x) then deglex',
          )
          .map((order) => `${field}; generators x, y, z; order ${order}`),
        fc.oneof(
          ...[
            relation(word(0, 3), scalars, 3),
            relation(word(2, 2), scalars, 4),
            fc.uniqueArray(word(0, 4), { minLength: 2, maxLength: 2 }).map((sides) => sides.join(' = ')),
          ].map((one) => fc.array(one, { minLength: 2, maxLength: 4 })),
        ),
      ),
    );

  test('leads the kernel, and the steps, to the relations of the plain run, wherever it is cut short', () => {
    fc.assert(
      fc.property(presentation, fc.constantFrom(300, 1500, 6000), ([head, relations], maxSteps) => {
        const system = theory(head, relations);
        const run = (trace: boolean) =>
          system.words.budget.within({ maxSteps }, () => complete(system, { maxSize: 6, trace }));
        const [traced, plain] = [run(true), run(false)];
        const texts = (result: Completion) => result.system.schemas().map((rule) => system.print(rule.relation));
        if (traced.status === 'complete' && plain.status === 'complete') expect(texts(traced)).toEqual(texts(plain));
        const verification = verifyCertificate(parseCertificate(certificateText(withTrace(traced))));
        expect(verification).toMatchObject({ valid: true });
        expect(verification).not.toHaveProperty('generic');
        const shown = new Set(system.rules);
        for (const { rule, steps } of traced.derivations) {
          expect(steps.every(({ rewrite }) => shown.has(rewrite.rule))).toBe(true);
          expect(steps.reduce(applyStep, rule.relation).isZero()).toBe(true);
          shown.add(rule);
        }
        expect(traced.system.rules.every((rule) => shown.has(rule))).toBe(true);
      }),
      { numRuns: RUNS },
    );
  });

  const SKLYANIN = ['y*z + 2*z*y + 3*x^2 = 0', 'z*x + 2*x*z + 3*y^2 = 0', 'x*y + 2*y*x + 3*z^2 = 0'];
  const sklyanin = (maxSize: number) =>
    complete(theory('field GF(32003); generators x, y, z', SKLYANIN), { maxSize, trace: true });

  test('stands for the steps only where they are many', () => {
    const [small, large] = [4, 14].map((size) => certificateOfCompletion(sklyanin(size)));
    expect([small.format, small.trace, verdictOf(small)]).toEqual([1, undefined, 'valid']);
    const data = verificationData(verifyCertificate(large));
    expect([large.format, data.valid, data.steps]).toEqual([2, true, 0]);
    expect(data.rows).toBe(data.shows.length + SKLYANIN.length);
  });

  test('shows an equality in a group whose steps are many', () => {
    // The Coxeter group H4, whose Coxeter element has the order 30.
    const orders = ['a^2', 'b^2', 'c^2', 'd^2', '(a*b)^5', '(b*c)^3', '(c*d)^3', '(a*c)^2', '(a*d)^2', '(b*d)^2'];
    const group = theory(
      'generators a, b, c, d',
      orders.map((word) => `${word} = 1`),
    );
    const certificate = certificateOfEquality(group, group.parse('(a*b*c*d)^30'), group.parse('1'));
    expect([certificate.trace === undefined, verdictOf(certificate)]).toEqual([false, 'valid']);
    const claim = { kind: 'equal', left: 'a*b', right: 'b*a' } as const;
    expect(verdictOf({ ...certificate, claim })).toMatch(/do not rewrite it to zero/);
  });

  describe('that is damaged', () => {
    const original = withTrace(sklyanin(5));
    const { trace, compositions } = original;
    const withRound = (i: number, changes: Partial<RoundData>): Certificate => ({
      ...original,
      trace: { ...trace, rounds: trace.rounds.with(i, { ...trace.rounds[i], ...changes }) },
    });

    test('in any row, or in any relation, is rejected', () => {
      expect(verdictOf(original)).toBe('valid');
      for (const [i, { rows, adopts }] of trace.rounds.entries())
        for (const [j, row] of rows.entries())
          for (const changes of [
            { rows: rows.toSpliced(j, 1) },
            { rows: rows.toSpliced(j, 0, row) },
            { rows: rows.with(j, { ...row, lead: `${row.lead}*x` }) },
            { adopts: adopts.toSpliced(j, 1) },
          ])
            expect(verdictOf(withRound(i, changes))).not.toBe('valid');
      for (const [i, { derives }] of compositions.entries()) {
        const wrong = derives && { ...derives, right: `${derives.right} + x*x` };
        const changed = compositions.with(i, { derives: wrong, steps: [] });
        expect(verdictOf({ ...original, compositions: changed })).toMatch(/do not rewrite it to zero/);
      }
      const { relations } = original.theory;
      for (const [i, given] of relations.entries()) {
        const changed = relations.with(i, { ...given, right: `${given.right} + x*x` });
        expect(verdictOf(withTheory(original, { relations: changed }))).not.toBe('valid');
      }
    });

    test('in its shape, or left out, is rejected with the cause', () => {
      const { trace: _, ...without } = original;
      expect(verdictOf(without)).toMatch(/do not add up/);
      expect(() => verifyCertificate({ ...original, format: 1 })).toThrow(/"trace": there is no such field/);
      expect(() => verifyCertificate(withRound(0, { adopts: [0.5] }))).toThrow(/the number of a row/);
    });

    test('cannot make the kernel rewrite for ever', () => {
      const looping = (rules: readonly (readonly [string, string])[]): Certificate => {
        const relations = rules.map(([left, right], i) => ({ name: `r${i}`, left, sign: '=' as const, right }));
        const rounds = relations.map(({ name, left }, i) => ({
          rows: [{ relation: name, lead: left }],
          retires: [],
          adopts: [i],
        }));
        return { ...withTheory(original, { relations }), trace: { rounds } };
      };
      const budget = new Budget();
      budget.impose({ maxSteps: 100_000 });
      const doubling = looping([
        ['x*y', 'y*y*x'],
        [`${'x*'.repeat(40)}y`, 'z'],
      ]);
      expect(() => verifyCertificate(doubling, { budget })).toThrow(LimitError);
    });
  });

  test('holds only for generic parameters if it lacks an assumption', () => {
    const certificate = withTrace(
      complete(theory('parameters q; generators x, y', ['y*x = q*x*y', 'x*x = 1']), { trace: true }),
    );
    expect(verificationData(verifyCertificate(certificate)).claim).not.toMatch(/generic/);
    expect(verificationData(verifyCertificate({ ...certificate, assumes: [] })).claim).toMatch(/generic/);
  });
});

test('the kernel multiplies and divides polynomials in several parameters as their values say', () => {
  const term = fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(3), fc.nat(3), fc.constantFrom(0, 1, 16_383, 16_384));
  const polynomial = fc.array(term, { minLength: 1, maxLength: 4 });
  type Terms = readonly (readonly number[])[];
  const text = (f: Terms) => `(${f.map(([k, a, b, c]) => `(${k})*a^${a}*b^${b}*c^${c}`).join(' + ')})`;
  const product = (f: Terms, g: Terms) =>
    f.flatMap((s) => g.map((t) => s.map((n, i) => (i === 0 ? n * t[0] : n + t[i]))));
  const base = withTheory(sample('equal'), { field: 'QQ', parameters: ['c', 'a', 'b'], relations: [] });
  const holds = (left: string, right: string, assumes: string[]) =>
    verifyCertificate({ ...base, claim: { kind: 'equal', left, right }, assumes, compositions: [{ steps: [] }] }).valid;
  fc.assert(
    fc.property(polynomial, polynomial, (some, g) => {
      const [f, h] = [
        [...some, [2, 4, 0, 0], [3, 0, 4, 0]],
        [...g, [1, 5, 0, 0]],
      ];
      const expanded = text(product(f, h));
      expect(holds(`${text(f)}*${text(h)}`, expanded, [])).toBe(true);
      expect(holds(`${text(f)}*${text(h)}`, `${expanded} + a`, [])).toBe(false);
      expect(holds(`${text(f)}/${text(product(f, f))}`, `1/${text(f)}`, [text(f)])).toBe(true);
      expect(holds(`1/(${text(product(f, f))} + b)`, `1/(${text(product(f, f))} + b)`, [text(f)])).toBe(false);
    }),
    { numRuns: runs(30) },
  );
});
