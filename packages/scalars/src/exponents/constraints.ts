import type { Budget } from '../work/budget.ts';
import {
  addForms,
  constantForm,
  exponentForm,
  type Form,
  type FormSubstitution,
  isNonNegative,
  isZeroForm,
  scaleForm,
  substituteForm,
} from './linear-forms.ts';

/**
 * Linear conditions on exponents, solved by cases. A case gives forms for some exponents in terms of the others, which
 * are free. Each method yields cases that cover all the solutions.
 */
export class LinearConstraints {
  private readonly budget: Budget;
  private readonly forms: FormSubstitution;
  /** How many new exponents there are. */
  private readonly count: number;

  constructor(budget: Budget, forms: FormSubstitution = new Map(), count = 0) {
    this.budget = budget;
    this.forms = forms;
    this.count = count;
  }

  get substitution(): FormSubstitution {
    return this.forms;
  }

  value(form: Form): Form {
    return substituteForm(form, this.forms);
  }

  fresh(): [LinearConstraints, Form] {
    return [new LinearConstraints(this.budget, this.forms, this.count + 1), exponentForm(`#${this.count}`)];
  }

  /** Cases in which the form is never negative or never positive, as its numbers show. This is Elliott's reduction. */
  *signed(form: Form): Generator<LinearConstraints> {
    const open: LinearConstraints[] = [this];
    for (let next = open.pop(); next !== undefined; next = open.pop()) {
      const value = next.value(form);
      if (isNonNegative(value) || isNonNegative(scaleForm(-1, value))) {
        yield next;
        continue;
      }
      const ascending = value.multiples.toSorted(([, a], [, b]) => a - b);
      const [[m, least], [n, greatest]] = [ascending[0], ascending[ascending.length - 1]];
      if (least < 0 && greatest > 0) open.push(next.above(m, exponentForm(n, 1)), next.above(n, exponentForm(m)));
      else open.push(next.above(n, constantForm(1)), next.with(n, constantForm(0)));
    }
  }

  *whereZero(form: Form): Generator<LinearConstraints> {
    for (const signed of this.signed(form)) {
      const { constant, multiples } = signed.value(form);
      if (constant === 0) yield multiples.reduce((c, [name]) => c.with(name, constantForm(0)), signed);
    }
  }

  /** For a form that is never negative: cases in which it is 0, or has a positive constant. */
  *zeroOrPositive(form: Form): Generator<[LinearConstraints, boolean]> {
    const value = this.value(form);
    if (isZeroForm(value) || value.constant > 0) yield [this, value.constant > 0];
    else {
      const [[name]] = value.multiples;
      yield* this.with(name, constantForm(0)).zeroOrPositive(form);
      yield [this.above(name, constantForm(1)), true];
    }
  }

  private with(name: string, form: Form): LinearConstraints {
    this.budget.spend(1 + this.forms.size);
    const put = new Map([[name, form]]);
    const earlier = [...this.forms].map(([other, value]) => [other, substituteForm(value, put)] as const);
    return new LinearConstraints(this.budget, new Map([...earlier, ...put]), this.count);
  }

  private above(name: string, least: Form): LinearConstraints {
    const [next, excess] = this.fresh();
    return next.with(name, addForms(least, excess));
  }
}
