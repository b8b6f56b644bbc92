import { readFileSync } from 'node:fs';
import { compile as compileInCore } from '@shirshov/rewriting-core';
import { describe, expect, it } from 'vitest';
import {
  ambiguities,
  basis,
  Checker,
  certificateOfCheck,
  certificateOfCompletion,
  check,
  checkAmbiguities,
  checkData,
  checkMethodLaws,
  checkText,
  compile,
  complete,
  completionSteps,
  countWords,
  defineTheory,
  dimensions,
  equal,
  Pacer,
  patternRule,
  reduce,
  verifyCertificate,
} from '../src/index.ts';
import { json, shirshov } from './support/command.ts';

const presented = (relations, more = {}) => defineTheory({ generators: ['x', 'y'], relations, ...more });
const commuting = presented(['y*x -> x*y']);
const unfinished = presented(['y*y -> x*y']);
const lie = defineTheory({
  product: 'nonassociative',
  variables: ['u', 'v', 'w'],
  relations: ['u*v + v*u = 0', '(u*v)*w + (v*w)*u + (w*u)*v = 0'],
});
const always = () => undefined;
const stub = (name, answers, run, more = {}) => ({ name, answers, whyNot: always, run, ...more });
const saying = (name, verdict) =>
  stub(name, 'check', (system, goal) => new Checker(system, goal, 'symbolic').report(verdict));
const inCore = (system) => system.withMethods(compile(commuting).methods);

/** Relations that only forbid words are a basis, since both ways down from an ambiguity end in zero. */
const monomial = {
  name: 'monomial ideal',
  answers: 'check',
  whyNot: ({ rules }) =>
    rules.every((rule) => rule.kind === 'pattern' && rule.rhs.isZero()) ? undefined : 'a right side is not zero',
  run: (system, goal) => checkAmbiguities(system, () => ({ sizes: [], ofSize: () => [] }), goal),
};

