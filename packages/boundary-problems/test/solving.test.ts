import { readFileSync } from 'node:fs';
import { InputError, LimitError } from '@shirshov/rewriting-core';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../src/formulas/evaluate.ts';
import { type Formula, partsOf } from '../src/formulas/formula.ts';
import { printFormula } from '../src/formulas/print.ts';
import { readFormula } from '../src/formulas/read.ts';
import { type ExponentialPolynomial, ExponentialPolynomials } from '../src/functions/exponential-polynomials.ts';
import { functionOf } from '../src/functions/from-formula.ts';
import { composeProblems, factorProblem, type Problem, solutionLatex, solutionText, solve } from '../src/index.ts';
import { Numbers } from '../src/numbers/numbers.ts';
import { D, E, I, type Letter, m, operatorRules, type Summand } from '../src/operators/rules.ts';
import { inOperators, readTogether } from '../src/problems/problem.ts';
import { readStatement } from '../src/problems/statement.ts';
import { Analysis } from '../src/solving/green.ts';

const problem = (equation: string, ...conditions: string[]): Problem => ({ equation, conditions });
const DIRICHLET = ['u(0) = 0', 'u(1) = 0'];

/** Compares a formula with one that was worked out on paper, at two points. */
function expectValue(formula: Formula | undefined, wanted: string): void {
  if (formula === undefined) throw new Error(`no formula for ${wanted}`);
  for (const x of [0.3, 0.85]) {
    const at = { x, xi: 0.55, k: 1.3, a: 0.7, b: -2.1 };
    expect(evaluate(formula, at), printFormula(formula)).toBeCloseTo(evaluate(readFormula(wanted), at), 9);
  }
}

describe('the rules of the operator ring', () => {
  const numbers = new Numbers([]);
  const functions = new ExponentialPolynomials(numbers);
  const points = [numbers.ratio(1n, 2n), numbers.fromInteger(2n), numbers.pi];
  const rules = operatorRules(functions, points);
  const [sample, b, f] = ['x*exp(2*x) + 3', 'sin(x) - x', 'x^2 + exp(-x)'].map((text) =>
    functionOf(functions, readFormula(text)),
  );
  const aFor = (name: string) => (name === 'unit' ? functions.one : sample);

  it('are the relations of the theory, term by term', () => {
    const theory = readFileSync(
      new URL('../../../examples/theories/operators-over-any-algebra.theory', import.meta.url),
      'utf8',
    );
    const relations = [...theory.matchAll(/^relation (\S+): (.*) -> (.*)$/gm)];
    expect(relations.map(([, name]) => name)).toEqual(rules.map(({ name }) => name));
    for (const [i, [, name, left, right]] of relations.entries()) {
      const a = aFor(name);
      const inF = (formula: Formula): ExponentialPolynomial => {
        const [first, second] = partsOf(formula).map(inF);
        if (formula.kind === 'product') return functions.mul(first, second);
        if (formula.kind === 'call')
          return formula.name === 'd' ? functions.derivative(first) : functions.integral(first, points[0]);
        return formula.kind === 'name' ? (formula.name === 'a' ? a : b) : functions.one;
      };
      const inW = (formula: Formula): Summand[] => {
        const parts = partsOf(formula);
        if (formula.kind === 'sum') return parts.flatMap(inW);
        if (formula.kind === 'negation') return inW(parts[0]).map(([c, word]) => [numbers.neg(c), word]);
        if (formula.kind === 'product')
          return [parts.flatMap(inW).reduce(([c, v], [d, w]) => [numbers.mul(c, d), [...v, ...w]])];
        if (formula.kind === 'number') return formula.value === 0n ? [] : [[numbers.one, []]];
        if (formula.kind === 'name') return [[numbers.one, [{ D, I }[formula.name] ?? E(0)]]];
        const isValue = formula.kind === 'call' && formula.name === 'ev';
        return [isValue ? [functions.valueAt(inF(parts[0]), points[0]), []] : [numbers.one, [m(inF(parts[0]))]]];
      };
      const [[[, word]], wanted] = [left, right].map((side) => inW(readFormula(side)));
      expect(word.map(({ kind }) => kind).join('')).toBe(rules[i].pattern);
      expect(rules[i].rewrite({ a, b, c: 0, d: 0 }), name).toEqual(wanted);
    }
  });

  it('hold for the action on functions, at every point', () => {
    const act = (word: readonly Letter[]) =>
      word.reduceRight((g, letter) => {
        if (letter.kind === 'm') return functions.mul(letter.factor, g);
        if (letter.kind === 'E') return functions.constant(functions.valueAt(g, points[letter.point]));
        return letter.kind === 'D' ? functions.derivative(g) : functions.integral(g, points[0]);
      }, f);
    for (const { name, pattern, rewrite } of rules)
      for (const [c, d] of [
        [0, 1],
        [1, 2],
        [2, 0],
      ]) {
        const a = aFor(name);
        const right = rewrite({ a, b, c, d });
        expect(right === undefined).toBe(name === 'start' && c > 0);
        const letters: Record<string, Letter[]> = { m: [m(a), m(b)], E: [E(c), E(d)], D: [D], I: [I, I] };
        const left = act([...pattern].flatMap((kind) => letters[kind].splice(0, 1)));
        if (right)
          expect(
            functions.equals(left, functions.sum(right.map(([k, word]) => functions.scale(k, act(word))))),
            name,
          ).toBe(true);
      }
  });

  it('are named in the trace', () => {
    const { trace = [] } = solve(problem("u'' = f", 'u(0) = 0', "u'(1) = 0"), { trace: true });
    expect(trace.flatMap(({ steps }) => steps)).toContainEqual({ rule: 'section', from: 'D*I', to: '1' });
    expect(trace.flatMap(({ results }) => results)).toContain('R = x*I - I*x');
  });
});

