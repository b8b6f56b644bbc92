import { describe, expect, it } from 'vitest';
import { printScalar } from '../../../scalars/src/index.ts';
import { type CompileOptions, check, compile, complete, defineTheory, parseTheoryFile } from '../../src/index.ts';
import { refusal } from '../support/scopes.ts';

/** Each text extends the one before it; ";" ends a line. */
function system(texts: string[], options: CompileOptions = {}) {
  const files = texts.map((text, i) => parseTheoryFile({ name: `t${i}`, text: text.replaceAll('; ', '\n') }));
  return compile(
    files.reduce((parent, child) => ({ ...child, parent })),
    options,
  );
}

function notes(text: string, expression?: string) {
  const told: string[] = [];
  const onNote = (note: string) => told.push(note);
  const s = system([text], { onNote });
  if (expression) s.parse(expression, onNote);
  return told.join('\n');
}

describe('a parent keeps its meaning', () => {
  it.each([
    ['operators R; variables u; relation ⌊⌊u⌋⌋ -> 0', 'operators P', 'R(R(x)) + P(P(x))', 'P(P(x))'],
    ['operators R; variables u; relation ⌊⌊u⌋⌋ -> 0', 'operators S', 'R(R(x))', '0'],
    ['operators R; define E(u) = ⌊u⌋', 'operators P', 'E(x)', 'R(x)'],
    ['generators x; relation x^(2) -> 0', 'operators d', 'x*x', '0'],
    ['generators x, y; relation xy -> 0', 'generators xy', 'x*y + xy', 'xy'],
    ['generators x, y; relation xy -> 0', 'parameters xy', 'x*y', '0'],
    ['operators R; generators x; relation xR(x) -> 0', 'define xR(u) = 2u', 'x*R(x)', '0'],
    ['operators R; variables u; define E(u) = u - R(u); relation R(E(u)) = 0', 'operators E', 'R(R(x))', 'R(x)'],
    ['operators R; define E(u) = R(u); define F(u) = 2E(u)', 'operators E', 'F(x)', '2*R(x)'],
    ['operators R; define E(u) = R(u)', 'parameters u', 'E(x)', 'R(x)'],
    ['parameters a, b, c; set a = 2, b = 3, c = ab', 'parameters ab', 'c*x', '6*x'],
    ['parameters a, b; set a = 2, b = 3; assume ab = 6', 'parameters ab', 'a*x', '2*x'],
    ['parameters a, b, c, ab; set c = ab, ab = 5', 'generators x', 'c*x', '5*x'],
  ])('%s, under %s', (parent, child, expression, expected) => {
    const s = system([parent, child]);
    expect(s.print(s.reduce(expression))).toBe(expected);
  });

  it('under further generators, which it may also borrow', () => {
    const s = system(['generators x, y; relation xy -> 0; relation z*z -> 0'], { generators: ['xy', 'z'] });
    expect(s.print(s.reduce('x*y + xy + z*z'))).toBe('xy');
  });

  it('but takes the order of a child if it has none', () => {
    const parent = 'operators R, S; variables u; nonunital; relation S(R(u)) -> R^9(S(u))';
    expect(check(system([parent, 'order weight(S = 10n)'])).verdict).toBe('proved');
    const loop = 'generators x, y; relation x*y -> y*x; relation y*x -> x*y';
    expect(check(system([loop, 'order deglex'])).verdict).toBe('undecided');
  });
});

describe('assumptions', () => {
  const texts = (s: ReturnType<typeof system>, list: readonly unknown[]) =>
    list.map((k) => printScalar(s.algebra.ring, k));

  it('of a check owe nothing to earlier calls', () => {
    const s = system(['parameters a, b, c; generators x, y; relation b*y*x = x*y']);
    s.parse('x/a');
    expect(texts(s, check(s).assumes)).toEqual(['b']);
    expect(texts(s, s.assumptions()).sort()).toEqual(['a', 'b']);
  });

  it('of a completion stay with its result alone', () => {
    const s = system(['parameters a; generators x, y; relation x*x -> a*x*y; relation y*x -> x']);
    const before = texts(s, check(s).assumes);
    const { assumes, system: result } = complete(s, { maxSize: 5 });
    expect(assumes).not.toEqual([]);
    expect(texts(s, check(s).assumes)).toEqual(before);
    expect(texts(s, check(result).assumes)).toEqual(texts(s, assumes));
  });

  it('of instances are reported by every check that meets them', () => {
    const s = system([
      'parameters a; operators R; generators x, y; variables u, v; nonunital; relation a*R(u*v) = R(v*u)',
    ]);
    const [first, second] = [1, 2].map(() => texts(s, check(s, { maxSize: 4 }).assumes));
    expect(first).toContain('a');
    expect(second).toEqual(first);
  });
});

describe('slips', () => {
  it('refuses a key that is near a known one, and no other', () => {
    const define = (key: string) => refusal(() => defineTheory({ [key]: [] }));
    expect(define('relation')).toMatch(/did you mean "relations"/);
    expect(define('nonUnital')).toMatch(/did you mean "nonunital"/);
    expect(define('author')).toBe('accepted');
  });

  it('refuses values that depend on themselves', () =>
    expect(refusal(() => system(['parameters a, b; set a = b, b = a']))).toMatch(/depends on itself/));

  it('refuses prose, and not products', () => {
    const s = system(['operators R']);
    for (const text of ['R(x) for all x', 'x in A', 'Let x', 'x where y'])
      expect(refusal(() => s.parse(text))).toMatch(/prose/);
    for (const text of ['ax + by', 'R(for)', 'x + in']) expect(refusal(() => s.parse(text))).toBe('accepted');
  });

  it('notes what is valid but doubtful', () => {
    expect(notes('operators R; generators x, y; relation R(x)R(y) = R(xR(y))')).toMatch(/"variables x, y"/);
    expect(notes('parameters w; relation w^2 = 2')).toMatch(/scalars alone/);
    expect(notes('parameters q; generators T; relation T*T = T + q−1')).toMatch(/q\^\{-1\}/);
    expect(notes('operators R', 'R(μ x)')).toMatch(/read as a generator/);
    expect(notes('generators f, o, r; relation f for r -> 0')).toMatch(/prose/);
    expect(notes('parameters q; operators R; generators x, y; relation R(x) = (q−1)y')).toBe('');
  });
});
