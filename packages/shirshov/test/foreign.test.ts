import { describe, expect, it } from 'vitest';
import { compile, InputError, parseTheory, systemData } from '../src/index.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const read = (text: string) => {
  const { generators, order, field, product, relations } = systemData(compile(parseTheory(text)));
  return { generators, order, field, product, rules: relations.map(({ text }) => text) };
};
const errorOf = (text: string) => {
  try {
    return `read as ${JSON.stringify(read(text))}`;
  } catch (error) {
    if (error instanceof InputError) return error.render();
    throw error;
  }
};

const xml = (inside: string) => `<?xml version="1.0"?>\n<FREEALGEBRA>\n${inside}\n</FREEALGEBRA>\n`;
const basis = (...polynomials: string[]) =>
  `<basis>${polynomials.map((f) => `<ncpoly>${f}</ncpoly>`).join('')}</basis>`;
const FREE = 'ring r = 0,(x,y),Dp;\ndef R = freeAlgebra(r, 5);\n';
const kbmag = (fields: string) => `_RWS := rec(\n${fields}\n);\n`;

const SAME = {
  SymbolicData: xml(`<vars>d, x</vars><!-- two -->\n${basis('d*x - x*d - 1', '<![CDATA[x^3]]> &#45; 1/2*x')}`),
  f4ncgb: 'x, d\n0\nd*x - x*d - 1,\nx^3 - 1/2*x\n',
  Singular: `/* Weyl; */ LIB "freegb.lib"; int n = 3;\nring r = 0, (d, x), Dp; def R = makeLetterplaceRing(9); setring R;
option(redSB); poly f = d*x - x*d; // not the whole; relation
ideal unused = x; ideal I = f - 1;\nI = I, x^n - x/2; ideal J = twostd(I); J; size(J);`,
};

describe.each(Object.entries(SAME))('a file of %s', (name, text) => {
  const expected = read('generators x < d\nrelation d*x -> x*d + 1\nrelation x^3 -> x/2');

  it('gives the same system as a theory file', () => expect(read(text)).toEqual(expected));

  it('opens under any name, in any encoding and with any line ends', async () => {
    const plain = await json('show', file(`${name}.theory`, text));
    expect(plain.relations).toHaveLength(2);
    for (const variant of [
      Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le'),
      `\ufeff${text.replaceAll('\n', '\r')}`,
    ])
      expect(await json('show', file(name, variant))).toEqual(plain);
  });
});

