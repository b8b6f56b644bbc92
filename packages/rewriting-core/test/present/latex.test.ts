import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { breakLines, mathWidth, PAGE_WIDTH } from '../../../reports/src/latex/lines.ts';
import {
  ambiguities,
  ambiguitiesLatex,
  check,
  checkLatex,
  compile,
  complete,
  completionLatex,
  defineTheory,
  dimensions,
  dimensionsLatex,
  equal,
  equalityLatex,
  type Notation,
  type Polynomial,
  polynomialLatex,
  type System,
  systemLatex,
  type TheoryDefinition,
  tableLatex,
  traceLatex,
} from '../../src/index.ts';
import { runs } from '../support/runs.ts';

const NOTATIONS: readonly Notation[] = ['operator', 'floor'];

const systemOf = (definition: TheoryDefinition): System => compile(defineTheory(definition));

/** The derivation has the weight lambda, and the Rota-Baxter operator has `weight`. */
const calculus = (weight: string): System =>
  systemOf({
    operators: ['d', 'P'],
    parameters: ['lambda', 'mu'],
    variables: ['u', 'v'],
    relations: [
      'leibniz: d(u*v) -> d(u)*v + u*d(v) + lambda*d(u)*d(v) where u != 1, v != 1',
      'unit: d(1) -> 0',
      'section: d(P(u)) -> u',
      `rb: P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + ${weight}*P(u*v)`,
    ],
  });

const braid = (): System => systemOf({ generators: ['a', 'b'], relations: ['b*a*b -> a*b*a'] });

interface Formula {
  /** What is above the arrow that leads to it. */
  readonly rule: string | undefined;
  readonly latex: string;
}

/** Where one long display is set as two. */
const SEAM = '\n\\end{align*}\n\\begin{align*}\n';

/** Each display, as its formulas with their lines joined again. */
const displaysIn = (latex: string): Formula[][] =>
  [...latex.replaceAll(SEAM, ' \\\\\n').matchAll(/\\begin\{align\*\}\n(.*?)\n\\end\{align\*\}/gs)].map(([, body]) =>
    body
      .replace(/ \\\\\*?\n&\\quad/g, '')
      .split(/ \\\\\*?\n/)
      .map((row) => ({
        rule: /^\\xrightarrow\{\\text\{(.*?)\}\}/.exec(row)?.[1],
        latex: row.slice(row.indexOf('&') + 1).replace('\\mathopen{}', ''),
      })),
  );

const UNDERLINE = /\\underline\{((?:[^{}]|\{[^{}]*\})*)\}/g;
const UNDERLINES = new RegExp(`${UNDERLINE.source}(?: ${UNDERLINE.source})*`, 'g');
const plain = (latex: string): string => latex.replace(UNDERLINE, '$1');

/**
 * Replays a display as a reader would: each formula must be the one before, with every underlined subword replaced
 * by what the named relation makes of it. Returns the last formula.
 */
function replay(system: System, formulas: readonly Formula[]): Polynomial<unknown> {
  for (const [i, { rule, latex }] of formulas.entries()) {
    if (i === 0) continue;
    const rewritten = formulas[i - 1].latex.replace(UNDERLINES, (marked) => {
      const [word] = system.parse(plain(marked)).words;
      const rewrites = system.rules.toArray().flatMap((r) => (r.origin.name === rule ? r.rewritesAtEnd(word) : []));
      const rewrite = rewrites.find(({ lhs }) => lhs === word);
      return rewrite ? `* (${system.print(rewrite.rhs)})` : `no ${rule} at ${marked} ?`;
    });
    const product = rewritten.replace(/(^|[(+-]|\\lfloor)\s*\* /g, '$1 ');
    expect(system.print(system.parse(product))).toBe(system.print(system.parse(plain(latex))));
  }
  return system.parse(plain(formulas[formulas.length - 1].latex));
}

const expressions = fc.letrec<{ word: string }>((tie) => ({
  word: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom('x', 'y_1', 'alpha', '1', '(1/2 - lambda)'),
    fc.tuple(fc.constantFrom('d', 'P'), tie('word')).map(([operator, word]) => `${operator}(${word})`),
    fc.tuple(tie('word'), fc.constantFrom('*', '*', '-'), tie('word')).map((parts) => `(${parts.join('')})`),
  ),
})).word;

