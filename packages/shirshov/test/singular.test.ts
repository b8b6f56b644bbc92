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
    const orderings = ['Dp', 'dp', 'lp', '(a(2,1,3),Dp)', '(a(2,0,2),dp)', '(a(0,1,0),a(1,0,0),Dp)'];
    const rings = orderings.flatMap((ordering) =>
      ['', 'def R = freeAlgebra(base, 4); setring R;'].map((free) => `ring base = 0,(x,y,z),${ordering}; ${free}`),
    );
    const lines = run(rings.map((ring) => `LIB "freegb.lib"; ${ring} short = 0; string((1+x+y+z)^4); quit;`));
    for (const [i, ring] of rings.entries()) {
      const system = systemOf(`${ring} ideal I;`);
      const theirs = lines[i].split('+').map((term) => system.print(system.parse(term)));
      expect(theirs.join(' + '), ring).toBe(system.print(system.parse('(1+x+y+z)^4')));
    }
  });

  it('gets names that are no words of its own', () => {
    const [line] = run([singularScript(systemOf('generators size, free, é\nrelation size*free = é'))]);
    expect(line).toBe('size_*free_-u_');
  });
});