describe('KBMAG', () => {
  it('counts the icosahedral group, and completes it to a file that opens', async () => {
    const path = file(
      'a5',
      kbmag(`maxeqns := 100, # tuning, with a ] in its comment
        equations := [[g.1^5, IdWord], [(g.1^-1*s)^-3, IdWord],], inverses := [g.2, g.1, s],
        generatorOrder := [g.1, g.2, s], other := rec(a := [1, "]"])`),
    );
    await shirshov('complete', path, '--output', file('a5.theory'));
    for (const theory of [path, file('a5.theory')]) expect((await json('dimensions', theory)).dimension).toBe('60');
  });

  it('gives no inverse where the list has a gap', () => {
    const { rules } = read(kbmag('generatorOrder := [t, a, a^-1], inverses := [, a^-1, a], equations := []'));
    expect(rules).toEqual(['a*a_inv -> 1', 'a_inv*a -> 1']);
  });

  it('moves the greatest generator to the left under the recursive ordering', () => {
    const text = kbmag('ordering := "recursive", generatorOrder := [b, a], equations := [[a*b^2, b*a]]');
    expect(read(text).rules).toEqual(['b*a -> a*b*b']);
  });

  const S4 = 'generatorOrder := [s,t,T], inverses := [s,T,t], equations := [[t^3,IdWord],[(s*t)^4,IdWord]]';

  // The numbers of rules are those that kbprog finds.
  it.each([
    ['"rt_recursive"', 'recursive(right)', 6],
    ['"wtlex", weight := [1,2,5]', 'wtlex(left, s = 1, t = 2, T = 5)', 6],
    ['"wtlex", weight := [3,1,2]', 'wtlex(left, s = 3, t = 1, T = 2)', 8],
    ['"wreathprod", level := [1,2,2]', 'wreath(left, s << t < T)', 11],
    ['"wreathprod", level := [2,1,2]', 'wreath(left, t << s < T)', 5],
  ])('completes the symmetric group under %s, with a certificate', async (ordering, ours, count) => {
    const path = file('s4', kbmag(`ordering := ${ordering}, ${S4}`));
    const [basis, certificate] = [file(`s4-${ours.replace(/\W/g, '')}.theory`), file('s4.json')];
    const { status, relations } = await json('complete', path, '--output', basis);
    expect([status, relations.length]).toEqual(['complete', count]);
    expect((await json('dimensions', path)).dimension).toBe('24');
    await shirshov('check', basis, '--certificate', certificate);
    expect(await shirshov('verify', certificate)).toMatchObject({ exit: 0, out: expect.stringContaining(ours) });
  });

  it('joins lines that are broken inside a name or a number, but not after a comment', () => {
    const text = kbmag('generatorOrder := [a], # \\\nequations := [[a^1\\\r\n0, IdW\\\nord]]');
    expect(read(text).rules).toEqual(read(kbmag('generatorOrder := [a], equations := [[a^10, IdWord]]')).rules);
  });

  it('needs neither generators nor equations', async () => {
    expect((await json('dimensions', file('none', kbmag('generatorOrder := []')))).dimension).toBe('1');
    expect(read(kbmag('generatorOrder := [_g1, _g2]'))).toMatchObject({ generators: ['g1', 'g2'], rules: [] });
  });

  it('keeps apart names that would be one here', () => {
    const system = compile(parseTheory(kbmag('generatorOrder := [a1, a_1, a.1, a1_b]')));
    expect(system.print(system.parse('a1*a_1*a.1*a1_b'))).toBe('a1_a*a1_c*a1_d*a1_b');
    expect(() => system.parse('a_{1}')).toThrow(InputError);
  });

  it("reads a question in the file's spelling", () => {
    const system = compile(parseTheory(kbmag('generatorOrder := [h.1, h.2, s, z], inverses := [h.2, h.1, s]')));
    for (const [theirs, ours] of [
      ['h.1^2*h_2 - 2*IdWord', 'h_1^2*h_2 - 2'],
      ['h.1^-1 + 2^-1*s h_2^{-2}s + h.1⁻³', 'h_2 + s*h_1^2*s/2 + h_2^3'],
      ['z*(s*(h.1*s)^-1*h.1)^-2 + IdWord^-1', 'z*(h_2*h_1*s*s)^2 + 1'],
    ])
      expect(system.print(system.parse(theirs))).toBe(system.print(system.parse(ours)));
    expect(() => system.parse('(s*h.1)^-1*q')).toThrow(
      expect.objectContaining({ span: expect.objectContaining({ start: 11, end: 12 }) }),
    );
    expect(() => system.parse('z^-1')).toThrow('"z" has no inverse');
    for (const text of ['(s*z)^-1', '(s + h.1)^-1']) expect(() => system.parse(text)).toThrow(InputError);
  });
});

