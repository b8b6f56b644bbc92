import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { nameKey } from '../../../notation/src/spelling/names.ts';
import { printScalar } from '../../../scalars/src/index.ts';
import { resolve } from '../../src/compile/resolve.ts';
import {
  Budget,
  compile,
  type FormulaOptions,
  InputError,
  inferTheory,
  isFormula,
  parseTheoryFile,
  systemData,
  type Theory,
} from '../../src/index.ts';
import { printWord } from '../../src/terms/print.ts';

/** Left minus right of each relation, with the number of variables in each term. A family gives its first member. */
function meaning(theory: Theory): string[][] {
  const { algebra, written, writtenWithExponents } = resolve(theory, new Budget()).setting;
  const { words, ring } = algebra;
  return [...written.values(), ...[...writtenWithExponents.values()].map((family) => family(new Map()))].map(
    ({ left, right }) =>
      [...algebra.sub(left, right).terms()]
        .map(({ word, coefficient }) =>
          [printScalar(ring, coefficient), nameKey(printWord(words, word)), words.variables(word).length].join(' '),
        )
        .sort(),
  );
}

const file = (text: string): Theory => parseTheoryFile({ name: 't', text });

const statements = (text: string): Theory => file(text.replaceAll('; ', '\n'));

function refusal(read: () => Theory): string {
  try {
    return `accepted as ${meaning(read())}`;
  } catch (error) {
    if (error instanceof InputError) return error.render().split('\n')[0];
    throw error;
  }
}

/** Rows of a table with " | " between their cells, in which ⏎ is the end of a line. */
const rows = (table: TemplateStringsArray): string[][] =>
  table.raw[0]
    .trim()
    .split('\n')
    .map((row) => row.trim().replaceAll('⏎', '\n').split(' | '));

it('reads relations as papers print them in the way that they are meant, or not at all', () => {
  const text = readFileSync(new URL('../support/as-printed.txt', import.meta.url), 'utf8');
  const entries = text
    .trim()
    .split(/\r?\n\r?\n/)
    .slice(1)
    .map((entry) => entry.split(/\r?\n/));
  const read = entries.filter(([formula]) => refusal(() => inferTheory(formula).theory).startsWith('accepted'));
  for (const [formula, meant] of read) {
    const { theory, text } = inferTheory(formula);
    expect(isFormula(formula), formula).toBe(true);
    expect(meaning(theory), formula).toEqual(meaning(statements(meant)));
    expect(meaning(file(text)), formula).toEqual(meaning(theory));
  }
  expect([read.length, entries.length]).toEqual([79, 100]);
});