describe('solve', () => {
  it.each([
    ["u'' = 2", ['u(0) = u(1) = 0'], { u: 'x^2 - x' }],
    ["y'' = cos(x) - y", ["y(0) = 0, y'(0) = 0"], { y: 'x*sin(x)/2' }],
    ["u'' = 0", ['u(0) = a', 'u(1) = b'], { u: 'a + (b - a)*x' }],
    ["u'' - u = cos(x)", ['u(0) = u(2*pi)', "u'(0) = u'(2*pi)"], { u: '-cos(x)/2' }],
    ["T' = 1", ['int(x*T, 0, 1) + T(1) = 4/3'], { T: 'x' }],
    ["u'' = 6*x", ["u''(1) + u(-1) = 5", "int(u', 0, 2) = 8"], { u: 'x^3' }],
    ["u'' - k^2*u = 0", ['u(0) = 0', 'u(1) = 1'], { u: 'sinh(k*x)/sinh(k)' }],
    ["u'' = v; v' = u'", ['u(0) = 1', "u'(0) = 1", 'v(0) = 1'], { u: 'exp(x)', v: 'exp(x)' }],
    ["u' = u + v; v' = v", ['u(0) = 0', 'v(1) = exp(1)'], { u: 'x*exp(x)', v: 'exp(x)' }],
    ["u' + v' = 1; u' + v' + v = x^2", ['u(0) = 1'], { u: '1 + x - x^2', v: 'x^2 - 1' }],
    ["u' = v; u + v = x", ['u(0) = 0'], { u: 'x - 1 + exp(-x)', v: '1 - exp(-x)' }],
  ])('finds the solution of %s', (equation, conditions, wanted) => {
    const { solution } = solve({ equation, conditions });
    for (const [name, text] of Object.entries(wanted)) expectValue(solution?.[name], text);
  });

  it("finds a Green's function, and what boundary values add", () => {
    const { green, offset, inputs } = solve(problem("-w'' = q", 'w(0) = 1', 'w(1) = 3'));
    expect(inputs).toEqual(['q']);
    expectValue(green?.[0].kernels[0].below, 'xi*(1 - x)');
    expectValue(green?.[0].kernels[0].above, 'x*(1 - xi)');
    expectValue(offset?.w, '1 + 2*x');
  });

  it("keeps values of the forcing function apart from the Green's function", () => {
    const { green } = solve(problem("u' + u = f", "u'(0) = 0"));
    expect(green?.[0].local.map(({ kind }) => kind)).toEqual(['value']);
    expectValue(green?.[0].local[0].left, 'exp(-x)');
  });

  it.each([
    ["u'' = f", ["u'(0) = 0", "u'(1) = 0"], '1'],
    ["u'' + u = f", ['u(0) = 0', 'u(pi) = 0'], 'sin(x)'],
    ["u'' + u = f", ['u(0) = u(2*pi)', "u'(0) = u'(2*pi)"], 'cos(x)'],
  ])('gives a witness that %s with %s is not regular', (equation, conditions, wanted) => {
    const { regular, witness } = solve({ equation, conditions });
    expect(regular).toBe(false);
    expectValue(witness?.u, wanted);
  });

  it('says what must not vanish, and takes values for parameters', () => {
    const spring = problem("u'' + k^2*u = f", ...DIRICHLET);
    expect(solve(spring).assumes.map(printFormula).sort()).toEqual(['k', 'sin(k)']);
    expect(solve(spring, { set: { k: 'pi' } }).regular).toBe(false);
    expect(solve(problem("u' = 0", 'a*u(0) = a')).assumes.map(printFormula)).toEqual(['a']);
  });

  it('gives the determinant of the real fundamental system', () => {
    const { fundamental, determinant } = solve(problem("u'' + u = f", ...DIRICHLET));
    expect(fundamental.map(({ u }) => printFormula(u))).toEqual(['cos(x)', 'sin(x)']);
    expectValue(determinant, 'sin(1)');
  });

  it('uses a fundamental system for variable coefficients', () => {
    const { solution } = solve({
      ...problem("u' = x*v; v' = 1", 'u(0) = 0', 'v(1) = 0'),
      fundamental: ['1; 0', 'x^2/2; 1'],
    });
    expectValue(solution?.u, 'x^3/3 - x^2/2');
  });

  it('divides by a Wronskian that has no zero between the points', () => {
    const euler = (right: string) =>
      solve({ ...problem(`x^2*u'' - 2*x*u' + 2*u = ${right}`, 'u(1/4) = u(1) = 0'), fundamental: ['x', 'x^2'] });
    expectValue(euler('f').green?.[0].kernels[0].below, '4*x*(x - 1)*(xi - 1/4)/(3*xi^3)');
    expectValue(euler('2*x^3').solution?.u, 'x*(x - 1)*(x - 1/4)');
    expect(() => euler('x')).toThrow(/needs the integral/);
    const { solution } = solve({
      ...problem("(2 + sin(x))*u' = cos(x)*u", 'u(0) + u(pi) = 4'),
      fundamental: ['2 + sin(x)'],
    });
    expectValue(solution?.u, '2 + sin(x)');
  });

  it.each<[Problem, RegExp]>([
    [{ ...problem("x*u' = u + f", 'u(-1) + 2*u(1) = 0'), fundamental: ['x'] }, /no zero between -1 and 1/],
    [{ ...problem("(3*x - 1)^2*u' = f", 'u(0) + u(1) = 0'), fundamental: ['1'] }, /leading coefficient .* no zero/],
    [{ ...problem("(x - 1)*u' = f", 'u(0) = 0'), fundamental: ['1'] }, /no zero from 0 on/],
    [problem("u'' + u*u' = f", ...DIRICHLET), /^equation:1:7: .*nonlinear/],
    [problem("u'' = sin(u)", ...DIRICHLET), /nonlinear/],
    [problem("u'' = f", 'u(0)^2 = 1', 'u(1) = 0'), /^condition 1:1:1: .*nonlinear/],
    [problem("u'' = f", 'u(0) = 0'), /needs 2 conditions, but this one has 1/],
    [problem("u'' = f", 'u(0) = 0', 'y(1) = 0'), /y does not occur/],
    [problem("u'' = f", 'u(0) = x', 'u(1) = 0'), /x may stand only/],
    [problem("u'' + x*u = f", ...DIRICHLET), /variable coefficients/],
    [problem("u'' + p(x)*u = f", ...DIRICHLET), /not in a coefficient/],
    [problem("u' + v' = f", 'u(0) = 0'), /2 unknowns/],
    [problem("u' = v; 2*u' = 2*v", 'u(0) = 0'), /not independent/],
    [problem("u^(5) - u' - u = f", "u(0) = u'(0) = u''(0) = u(1) = u'(1) = 0"), /root/],
    [{ ...problem("u'' = f", ...DIRICHLET), fundamental: ['1', 'x^2'] }, /^fundamental solution 2.*gives 2 and not 0/],
    [{ ...problem("u'' = f", ...DIRICHLET), fundamental: ['x', '2*x'] }, /linearly dependent/],
    [{ ...problem("x^2*u'' - 2*u = f", 'u(1) = u(2) = 0'), fundamental: ['x^2', '1/x'] }, /exponential polynomial/],
  ])('refuses %j with the cause', (refused, cause) => {
    const message = () => {
      try {
        return solve(refused).regular;
      } catch (error) {
        return error instanceof InputError ? error.render() : error;
      }
    };
    expect(message()).toMatch(cause);
  });

  it("leaves out the Green's operator on request, if the right side is given", () => {
    const [given, arbitrary] = ['2', 'f'].map((right) =>
      solve(problem(`u'' = ${right}`, ...DIRICHLET), { solutionOnly: true }),
    );
    expectValue(given.solution?.u, 'x^2 - x');
    expect([given.green, arbitrary.green?.length]).toEqual([undefined, 1]);
  });

  it('stops at a limit', () => {
    expect(() => solve(problem("u'' + u = f", ...DIRICHLET), { maxSteps: 20 })).toThrow(LimitError);
  });
});