describe.each(NOTATIONS)('in %s notation', (notation) => {
  it('a polynomial reads back, and its trace replays to the normal form', () => {
    const system = calculus('lambda');
    fc.assert(
      fc.property(expressions, expressions, (a, b) => {
        const f = system.parse(`d(${a}*P(${b})) + P(${b})*P(x)`);
        expect(system.parse(polynomialLatex(system, f, notation)).equals(f)).toBe(true);
        const formulas = displaysIn(traceLatex(system, system.trace(f), notation)).flat();
        expect(system.parse(plain(formulas[0].latex)).equals(f)).toBe(true);
        expect(replay(system, formulas).equals(system.normalForm(f))).toBe(true);
      }),
      { numRuns: runs(15) },
    );
  });

  it('a proof takes every composition from its two results down to zero, in lines that fit', () => {
    const report = check(calculus('lambda'));
    const latex = checkLatex(report, notation, { all: true });
    const reader = calculus('lambda');
    const parts = latex.split('\\emph{Case ').slice(1);
    expect(parts).toHaveLength(report.checked);
    for (const part of parts) {
      const [fork, ...reduction] = displaysIn(part);
      const sides = fork.map((row) =>
        plain(row.latex)
          .split(/\\xrightarrow\{\\text\{\w+\}\}/)
          .map((s) => reader.parse(s)),
      );
      expect(sides[0][0].equals(sides[1][0])).toBe(true);
      const composition = reader.algebra.sub(sides[1][1], sides[0][1]);
      const formulas = reduction.length > 0 ? reduction.flat() : [{ rule: undefined, latex: '0' }];
      expect(reader.parse(plain(formulas[0].latex)).equals(composition)).toBe(true);
      expect(replay(reader, formulas).isZero()).toBe(true);
    }
    for (const [, line] of latex.matchAll(/^&\\quad (.*?)(?: \\\\\*?)?$/gm))
      expect(mathWidth(line)).toBeLessThan(PAGE_WIDTH);
    expect(latex).not.toMatch(/left out|leaves out/);
  });

  it('a refutation shows two ways down from one word, their difference, and the conditions', () => {
    const report = check(calculus('mu'));
    const latex = checkLatex(report, notation, { all: true });
    const reader = calculus('mu');
    const parts = latex.split('\\textbf{Counterexample ').slice(1);
    expect(parts).toHaveLength(report.failures.length);
    for (const [i, part] of parts.slice(0, 3).entries()) {
      const [left, right, [remainder]] = displaysIn(part);
      expect(left[0].latex).not.toBe(right[0].latex);
      expect(reader.parse(plain(left[0].latex)).equals(reader.parse(plain(right[0].latex)))).toBe(true);
      const difference = reader.algebra.sub(replay(reader, right), replay(reader, left));
      expect(difference.equals(reader.parse(remainder.latex))).toBe(true);
      expect(difference.equals(reader.parse(report.system.print(report.failures[i].remainder)))).toBe(true);
    }
    expect(checkLatex(report, notation)).toContain(`leave out ${report.failures.length - 1} more failures`);
    expect(latex).toMatch(/generic values.*not a Gr.*exactly where.*\\lambda - \\mu = 0/s);
    expect(latex).not.toContain('theorem');
  });
});