describe('in a theory file', () => {
  const HEAD = 'operators P, d\nparameters q\ngenerators x, y\nvariables u, v\nexponents n\n';

  it.each(rows`
    relation xy = yx⏎  - x⏎  y^2 = 0 | x*y - y*x + x; y*y
    relation xy = y⏎  x | x*y - y*x
    relation \[ xy = y \\ x \] | x*y - y*x
    relation x^2 &= y^2 \\ &= xy | x*x - x*y; y*y - x*y
    relation P(u) = xy⏎  u WHERE u and v != 1 | P(u) - x*y*u
    relation a: xy = yx \quad (3) | x*y - y*x
    relation x^ny = 0, y^nx = 0, n > 1 | x^n*y where n >= 2; y^n*x where n >= 2
    relation P[u, v] = q[u + v]x | P(u*v - v*u) - q*(u + v)*x
    relation dP - P^2∘d = q\,\mathrm{id} | d(P(u)) - P(P(d(u))) - q*u
    relation P^2(1) = P²(1)P^{3}(1) | P(P(1)) - P(P(1))*P(P(P(1)))
    relation {\cal P}(u) = \mathbf{1}u | P(u) - u
    \begin{equation}\label{eq:a}⏎P(u)P(v) = % left⏎% P(u) +⏎P(uv)⏎\end{equation}⏎relation b: $$⏎x = y⏎$$ | P(u)*P(v) - P(u*v); x - y
    $$S := \left\{\left.\begin{array}{l}⏎f_1(u) := P(u),\\⏎f_2(u) := d(u)⏎\end{array}\right|u \in k\langle X\rangle\right\}.$$ | P(u); d(u)
  `)('%s', (text, plain) =>
    expect(meaning(file(HEAD + text))).toEqual(
      meaning(file(`${HEAD}relation ${plain.replaceAll('; ', '\nrelation ')}`)),
    ),
  );

  it.each(rows`
    relation xy = yx xx = yy | 6:18: this space is ambiguous
    relation xy = 0,5yx | 6:16: this "," is ambiguous
    relation x, y = 0 | 6:10: "x" has no "="
    relation xy = yx \\⏎  -xx = yy | 7:3: this is ambiguous
    \begin{gather}⏎xy - yx \\⏎xx - yy⏎\end{gather} | 8:1: this is ambiguous
    \begin{align}⏎P(u) &= u \\⏎  &\quad + z⏎\end{align} | 8:12: unknown name "z"
    relation xy = yx % 2 | 6:18: unexpected character "%"
    relation xy = yx for all x, y | 6:26: "x" is said to range
    relation P(u) = u, u \in \ker d | 6:26: the set "\ker d" cannot be stated
    relation P(u) = u for all u ∈ X | 6:31: the set "X" may be that of the generators
    relation P(uv) = uv, u ∈ A, v ∈ M | 6:32: a second set
    relation P(uv) = uv for all u, v ∈ A, u = 1 | 6:41: expected "!= 1"
    relation P(uu) = 0 for all u ∈ A | 6:10: this relation is not linear in "u"
    relation x^n = 0, n \in \mathbb{N} | 6:25: the set "\mathbb{N}" is ambiguous
    relation x^ny = 0 \\ y^nx = 0, n \geq 1 | 6:32: this condition is ambiguous
    relation [u][v] = [uv] | 6:10: this "[" is ambiguous
    relation [x, y]_q = 0 | 6:15: a bracket with a subscript
    relation \{x, y\} | 6:10: this "{" is ambiguous: it may start a set
    relation \mathcal{P}(u) = P(u) | 6:27: "P" is ambiguous
    relation Puv = 0 | 6:10: "P" is an operator
    relation P^2 = 1 | 6:10: in an equation between operators
    relation q | 6:10: expected "->" or "="
    relation x^-1 = y | 6:11: only scalars have negative powers
    generators t3..t1 | 6:12: "t3..t1" is no range
    generators {a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a}{a} | 6:12: "{a}
    generators z^-1 | 6:12: "z^-1" is an inverse
    nonunital⏎invertible x | 7:12: an inverse needs a unit
  `)('%s is refused', (text, message) => expect(refusal(() => file(HEAD + text))).toContain(`t:${message}`));

  it('keeps words as products where their letters are declared', () =>
    expect(meaning(statements('generators f, o, r, a, l; relation f = o for all'))).toEqual([
      ['-1 o*f*o*r*a*l*l 0', '1 f 0'],
    ]));

  it.each(['t1..t3', 't_1, \\ldots, t_{3}', 't1 < … < t3', 't1, t2...t3'])('reads the range %s', (range) =>
    expect(
      [...resolve(file(`generators a..b, ${range}, z`), new Budget()).setting.algebra.words.signature.generators].map(
        nameKey,
      ),
    ).toEqual(['a', 'b', 't1', 't2', 't3', 'z']),
  );
});