describe('composing and factoring', () => {
  /** Checks G = G2·G1 and T·G = 1 in the operator ring, and that the boundary values carry over. */
  function expectComposite(whole: Problem, first: Problem, second: Problem): void {
    const { ring, problems } = readTogether(
      [whole, first, second].map((p) => readStatement(p)),
      new Numbers([]).budget,
    );
    const [p, p1, p2] = problems.map((read) => inOperators(ring, read));
    const [a, a1, a2] = [p, p1, p2].map((inRing) => new Analysis(ring, inRing));
    const [g, g1, g2] = [a.green(p.input), a1.green(p1.input), a2.green(p2.input)];
    for (const [i, row] of ring.product(g2, g1).entries()) {
      for (const [j, entry] of row.entries()) {
        expect(ring.sub(entry, g[i][j]).size).toBe(0);
        expect(ring.sub(ring.product(p.differential, g)[i][j], p.input[i][j]).size).toBe(0);
      }
      const inTurn = ring.functions.add(ring.apply(g2[i], a1.solution()), a2.solution()[i]);
      expect(ring.functions.equals(a.solution()[i], inTurn)).toBe(true);
    }
  }

  it.each([
    [problem("v'' + v = f", 'v(0) = 1', "v'(1) = 0"), problem("u' - u = g", 'int(u, 0, 1/2) = 2')],
    [problem("u' = v + f; v' = g", 'u(0) = 0', 'v(1) = 1'), problem("y' = f; z' + y = g", 'y(1) = 0', 'z(0) = y(0)')],
  ])('composes %j with %j', (first, second) => expectComposite(composeProblems(first, second), first, second));

  it('factors the Dirichlet problem into two of the first order', () => {
    const [first, second] = factorProblem(problem("u'' = f", ...DIRICHLET), { left: "u'", right: "u'" });
    expect([first.conditions, second.conditions]).toEqual([['int(u, 0, 1) = 0'], ['u(0) = 0']]);
  });

  it.each([
    [problem("u'' - u = f", 'u(0) = 1', "u'(1) = 2"), "u' + u", "u' - u"],
    [problem("u''' + u' = f", "u'(0) = 0", 'u(0) = 3', 'u(1) = 0'), "u'' + u", "u'"],
    [problem("u'' - k^2*u = f", ...DIRICHLET), "u' - k*u", "u' + k*u"],
  ])('factors %j', (whole, left, right) => expectComposite(whole, ...factorProblem(whole, { left, right })));

  it('refuses factors with another product', () => {
    expect(() => factorProblem(problem("u'' = f", ...DIRICHLET), { left: "u' + u", right: "u'" })).toThrow(/product/);
  });
});

