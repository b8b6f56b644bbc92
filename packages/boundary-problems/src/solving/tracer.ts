import { call, type Formula, named, product, sum } from '../formulas/formula.ts';
import { printFormula } from '../formulas/print.ts';
import type { ExponentialPolynomial } from '../functions/exponential-polynomials.ts';
import type { Constant } from '../numbers/numbers.ts';
import type { Operator, OperatorRing } from '../operators/ring.ts';
import type { Letter, Word } from '../operators/rules.ts';
import type { Column } from '../problems/problem.ts';
import { operatorText } from '../report/data.ts';
import type { Matrix } from './matrices.ts';
import type { RewritingStep, TraceStage } from './solution.ts';
import { Writer } from './writer.ts';

/** Records the steps of rewriting in a ring. Each method ends a stage, which gets the steps since the last one. */
export class Tracer {
  readonly stages: TraceStage[] = [];
  /** A step that is taken again within a stage is listed once. */
  private readonly steps = new Map<string, RewritingStep>();
  private readonly written = new WeakMap<ExponentialPolynomial, Formula>();
  private readonly writer: Writer;

  constructor(ring: OperatorRing) {
    this.writer = new Writer(ring);
    const letter = (l: Letter): Formula => {
      if (l.kind === 'm') return call('m', this.formula(l.factor));
      return named(l.kind === 'E' ? `E[${printFormula(this.writer.point(l.point))}]` : l.kind);
    };
    const vanishes = (word: Word): boolean => word.some((l) => l.kind === 'm' && ring.functions.isZero(l.factor));
    ring.observer = (rule, subword, right) => {
      const from = printFormula(product(subword.map(letter)));
      if (this.steps.has(from)) return;
      const summands = right.filter(([, word]) => !vanishes(word));
      const to = sum(summands.map(([c, word]) => product([this.writer.constant(c), ...word.map(letter)])));
      this.steps.set(from, { rule, from, to: printFormula(to) });
    };
  }

  operators(title: string, matrices: Readonly<Record<string, Matrix<Operator>>>): void {
    const lines = Object.entries(matrices).flatMap(([name, matrix]) =>
      matrix.flatMap((row, i) =>
        row.map((entry, j) => {
          const place = row.length > 1 ? `[${i + 1}, ${j + 1}]` : matrix.length > 1 ? `[${i + 1}]` : '';
          return `${place && name.length > 1 ? `(${name})` : name}${place} = ${operatorText({ terms: this.writer.terms(entry) })}`;
        }),
      ),
    );
    this.end(title, lines);
  }

  matrix(title: string, basis: readonly Column[], matrix: Matrix<Constant>, determinant: Constant): void {
    const text = (c: Constant): string => printFormula(this.writer.constant(c));
    this.end(title, [
      ...basis.map((column, s) => `y[${s + 1}] = ${this.column(column)}`),
      ...matrix.map((row, i) => `M[${i + 1}] = (${row.map(text).join(', ')})`),
      `det(M) = ${text(determinant)}`,
    ]);
  }

  functions(title: string, columns: Readonly<Record<string, Column>>): void {
    this.end(
      title,
      Object.entries(columns).map(([name, column]) => `${name} = ${this.column(column)}`),
    );
  }

  private column(column: Column): string {
    const text = column.map((f) => printFormula(this.formula(f))).join(', ');
    return column.length > 1 ? `(${text})` : text;
  }

  private formula(f: ExponentialPolynomial): Formula {
    const formula = this.written.get(f) ?? this.writer.function(f);
    this.written.set(f, formula);
    return formula;
  }

  private end(title: string, results: readonly string[]): void {
    this.stages.push({ title, steps: [...this.steps.values()], results });
    this.steps.clear();
  }
}