describe('f4ncgb', () => {
  it('reads names with brackets', () =>
    expect(read('s[1],s[2]\n0\ns[2]*s[1]-s[1]*s[2]\n')).toEqual(
      read('generators s_1, s_2\nrelation s_2*s_1 = s_1*s_2'),
    ));

  it('counts the letters of each block from the last down, and then compares from the left', () => {
    const { rules } = read('s,t,\nv,\nw\n0\ns*t*s-v, v^3-w, t*s^2-s^4, s*w*t-s*t*w, s*t^2-t*s*t');
    expect(rules).toEqual(['v -> s*t*s', 'w -> v*v*v', 's*s*s*s -> t*s*s', 's*w*t -> s*t*w', 't*s*t -> s*t*t']);
  });

  it.each([
    'p poly 3 2 7\n2 1 0\n3 0\n1 1 3 + -2 3 1 2 1 + 5 1 0\n-1 1 2 2 + +1 1 1 0\n',
    'p sympoly 3 2 7\r\nx_1 x[2] 0\r\nx_3 0\r\n1 1 x_3 + -2 3 x_1 x[2] x_1 + 5 1 0 -1 1 x[2] x[2] + 1 1 x_1 0',
  ])('reads %j', (text) =>
    expect(read(text)).toEqual(read('x_1,x_2,\nx_3\n7\nx_3 - 2/3*x_1*x_2*x_1 + 5, x_1 - x_2^2')),
  );
});

describe('Singular', () => {
  it("reads a script as Singular's own tests are written", async () => {
    const path = file(
      't.sing',
      `LIB "tst.lib"; tst_init(); LIB "freegb.lib"; ring r = 0,(s,t),Dp; ring R = freeAlgebra(r,6,2); R;
      int e = -1; ideal I = s*t - e*t*s, s^2, t^2; twostd(I); tst_status(1);$`,
    );
    expect(await json('dimensions', path)).toMatchObject({ dimension: '4', exact: true });
  });

  it('adds up a long sum in a loop', () => {
    const script = 'poly f; for (int i = 1; i <= 1000; i++) { f = f + i*x; } ideal I = y*y - f;';
    expect(read(FREE + script).rules).toEqual(['y*y -> 500500*x']);
  });

  it.each([
    [`${FREE}ideal I = x, y; I[size(I) + 1] = x*y;`, 'I[size(I) + 1] = x*y', 'I = I, x*y', /write I = I, f/],
    [`${FREE}ideal I = x; I = I + y*y - 1;`, 'y*y - 1', '(y*y - 1)', /write I \+ \(f - g\)/],
    [`${FREE}int n = 4; int m = n / 2; ideal I = x^m;`, '/', 'div', /write "div"/],
    [`${FREE}ideal I = x^2/3;`, '/', ' /', /space before/],
    [`${FREE}setring R; ideal I = x^(nvars(basering));`, 'basering', 'r', /name the commutative ring/],
    ['ring r = 9,x,dp; ideal I = x;', '9', '(9,a)', /1:10: .* as in \(9, a\)/],
    ['ring r = (9,a),x,dp; minpoly = a2+1; ideal I = x;', '9', '3', /as in \(3, a\)/],
    ['ring r = 0,(x,y),dp; def R = makeLetterplaceRing(4,1); ideal I = x;', '4,1', '4,2', /no well-order; with 2/],
    [
      'ring r = 0,(x,y,z),(dp(1),dp(2)); ring R = freeAlgebra(r,4); ideal I = x;',
      'dp(1),dp(2)',
      'a(1,0,0),Dp',
      /1:21: .* Singular makes no free algebra/,
    ],
  ])('names a cure for %j', (text, wrong, right, cause) => {
    expect(errorOf(text)).toMatch(cause);
    expect(errorOf(text.replace(wrong, right))).toMatch(/^read as/);
  });

  it('reads ranges of names, and the short form of parameters', () => {
    const text =
      'ring r = (7,q),(x(1..2)),Dp; minpoly = q2+1; ring R = freeAlgebra(r,4); ideal I = x(1)*x(2)+3q3*x(2);';
    expect(read(text)).toEqual(
      read('field GF(7)\nparameters q\nassume q^2 = -1\ngenerators x_2, x_1\nrelation x_1*x_2 = 3q*x_2'),
    );
  });

  it.each([
    'ideal I = lieBracket(x, y) - 1, x^3; quit; I = x;',
    'setring(R); poly f = x*y; f = f - y*x; ideal I = f - 1; I = I + ideal(x^3);',
    'ideal I; I[1] = x*y - y*x - 1; I[2] = x^3; int t = timer; print(twostd(I), "%s;"); print(timer - t); "done";',
    'ideal I = bracket(x, y) - 1, x^3; ideal J = twostd(I); poly p = reduce(x*y, J); p; lpDim(J); ideal K = lead(J);',
  ])('follows %j', (script) => expect(read(FREE + script).rules).toEqual(['x*y -> y*x + 1', 'x*x*x -> 0']));

  it('lets the variables commute unless the algebra is made free', () => {
    expect(read('ring r = 0,(x,y),Dp; ideal I = x2y - y*x; std(I);')).toEqual(
      read('product commutative\ngenerators y, x\nrelation x^2*y = x*y'),
    );
  });
});

