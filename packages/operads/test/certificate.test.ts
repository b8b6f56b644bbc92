import {
  type Certificate,
  certificateOfCheck,
  certificateOfCompletion,
  certificateText,
  check,
  compile,
  complete,
  dimensions,
  parseCertificate,
  parseTheoryFile,
  verificationData,
  verifyCertificate,
} from '@shirshov/rewriting-core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { certificateOfOperad } from '../src/certificate.ts';
import { countNormalTrees } from '../src/counting/index.ts';
import { labelled } from '../src/labelled.ts';
import { operadMethods } from '../src/methods.ts';
import type { TreeOrder } from '../src/order.ts';
import { presentationOf } from '../src/presentation.ts';
import { basisOf, orientation } from '../src/search.ts';

const theoryOf = (text: string) => parseTheoryFile({ name: 'test', text: `variables u, v, w, z, t\n${text}` });
const systemOf = (text: string) => compile(theoryOf(text), { methods: operadMethods });
const verified = (certificate: Certificate) =>
  verificationData(verifyCertificate(parseCertificate(certificateText(certificate))));
const checked = (text: string) => verified(certificateOfCheck(check(systemOf(text), { multilinear: true })));
const binary = (...identities: string[]) =>
  ['product nonassociative', ...identities.map((identity) => `identity ${identity}`)].join('\n');

const ANTIASSOCIATIVE = binary('(u*v)*w = -u*(v*w)');

describe('a certificate about an operad', () => {
  it.each([
    ['Lie', binary('u*v = -v*u', '(u*v)*w + (v*w)*u + (w*u)*v = 0')],
    ['pre-Lie in characteristic 2', `field GF(2)\n${binary('(u*v)*w - u*(v*w) = (v*u)*w - v*(u*w)')}`],
    ['a sign of two characters', 'product none\noperators |-/2\nidentity (u |- v) |- w = u |- (v |- w)'],
    ['a derivation of a commutative product', 'product commutative\noperators d\nidentity d(u*v) = d(u)*v + u*d(v)'],
    [
      'a ternary operation',
      'product none\noperators T/3\nidentity T(u,v,w) = T(v,u,w)\nidentity T(u,v,w) = T(v,w,u)\nidentity T(T(u,v,w),z,t) = T(u,v,T(w,z,t))',
    ],
  ])('proves a quadratic basis, and so that the operad is Koszul: %s', (_, text) => {
    expect(checked(text)).toMatchObject({
      valid: true,
      kind: 'proved',
      claim: expect.stringContaining('Koszul'),
      consulted: [],
      unchecked: [],
      parts: ['basic', 'operads'],
    });
  });

  it('does not say Koszul of another basis', () => {
    const { valid, claim } = checked(binary('((u*v)*w)*z = 0'));
    expect([valid, claim?.includes('Koszul')]).toEqual([true, false]);
  });

  it('keeps what was divided by', () => {
    const text = `parameters q\n${binary('(q - 1)*(u*v)*w = 0', 'u*v = v*u')}`;
    expect(checked(text)).toMatchObject({ valid: true, kind: 'proved' });
    expect(checked(`parameters q\n${binary('(u*v)*w = q*u*(v*w)')}`)).toMatchObject({
      kind: 'refuted',
      claim: expect.stringContaining('for generic values'),
    });
  });

  it.each([
    [3, 'hold in the operad', binary('(u*v)*w - u*(v*w) = (v*u)*w - v*(u*w)', '(u*v)*w = (u*w)*v')],
    [undefined, 'are a Gröbner basis', ANTIASSOCIATIVE],
  ])('shows a completion up to the arity %s', (maxSize, words, text) => {
    const completion = complete(systemOf(text), { multilinear: true, maxSize });
    expect(verified(certificateOfCompletion(completion)).claim).toContain(words);
  });
});

