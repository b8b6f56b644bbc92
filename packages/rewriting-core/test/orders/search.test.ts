import { describe, expect, it } from 'vitest';
import { check, compile, complete, completedTheory, countWords, parseTheoryFile } from '../../src/index.ts';
import { smallestConflict } from '../../src/orders/conflict.ts';
import { type Inequality, searchOrder } from '../../src/orders/search.ts';

const systemOf = (text: string, generators: string[] = []) =>
  compile(parseTheoryFile({ name: 'test', text }), { generators });

/** Demands, each written as "greater > lesser". Here u and v are variables. */
function demandsIn(header: string, lines: readonly string[]) {
  const system = systemOf(header);
  const { words } = system;
  const variables = new Map(
    ['u', 'v'].map((name) => [words.alphabet.letter(name), words.append(0, words.alphabet.letter(name, 'variable'))]),
  );
  const word = (text: string) => words.substitute(system.parse(text).words[0], (letter) => variables.get(letter));
  const demands = lines.map((line): Inequality => [word(line.split('>')[0]), word(line.split('>')[1])]);
  return { system, words, demands };
}

function found(header: string, ...lines: string[]) {
  const { system, words, demands } = demandsIn(header, lines);
  const order = searchOrder(words, demands);
  // The comparison of words, which the search does not use, must agree on instances.
  const values = ['u', 'u*v*u', ...words.signature.operators.map((name) => `${name}(v*v)`)];
  for (const line of order ? lines : [])
    for (const u of values)
      for (const v of values) {
        const sides = line.replace(/\b[uv]\b/g, (name) => `(${name === 'u' ? u : v})`).split('>');
        const [greater, lesser] = sides.map((side) => system.parse(side).words[0]);
        expect(order?.on(words).compare(greater, lesser)).toBeGreaterThan(0);
      }
  return order?.name;
}

const LETTERS = 'generators u, v, x, y, z';
const OPERATORS = `${LETTERS}\noperators P, Q`;

describe('the search for an order', () => {
  it.each([
    [['y*x > x*y'], 'deglex'],
    [['P(u*v) > P(u)*P(v)'], 'weight(P = 2n - 1) then deglex'],
    [['y*x > x*y*y'], 'recursive(left, y < x) then deglex'],
    [['x*y > y*y*x'], 'recursive(right, y < x) then deglex'],
    [['x*P(u) > P(u)*x', 'x*P(1) > P(1)*x'], 'deglex-right'],
  ])('meets %j', (lines, name) => expect(found(OPERATORS, ...lines)).toBe(name));

  it('raises a scale as far as a demand needs', () => {
    expect(found(OPERATORS, `Q(u) > ${Array(10).fill('u').join('*')}`)).toMatch(/Q = 10n/);
    expect(found(OPERATORS, 'P(u*v) > P(u)*x^20*v', 'Q(u) > P(u)*P(u)')).toMatch(/^weight/);
  });

  it('treats many operators alike', () => {
    const names = [...'ABCDEFGHJKLM'];
    const lines = names.map((name) => `${name}(u*v) > ${name}(u)*${name}(v)`);
    expect(found(`${LETTERS}\noperators ${names}`, ...lines)).toBeDefined();
  });

  it.each([false, true])('ranks the generators of a polycyclic presentation (mirrored: %s)', (mirrored) => {
    const names = Array.from({ length: 14 }, (_, i) => `g${(5 * i) % 14}`);
    const side = (...factors: string[]) => (mirrored ? factors.reverse() : factors).join('*');
    const lines = names.flatMap((a, i) =>
      names.slice(i + 1).map((b, j) => `${side(b, a)} > ${side(a, b, b, ...names.slice(i + j + 2, i + j + 4))}`),
    );
    expect(found(`generators u, v, ${names.toSorted()}`, ...lines)).toMatch(/^recursive/);
  });

  it.each([[['P(u*v) > P(v*u)']], [['x*x > x*y*x']], [['x > y', 'y > z', 'z > x']], [['P(u) > Q(u)', 'Q(x) > P(x)']]])(
    'finds none for %j',
    (lines) => expect(found(OPERATORS, ...lines)).toBeUndefined(),
  );

  it("gives up at its own bound, but passes on the caller's limit", () => {
    const { words, demands } = demandsIn(LETTERS, ['y*x > x*y*y']);
    expect(searchOrder(words, demands, 5)).toBeUndefined();
    expect(() => words.budget.within({ maxSteps: 50 }, () => searchOrder(words, demands))).toThrow(/steps/);
  });

  it('names the fewest groups that no order orients', () => {
    const lines = ['x > y', 'y > z', 'z > x', 'P(u) > u', 'P(x) > Q(x)', 'Q(u) > P(u)'];
    const { words, demands } = demandsIn(OPERATORS, lines);
    const groups = demands.map((demand, i) => ({ line: lines[i], demands: [demand] }));
    expect(smallestConflict(words, groups).map(({ line }) => line)).toEqual(lines.slice(4));
    expect(smallestConflict(words, groups.slice(0, 5)).map(({ line }) => line)).toEqual(lines.slice(0, 3));
  });
});

describe('completion of the integro-differential axioms', () => {
  const axioms = [
    ['D(1)', '0', ''],
    ['D(u*v)', 'D(u)*v + u*D(v)', 'where u != 1, v != 1'],
    ['D(J(u))', 'u', ''],
    ['J(u)*J(v)', 'J(u*J(v)) + J(J(u)*v)', ''],
    ['J(D(u)*J(v))', 'u*J(v) - J(u*v)', 'where u != 1'],
    ['J(J(u)*D(v))', 'J(u)*v - J(u*v)', 'where v != 1'],
  ];
  it.each([
    ['arrows', ([left, right, where]: string[]) => `${left} -> ${right} ${where}`],
    ['equations, backwards', ([left, right, where]: string[]) => `${right} = ${left} ${where}`],
  ])('finds a finite basis from %s', (_, typed) => {
    const relations = axioms.map((axiom) => `relation ${typed(axiom)}`).join('\n');
    const completion = complete(systemOf(`operators D, J\nvariables u, v\n${relations}`));
    expect(completion.status).toBe('complete');
    const basis = systemOf(completedTheory(completion), ['x']);
    expect(check(basis).verdict).toBe('proved');
    expect(countWords(basis, 6).counts.map(Number)).toEqual([1, 2, 6, 20, 68, 238, 852]);
  });
});

it('completes a presentation under deglex from the right', () => {
  const { system } = complete(systemOf('generators x, y\norder deglex-right\nrelation x*y = y*x'));
  expect(system.print(system.reduce('x*y'))).toBe('y*x');
});