describe('a formula', () => {
  it.each<[string, FormulaOptions, string]>([
    ['d(uv) = d(u)v + λ(uv)', {}, 'operators d; parameters λ; variables u, v'],
    ['yx = txy', { parameters: ['t'], nonunital: true }, 'parameters t; generators x, y; nonunital'],
    ['P(ue) = P(u)e', { variables: ['u'] }, 'operators P; variables u; generators e'],
    ['ad(ab) = ad(a)b', { operators: ['ad'] }, 'operators ad; variables a, b'],
    ['[x, y] = -[y, x]', { operators: ['[,]'] }, 'operators [,]; variables x, y; product none'],
    ['d(uv) = d(u)v for all u, v ∈ K', {}, 'operators d; variables u, v'],
    ['x(x−1) = \\mathbb{1}', {}, 'generators x'],
    ['(xy)z = z(xy)', {}, 'generators x, y, z'],
    ['z = xy - yx', {}, 'generators x, y, z'],
    ['P (a) = P(a)b \\quad (a \\neq 1)', {}, 'operators P; variables a, b'],
    ['xy = yxq', {}, 'parameters q; generators x, y'],
    ['x^n = 0, n >= 3', {}, 'generators x; exponents n'],
    ['aP(b) = P(ab)', {}, 'operators P; variables a, b'],
    ['t2 t1 = t3', { generators: ['t1..t4'] }, 'generators t1, t2, t3, t4'],
  ])('%s with %j', (formula, options, summary) => expect(inferTheory(formula, options).summary).toBe(summary));

  it.each([
    ['(d \\circ P)(u) - u, u \\in \\mathfrak{M}_{\\Omega}(X)', 'd(P(u)) = u'],
    ['v(P∘d∘d)(u + P(u)) = 0', 'vP(d(d(u + P(u)))) = 0'],
  ])('applies the composite in %s', (formula, plain) => {
    const [found, expected] = [formula, plain].map((text) => systemData(compile(inferTheory(text).theory)).relations);
    expect(found.map(({ text }) => text)).toEqual(expected.map(({ text }) => text));
  });

  it('says so if a generator takes the place of a variable', () =>
    expect(['x', 'z'].map((name) => inferTheory('P(x)y = P(xy)', { generators: [name] }).notes.length)).toEqual([
      1, 0,
    ]));

  it.each(rows`
    P(u) = u, \text{ whenever } uu = 0 | 11: "whenever" looks like a word
    𝒫(u)P(v) = P(uv) | 5: "P" is ambiguous
    a^2 = b^2 = [a, b] = 1 | 13: "[" is ambiguous
    KE = q2EK | 6: "q2" is ambiguous
    x2 = 1, xy = yx | 1: "x2" is ambiguous
    aba−1 = b | 4: "−1" is ambiguous
    x \star y = y \star x | 3: "⋆" marks the hole
    xy - yx = I | 11: "I" is ambiguous
    σx = xσ | 1: "σ" is ambiguous
    x ⊗ y = y ⊗ x | 3: "⊗" is ambiguous
    xx' = x'x | 3: this prime is ambiguous
    pq - qp = p | 2: "q" is ambiguous
    [α, x] = x | 2: "α" is ambiguous
    τ(xy) = τ(yx) | 1: "τ" is ambiguous
    z(xy - yx) = 0 | 1: "z" is ambiguous
    a^n = b^2 = 1 | 3: "n" is ambiguous
    x dx = q dx x | 3: "d" is ambiguous
    T^2 = (v - v^{-1})T + 1 | 8: "v" is ambiguous
    ab = t^{-1}ba | 6: "t" is ambiguous
    yx - xy = 2hx^2 | 12: "h" is ambiguous
    R(x)R(y) = R(xR(y) + w xy) | 22: "w" is ambiguous
    R(x)R(y) = R(xR(y)) - c^2 xy | 23: "c" is ambiguous
    (xy)y = xy^2 | 1: these parentheses
    (R1) xy = yx | 1: this is ambiguous: it may be a label
    P(uv) = P(u)P(v) (H) | 18: this is ambiguous: it may be a label
    f_1 = xy - yx, f_2 = x^2 | 1: "f_1" is ambiguous
    w := xyx | 1: "w" is ambiguous
    x*y := P(x)y + xP(y) | 2: "*" is ambiguous
    [xy - yx, x^2] | 1: "[" is ambiguous
    xi = ix, xj = jx | 1: "xi" is ambiguous
    αβ = βα | 1: this relates parameters alone
    xy = 0 \Rightarrow x = 0 | 8: an implication
    K^-1^2 = E | 5: two exponents in a row
    P(u)e = eP(u) for all u | 5: "e" is ambiguous
  `)('%s is refused', (formula, message) =>
    expect(refusal(() => inferTheory(formula).theory)).toContain(`formula:1:${message}`),
  );

  it.each([
    'rota-baxtr',
    'sl(2)',
    'xy-yx',
    'a=b.theory',
    'runs/q=2',
    'weight=1',
    './x^2',
    'C:\\work\\x+y',
    'notes - copy',
    'generators x\nrelation x = 1',
    'relaton xy = yx',
    '{"relations": ["x = 1"]}',
  ])('is not %j', (text) => expect(isFormula(text)).toBe(false));
});