describe('a method from public exports', () => {
  it('answers where it applies, and leaves the rest to the core', () => {
    const methods = [monomial];
    const proved = checkData(check(compile(presented(['x*x -> 0']), { methods })));
    expect(proved).toMatchObject({ verdict: 'proved', answeredBy: 'monomial ideal', checked: 0 });
    expect(check(compile(unfinished, { methods }))).toMatchObject({ verdict: 'refuted', answeredBy: 'symbolic check' });
    expect(check(compile(presented(['x*x -> 0']))).answeredBy).toBe('symbolic check');
  });

  it('comes from the options, the theory, its parent and its product, in that sequence', () => {
    const [a, b, c, d] = ['option', 'theory', 'parent', 'product'].map((name) => saying(name, 'undecided'));
    const parent = defineTheory({ product: { name: 'own', monomials: 'trees', methods: [d] }, methods: [c] });
    const system = compileInCore(defineTheory({ extends: parent, generators: ['x'], methods: [b] }), { methods: [a] });
    expect(system.methods.filter(({ multilinear }) => !multilinear).slice(0, 4)).toEqual([a, b, c, d]);
    expect(check(system.withRules([])).answeredBy).toBe('option');
  });

  it('loses nothing by handing a goal on', () => {
    const passing = stub('passing', 'check', (system, goal) => check(inCore(system), goal));
    const theory = presented(['y*y = x*y']);
    const direct = checkData(check(compile(theory)));
    expect(direct.dependsOnOrder).toBe(true);
    expect(checkData(check(compile(theory, { methods: [passing] })))).toEqual({ ...direct, answeredBy: 'passing' });
  });

  it('gives the bounded check its reason by giving up', () => {
    const report = check(compile(lie, { methods: [stub('own', 'check', () => 'a case is open')] }), { maxSize: 2 });
    expect(checkText(checkData(report))).toContain('Why no proof: a case is open.');
  });

  it("runs the checker's loop on its own list, with its own reduction", () => {
    const own = (compose) =>
      stub('own', 'check', (system, goal) =>
        checkAmbiguities(system, () => ({ sizes: [3], ofSize: () => ambiguities(system).ambiguities }), goal, {
          compose,
        }),
      );
    const refuted = check(compile(unfinished, { methods: [own()] }));
    expect(verifyCertificate(certificateOfCheck(refuted))).toMatchObject({ valid: true });
    const careless = own((system, ambiguity) => ({ ambiguity, remainder: system.algebra.zero }));
    expect(check(compile(unfinished, { methods: [careless] }))).toMatchObject({ verdict: 'proved', checked: 1 });
  });

  it.each([
    ['check', check],
    ['complete', complete],
    ['basis', basis],
    ['dimensions', dimensions],
  ])('for operads takes over %s under multilinear alone, with a second system', (kind, verb) => {
    const second = compile(commuting);
    const operad = stub('operad', kind, (_, { maxSize }) => verb(second, { maxSize }), { multilinear: true });
    const system = compile(lie, { methods: [operad] });
    const report = verb(system, { maxSize: 2, multilinear: true });
    expect(report.answeredBy).toBe('operad');
    expect(report.system.words).toBe(second.words);
    expect(verb(system, { maxSize: 2 }).system.words).toBe(system.words);
  });

  it.each([check, complete, basis])('is needed for a question about the operad', (verb) => {
    expect(() => verb(compileInCore(lie), { maxSize: 2, multilinear: true })).toThrow(
      /no method answers .* multilinear/,
    );
  });

  it('completes in steps, also for equal, and writes its own certificates', () => {
    const certificate = () => 'own';
    const paced = stub('paced', 'complete', function* (system, goal) {
      const pause = (function* () {
        yield;
      })();
      yield* new Pacer(system.words.budget).reporting(pause, () => ({ size: 77, relations: 0 }));
      return { ...complete(inCore(system), goal), certificate };
    });
    const signing = stub('signing', 'check', (system, goal) => ({ ...check(inCore(system), goal), certificate }));
    const system = compile(unfinished, { methods: [paced, signing] });
    expect(completionSteps(system).next().value).toEqual({ size: 77, relations: 0 });
    expect(certificateOfCompletion(complete(system, { maxSize: 4 }))).toBe('own');
    expect(certificateOfCheck(check(system))).toBe('own');
    const sizes = [];
    const onProgress = ({ size }) => sizes.push(size);
    expect(equal(system, system.parse('y*x*y'), system.parse('x*x*y'), { onProgress }).answer).toBe('yes');
    expect(sizes).toContain(77);
  });

  it.each([
    [{ ...monomial, name: '' }, 'a method needs a name'],
    [{ ...monomial, answers: 'prove' }, '"monomial ideal" needs "answers"'],
    [{ ...monomial, whyNot: undefined }, '"whyNot" and "run"'],
    [stub('silent', 'check', always), 'neither an answer nor a reason'],
  ])('is refused if it is malformed', (method, message) => {
    expect(() => check(compile(commuting, { methods: [method] }))).toThrow(message);
  });
});

describe('the laws of a method', () => {
  const broken = (method, theory) =>
    checkMethodLaws(method, compile(theory), { maxSize: 3 }).counterexamples.map(({ law }) => law);
  const completing = (change) =>
    stub('wrong', 'complete', (system, goal) => ({ ...complete(inCore(system), goal), ...change(system) }));
  const oneMore = (report) => ({ ...report, counts: report.counts.map((n) => n + 1n) });

  it("hold for each of the core's that answers", () => {
    const tested = new Set();
    for (const theory of [commuting, unfinished, lie])
      for (const method of compile(theory).methods) {
        const laws = broken(method, theory);
        expect([[], ['answers']], method.name).toContainEqual(laws);
        if (laws.length === 0) tested.add(method.answers);
      }
    expect(tested).toEqual(new Set(compile(commuting).methods.map(({ answers }) => answers)));
  });

  it.each([
    ['answers', monomial, commuting],
    ['basis', saying('wrong', 'proved'), unfinished],
    ['basis', stub('wrong', 'ambiguities', () => ({ ambiguities: [] })), unfinished],
    ['basis', stub('wrong', 'uniqueness', () => ({ known: true, reason: '' })), unfinished],
    ['basis', completing((system) => ({ system })), unfinished],
    ['failure', saying('wrong', 'refuted'), commuting],
    ['ideal', completing((system) => ({ system: system.withRules([]) })), commuting],
    [
      'counts',
      stub('wrong', 'count', (system, { maxSize }) => oneMore(countWords(inCore(system), maxSize))),
      commuting,
    ],
    ['counts', stub('wrong', 'basis', (system, goal) => oneMore(basis(inCore(system), goal))), commuting],
    ['dimensions', stub('wrong', 'dimensions', (system, goal) => oneMore(dimensions(inCore(system), goal))), commuting],
  ])('show a broken law: %s', (law, method, theory) => {
    expect(broken(method, theory)).toEqual([law]);
  });

  it('show a relation that does not follow', () => {
    const adding = completing((system) => ({
      system: system.withRules([
        ...system.rules,
        patternRule('extra', system.parse('x*x').words[0], system.algebra.zero),
      ]),
    }));
    expect(broken(adding, commuting)).toContain('ideal');
  });
});