it.each([
  [xml(`<vars>x</vars>\n${basis('x*z')}`), /4:18: "z" is not declared/],
  [xml(`<vars>x</vars><basedomain>GF(2)</basedomain>${basis('x')}`), /<basedomain> is not understood/],
  [xml('<vars>x</vars><basis>x*x<ncpoly>x</ncpoly></basis>'), /"x\*x" stands in no field/],
  [xml(`<vars>x</vars>${basis('x')}${basis('x*x')}`), /already a <basis>/],
  [xml(`<vars>x1,x_1</vars>${basis('x1')}`), /would be one name/],
  [xml('<vars>x</basis>'), /3:8: this is not well-formed XML/],
  [
    `<!DOCTYPE FREEALGEBRA [<!ENTITY e SYSTEM "${file('entity', 'x')}">]><FREEALGEBRA><vars>&e;</vars><basis/></FREEALGEBRA>`,
    /entity isn't defined/,
  ],
  ['<INTPS/>', /expected <FREEALGEBRA>/],
  ['x,y\nz\n0\nx*y', /2:1: .* must end in a comma/],
  ['p polly 1 1 0\n1 0\n', /1:3: expected "poly" or "sympoly"/],
  ['p poly 3 2 0\n1 3 0\n2 0\n', /2:3: .* must hold those from 1 to 2/],
  ['p poly 3 1 0\n1 2 0\n', /1:8: the header gives 3 variables/],
  ['p poly 1 1 0\n1 0\n1 1 2 0', /3:5: "x_2" is not declared/],
  ['p poly 1 1 0\n1 0\n1 0 1 0', /3:3: expected a positive denominator/],
  ['p sympoly 1 1 0\nx 0\n1 1 x x', /the 0 that ends a polynomial/],
  ['x,y\n0\nx*y\ny*x', /4:1: expected .* a comma/],
  ['x,y\n0\nx*y # - y*x', /3:5: expected/],
  ['x,y\n6\nx*y', /prime/],
  ['x,y\n0\nx^2^3', /power of a power/],
  [`${FREE}ideal I = x; ideal J = y;`, /ideals I, J; name one/],
  [`${FREE}ideal I = x; twostd(I); I = y; twostd(I);`, /two ideals/],
  [`${FREE}ideal I = x; rightstd(I);`, /3:14: the statement "rightstd"/],
  [`${FREE}ideal I = x, x; I = I + y; I[2] = y;`, /only Singular knows/],
  [`${FREE}ideal I = x; ideal J = twostd(I); I = I, J[1];`, /only Singular knows/],
  [`${FREE}ideal I = x; int n = size(I); if (n > 0) { I = y; }`, /"n" is the result/],
  [`${FREE}ideal I = x; int k; print(k++); I = x^k;`, /only as statements/],
  [`${FREE}ideal I = x; qring Q = twostd(I);`, /the statement "qring"/],
  [`${FREE}ideal I = x; vdim(I^2);`, /powers of ideals/],
  [`${FREE}ideal I = x*ncgen(1);`, /the function "ncgen"/],
  [`${FREE}ideal I = x; while (1) { /* ${'long '.repeat(200)} */ }`, /3:14: this loop runs too long/],
  [`${FREE}ideal I = x; while (1) { I = I, I; }`, /more than 1000000 entries/],
  [`${FREE}poly f = x; while (1) { f = f*f; }`, /too long/],
  [`${FREE}int k = 2; while (1) { k = k*k; }`, /overflows/],
  [`${FREE}int k = (0 - 7) mod 2;`, /not negative/],
  [`${FREE}intvec v = 1, 2; ideal I = x^v[3];`, /no entry \[3\]/],
  [`${FREE}if (0) { ideal I = x;`, /expected "}"/],
  [`${FREE}setring R; setring r; ideal I = x*y - 2*y*x;`, /the variables commute/],
  [`${FREE}ideal I = x; ideal J = twostd(I); poly f = reduce(y, J); I = I, f;`, /"f" is the result/],
  [`${FREE}ideal I = x*y; ideal J = lead(I);`, /"lead" is understood only after/],
  [`${FREE}ideal I = x; print(rightstd(I));`, /the function "rightstd"/],
  [`${FREE}ideal I = x; print(I)\nI = y;`, /expected ";"/],
  [`${FREE}ideal I = subst(x, x, y);`, /the function "subst"/],
  [`${FREE}int n = 7; ideal I = n/2*x;`, /with a remainder/],
  [`${FREE}ideal I = yx;`, /"yx" is not declared/],
  [`${FREE}ideal I = x(1)*y(2);`, /older Letterplace/],
  [`${FREE}option(redSB)\nideal I = x; ideal J = y;`, /4:1: expected ";"/],
  ['ring r = 0,(x,y),Dp; ideal I = x*y; def R = freeAlgebra(r, 5);', /before the free algebra/],
  ['ring r = 0,(x,y),Wp(1,0); ideal I = x;', /ordering "Wp" .* positive weights/],
  ['ring r = 0,(x,y),(Dp(2),Dp(1)); ideal I = x;', /1:25: the ordering "Dp" does not fit/],
  ['ring r = 0,(x,y,z),(wp(1,2),dp); ideal I = x;', /ordering "wp" gives some variables no weight/],
  ['ring r = 0,(x,y),ds; ideal I = x;', /ordering "ds" is local/],
  ['ring r = 0,(x,y,z),(a(1,0,2),Dp); ideal I = x;', /ordering "a"/],
  ['ring r = integer,(x,y),Dp; ideal I = x;', /1:10: bases over the integers/],
  [kbmag('ordering := "lex", generatorOrder := [a]'), /2:13: unknown ordering "lex"; KBMAG has "shortlex"/],
  [kbmag('ordering := "wtlex", generatorOrder := [a]'), /no field "weight"/],
  [kbmag('ordering := "wtlex", generatorOrder := [a], weight := [0]'), /a weight is at least 1/],
  [kbmag('ordering := "wreathprod", generatorOrder := [a], level := [1, 2]'), /one number for each generator/],
  [kbmag('generatorOrder := [a, a]'), /"a" is declared twice/],
  [kbmag('generatorOrder := [a\\\nb], equations := [[a\\\nb, c]]'), /4:4: "c" is not declared/],
  [kbmag('generatorOrder := [a], equations := [[a^-1, a]]'), /"a" has no inverse/],
  [kbmag('generatorOrder := [a, b], inverses := [b], equations := []'), /that of b must be a/],
  [kbmag('generatorOrder := [a], inverse := [a], equations := []'), /did you mean "inverses"/],
  [kbmag('generatorOrder := [a], equations := [] inverses := [a]'), /expected a comma/],
])('refuses what it does not understand: %j', (text, cause) => expect(errorOf(text)).toMatch(cause));

it('takes no theory file for a file of another system', () => {
  expect(read('truncate\n  3\noperators d\ndescription ring r = 0;').rules).toHaveLength(1);
});
