import { compile, verifyCertificate } from '@shirshov/rewriting-core';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import type {
  CheckView,
  CompleteView,
  CountView,
  DimensionsView,
  EqualView,
  ReduceView,
  ResultView,
} from '../src/protocol.ts';
import { GAP as published } from '../src/showcases.ts';
import { BLANK, decodeState, encodeState, type State } from '../src/state.ts';
import { readTheory } from '../src/worker/theory.ts';
import { all, ask, bare, outline, run, stateOf, texOf } from './support.ts';

const rotaBaxter = stateOf('rota-baxter');
const BRAID = 'generators x, y\nrelation y*x*y -> x*y*x';

describe('a theory with exponents', () => {
  const theory = `${BRAID}\nexponents n\nrelation y*x^n*y*x -> x*y*x*x*y^(n - 1) where n >= 2`;

  it('lists a rule with exponents as a formula, with its bound', async () => {
    const { rules } = await outline(theory);
    expect(rules && (await all(rules))[1].body).toMatchObject({
      left: { first: ['y x^{n} y x'] },
      conditions: ['n \\geq 2'],
    });
  });

  it('takes each lemma and each ambiguity down to zero', async () => {
    const { induction } = await run<CheckView>({ theory });
    const shown = induction ? [...(await all(induction.lemmas)), ...(await all(induction.ambiguities))] : [];
    expect(shown.length).toBeGreaterThan(4);
    for (const { cases } of shown)
      for (const { start, stages } of (await all(cases))[0]) {
        expect(katex.renderToString(await texOf(start))).toContain('katex');
        expect(stages.at(-1)?.becomes ?? start).toEqual({ first: ['0'] });
      }
  });
});

describe('other kinds of algebra', () => {
  it('draws an operator over its arguments, without slots', async () => {
    const { trace } = await run<ReduceView>({
      ...stateOf('dendriform-family'),
      task: 'reduce',
      expression: '(x ≺_a y) ≺_b z',
    });
    const [{ word }] = trace ? await all(trace.steps) : [];
    const leaf = (label: string) => ({ label, children: [] });
    expect(word.forest).toMatchObject([
      { label: '\\prec_{b}', children: [{ label: '\\prec_{a}', children: [leaf('x'), leaf('y')] }, leaf('z')] },
    ]);
  });

  it('gives multilinear dimensions', async () => {
    const view = await run<DimensionsView>(stateOf('lie'));
    expect(view).toMatchObject({ tone: 'proved', degree: 'Generators', counts: ['0', '1', '1', '2', '6', '24'] });
  });
});

describe('the commutative switch', () => {
  it('changes the product, and a link without it leaves it off', async () => {
    const state = {
      ...rotaBaxter,
      task: 'reduce',
      expression: 'P(x)*P(x)',
      values: new Map([['lambda', '0']]),
    } as const;
    const result = async (link: string) => bare(await texOf((await run<ReduceView>({ ...decodeState(link) })).result));
    expect(await result(encodeState({ ...state, commutative: true }))).toBe('2P(xP(x))');
    expect(encodeState(state)).not.toContain('commutative');
    expect(await result(encodeState(state))).toBe('P(P(x)x)+P(xP(x))');
  });

  it('tells two matches of one subword apart', async () => {
    const [{ sides }] = await all((await run<CheckView>({ ...rotaBaxter, commutative: true })).diamonds);
    expect(sides.map(({ detail }) => detail.join(', '))).toEqual([
      'u \\mapsto u, v \\mapsto v',
      'u \\mapsto v, v \\mapsto u',
    ]);
  });

  it('marks a redex whose factors are apart, in the line and in the tree', async () => {
    const theory = 'generators x, y, z\nrelation x*z -> y';
    const { trace } = await run<ReduceView>({ theory, commutative: true, task: 'reduce', expression: 'x*y^2*z' });
    const [{ word }] = trace ? await all(trace.steps) : [];
    expect(word.pieces).toEqual([
      { tex: 'y^{2}', marks: [false] },
      { tex: 'x z', marks: [true] },
    ]);
    expect(word.forest?.filter(({ marks }) => marks[0]).map(({ label }) => label)).toEqual(['x', 'z']);
  });
});