describe('problems as books write them', () => {
  const read = (text: string) => {
    const [equation, ...conditions] = text.split(' | ');
    return solve({ equation, conditions });
  };

  it.each([
    ["y' + y = t^2", 'write x for t'],
    ["y' + t*y = 0", 'write x for t'],
    ["y' = sint", 'write x for t'],
    ["y' + ky = 0", 'write k*y'],
    ["my' + y = 0", 'write m*y'],
    ["y' = delta(x - 1)", 'impulses and steps'],
    ["y' = H(x - 1)", 'impulses and steps'],
    ["y' = Sin(3*x)", 'write sin for Sin'],
    ["y' = sinc(2*x)", 'not among the functions'],
    ["y' = Pi", 'write pi for Pi'],
    ["x' = y; y' = -x", 'give the unknown another name'],
  ])('%s is refused, and not read as another problem', (equation, cause) => {
    expect(() => read(`${equation} | y(0) = 0`)).toThrow(cause);
  });

  it.each([
    ["u' = F*cos(x)", [], ['F']],
    ["u' = f0*x + q_0", [], ['f0', 'q_0']],
    ["u' = F + x*f", ['F', 'f'], []],
    ["u' + mu*u = tau*x + t", [], ['mu', 't', 'tau']],
  ])('in %s, the forcing functions are %j and the parameters %j', (equation, forcing, parameters) => {
    expect(read(`${equation} | u(0) = 0`).problem).toMatchObject({ forcing, parameters });
  });

  it('a real problem has real assumptions, each said once', () => {
    expect(solutionText(read("u'' + k*u = 1 | u(0) = u(2) | u'(0) = u'(2)"))).toContain(
      'Assumes: sin(sqrt(k)) ≠ 0, k > 0\n',
    );
  });

  it('a parameter is told from the operator of the same name', () => {
    expect(solutionText(read("u' = D*f | u(0) = 0"))).toContain('G = (D)*I\n');
    expect(solutionLatex(read("u' = D*f | u(0) = 0"))).toContain('these letters are parameters');
  });
});
