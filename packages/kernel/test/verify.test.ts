import { expect, test } from 'vitest';
import { run } from '../src/command.ts';
import { type CertifiedTheory, TooMuchWork, verificationData, verificationText, verify } from '../src/index.ts';

const order = { criteria: [{ kind: 'deglex', rank: [] }] };
const exponents = [{ name: 'n', least: 0 }];
const certificate = (
  kind: string,
  theory: Partial<CertifiedTheory>,
  compositions: object[] = [],
  assumes: string[] = [],
) => ({
  format: 2,
  claim: { kind },
  assumes,
  compositions,
  theory: {
    field: 'QQ',
    parameters: [],
    operators: [],
    generators: ['x', 'y', 'z'],
    variables: ['u'],
    unital: true,
    order,
    relations: [],
    ...theory,
  },
});
const step = (values: object) => ({ coefficient: '1', context: '⋆', relation: 'r', values });

test.each([
  ['x*u^n', '->', 'x'],
  ['P(u^n)', '->', 'P(1)'],
  ['x*u^n', '=', 'x'],
])('a variable that vanishes in %s %s 0 hides no redex', (left, sign, remainder) => {
  const relations = [{ name: 'r', left, sign, right: '0', exponents, nonEmpty: ['u'] }];
  const data = certificate('refuted', { operators: ['P'], exponents: ['n'], relations }, [
    { remainder, steps: [step({ u: 'y', n: '0' })] },
  ]);
  expect(verify(data)).toMatchObject({ valid: false, reason: expect.stringContaining('is reducible') });
});

test('a member that a base makes small leaves a refutation conditional', () => {
  const bases = [{ order, relations: [{ name: 'b', left: 'y*y', sign: '->', right: 'x' }] }];
  const relations = [{ name: 'r', left: 'y^(n + 2)', sign: '=', right: '0', exponents }];
  const steps = [step({ n: '0' }), { coefficient: '-1', context: '⋆', relation: 'b' }];
  const data = certificate('refuted', { exponents: ['n'], bases, relations }, [{ remainder: 'x', steps }]);
  expect(verificationData(verify(data))).toMatchObject({ conditional: true });
});

test.each([
  ['q^n + 1', true],
  ['(1/q)^n + 1', true],
  ['q^(-n) + 1', true],
  ['n + 1/q', true],
  ['n + 1', undefined],
])('a division by %s is marked as generic: %s', (divisor, generic) => {
  const relations = [{ name: 'r', left: 'y*x^n*z', sign: '->', right: `1/(${divisor})*x`, exponents }];
  const result = verify(certificate('proved', { parameters: ['q'], exponents: ['n'], relations }, [], ['q']));
  expect([result.valid, result.generic]).toEqual([true, generic]);
});

test('a power of an inverse is no word where the product is not associative', () => {
  const relations = [{ name: 'r', left: 'x^-1*x^-1', sign: '->', right: '0' }];
  const theory = { product: 'nonassociative', unital: false, generators: ['x', 'x^-1'], relations };
  const result = verify(certificate('refuted', theory, [{ remainder: 'x^-2', steps: [step({})] }]));
  expect(result).toMatchObject({
    valid: false,
    reason: expect.stringContaining('only an associative product has powers'),
  });
});

test('a huge least exponent is work, and fills no memory', () => {
  const relations = [{ name: 'r', left: 'x', sign: '->', right: '0', exponents: [{ name: 'n', least: 1e9 }] }];
  const data = certificate('refuted', { exponents: ['n'], relations }, [{ remainder: 'x', steps: [step({ n: '0' })] }]);
  expect(() => verify(data)).toThrow(TooMuchWork);
});

test.each([
  [{}, 'basic'],
  [{ product: 'commutative' }, 'basic, commutative'],
  [{ exponents: ['n'] }, 'basic, exponents'],
])('the report on a theory with %j names the parts %s', (theory, parts) => {
  expect(
    verificationText(verificationData(verify(certificate('proved', theory))))
      .split('\n')
      .at(-1),
  ).toBe(`Parts of the kernel: ${parts}`);
});

test('the report names whose code ran, and does not call it built-in', () => {
  const theory = {
    order: { name: 'o', description: '', from: 'mine' },
    relations: [
      { name: 'r', left: 'x', sign: '->', right: 'y' },
      { name: 's', left: 'x', sign: '->', right: '0' },
    ],
  };
  const steps = [
    { ...step({}), coefficient: '-1' },
    { ...step({}), relation: 's' },
  ];
  const oracle = () => ({ family: () => undefined, order: () => () => true });
  const text = verificationText(
    verificationData(verify(certificate('refuted', theory, [{ remainder: 'y', steps }]), { oracle })),
  );
  expect(text).toContain('Checked outside the kernel, by the code of "mine"');
  expect(text).not.toContain('built-in');
});

test.each([
  [JSON.stringify(certificate('proved', {})), 0, /^valid/],
  [JSON.stringify(certificate('refuted', {})), 1, /^invalid/],
  ['{"format": 2}', 2, /at "claim": it is missing/],
  ['{', 2, /cannot read c.json as JSON/],
])('the command answers file %#', (file, exit, text) => {
  expect(run(['c.json'], () => file)).toEqual({ exit, text: expect.stringMatching(text) });
});