describe('a check', () => {
  // A product of n brackets has a term for each planar tree with n + 1 leaves: 3, 11, 45, ... (Schröder).
  it('opens on P(u)P(v)P(w), whose sides meet', async () => {
    const view = await run<CheckView>(rotaBaxter);
    const [{ word, sides, remainder }] = await all(view.diamonds);
    expect(view.tone).toBe('proved');
    expect(word.pieces).toEqual([
      { tex: 'P(u)', marks: [true, false] },
      { tex: 'P(v)', marks: [true, true] },
      { tex: 'P(w)', marks: [false, true] },
    ]);
    expect(remainder).toBeUndefined();
    expect(sides[0].descent?.result.first).toHaveLength(11);
    expect(sides[1].descent?.result).toEqual(sides[0].descent?.result);
  });

  it.each([rotaBaxter, published])('marks exactly the subword that each rule rewrites (%#)', async (state) => {
    // A power is one piece only where no placement cuts it.
    const written = (tex: string): string =>
      bare(tex).replace(/(P\(1\)|x'*)\^\{(\d)\}/g, (_, base, times) => base.repeat(times));
    for (const { word, sides } of await all((await run<CheckView>(state)).diamonds))
      for (const [i, { subword }] of sides.entries()) {
        const marked = word.pieces.flatMap(({ tex, marks }) => (marks[i] ? [tex] : []));
        expect(written(marked.join(''))).toBe(written(subword));
      }
  });

  it('shows the remainder of the published theorem, and the weight that it is for', async () => {
    const view = await run<CheckView>(published);
    expect(view).toMatchObject({ tone: 'refuted', values: ['\\lambda = 0'] });
    expect((await all(view.diamonds))[0].remainder?.first.length).toBeGreaterThan(0);
  });

  it('offers no certificate for a bounded verdict', async () => {
    const view = await run<CheckView>({ theory: 'extends integro-differential', checkSize: '5' });
    expect(view).toMatchObject({ tone: 'bounded', headline: expect.stringContaining('not a proof') });
    expect(view.downloads.map(({ label }) => label)).not.toContain('Certificate');
    expect(view.ambiguities.length).toBeGreaterThan(0);
  });

  it('does not answer for a result that has been replaced', async () => {
    const { diamonds } = await run<CheckView>(rotaBaxter);
    await run({ theory: BRAID });
    await expect(all(diamonds)).rejects.toThrow('no longer held');
  });
});

describe('a reduction', () => {
  it('steps from the expression to the result, and loses no term to paging', async () => {
    const expression = 'P(x)*P(y)*P(z)*P(w)';
    const { result, trace, tone } = await run<ReduceView>({ ...rotaBaxter, task: 'reduce', expression });
    const stages = trace ? await all(trace.stages) : [];
    const system = compile(readTheory(rotaBaxter.theory));
    expect(tone).toBe('proved');
    expect(result.all?.length).toBe(45);
    expect(system.parse(await texOf(result)).equals(system.reduce(expression))).toBe(true);
    expect(await texOf(stages[0])).toBe('P(x) P(y) P(z) P(w)');
    expect(await texOf(stages[stages.length - 1])).toBe(await texOf(result));
  });

  it('says when the normal form may not be unique', async () => {
    const view = await run<ReduceView>({ task: 'reduce', theory: BRAID, expression: 'y*x*y*x*y' });
    expect(view).toMatchObject({ tone: 'bounded', headline: expect.stringContaining('perhaps not unique') });
  });
});

describe('completion and counting', () => {
  it('keeps a bounded completion apart from a complete one', async () => {
    expect(await run({ task: 'complete', theory: BRAID, completeSize: '7' })).toMatchObject({ tone: 'bounded' });
    expect(await run({ task: 'complete', theory: BRAID, guess: true })).toMatchObject({
      tone: 'proved',
      relations: { length: 2 },
      conjectures: { length: 0 },
    });
    expect(await run({ ...rotaBaxter, task: 'complete' })).toMatchObject({ tone: 'proved' });
  });

  it('certifies a completion, and offers to guess a rule with exponents', async () => {
    const { certifiable = BLANK, next } = await run<CompleteView>({
      task: 'complete',
      theory: BRAID,
      completeSize: '9',
    });
    const text = await ask<string>({ kind: 'certify', state: certifiable });
    expect(verifyCertificate(JSON.parse(text))).toMatchObject({
      valid: true,
      certificate: { claim: { kind: 'complete' } },
    });
    expect(next).toMatchObject([{ change: { guess: true } }]);
  });

  it('lists the words of as many sizes as are few enough', async () => {
    const few = await run<CountView>({ task: 'count', theory: 'generators x, y\nrelation y*x -> x*y', countSize: '2' });
    expect((await all(few.words)).map(({ word }) => bare(word))).toEqual(['1', 'x', 'y', 'x^{2}', 'xy', 'y^{2}']);
    const many = await run<CountView>({ task: 'count', theory: 'generators x, y', countSize: '30' });
    expect([many.listedSize, many.words.length, many.counts[30]]).toEqual([12, 2 ** 13 - 1, `${2 ** 30}`]);
  });

  it('hands over what an interrupted completion has found', async () => {
    const running = run<CompleteView>({ task: 'complete', theory: BRAID });
    await ask({ kind: 'interrupt' });
    const view = await running;
    expect(view.tone).toBe('undecided');
    expect((await all(view.theory))[0]).toContain('INCOMPLETE');
  });

  it('counts the monomials in two commuting letters, and calls only a basis a basis', async () => {
    const plane = await run<CountView>({
      task: 'count',
      theory: 'generators x, y\nrelation y*x -> x*y',
      countSize: '4',
    });
    expect(plane).toMatchObject({ tone: 'proved', counts: ['1', '2', '3', '4', '5'] });
    const braid = await run<CountView>({ task: 'count', theory: BRAID });
    expect(braid).toMatchObject({ tone: 'bounded', headline: expect.stringContaining('not known to be a basis') });
  });
});

describe('bad input', () => {
  it('is located in the text, while the parameters stay known', async () => {
    const theory = 'parameters q\ngenerators x\nrelation x*x -> Q(x)';
    expect(await outline(theory)).toMatchObject({
      parameters: [{ name: 'q' }],
      problem: { kind: 'input', range: { from: theory.indexOf('Q') } },
    });
  });

  it('includes a parent that is not in the catalogue', async () => {
    expect((await outline('extends ./code.mjs')).problem?.message).toContain('only a theory of its catalogue');
  });

  it('includes a size that is no whole number', async () => {
    await expect(run({ ...rotaBaxter, checkSize: '1e3' })).rejects.toThrow('must be a whole number');
  });
});

describe('an equality', () => {
  const ask = (theory: string, left: string, right: string, equalSize = '') =>
    run<EqualView>({ task: 'equal', theory, left, right, equalSize });

  it('comes with cofactors in the relations as written', async () => {
    const { tone, cofactors } = await ask('generators a, l, r\nrelation p: l*a = 1\nrelation s: 2 = 2*a*r', 'l', 'r');
    const summands = cofactors ? await all(cofactors.summands) : [];
    expect(tone).toBe('proved');
    expect(summands.map(bare)).toEqual(['[\\text{p}]r', '+\\frac{1}{2}l[\\text{s}]']);
  });

  it('is refuted, or left open below the size that decides', async () => {
    const no = await ask(BRAID, 'x*y', 'y*x');
    expect([no.tone, no.remainder && bare(await texOf(no.remainder))]).toEqual(['refuted', '-yx+xy']);
    expect((await ask(BRAID, 'y*x*x*y*x', 'x*y*x*x*y', '3')).tone).toBe('undecided');
  });
});

describe('dimensions', () => {
  it('come with the series and the growth', async () => {
    const theory = 'generators x, y\nrelation y*x = x*y';
    const view = await run<DimensionsView>({ task: 'dimensions', theory, dimensionsSize: '3' });
    expect([view.tone, view.counts, view.seriesStatus]).toEqual(['proved', ['1', '2', '3', '4'], 'Proved.']);
    expect(view.series).toEqual({ letter: 'H', terms: ['1'], denominator: ['1', '- 2 t', '+ t^{2}'] });
    expect(view.notes).toContain('The growth is polynomial, of Gelfand-Kirillov dimension 2.');
  });

  it('can be counted by weight', async () => {
    const theory = 'generators x, y\norder weight(x = 1, y = 2)\nrelation y*x = x*y';
    const view = await run<DimensionsView>({ task: 'dimensions', theory, degree: 'weight', dimensionsSize: '5' });
    expect([view.degree, view.counts.join()]).toEqual(['Weight', '1,1,2,2,3,3']);
  });
});

describe('what a result rests on', () => {
  const theory = 'extends integro-differential';

  it.each<Partial<State>>([
    { task: 'dimensions', dimensionsSize: '3', values: new Map([['lambda', '0']]) },
    { task: 'count', countSize: '2' },
    { task: 'reduce', expression: 'x' },
    { task: 'equal', left: 'x', right: 'y' },
  ])('includes a written proof: $task', async (question) => {
    const view = await run<ResultView>({ theory, ...question });
    expect(view.notes.join()).toMatch(/rests on a written proof.*repaired-basis/);
    expect(view).not.toMatchObject({ seriesStatus: 'Proved.' });
  });

  it.each<Partial<State>>([{ task: 'check' }, { task: 'count', countSize: '2' }])(
    'includes patterns that are trusted to stand for code: $task',
    async (question) => {
      const extended = `${theory}\noperators Q\nvariables u\nrelation Q(Q(u)) -> Q(u)\nset lambda = 0`;
      const view = await run<ResultView>({ theory: extended, ...question });
      expect([view.tone, view.notes.join()]).toEqual(['proved', expect.stringContaining('is trusted')]);
    },
  );

  it('includes the fields, and a letter that they make a generator', async () => {
    const view = await run<CheckView>({ formula: 'P(x)P(y) = P(xP(y))', generators: 'x', commutative: true });
    expect(view.notes[0]).toBe('From the fields: generators x; commutative.');
    expect(view.cautions?.join()).toContain('holds for it alone');
  });

  it.each([
    [{ values: new Map([['q', '1']]) }, 'q'],
    [{ generators: '1x' }, 'Generators'],
    [{ operators: 'P/x' }, 'Operators'],
  ])('is named in an error: %o', async (fields, label) => {
    await expect(run({ formula: 'yx = xy', ...fields })).rejects.toThrow(`In the field “${label}”`);
  });

  it.each([
    ['x^5 = 0', '2', 'Only those up to size 2 are listed: 3 of the 5 irreducible words.'],
    ['x^5 = 0', '8', 'These are all the irreducible words: there are 5.'],
    ['yx = xy', '1', 'Only those up to size 1 are listed: 3 of the infinitely many irreducible words.'],
  ])('is not a part called the whole: %s up to size %s', async (formula, countSize, extent) => {
    const { notes, downloads } = await run<CountView>({ task: 'count', formula, countSize });
    expect(notes).toContain(extent);
    expect((await all(downloads[0].text))[0]).toContain(extent);
  });
});
