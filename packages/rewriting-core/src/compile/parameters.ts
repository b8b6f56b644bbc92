import { InputError, quote, type Span, textOf } from '../base/errors.ts';
import { parseScalar } from '../syntax/expression.ts';
import type { Scope } from '../syntax/scope.ts';
import { requireName } from '../syntax/spelling.ts';
import type { Theory } from '../system/theory.ts';
import { nameKey, spelledOut, suggestion } from '../terms/names.ts';
import { declaredNames } from './declarations.ts';
import { TheoryScope } from './scopes.ts';

type Assignment = { readonly value: Span; readonly generation: number };

function assignmentsIn(theories: readonly Theory[], parameters: readonly string[]): Map<string, Assignment> {
  const byKey = new Map(parameters.map((name) => [nameKey(name), name]));
  const assignments = new Map<string, Assignment>();
  for (const [generation, theory] of theories.entries())
    for (const { name: span, value } of theory.values) {
      const given = requireName(span);
      const name = byKey.get(nameKey(given));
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

function assume<K>(span: Span, scope: TheoryScope<K>, { algebra: { ring }, onDivision }: Scope<K>): void {
  const sign = /!=|≠|=/.exec(textOf(span));
  if (sign === null) throw new InputError('expected an assumption such as "a != 0" or "a = 1"', span);
  const at = span.start + sign.index;
  const sides = [
    { ...span, end: at },
    { ...span, start: at + sign[0].length },
  ];
  const [left, right] = sides.map((side) => scope.read((names) => parseScalar(side, names)));
  if (ring.equals(left, right) !== (sign[0] === '='))
    throw new InputError('the relations rest on this assumption, which the parameters do not meet', span);
  if (sign[0] !== '=') onDivision?.(ring.sub(left, right));
}

/** Thrown to suspend the reading of a value until that of another parameter is known. */
class Needs {
  readonly name: string;

  constructor(name: string) {
    this.name = name;
  }
}

/** Each parameter's value, or its symbol, checked against the assumptions. Values may use one another in any order. */
export function parametersOf<K>(theories: readonly Theory[], bare: Scope<K>): Map<string, K> {
  const { ring } = bare.algebra;
  const names = declaredNames(theories, 'parameters');
  const assignments = assignmentsIn(theories, names);
  const values = new Map<string, K>();
  for (const name of names) if (!assignments.has(name)) values.set(name, ring.parameters.get(spelledOut(name)) as K);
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
      if (!values.has(name))
        values.set(
          name,
          scopes[generation].read((vocabulary) => parseScalar(value, vocabulary)),
        );
    } catch (error) {
      if (!(error instanceof Needs)) throw error;
      if (begun.has(error.name)) throw new InputError(`the value of ${quote(error.name)} depends on itself`, value);
      stack.push(name, error.name);
    }
  }
  for (const [i, { assumptions }] of theories.entries()) for (const span of assumptions) assume(span, scopes[i], bare);
  return values;
}