describe('the kernel accepts a claim about a random operad exactly if it is true', () => {
  /** The core's elimination knows nothing of shuffle trees. */
  const dimension = (text: string): number =>
    Number(dimensions(compile(theoryOf(text)), { multilinear: true, maxSize: 4 }).counts[4]);
  const sum = (shapes: string[], letters: string[]) =>
    fc
      .array(
        fc.tuple(
          fc.constantFrom('+', '-', '+ 2*'),
          fc.constantFrom(...shapes),
          fc.shuffledSubarray(letters, { minLength: letters.length }),
        ),
        { minLength: 1, maxLength: 3 },
      )
      .map((terms) =>
        terms
          .map(([sign, shape, names]) => `${sign} ${shape.replace(/\d/g, (i) => names[Number(i)])}`)
          .join(' ')
          .replace(/^\+ /, ''),
      );
  const operad = fc
    .tuple(
      fc.constantFrom('QQ', 'GF(3)'),
      fc.array(sum(['(0*1)*2', '0*(1*2)'], ['u', 'v', 'w']), { minLength: 1, maxLength: 2 }),
    )
    .map(([field, sums]) => `field ${field}\n${binary(...sums.map((left) => `${left} = 0`))}`);
  const order: fc.Arbitrary<TreeOrder> = fc.record(
    {
      weights: fc.tuple(fc.nat(1), fc.nat(1)),
      quantum: fc.subarray([0, 1]),
      ranks: fc.shuffledSubarray([0, 1], { minLength: 2 }),
      longer: fc.boolean(),
      fromLeaf: fc.boolean(),
      labels: fc.boolean(),
    },
    { requiredKeys: ['ranks', 'longer', 'fromLeaf', 'labels'] },
  );
  const quartic = sum(['((0*1)*2)*3', '(0*1)*(2*3)', '0*(1*(2*3))', '(0*(1*2))*3'], ['x1', 'x2', 'x3', 'x4']);

  it('for a basis, a refutation and a consequence', () => {
    const seen = new Set<string>();
    const property = fc.property(operad, order, quartic, (text, order, element) => {
      const presentation = presentationOf(systemOf(text));
      if (typeof presentation === 'string') throw new Error(presentation);
      const basis = basisOf(presentation, orientation(presentation, order), true);
      const proof = certificateOfOperad(basis, labelled(basis), { kind: 'proved' });
      const leads = basis.rules.map(({ lead }) => lead);
      const normal = countNormalTrees(presentation.generators, leads, 4, presentation.system.words.budget);
      // The compositions of binary quadratic identities have the arity 4.
      const size = dimension(text);
      const isBasis = Number(normal[4]) === size;
      expect(verified(proof).valid).toBe(isBasis);

      const about = (claim: Certificate['claim'], composition: object, finished = false) =>
        verified({
          ...proof,
          claim,
          theory: { ...proof.theory, variables: ['x1', 'x2', 'x3', 'x4'] },
          operad: proof.operad && { order: proof.operad.order, finished },
          compositions: [{ steps: [], ...composition }],
        });
      const follows = dimension(`${text}\nidentity ${element.replace(/x(\d)/g, (_, i) => 'uvwz'[i - 1])} = 0`) === size;
      const derives = { name: 'new', left: element, sign: '=', right: '0' };
      const { valid, reason } = about({ kind: 'complete', relations: ['new'] }, { derives });
      fc.pre(!reason?.includes('0 = 0'));
      expect(valid).toBe(follows);
      if (isBasis || !follows) expect(about({ kind: 'refuted' }, { remainder: element }).valid).toBe(false);
      if (leads.length > 0)
        expect(about({ kind: 'complete', relations: ['new'] }, { derives }, true).valid).toBe(false);
      seen.add(`basis ${isBasis}`).add(`follows ${follows}`);
    });
    fc.assert(property, { seed: 23, endOnFailure: true, numRuns: Number(process.env.RUNS ?? 5) });
    expect(seen.size).toBe(4);
  });
});
