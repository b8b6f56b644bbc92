import { expect, test } from 'vitest';
import { differentialAlgebra } from '../src/index.ts';

test('d follows the Leibniz rule of its weight', () => {
  const { parse, d, one, zero, equals } = differentialAlgebra();
  expect(equals(d(parse('x^2')), parse("x*x' + x'*x + lambda*x'*x'"))).toBe(true);
  expect(equals(d(parse('x^2')), parse("2*x*x' + lambda*x'*x'"))).toBe(false);
  expect(equals(d(one), zero)).toBe(true);
});

test('at weight 0 the third derivative of a product is binomial', () => {
  const { parse, d, equals } = differentialAlgebra({ weight: 0 });
  expect(equals(d(d(d(parse('x*y')))), parse("x'''*y + 3*x''*y' + 3*x'*y'' + x*y'''"))).toBe(true);
});

test('truncation kills the derivatives above its order, and no others', () => {
  const { parse, d, zero, equals, show } = differentialAlgebra({ weight: 0, truncate: 1 });
  expect(show(d(d(parse('x*y'))))).toBe("2*x'*y'");
  expect(equals(d(parse('z')), zero)).toBe(false);
});
