import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { compile, complete, leadingTerm, parseTheory, singularScript } from '../src/index.ts';

const BOUND = 7;
const CUBICS = 'relation y*x*y = z*y*z + 2*x*z*z\nrelation z*x*x = 1/3*x*y*z - y*y*x\nrelation z*z*y = x*y*x';
const BALANCED = 'relation x*y*z = z*y*x + y*x*z\nrelation y*x*x = 2*x*x*y\nrelation z*z*y = y*z*z - z*y*z';
const POINTS = 'product commutative\nrelation x^2*y = z + 1\nrelation y*z^2 = x\nrelation y^2 = x*z';

const THEORIES = [
  ...['deglex', 'deglex-right', 'deglex(z < x)', 'size then count(x)', 'count(x, y)'].map(
    (order) => `generators x, y, z\norder ${order}\n${CUBICS}`,
  ),
  ...['weight(x = 3, z = 1)', 'count(x) then count(y) then deglex-right'].map(
    (order) => `generators x, y, z\norder ${order}\n${BALANCED}`,
  ),
  ...['deglex', 'deglex-right', 'recursive(left)', 'weight(x = 3, z = 1)', 'count(x)'].map(
    (order) => `generators x, y, z\norder ${order}\n${POINTS}`,
  ),
  `field GF(7)\ngenerators x, y, z\n${BALANCED}`,
  'parameters q, λ\ngenerators x, y\nrelation y*x*x = q^2/3*x*y*x - (q + 1)/(λ*q)*x*x*y\nrelation y*y*x = λ*x*y*y',
  'parameters w\nassume w^2 + w + 1 = 0\ngenerators x, y\nrelation y*x = w*x*y + 1\nrelation x^3 = 12345678901234/7',
];

const free = (field: string, variables: string) =>
  `ring base = ${field},(${variables}),Dp; def R = freeAlgebra(base, ${BOUND}); setring R;`;
const SCRIPTS = [
  `int n = 3; ${free('0', 'x(1..n)')} int i, j; ideal I;
  for (i = 1; i <= nvars(base); i++) { for (j = i; j <= n; j = j + 1) {
    I[size(I) + 1] = x(i)*var(j) + x(j)*x(i) - (-1)^i*2*(i == j) - (i*j mod 4); } }`,
  `${free('(0,q)', 'x(1..3)')} intmat m[3][3] = 1, 3, 2, 3, 1, 4; m[2,3] = 3; intvec v = 2, -1, 5; int k; ideal I;
  for (int i = 3; i > 0; i--) {
    poly f(i) = x(i)^2 - q^v[i]; k++; I[2*k] = f(i);
    int j = i;
    while (j < 3) { j++;
      if (m[i,j] == 2 or !(j - i)) { I = I, bracket(x(i), x(j)); k++; } else { I = I, f(j)*x(i); k++; } } }`,
  `${free('0', 'x,y')} poly f = y^3; ideal I = x^3, y; I[2] = I[1] - bracket(x, y, 2);
  for (int i = 1; i < 9; i++) {
    if (i == 2) { i = i + 2; continue; }
    if (1 || 0 && 0) { "}"; f = 0; }
    if (i div 2 == 3) { break; }
    f = f + (-2^2 + i)*y^(i mod 3); }
  I = I + f*x + y^4*x;`,
  ...[4, 9, 25, 64, 81, 4096].map(
    (size) => `${free(`(${size},a)`, 'x,y')} ideal I = a^17*x*y - (a + 1)*y*x + 2*a, y^2 - a;`,
  ),
];

const systemOf = (text: string) => compile(parseTheory(text));

/** The reduced basis, as sorted monic polynomials. */
function basisOf(text: string, theirs?: string) {
  const system = systemOf(text);
  const { algebra } = system;
  const maxSize = text.includes('commutative') ? undefined : BOUND;
  const relations = theirs
    ? theirs.split(',').map((f) => system.parse(f))
    : complete(system, { maxSize })
        .system.rules.toArray()
        .map((rule) => rule.relation);
  const monic = relations.map((f) =>
    algebra.scale(algebra.ring.inverse(leadingTerm(f, system.compare).coefficient), f),
  );
  return monic.map((f) => system.print(f)).sort();
}

it.each(THEORIES)('reads its own script back: %j', (text) => {
  const script = singularScript(systemOf(text), BOUND);
  expect(singularScript(systemOf(script), BOUND)).toBe(script);
});

