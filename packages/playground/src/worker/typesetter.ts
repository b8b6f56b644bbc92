import {
  applyStep,
  descendingTerms,
  type Polynomial,
  printScalar,
  type Redex,
  type Statement,
  type Step,
  type System,
  type Trace,
} from '@shirshov/rewriting-core';
import {
  latexBounds,
  latexRoots,
  latexScalar,
  latexSchematic,
  latexSchematicWord,
  latexTerms,
  reduct,
  rewriteName,
  type SchematicRule,
  spelledOut,
} from '@shirshov/rewriting-core/internal';
import type { RelationView, StepView, Sum, Tex, TraceView } from '../protocol.ts';
import type { RemoteLists } from './remote-lists.ts';
import { symbolTex, wordView } from './words.ts';

const TERMS_AT_FIRST = 24;

/**
 * Turns the objects of one system into what the page shows. Whatever may be long is sent only when the page asks for
 * it.
 */
export class Typesetter {
  private readonly system: System;
  private readonly lists: RemoteLists;

  constructor(system: System, lists: RemoteLists) {
    this.system = system;
    this.lists = lists;
  }

  scalars(values: readonly unknown[]): Tex[] {
    return values.map((value) => latexScalar(this.system.algebra.ring, value));
  }

  /** An equation for each parameter that is a root or has a value. */
  values(): Tex[] {
    const { setting, words, algebra } = this.system;
    const values = [...setting.parameters]
      .filter(([name, value]) => printScalar(algebra.ring, value) !== spelledOut(name))
      .filter(([name]) => !algebra.ring.families?.names.includes(spelledOut(name)))
      .map(([name, value]) => `${symbolTex(words, words.alphabet.letter(name, 'hole'))} = ${this.scalars([value])}`);
    return [...latexRoots(algebra.ring).map((f) => `${f} = 0`), ...values];
  }

  sum(f: Polynomial<unknown>): Sum {
    const { algebra, compare, words } = this.system;
    const terms = words.budget.unlimited(() => descendingTerms(f, compare));
    const first = latexTerms(algebra, terms.slice(0, TERMS_AT_FIRST), 'operator');
    if (terms.length <= TERMS_AT_FIRST) return { first };
    // Only a term that follows another is written with its sign.
    const at = (i: number): Tex => first[i] ?? latexTerms(algebra, [terms[i], terms[i]], 'operator')[1];
    return { first, all: this.lists.list(terms.length, at) };
  }

  step(redex: Redex<unknown>): StepView {
    const { rewrite, placement } = redex;
    return {
      relation: rewriteName(rewrite),
      word: wordView(this.system.words, placement.word, [placement]),
      becomes: this.sum(reduct(redex)),
    };
  }

  trace({ start, steps }: Trace<unknown>): TraceView {
    const { algebra } = this.system;
    const change = (step: Step<unknown>): Polynomial<unknown> => applyStep(algebra.sum([]), step);
    return {
      steps: this.lists.map(steps, (step) => this.step(step)),
      stages: this.lists.list(steps.length + 1, (n) =>
        this.sum(algebra.sum([start, ...steps.slice(0, n).map(change)])),
      ),
    };
  }

  relation({ left, sign, right, nonEmpty }: Omit<Statement<unknown>, 'name' | 'rules'>, name?: string): RelationView {
    return {
      name,
      body: {
        left: this.sum(left),
        sign: sign === '->' ? '\\to' : '=',
        right: this.sum(right),
        conditions: this.nonEmpty(nonEmpty),
      },
    };
  }

  schematicRule({ lhs, rhs, exponents, variables }: SchematicRule<unknown>, name?: string): RelationView {
    const { words, setting } = this.system;
    return {
      name,
      body: {
        left: { first: [latexSchematicWord(words, lhs, 'operator')] },
        sign: '\\to',
        right: { first: latexSchematic(setting.schematic, rhs, 'operator') },
        conditions: [...this.nonEmpty(words.signature.unital ? variables : []), ...latexBounds(exponents)],
      },
    };
  }

  private nonEmpty(variables: Statement<unknown>['nonEmpty']): Tex[] {
    const names = variables.map((variable) => symbolTex(this.system.words, variable));
    return names.length === 0 ? [] : [`${names.join(', ')} \\neq 1`];
  }
}
