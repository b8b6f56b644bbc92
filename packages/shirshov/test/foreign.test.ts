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
});

describe('Singular', () => {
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
  ['x,y\nz\n0\nx*y', /2:1: several lines of names/],
  ['x,y\n0\nx*y\ny*x', /4:1: expected .* a comma/],
  ['x,y\n0\nx*y # - y*x', /3:5: expected/],
  ['x,y\n6\nx*y', /prime/],
  ['x,y\n0\nx^2^3', /power of a power/],
  [`${FREE}ideal I = x; ideal J = y;`, /ideals I, J; name one/],
  [`${FREE}ideal I = x; twostd(I); I = y; twostd(I);`, /two ideals/],
  [`${FREE}ideal I = x; rightstd(I);`, /3:14: the statement "rightstd"/],
  [`${FREE}ideal I = x; I[1] = y;`, /fill an empty ideal/],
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
  ['ring r = 0,(x,y),Wp(1,2); ideal I = x;', /ordering "Wp"/],
  ['ring r = 0,(x,y),(Dp(1),Dp(1)); ideal I = x;', /ordering "Dp"/],
  ['ring r = 0,(x,y,z),(a(1,0,2),Dp); ideal I = x;', /ordering "a"/],
  ['ring r = integer,(x,y),Dp; ideal I = x;', /0 or a prime/],
  [kbmag('ordering := "wtlex", generatorOrder := [a], equations := []'), /2:13: the ordering "wtlex"/],
  [kbmag('generatorOrder := [a], equations := [[a^-1, a]]'), /"a" has no inverse/],
  [kbmag('generatorOrder := [a, b], inverses := [b], equations := []'), /that of b must be a/],
  [kbmag('generatorOrder := [a], inverse := [a], equations := []'), /did you mean "inverses"/],
  [kbmag('generatorOrder := [a], equations := [] inverses := [a]'), /expected a comma/],
])('refuses what it does not understand: %j', (text, cause) => expect(errorOf(text)).toMatch(cause));

it('takes no theory file for a file of another system', () => {
  expect(read('truncate\n  3\noperators d\ndescription ring r = 0;').rules).toHaveLength(1);
});
