import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { nameKey, spelledOut, suggestion } from '../spelling/names.ts';
import { requireName } from '../spelling/spelling.ts';
import { declaredNames, indexedParameters } from './declarations.ts';
import type { TheoryText } from './theory-text.ts';

export type Assignment = { readonly value: Span; readonly generation: number };

/** The latest value of each parameter that has one. A family has one for all members, as `lambda` or `lambda_a`. */
export function assignmentsIn(theories: readonly TheoryText<unknown>[]): Map<string, Assignment> {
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