describe('a conclusion is no stronger than its result', () => {
  it('a bounded check is not a proof', () => {
    const latex = checkLatex(check(braid(), { maxSize: 4 }));
    expect(latex).toMatch(/Checked up to size 4, not proved.*This is not a proof/s);
    expect(latex).not.toContain('theorem');
  });

  it('an undecided check gives its reason', () => {
    const looping = systemOf({ operators: ['P'], variables: ['u'], relations: ['P(u) -> P(P(u))'] });
    expect(checkLatex(check(looping))).toMatch(/Undecided.*No monomial order.*termination/s);
  });

  it('a proof that divides states what it assumes', () => {
    const latex = checkLatex(
      check(systemOf({ parameters: ['q'], generators: ['x', 'y'], relations: ['q*y*x = x*y'] })),
    );
    expect(latex).toMatch(/characteristic \$0\$, provided that\s\$q \\neq 0\$\.\s\\end\{theorem/);
  });

  it('a completion says when it is incomplete', () => {
    const bounded = completionLatex(complete(braid(), { maxSize: 7 }));
    expect(bounded).toMatch(/Incomplete.*size \$7\$.*not known to be/s);
    expect(bounded).not.toContain('theorem');
    const done = complete(systemOf({ generators: ['x', 'y'], relations: ['x*x = y'] }));
    expect(completionLatex(done)).toMatch(
      /begin\{theorem.*ideal of the relations.*y x \\to x y.*no subword \$x\^\{2\}\$ or \$y x\$.*end\{theorem/s,
    );
  });

  it.each([
    ['lambda', 'd(P(x))', /elements are equal in the quotient\./],
    ['lambda', 'y', /are not equal in the quotient, for generic/],
    // With two different weights the algebra is zero.
    ['mu', 'y', /completion adds reduce this to.*elements are equal in the quotient\..*\\lambda - \\mu \\neq 0/s],
  ])('an equation at weight %s: x and %s', (weight, other, wording) => {
    const system = calculus(weight);
    const [f, g] = [system.parse('x'), system.parse(other)];
    expect(equalityLatex(system, f, g, equal(system, f, g))).toMatch(wording);
  });

  it('an equation that the bound leaves open', () => {
    const system = calculus('mu');
    const [f, g] = [system.parse('x'), system.parse('y')];
    expect(equalityLatex(system, f, g, equal(system, f, g, { maxSize: 1 }))).toMatch(/does not decide/);
  });
});

describe('a theorem', () => {
  const statement = (definition: TheoryDefinition): string =>
    /\\begin\{theorem\}(.*)\\end\{theorem\}/s.exec(checkLatex(check(systemOf(definition))))?.[1] ?? '';

  it('has its cases put together, and carries a calculation over to 1 only where each step does', () => {
    const latex = checkLatex(check(calculus('lambda')));
    expect(latex).toMatch(/\$d\(u v\)\$ \(\$u, v \\neq 1\$\), \$d\(1\)\$, \$d\(P\(u\)\)\$ or \$P\(u\) P\(v\)\$ form a/);
    expect(latex).toMatch(/one of 32 ambiguities.*leaves 8 cases/s);
    expect(latex).not.toContain('left out');
    const cases = latex.split('\\emph{Case ').slice(1);
    const about = (word: string) => cases.find((text) => plain(text).includes(`& ${word} \\xrightarrow`));
    expect(about('P(u) P(v) P(w)')).toContain('same calculation holds when any of $u$, $v$ and $w$ are $1$');
    // The Leibniz rule does not rewrite d(u P(v)) at u = 1.
    expect(about('d(u P(v) P(w) z)')).toContain('Separate reductions');
    const [, [common]] = displaysIn(about('d(u P(v) P(w) z)'));
    const reader = calculus('lambda');
    expect(reader.parse(common.latex).equals(reader.reduce('d(u*P(v)*P(w)*z)'))).toBe(true);
  });

  it('does not forbid a left side at which the relation says 0 = 0', () => {
    const latex = statement({ operators: ['P'], generators: ['x'], variables: ['u'], relations: ['P(u*x) -> P(x)'] });
    expect(latex).toContain('no subword of the form $P(u x)$ ($u \\neq 1$) form');
  });

  it('has dimensions only if they are exact, and a series only if it is proved', () => {
    const system = systemOf({ generators: ['x', 'y'], relations: ['y*x = x*y'] });
    const report = dimensions(system, { maxSize: 2 });
    expect(dimensionsLatex(report, system)).toMatch(
      /begin\{theorem.*y x \\to x y.*1,\\quad 2,\\quad 3\..*H = .*end\{theorem/s,
    );
    const series = report.series && { ...report.series, proved: false };
    expect(dimensionsLatex({ ...report, series }, system)).toMatch(/end\{proof.*only fitted.*H = /s);
    const bounds = dimensionsLatex({ ...report, series, exact: false }, system);
    expect(bounds).toMatch(/Not known to be exact.*at most/s);
    expect(bounds).not.toContain('theorem');
  });

  it('keeps to its characteristic, and says when the algebra is zero', () => {
    const relations = ['y*x -> q*x*y'];
    expect(statement({ field: 'GF(5)', parameters: ['q'], generators: ['x', 'y'], relations })).toMatch(
      /\\mathbb\{F\}_\{5\}\(q\).*characteristic \$5\$/s,
    );
    expect(statement({ generators: ['x'], relations: ['1 = 0'] })).toContain('is zero');
  });
});

describe('length', () => {
  it('hundreds of compositions are counted, and only the first are shown', () => {
    const generators = Array.from({ length: 13 }, (_, i) => `x${i}`);
    const relations = generators.flatMap((a, i) => generators.slice(0, i).map((b) => `${a}*${b} -> ${b}*${a}`));
    const latex = checkLatex(check(systemOf({ generators, relations })));
    const shown = latex.split('\\emph{Case ').length - 1;
    expect(shown).toBeLessThan(30);
    expect(latex).toMatch(
      new RegExp(`are 286 ambiguities.*other ${286 - shown} ambiguities were resolved by computer`, 's'),
    );
  });

  it('a refutation survives a reduction that does not end', () => {
    const report = check(calculus('mu'));
    const system = systemOf({ generators: ['x', 'y'], relations: ['x*y -> y*x', 'y*x -> x*y'] });
    const [ambiguity] = ambiguities(system).ambiguities;
    const failures = [{ ambiguity, remainder: system.parse('x') }];
    const latex = checkLatex({ ...report, system, failures, compositions: failures, conditions: [] });
    expect(latex).toMatch(/underline.*not traced.*remainder/s);
  });

  it('a word or a fraction that is wider than the page is broken, and loses nothing', () => {
    const deep = `${'P('.repeat(60)}x${')'.repeat(60)}`;
    const digits = '1234567890'.repeat(9);
    const lines = breakLines([deep, `- \\frac{${digits}}{7} x y`], 20);
    expect(Math.max(...lines.map(mathWidth))).toBeLessThanOrEqual(20);
    expect(lines.join('').replaceAll(' ', '')).toBe(`${deep}-(${digits})/(7)xy`);
  });
});

describe('text', () => {
  it('two matches at one place are told apart', () => {
    const system = calculus('lambda');
    expect(ambiguitiesLatex(system, ambiguities(system))).toContain('$u \\mapsto u v$, $v \\mapsto w$');
  });

  it('a description has its formulas set as mathematics', () => {
    const description = "a map φ1(u, v) = lambda*P(u') - u on 50% of x_y (x < x' < ...)";
    expect(systemLatex(systemOf({ description, parameters: ['lambda'] }))).toContain(
      "a map $\\phi_{1}(u, v) = \\lambda P(u') - u$ on 50\\% of x\\_y ($x < x' < \\dots$).",
    );
  });

  it('names and descriptions cannot issue commands or unbalance the source', () => {
    const unit = fc.constantFrom(...'\\_%$&#^~{}[]*\'"φé漢 \n(),-x1', '\\input', ' < ');
    fc.assert(
      fc.property(fc.string({ unit, minLength: 1 }), (name) => {
        const relations = [`${name.replace(/[\s#]/g, '')}r: x*x -> x`];
        const system = systemOf({ name, description: name, generators: ['x'], relations });
        for (const latex of [checkLatex(check(system)), tableLatex([[name], [name]])]) {
          const body = latex.slice(latex.indexOf('\n'));
          expect(body).toMatch(/^[\n -~]*$/);
          expect(body).not.toContain('\\input');
          const active = body.replace(/\\[^A-Za-z]/g, '');
          expect(active).not.toMatch(/[%#~]/);
          expect(active.split('{').length).toBe(active.split('}').length);
          expect(active.split('$').length % 2).toBe(1);
          expect(active.replace(/\$[^$]*\$|x\^\{\d\}/g, '')).not.toMatch(/[_^]/);
        }
      }),
    );
  });
});
