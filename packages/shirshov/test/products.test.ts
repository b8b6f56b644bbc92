import { describe, expect, test } from 'vitest';
import { compile, inferTheory, parseTheory, systemData } from '../src/index.ts';
import { json, shirshov } from './support/command.ts';

describe('--product', () => {
  test('makes the letters of a nonassociative formula variables, and its relations identities', async () => {
    const jordan = ['xy = yx; (x^2y)x = x^2(yx)', '--product', 'nonassociative'];
    const { counts, inferred } = await json('dimensions', ...jordan, '--multilinear', '--max-size', '4');
    expect(counts).toEqual(['0', '1', '1', '3', '11']);
    expect(inferred).toMatchObject({ variables: ['x', 'y'], generators: [], productName: 'nonassociative' });
  });

  test('takes a bracket for an operator where there is no product', async () => {
    const lie = '[x, x] = 0; [[x, y], z] = [x, [y, z]] - [y, [x, z]]';
    const { counts } = await json('dimensions', lie, '--product', 'none', '--multilinear', '--max-size', '4');
    expect(counts).toEqual(['0', '1', '1', '2', '6']);
  });

  test('reads a Lie presentation on generators', async () => {
    const heisenberg = '[x, [x, y]] = 0; [y, [x, y]] = 0';
    expect(await json('dimensions', heisenberg, '--product', 'Lie')).toMatchObject({ dimension: '3', exact: true });
  });

  test.each([
    ['(xy)z = x(yz)', 'nonassociative'],
    ['[x, x] = 0', 'none'],
    ['[R(x), R(y)] = R([R(x), y] + [x, R(y)])', 'lie'],
    ['x^2 = y', 'commutative'],
  ])('%s with the product %s is the same theory as a file', (formula, product) => {
    const { theory, text } = inferTheory(formula, { product });
    expect(systemData(compile(parseTheory(text)))).toEqual(systemData(compile(theory)));
  });

  test.each([
    [['xy = yx', '--product', 'lee'], /unknown product "lee".*"lie"/],
    [['xy = yx', '--product', 'lie\nnonunital'], /unknown product/],
    [['lie', '--product', 'lie'], /--product is for a formula/],
  ])('%j is refused', async (args, message) => {
    expect(await shirshov('show', ...args)).toMatchObject({ exit: 2, err: expect.stringMatching(message) });
  });
});

describe('a refutation on nonassociative words', () => {
  test('shows each remainder once, says what it is about, and points the way', async () => {
    const { exit, out } = await shirshov('check', 'lie', '--max-size', '7', '--all');
    expect(exit).toBe(1);
    expect(out.match(/remainder \(2\) - \(1\)/g)).toHaveLength(1);
    expect(out).toMatch(/about nonassociative words only.*--multilinear.*product lie/s);
    expect(out).not.toContain('run "complete"');
  });

  test('keeps all its failures in JSON, and marks the repeated ones', async () => {
    const { failures, onTreesOnly } = await json('check', 'novikov', '--max-size', '4');
    const shown = failures.filter(({ repeated }) => !repeated).map(({ remainder }) => remainder);
    expect(onTreesOnly).toBe(true);
    expect(shown.length).toBeLessThan(failures.length);
    expect(new Set(shown).size).toBe(shown.length);
  });

  test('is not said of patterns, whose completion may well end', async () => {
    const { out } = await shirshov('check', 'hom-associative');
    expect(out).toMatch(/^Refuted.*run "complete"/s);
    expect(out).not.toContain('words only');
  });
});