it.each([
  ['operators P\ngenerators x\nrelation P(x) = x', /operators/],
  ['generators x\nvariables u\nrelation x*u*x = 0', /infinitely many/],
  ['generators x, y\nexponents n\nrelation y*x^n*y = 0', /infinitely many/],
  ['generators x, y\norder recursive(left)\nrelation x*y = 0', /no ordering like/],
  ['field ZZ\ngenerators x\nrelation x*x = 0', /ZZ/],
])('writes no script that would say something else: %j', (text, cause) =>
  expect(() => singularScript(systemOf(text))).toThrow(cause),
);

const isInstalled = spawnSync('Singular', ['--dump-versiontuple']).status === 0;

describe.runIf(isInstalled || process.env.CI)('Singular', () => {
  /** One process runs them all, since it starts slowly. */
  const run = (scripts: string[]) =>
    spawnSync('Singular', ['-q'], {
      input: ['option(noredefine);', ...scripts.map((script) => script.replace('quit;', 'kill base;'))].join('\n'),
      encoding: 'utf8',
    })
      .stdout.trim()
      .split('\n');

  it('runs the scripts, and finds the same bases', () => {
    const lines = run(THEORIES.map((text) => singularScript(systemOf(text), BOUND)));
    expect(lines.filter((line) => /^\s*(\?|\/\/)/.test(line))).toEqual([]);
    for (const [i, text] of THEORIES.entries()) expect(basisOf(text, lines[i]), text).toEqual(basisOf(text));
  });

  it('sorts words as the orders that we read do', () => {
    const orderings = [
      ...['Dp', 'dp', 'lp', 'rp', '(c,rp)', 'Wp(2,1,3)', 'wp(2,1,3)', 'wp(1,2,1)'],
      ...['(a(2,1,3),Dp)', '(a(2,0,2),dp)', '(a(0,1,0),a(1,0,0),Dp)', '(a(0,1,1),Wp(1,2,1))'],
    ];
    const blocks = [
      ...['(dp(1),dp(3))', '(dp(3),lp)', '(Dp(3),dp(1))', '(rp(2),Dp)', '(lp,rp,c)', '(lp(2),dp(2))'],
      ...['(dp,wp(1,2,3))', '(wp(2,2,2),dp)', '(dp(1),a(1,2,1),dp)', '(Dp(2),Wp(1,2))'],
    ];
    const ring = (variables: string, ordering: string, free?: string) =>
      `ring base = 0,(${variables}),${ordering}; ${free ? `def R = ${free}; setring R;` : ''}`;
    const rings = [
      ...orderings.flatMap((ordering) => [ring('x,y,z', ordering), ring('x,y,z', ordering, 'freeAlgebra(base, 4)')]),
      ...blocks.map((ordering) => ring('w,x,y,z', ordering)),
      ...['dp', 'rp'].map((ordering) => ring('x,y,z', ordering, 'freeAlgebra(base, 4, 2)')),
      ...['(dp(1),dp(2))', '(rp(2),lp)', 'dp'].flatMap((ordering) =>
        [0, 2].map((variant) => ring('x,y,z', ordering, `makeLetterplaceRing(4, ${variant})`)),
      ),
    ];
    const power = (ring: string) => `(1+${/0,\((.*?)\)/.exec(ring)?.[1].replaceAll(',', '+')})^4`;
    const lines = run(rings.map((ring) => `LIB "freegb.lib"; ${ring} short = 0; string(${power(ring)}); quit;`));
    for (const [i, ring] of rings.entries()) {
      const system = systemOf(`${ring} ideal I;`);
      const theirs = lines[i].split('+').map((term) => system.print(system.parse(term)));
      expect(theirs.join(' + '), ring).toBe(system.print(system.parse(power(ring))));
    }
  });

  it('makes the same relations from loops, and finite fields from the same polynomials', () => {
    const scripts = SCRIPTS.map((script) => `LIB "freegb.lib"; option(redSB); option(redTail); ${script} short = 0;`);
    const lines = run(scripts.map((script) => `${script} string(twostd(I)); quit;`));
    expect(lines.filter((line) => /^\s*(\?|\/\/)/.test(line))).toEqual([]);
    for (const [i, script] of scripts.entries())
      expect(basisOf(script, lines[i].replace(/\bx\((\d)\)/g, 'x_$1')), script).toEqual(basisOf(script));
  });

  it('gets names that are no words of its own', () => {
    const [line] = run([singularScript(systemOf('generators size, free, é\nrelation size*free = é'))]);
    expect(line).toBe('size_*free_-u_');
  });
});