describe("the core's table", () => {
  it('is the one in the manual', () => {
    const page = readFileSync(new URL('../../../docs/architecture.md', import.meta.url), 'utf8');
    const section = page.split('## Which method runs')[1].split('\n## ')[0];
    const rows = [...section.matchAll(/^\| `(\w+)` \| (.+?) \|/gm)].map(([, answers, name]) => ({ answers, name }));
    expect(rows).toEqual(compileInCore(commuting).methods.map(({ answers, name }) => ({ answers, name })));
  });

  const associative = defineTheory({
    product: 'nonassociative',
    variables: ['u', 'v', 'w'],
    relations: ['(u*v)*w -> u*(v*w)'],
  });
  it.each([
    ['search for a loop', check, presented(['x*y -> y*x', 'y*x -> x*y']), {}],
    ['induction', check, presented(['y*x^n*y -> x^(n+1)*y'], { exponents: ['n'] }), {}],
    ['bounded check', check, lie, { maxSize: 2 }],
    ['guessing', complete, unfinished, { guess: true }],
    ['elimination', complete, commuting, {}],
    ['elimination by multidegree', complete, lie, { maxSize: 3 }],
    ["Shirshov's completion", complete, associative, {}],
    ['counting of shapes', dimensions, associative, { maxSize: 3, multilinear: true }],
    ['elimination by multidegree', dimensions, lie, { maxSize: 3, multilinear: true }],
  ])('has %s answer where the manual says', (name, verb, theory, options) => {
    expect(verb(compileInCore(theory), options).answeredBy).toBe(name);
  });

  it.each([
    ['check', 'symbolic check'],
    ['complete', "Shirshov's completion"],
    ['basis', 'irreducible words'],
    ['dimensions', 'completion and counting'],
  ])('is named in the JSON of %s', async (verb, answeredBy) => {
    const answer = await json(verb, 'rota-baxter', '--max-size', '2');
    expect(answer).toMatchObject({ answeredBy });
    expect(answer).not.toHaveProperty('trusts');
  });

  it('says when trusted patterns stood in for code', async () => {
    const { out } = await shirshov('check', 'integro-differential', '--set', 'lambda=0');
    expect(out).toMatch(/^Proved.*\nSome rules are code, and patterns stand in for them/);
    const latex = await shirshov('check', 'integro-differential', '--set', 'lambda=0', '--latex');
    expect(latex.out).toContain('That the two say the same is trusted');
  });
});

describe('the uniqueness of one reduction after another', () => {
  const knownFor = (run) => {
    const system = compile(unfinished).withMethods([stub('own', 'uniqueness', run)]);
    return ['x', 'x*y', 'x^2'].map((text) => reduce(system, text).uniqueness.known);
  };

  it('is asked again of a method that looks at the letters', () => {
    expect(knownFor((_, { letters }) => ({ known: letters.length < 2, reason: '' }))).toEqual([true, false, true]);
  });

  it('is asked once of a method that does not', () => {
    let calls = 0;
    expect(knownFor(() => ({ known: calls++ > 0, reason: '' }))).toEqual([false, false, false]);
  });
});
