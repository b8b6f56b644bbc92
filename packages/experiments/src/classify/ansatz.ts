import {
  type CompileOptions,
  expandAny,
  InputError,
  isConstant,
  patternRule,
  readTheory,
  type Span,
  type System,
  type Theory,
  textOf,
  type UnorientedCase,
  type Word,
  type WrittenTheory,
} from '@shirshov/rewriting-core';
import { type Condition, ParameterSpace } from './parameters.ts';

/** A relation whose coefficients are polynomials in the parameters. */
export interface GeneralRelation {
  readonly origin: UnorientedCase['origin'];
  readonly terms: ReadonlyMap<Word, Condition>;
  readonly left?: Word;
  readonly directed: boolean;
}

const lineage = (theory: Theory): Theory[] => [...(theory.parent ? lineage(theory.parent) : []), theory];

/** The equations of a classification may have several components, so they must not become part of the field. */
const withoutAssumptions = (theory: Theory): Theory => ({
  ...theory,
  assumptions: [],
  ...(theory.parent && { parent: withoutAssumptions(theory.parent) }),
});

/**
 * The relations, each reduced by those of the theories that its own extends, as `compile` does it. There is no result
 * if the ancestors' leading words depend on a choice or on the parameters.
 */
function moduloAncestors(system: System, cases: readonly UnorientedCase[]): UnorientedCase[] | undefined {
  const { algebra } = system;
  const reduced: UnorientedCase[] = [];
  for (const generation of new Set(cases.map(({ origin }) => origin.generation))) {
    const rules = [];
    for (const { origin, polynomial: f, left, directed } of reduced) {
      if (!directed || left === undefined || !algebra.ring.equals(f.coefficientOf(left), algebra.ring.one))
        return undefined;
      rules.push(patternRule(origin.name, left, algebra.sub(algebra.monomial(left), f)));
    }
    const ancestors = system.withRules(rules);
    for (const own of cases.filter(({ origin }) => origin.generation === generation))
      reduced.push({ ...own, polynomial: ancestors.normalForm(own.polynomial) });
  }
  return reduced.filter(({ polynomial }) => !polynomial.isZero());
}

/** A theory whose parameters are unknowns, read once for all the cases of its classification. */
export class Ansatz {
  /** The free algebra of the ansatz, as a system without rules. */
  readonly system: System;
  /** The parameters that have no value. */
  readonly parameters: readonly string[];
  /** @internal The theory without its `assume` lines. */
  readonly theory: Theory;
  /** @internal */
  readonly options: CompileOptions;
  /** @internal */
  readonly space: ParameterSpace;
  /** @internal What the theory assumes to vanish. */
  readonly equations: readonly Condition[];
  /** @internal What it assumes not to vanish, or divides by. */
  readonly nonZero: readonly Condition[];
  /** @internal Absent if the theory is more than a list of polynomials. Then only the checker can work on it. */
  readonly plain?: {
    readonly relations: readonly GeneralRelation[];
    readonly declarations: NonNullable<WrittenTheory['plain']>['declarations'];
  };

  /** Limits on the classification are those of `options.budget`. Bad input throws an `InputError`. */
  constructor(theory: Theory, options: CompileOptions = {}) {
    this.theory = withoutAssumptions(expandAny(theory, options));
    const read = readTheory(this.theory, options);
    const { system, plain } = read;
    this.system = system;
    this.options = { ...options, budget: system.words.budget, onNote: undefined };
    const space = new ParameterSpace(read);
    this.space = space;
    this.parameters = space.names;
    const assumed = lineage(theory).flatMap(({ assumptions }) => assumptions.map((span) => this.assumption(span)));
    this.equations = assumed.flatMap(({ f, isEquation }) => (isEquation ? [f] : []));
    this.nonZero = space.factors([
      ...assumed.flatMap(({ f, isEquation }) => (isEquation ? [] : [f])),
      ...system.assumptions().map((divisor) => space.numerator(divisor)),
    ]);
    const cases = plain && moduloAncestors(system, plain.cases);
    this.plain = plain && cases && { declarations: plain.declarations, relations: cases.map((c) => this.cleared(c)) };
  }

  private assumption(span: Span): { f: Condition; isEquation: boolean } {
    const sign = /!=|≠|=/.exec(textOf(span));
    if (sign === null) throw new InputError('expected an assumption such as "a != 0" or "a = 1"', span);
    const at = span.start + sign.index;
    const [left, right] = [{ end: at }, { start: at + sign[0].length }].map((side) =>
      this.space.read({ ...span, ...side }),
    );
    const f = this.space.numerator(this.system.algebra.ring.sub(left, right));
    const isEquation = sign[0] === '=';
    if (isConstant(f) && (f.length === 0) !== isEquation)
      throw new InputError('no values of the parameters meet this assumption', span);
    return { f, isEquation };
  }

  private cleared({ polynomial, ...rest }: UnorientedCase): GeneralRelation {
    const { space } = this;
    let f = polynomial;
    for (const word of polynomial.words) f = f.algebra.scale(space.scalar(space.denominator(f.coefficientOf(word))), f);
    return { ...rest, terms: new Map(f.terms().map(({ word, coefficient }) => [word, space.numerator(coefficient)])) };
  }
}
