import { expect, it } from 'vitest';
import { check, checkLatex, compile, parseTheoryFile, systemLatex } from '../../src/index.ts';

const systemOf = (...lines) => compile(parseTheoryFile({ name: 'test', text: ['exponents n', ...lines].join('\n') }));

it.each([
  ['y*(x*y)^(2n + 1)*y -> q^(2n + 1)*x^n where n >= 3', '\\to q^{2 n + 1} x^{n} \\quad (n \\geq 3)'],
  ['y*x^n*y -> -x^n/(2n + 1)', 'y x^{n} y \\to -\\frac{1}{2 n + 1} x^{n}'],
  ['y*x^n*y -> 2*3^n*x - (-1)^n*(n + 1)', '2 \\cdot 3^{n} x - (n (-1)^{n} + (-1)^{n})'],
  ['P^(n + 2)(x*y) -> (q + 1)*n*P^n(x)', 'P^{n + 2}(x y) \\to (q + 1) n P^{n}(x)'],
  ['L((x*y)^n, x) -> 0', 'L((x y)^{n}, x) \\to 0'],
])('sets %s as a formula', (relation, latex) => {
  const system = systemOf('parameters q', 'operators P, L/2', 'generators x, y', `relation ${relation}`);
  expect(systemLatex(system)).toContain(latex);
});

it('shows the base and the step of a lemma, and underlines both places of an ambiguity', () => {
  const relations = ['relation b*a*b -> a*b*a', 'relation b*a^(n + 2)*b*a -> a*b*a*a*b^(n + 1)'];
  const latex = checkLatex(check(systemOf('generators a, b', ...relations)));
  expect(latex).toMatch(/Lemma 1\.[\s\S]*For \$n = 0\$[\s\S]*For \$n \\mapsto n \+ 1\$[^$]*\\text\{Lemma 1\}/);
  expect(latex).toContain('no subword of the form $b a b$ or $b a^{n + 2} b a$');
  expect(latex).toContain('\\underline{b a^{n + 2} b a} b');
  expect(latex).toContain('b a^{n + 2} \\underline{b a b}');
});

it('claims no other generating set where the proof takes a variable for a power of x', () => {
  const relations = ['relation P(u)*P(v) -> P(u*P(v) + P(u)*v)', 'relation P(x^n) -> x^(n + 1)/(n + 1)'];
  const latex = checkLatex(check(systemOf('operators P', 'generators x', 'variables u, v', ...relations)));
  expect(latex).toContain('\\begin{theorem}');
  expect(latex).not.toContain('every generating set');
});

it('names the exponent at which a rule with exponents fails', () => {
  const relations = ['relation y*x -> x*y + 1', 'relation z*x^n*y -> (n + n*(n - 1)*(n - 2))*z*x^n'];
  expect(checkLatex(check(systemOf('generators x, y, z', ...relations)))).toMatch(/\(r2\) at \$n = \d+\$/);
});
