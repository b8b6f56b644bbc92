import {
  Budget,
  certificateOfCheck,
  check,
  compile,
  parseTheoryFile,
  readTheory,
  type Theory,
  verifyCertificate,
} from '@shirshov/rewriting-core';
import { describe, expect, it } from 'vitest';
import { lie } from '../../lie/src/index.ts';
import {
  Ansatz,
  type Classification,
  type ClassificationState,
  checkFamily,
  classificationOf,
  classify,
  type Locus,
  mergeClassifications,
  splitClassification,
  startClassification,
  stepClassification,
} from '../src/classify/index.ts';

type Point = Record<string, number>;

const theoryOf = (...lines: string[]): Theory => parseTheoryFile({ name: 'ansatz', text: lines.join('\n') });
const operated = (...lines: string[]): Theory => theoryOf('operators P', 'variables u, v', ...lines);

const grid = (names: readonly string[], values: readonly number[]): Point[] =>
  names.reduce<Point[]>((points, name) => points.flatMap((p) => values.map((x) => ({ ...p, [name]: x }))), [{}]);

/** Whether the point lies in a locus, by evaluating its polynomials as the checker reads them. */
function membership(theory: Theory, point: Point): (locus: Locus) => boolean {
  const { system, scalar } = readTheory({ ...theory, assumptions: [] }, { set: point });
  const vanishes = (text: string): boolean => system.algebra.ring.isZero(scalar(text));
  return ({ equations, assumes }) => equations.every(vanishes) && !assumes.some(vanishes);
}

const proofsOf = ({ families }: Classification): Locus[] => families.flatMap((family) => [family, ...family.special]);

const ROTA_BAXTER = operated(
  'nonunital',
  'parameters a, b, c',
  'relation P(u)*P(v) -> P(a*u*P(v) + b*P(u)*v + c*P(u*v))',
);

describe('against the checker at numbers', () => {
  it.each<[string, Theory]>([
    ['an arrow', ROTA_BAXTER],
    ['a unit', operated('parameters a, b, c', 'relation P(u)*P(v) -> P(a*u*P(v) + b*P(u)*v + c*u*P(1)*v)')],
    ['an equation', operated('nonunital', 'parameters a, b, c', 'relation a*P(u)*P(v) = b*P(u*P(v)) + c*P(u*v)')],
    [
      'a named order',
      theoryOf('generators x, y', 'order deglex', 'parameters a, b, c', 'relation a*y*y = b*x*y + c*y*x + x'),
    ],
    [
      'several relations over GF(3)',
      theoryOf(
        ...['field GF(3)', 'generators x, y, z', 'parameters a, b, c', 'relation y*x -> x*y + a*z'],
        ...['relation z*x -> b*x*z + x', 'relation z*y -> y*z + c*y'],
      ),
    ],
    [
      'a family with an equation',
      operated('nonunital', 'parameters a, b, c', 'relation P(u*v) -> a*(u*P(v) + P(u)*v) + b*P(u)*P(v) + c*u*v'),
    ],
  ])('%s', (_, theory) => {
    const result = classify(theory);
    expect(result.open).toEqual([]);
    const verdicts = new Set<string>();
    for (const point of grid(result.parameters, process.env.SWEEP ? [-1, 0, 1] : [0, 1])) {
      const { verdict } = check(compile(theory, { set: point }), { stopAtFailure: true });
      verdicts.add(verdict);
      expect([point, proofsOf(result).some(membership(theory, point))]).toEqual([point, verdict === 'proved']);
    }
    expect([...verdicts].sort()).toEqual(['proved', 'refuted']);
    const ansatz = new Ansatz(theory);
    for (const family of proofsOf(result))
      expect(verifyCertificate(certificateOfCheck(checkFamily(ansatz, family))).valid).toBe(true);
  });
});

