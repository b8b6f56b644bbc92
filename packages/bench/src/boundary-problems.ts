import { cell, heading, isInstalled, type Measurement, ratio, row, type Stopwatch, shirshov } from './measure.ts';

/** The derivative of this order has this value at this point. */
type Condition = readonly [order: number, point: number, value: number];

interface Problem {
  readonly name: string;
  /** Those of u, u', u'' and so on. */
  readonly coefficients: readonly number[];
  readonly conditions: readonly Condition[];
}

/** Half of the conditions are at 0 and half at 1, on the lowest derivatives. */
const clamped = (name: string, coefficients: readonly number[]): Problem => ({
  name,
  coefficients,
  conditions: coefficients.slice(1).map((_, i) => [i >> 1, i % 2, i === 0 ? 1 : 0]),
});

const SMALL = [clamped('D^4', [0, 0, 0, 0, 1]), clamped('D^4 − 1', [-1, 0, 0, 0, 1])];
const LARGE = [
  clamped('D^10', [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]),
  clamped('D^6(D^4 − 1)', [0, 0, 0, 0, 0, 0, -1, 0, 0, 0, 1]),
  clamped('D^2(D^2 − 1)(D^2 − 4)(D^2 − 9)(D^2 − 16)', [0, 0, 576, 0, -820, 0, 273, 0, -30, 0, 1]),
];

const SHORT_RUNS = 5;
const RIGHT_SIDE = 'x*exp(x)';

const derivative = (order: number): string => `u${"'".repeat(order)}`;

const solving = ({ coefficients, conditions }: Problem, right: string): string[] =>
  shirshov(
    'solve',
    `${coefficients.flatMap((c, order) => (c === 0 ? [] : `(${c})*${derivative(order)}`)).join(' + ')} = ${right}`,
    ...conditions.map(([order, point, value]) => `${derivative(order)}(${point}) = ${right === 'f' ? 0 : value}`),
  );

const sympyProgram = ({ coefficients, conditions }: Problem): string => `from sympy import *
x, u = Symbol('x'), Function('u')
left = sum(c * u(x).diff(x, k) for k, c in enumerate(${JSON.stringify(coefficients)}))
conditions = {u(x).diff(x, k).subs(x, a): value for k, a, value in ${JSON.stringify(conditions)}}
print(dsolve(Eq(left, ${RIGHT_SIDE}), u(x), ics=conditions).rhs)`;

/** The terms of a solution of high order nearly cancel, so its value takes many more digits than a float has. */
const valueProgram = (formula: string): string => `from sympy import *
print(N(sympify(${JSON.stringify(formula)}).subs(Symbol('x'), Rational(1, 3)), 20, maxn=1000))`;

function regular(run: Measurement): Measurement {
  if (JSON.parse(run.output).regular !== true) throw new Error('a boundary problem was not solved');
  return run;
}

/** Green's functions of order 4 beside a small check, and solutions of order 10 beside SymPy. */
export function boundaryProblems(watch: Stopwatch, quick: boolean): void {
  heading("Green's functions of order 4", 'Operator', '`solve`', '`check rota-baxter`', 'Slower by');
  const small = watch.measureShort(shirshov('check', 'rota-baxter'), SHORT_RUNS);
  for (const problem of SMALL) {
    const run = regular(watch.measureShort(solving(problem, 'f'), SHORT_RUNS));
    row(problem.name, cell(run), cell(small), ratio(run.seconds / small.seconds));
  }

  const python = ['python', 'python3'].find(
    (name) => isInstalled(name) && watch.answer([name, '-c', 'import sympy; print("found")'])?.trim() === 'found',
  );
  if (python === undefined) console.log('\nPython with SymPy is not installed; skipped.');
  heading(`Solutions for the right side ${RIGHT_SIDE}`, 'Operator', 'Shirshov', 'SymPy', 'Faster by');
  for (const problem of quick ? SMALL : LARGE) {
    // The JSON would also hold the Green's function, which SymPy does not compute.
    const ours = watch.measure(solving(problem, RIGHT_SIDE).filter((argument) => argument !== '--json'));
    const theirs = python ? watch.attempt([python, watch.file('peer.py', sympyProgram(problem))]) : undefined;
    if (python && theirs) {
      const [a, b] = [ours.output.split('u(x) = ')[1].trim(), theirs.output.trim()].map((formula) =>
        Number.parseFloat(watch.measure([python, watch.file('value.py', valueProgram(formula))]).output),
      );
      if (!(Math.abs(a - b) < 1e-12)) throw new Error(`for ${problem.name}, u(1/3) is ${a}, but ${b} in SymPy`);
    }
    const peer = python && !theirs ? `over ${watch.limit} s` : cell(theirs);
    row(problem.name, cell(ours), peer, ratio((theirs?.seconds ?? Number.NaN) / ours.seconds));
  }
}
