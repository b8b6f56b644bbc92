import { declaredNames, indexedParameters, nameKey, requireName, spelledOut, suggestion } from '@shirshov/notation';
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

/** The values that assumptions of degree 1 give, as polynomials in the roots, by spelled-out name. */
export type Implied = ReadonlyMap<string, readonly ScalarTerm[]>;

type Assignment = { readonly value: Span; readonly generation: number };

/** The latest value of each parameter that has one. A family has one for all members, as `lambda` or `lambda_a`. */
export function assignmentsIn(theories: readonly Theory[]): Map<string, Assignment> {
  const parameters = declaredNames(theories, 'parameters');
  const [families, indices] = [indexedParameters(theories), declaredNames(theories, 'indices')];
  const byKey = new Map([
    ...families.flatMap((name) => indices.map((index) => [nameKey(`${name}_${index}`), name] as const)),
    ...parameters.map((name) => [nameKey(name), name] as const),
  ]);
  const assignments = new Map<string, Assignment>();
  for (const [generation, theory] of theories.entries())
    for (const { name: span, value } of theory.values) {
      const [, family, index] = /^\s*([^\s_{}]+)_\{\s*([^\s{}]+)\s*\}\s*$/.exec(textOf(span)) ?? [];
      const isMember = (key: string): boolean => families.some((f) => key.startsWith(`${nameKey(f)}_`));
      const given = family !== undefined && isMember(`${nameKey(family)}_`) ? `${family}_${index}` : requireName(span);
      const name = byKey.get(nameKey(given));
      if (name === undefined && isMember(spelledOut(given)))
        throw new InputError(
          'one member of a family takes no value of its own; set the whole family by its name',
          span,
        );
      if (name === undefined) {
        const hint = parameters.length === 0 ? '; this theory has no parameters' : suggestion(given, parameters);
        throw new InputError(`unknown parameter ${quote(given)}${hint}`, span);
      }
      if (assignments.get(name)?.generation === generation)
        throw new InputError(`${quote(given)} is given a value twice`, span);
      assignments.set(name, { value, generation });
    }
  return assignments;
}

type Assumption<K> = Equation<K> & { readonly isEquation: boolean };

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
  for (const name of names)
    if (!assignments.has(name))
      values.set(name, ring.parameters.get(spelledOut(name)) ?? sumOf(ring, implied.get(spelledOut(name)) ?? []));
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

/** The assumptions that are equations, read in an algebra that may not yet meet them. */
export function equationsOf<K>(theories: readonly Theory[], algebra: FreeAlgebra<K>, implied: Implied): Equation<K>[] {
  if (theories.every(({ assumptions }) => assumptions.length === 0)) return [];
  const bare = { algebra, parameters: new Map(), definitions: [], variables: [], free: false };
  return read(theories, bare, implied)[1].filter(({ isEquation }) => isEquation);
}

/** Each parameter's value, or its symbol, checked against the assumptions. */
export function parametersOf<K>(theories: readonly Theory[], bare: Scope<K>, implied: Implied): Map<string, K> {
  const { ring } = bare.algebra;
  const [values, assumptions] = read(theories, bare, implied);
  for (const { span, difference, isEquation } of assumptions) {
    if (ring.isZero(difference) !== isEquation) {
      const isOpen =
        isEquation &&
        ring
          .expand(difference)
          .above.some(({ exponents }) => exponents.slice(ring.roots?.length ?? 0).some((e) => e > 0));
      const hint = isOpen
        ? '; an equation makes a root of one parameter only, so give the others values with "set"'
        : '';
      throw new InputError(`the relations rest on this assumption, which the parameters do not meet${hint}`, span);
    }
    if (!isEquation) bare.onDivision?.(difference);
  }
  return values;
}