describe('cases', () => {
  it('follows a leading coefficient that vanishes', () => {
    const theory = operated('nonunital', 'parameters a', 'relation a*P(u)*P(v) -> P(u*v)');
    const { families, exhaustive } = classify(theory);
    expect(exhaustive).toBe(true);
    expect(families).toMatchObject([{ assumes: ['a'], special: [{ equations: ['a'], relations: ['P(u*v) -> 0'] }] }]);
  });

  it('keeps to assumptions, of which an equation may have several components', () => {
    const assumptions = operated('assume a*b = 0', 'assume a + b != 0').assumptions;
    const { families } = classify({ ...ROTA_BAXTER, assumptions });
    expect(families.map(({ values }) => values)).toEqual([
      { a: '0', b: '1', c: '0' },
      { a: '1', b: '0', c: '0' },
    ]);
  });

  it('finds a family that has an order where the ansatz has none, and leaves the rest open', () => {
    const theory = operated('nonunital', 'parameters a, b', 'relation P(u)*P(v) -> a*P(v)*P(u) + b*P(u*v)');
    const { families, open, exhaustive } = classify(theory);
    expect(families).toMatchObject([{ equations: ['a'], dimension: 1 }]);
    expect(open).toMatchObject([{ assumes: ['a'], reason: expect.stringContaining('no monomial order') }]);
    expect(exhaustive).toBe(false);
  });

  it('leaves open an equation in which no word leads in every instance', () => {
    const { families, open } = classify(operated('nonunital', 'parameters a', 'relation P(u*v) = a*P(v*u)'));
    expect(families).toMatchObject([{ equations: ['a'] }]);
    expect(open).toMatchObject([{ equations: [], assumes: ['a'] }]);
  });

  it('keeps a basis in which no word of one relation leads, and deglex does not suit the others', () => {
    const theory = operated('parameters a', 'relation P(u)*v = a*P(v)*u');
    expect(check(compile(theory, { set: { a: -1 } })).verdict).toBe('proved');
    const result = classify(theory);
    expect([...proofsOf(result), ...result.open].some(membership(theory, { a: -1 }))).toBe(true);
  });

  it('reduces a relation by the theory that it extends', () => {
    const parent = theoryOf('generators x, y', 'relation y*x -> x*y');
    const { families, exhaustive } = classify({ ...theoryOf('parameters a', 'relation y*x = a*x*y + x'), parent });
    expect(exhaustive).toBe(true);
    expect(families).toMatchObject([
      { assumes: ['a - 1'], special: [{ equations: ['a - 1'], relations: ['y*x -> x*y', 'x -> 0'] }] },
    ]);
  });

  it('asks the checker alone where the theory is more than polynomials', () => {
    const theory = theoryOf(
      ...['indices i, j', 'operators P_i', 'variables u, v', 'nonunital', 'parameters a, b'],
      'relation P_i(u)*P_j(v) -> a*P_i(u*P_j(v)) + b*P_j(P_i(u)*v)',
    );
    const { families, exhaustive } = classify(theory);
    expect(families.map(({ values }) => values.a + values.b).sort()).toEqual(['00', '01', '10', '11']);
    expect(exhaustive).toBe(true);
  });

  it('finds the families of the order that was tried, where the others stay open', () => {
    const theory = theoryOf(
      ...['product lie', 'generators x, y, z', 'parameters a, b, c'],
      ...['relation [x, y] = a*z', 'relation [x, z] = b*x', 'relation [y, z] = c*y'],
    );
    const { families, open } = classify(theory, { products: [lie] });
    // The Jacobi identity says a*(b + c) = 0.
    expect(families.map(({ equations }) => equations.join()).sort()).toEqual(['a', 'b + c']);
    expect(open).toMatchObject([{ equations: [], assumes: ['a', 'b + c'] }]);
  });

  it('refuses the integers', () => {
    expect(() => classify(operated('field ZZ', 'parameters a', 'relation P(P(u)) -> a*u'))).toThrow('needs a field');
  });
});

describe('a run', () => {
  const saved = (state: ClassificationState): ClassificationState => JSON.parse(JSON.stringify(state));

  it('gives the same families when its cases are saved and done apart', () => {
    const ansatz = new Ansatz(ROTA_BAXTER);
    const jobs = splitClassification(stepClassification(ansatz, startClassification(ansatz)));
    expect(jobs.length).toBeGreaterThan(2);
    const done = jobs.map((job) => saved(classify(ROTA_BAXTER, { from: saved(job) }).state));
    const merged = classificationOf(ansatz, mergeClassifications(done.toReversed()));
    expect(merged.families).toEqual(classify(ROTA_BAXTER).families);
    expect(merged.exhaustive).toBe(true);
  });

  it('loses nothing when it is stopped', () => {
    const budget = new Budget();
    const seen: ClassificationState[] = [];
    budget.impose({ cancelled: () => seen.length >= 2 });
    const stopped = classify(ROTA_BAXTER, { budget, onProgress: (state) => seen.push(state) });
    expect(stopped).toMatchObject({
      exhaustive: false,
      families: [{}],
      open: { length: stopped.state.pending.length },
    });
    expect(classify(ROTA_BAXTER, { from: saved(stopped.state) }).families).toEqual(classify(ROTA_BAXTER).families);
  });
});
