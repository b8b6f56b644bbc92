import { type Assignment, assignmentsIn, declaredNames, spelledOut } from '@shirshov/notation';
import {
  type Coefficients,
  InputError,
  isDependent,
  quote,
  type ScalarTerm,
  type Span,
  sumOf,
  textOf,
} from '@shirshov/scalars';
import { parseScalar } from '../syntax/expression.ts';
import type { Scope } from '../syntax/scope.ts';
import type { Theory } from '../system/theory.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import type { Equation } from './roots.ts';
import { TheoryScope } from './scopes.ts';

/**
 * The values that equations give, by spelled-out name. Each is a polynomial in `names`, which are symbols of the ring
 * or get their values later in the list.
 */
export type Implied = ReadonlyMap<string, { readonly names: readonly string[]; readonly terms: readonly ScalarTerm[] }>;

export type Assumption<K> = Equation<K> & { readonly isEquation: boolean };

function readAssumption<K>(span: Span, scope: TheoryScope<K>, ring: Coefficients<K>): Assumption<K> {
  const sign = /!=|≠|=/.exec(textOf(span));
  if (sign === null) throw new InputError('expected an assumption such as "a != 0" or "a = 1"', span);
  const at = span.start + sign.index;
  const sides = [
    { ...span, end: at },
    { ...span, start: at + sign[0].length },
  ];
  const [left, right] = sides.map((side) => scope.read((names) => parseScalar(side, names)));
  const difference = ring.sub(left, right);
  if (isDependent(ring, difference))
    throw new InputError(
      'nothing can be assumed of an indexed parameter without a value; give it one with "set"',
      span,
    );
  return { span, difference, isEquation: sign[0] === '=' };
}

/** Thrown to suspend the reading of a value until that of another parameter is known. */
class Needs {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** Each parameter's value, or its symbol, and the assumptions at these. Values may use one another in any order. */
function read<K>(theories: readonly Theory[], bare: Scope<K>, implied: Implied): [Map<string, K>, Assumption<K>[]] {
  const { ring } = bare.algebra;
  const names = declaredNames(theories, 'parameters');
  const assignments = assignmentsIn(theories);
  const values = new Map<string, K>();
  const symbols = new Map(ring.parameters);
  const symbol = (name: string): K => symbols.get(name) ?? ring.zero;
  for (const [name, value] of [...implied].reverse())
    symbols.set(name, sumOf(ring, value.terms, value.names.map(symbol)));
  for (const name of names) if (!assignments.has(name)) values.set(name, symbol(spelledOut(name)));
  const valueFor = (name: string): K => {
    if (!values.has(name)) throw new Needs(name);
    return values.get(name) as K;
  };
  const parameters = new Map(names.map((name) => [name, ring.zero]));
  const scopes = theories.map((_, i) => new TheoryScope(theories, i, { ...bare, parameters, valueFor }));
  const begun = new Set<string>();
  const stack = [...assignments.keys()].reverse();
  for (let name = stack.pop(); name !== undefined; name = stack.pop()) {
    const { value, generation } = assignments.get(name) as Assignment;
    begun.add(name);
    try {
      const scalar = values.get(name) ?? scopes[generation].read((vocabulary) => parseScalar(value, vocabulary));
      if (isDependent(ring, scalar))
        throw new InputError(`the value of ${quote(name)} must be the same at every index`, value);
      values.set(name, scalar);
    } catch (error) {
      if (!(error instanceof Needs)) throw error;
      if (begun.has(error.name)) throw new InputError(`the value of ${quote(error.name)} depends on itself`, value);
      stack.push(name, error.name);
    }
  }
  return [
    values,
    theories.flatMap(({ assumptions }, i) => assumptions.map((span) => readAssumption(span, scopes[i], ring))),
  ];
}

/** The assumptions, read in an algebra that may not yet meet them. */
export function assumptionsOf<K>(
  theories: readonly Theory[],
  algebra: FreeAlgebra<K>,
  implied: Implied,
): Assumption<K>[] {
  if (theories.every(({ assumptions }) => assumptions.length === 0)) return [];
  const bare = { algebra, parameters: new Map(), definitions: [], variables: [], free: false };
  return read(theories, bare, implied)[1];
}

/** Each parameter's value, or its symbol, checked against the assumptions. */
export function parametersOf<K>(theories: readonly Theory[], bare: Scope<K>, implied: Implied): Map<string, K> {
  const { ring } = bare.algebra;
  const [values, assumptions] = read(theories, bare, implied);
  for (const { span, difference, isEquation } of assumptions) {
    if (ring.isZero(difference) !== isEquation)
      throw new InputError('the relations rest on this assumption, which the parameters do not meet', span);
    if (!isEquation) bare.onDivision?.(difference);
  }
  return values;
}
