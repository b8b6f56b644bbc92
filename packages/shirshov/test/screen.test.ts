import { describe, expect, it } from 'vitest';
import { run } from '../src/program.ts';
import { json, scratch, shirshov } from './support/command.ts';

const file = scratch();
const SCREEN = { rows: 24, columns: 80 };

async function onScreen(...args: string[]) {
  let out = '';
  await run(args, { print: (text) => (out += text), note: () => {}, progress: () => {}, screen: () => SCREEN });
  return out;
}

const rowsOf = (text: string) =>
  text.split('\n').reduce((rows, line) => rows + Math.max(1, Math.ceil(line.length / SCREEN.columns)), 0);

const braid = file('braid.theory', 'parameters q\ngenerators a, b\nrelation q*b*a*b = a*b*a');
const plane = file('plane.theory', 'generators x, y\nrelation y*x = x*y');
const PRODUCT = 'P(x)*P(y)*P(z)*P(x)*P(y)';

describe('on a screen', () => {
  it.each([
    [['check', 'differential-rota-baxter'], /^Proved: .*… and \d+ more rows/s],
    [['complete', braid, '--max-size', '40'], /^Bounded: .*may not be\..*Assumes: q != 0.*more relations/s],
    [['basis', braid, '--max-size', '6'], /more words\nThey are not known to be a basis\..*Assumes: q != 0/s],
    [['dimensions', plane, '--max-size', '50'], /more rows.*They are exact.*H = /s],
    [['ambiguities', 'differential-rota-baxter'], /^32 ambiguities.*more ambiguities/s],
    [['reduce', 'rota-baxter', PRODUCT], /\+ … \(\d+ more terms\)/],
    [['equal', 'rota-baxter', PRODUCT, '0'], /^no for generic parameters: .*more terms/],
    [['reduce', plane, 'y^5*x^5', '--trace'], /more steps\n.*\n= x\^5\*y\^5\n/],
  ])('%j is cut, but not its verdict and caveats', async (args, kept) => {
    const cut = await onScreen(...args);
    expect(cut).toMatch(kept);
    expect(cut).toMatch(/\nCut to fit the screen\. --all .*$/);
    expect(rowsOf(cut)).toBeLessThanOrEqual(SCREEN.rows + 6);
    const { out } = await shirshov(...args);
    expect(out).not.toContain('…');
    expect(await onScreen(...args, '--all')).toBe(out);
  });

  it('the terms that are shown and those that are counted are all the terms', async () => {
    const [, shown, left] = /^(.*) \+ … \((\d+) more terms\)/.exec(await onScreen('reduce', 'rota-baxter', PRODUCT));
    const { terms } = await json('reduce', 'rota-baxter', PRODUCT);
    expect((await json('reduce', 'rota-baxter', shown)).terms + Number(left)).toBe(terms);
  });

  it.each([
    ['check', 'rota-baxter'],
    ['reduce', 'rota-baxter', PRODUCT, '--json'],
    ['reduce', 'rota-baxter', PRODUCT, '--latex'],
  ])('a short result, JSON and LaTeX are whole: %s %s %s %s', async (...args) =>
    expect(await onScreen(...args)).toBe((await shirshov(...args)).out),
  );

  it('a refutation shows its smallest failure and the next step, and a pipe gets all failures', async () => {
    const theory = file('fails.theory', 'parameters q\ngenerators x, y, z\nrelation z*z*z -> q*x\nrelation y*y -> q*x');
    const cut = await onScreen('check', theory);
    expect(cut.match(/remainder \(2\)/g)).toHaveLength(1);
    expect(cut).toMatch(/^Refuted.*y\*y\*y.*2 more failures.*q = 0.*Next: run "complete".*--set/s);
    expect((await shirshov('check', theory)).out.match(/remainder \(2\)/g)).toHaveLength(3);
  });
});

it.each([
  ['list'],
  ['show', braid],
  ['check', braid],
  ['reduce', braid, 'b*a*b'],
  ['equal', braid, 'q*b*a*b', 'a*b*a', '--cofactors'],
  ['basis', braid, '--max-size', '2'],
])('--standalone makes a document of %s', async (...args) => {
  const { out } = await shirshov(...args, '--standalone');
  expect(out).toMatch(/^\\documentclass.*\\begin\{document\}\n% Needs.*\n\\end\{document\}$/s);
  expect((await shirshov(...args, '--standalone', '--json')).exit).toBe(2);
});
