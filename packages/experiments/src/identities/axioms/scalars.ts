import {
  compile,
  defineTheory,
  InputError,
  type ScalarTerm,
  type System,
  spanOf,
  spelledOut,
  type Theory,
  textOf,
} from '@shirshov/rewriting-core';

export const lineage = (theory: Theory): Theory[] => [...(theory.parent ? lineage(theory.parent) : []), theory];

/** The value or the symbol of a parameter, if the system has one of this name. */
export function parameterOf<K>(system: System<K>, name: string): K | undefined {
  try {
    return system.parameter(name);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const onlyParameters = ({ parent, parameters, indices }: Theory): Theory => ({
  ...defineTheory({}),
  parent: parent && onlyParameters(parent),
  parameters,
  indices,
});

/** Whether a theory, or one that it extends, declares this parameter. */
export const declaresParameter = (theory: Theory, name: string): boolean =>
  parameterOf(compile(onlyParameters(theory)), name) !== undefined;

/** Carries a scalar of another system into this one. */
export type Scalars<K> = (from: System, a: unknown) => K;

function carried<K>(from: System, a: unknown, into: System<K>, valueFor: (name: string) => K): K {
  const { ring } = into.algebra;
  const names = [...from.algebra.ring.parameters.keys()];
  const quotient = (a: K, b: K): K => {
    const inverse = ring.inverse(b);
    if (inverse === undefined)
      throw new InputError(`the axioms divide by a scalar that has no inverse in ${ring.name}`);
    return ring.mul(a, inverse);
  };
  const termValue = ({ numerator, denominator, exponents }: ScalarTerm): K => {
    let value = quotient(ring.fromInteger(numerator), ring.fromInteger(denominator));
    for (const [i, exponent] of exponents.entries())
      for (let n = 0; n < exponent; n++) {
        into.words.budget.spend(1);
        value = ring.mul(value, valueFor(names[i]));
      }
    return value;
  };
  const sum = (terms: readonly ScalarTerm[]): K => terms.map(termValue).reduce((a, b) => ring.add(a, b), ring.zero);
  const { above, below } = from.algebra.ring.expand(a);
  return below === undefined || below.length === 0 ? sum(above) : quotient(sum(above), sum(below));
}

function readScalar<K>(system: System<K>, name: string, text: string): K {
  const span = spanOf(text, `the value of ${name}`);
  // An algebra without a unit reads no scalar by itself, so it multiplies a letter.
  const letter = 'z0';
  try {
    const { words, coefficients } = system.parse(`(${text})*${letter}`, undefined, [letter]);
    if (words.every((word) => system.words.size(word) === 1)) return coefficients[0] ?? system.algebra.ring.zero;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  throw new InputError('expected a number, or an expression in the parameters of the theory', span);
}

/**
 * The scalars of the axioms as scalars of the system. A parameter takes its value from `set`, or else from its namesake.
 * The axioms were simplified under their theory's assumptions, so the values must meet those.
 */
export function scalarsOf<K>(
  theory: Theory,
  axioms: System,
  system: System<K>,
  set: Readonly<Record<string, string>>,
): Scalars<K> {
  const [own, other] = [system.algebra.ring, axioms.algebra.ring];
  if (other.characteristic !== 0n && other.characteristic !== own.characteristic)
    throw new InputError(`the axioms are over ${other.name}, but the operations are over ${own.name}`);
  const given = new Map(Object.entries(set).map(([name, text]) => [spelledOut(name), readScalar(system, name, text)]));
  const carry: Scalars<K> = (from, a) =>
    carried(from, a, system, (name) => {
      const value = given.get(name) ?? parameterOf(system, name);
      if (value !== undefined) return value;
      throw new InputError(`the axioms have the parameter "${name}", which needs a value`, undefined, 'set');
    });
  for (const span of lineage(theory).flatMap(({ assumptions }) => assumptions)) {
    const free = compile(onlyParameters(theory));
    const [left, sign, right] = textOf(span).split(/(!=|≠|=)/);
    const difference = readScalar(free, 'an assumption', `(${left}) - (${right})`);
    const value = carried(free, difference, system, (name) => carry(axioms, axioms.parameter(name)));
    if (own.isZero(value) !== (sign === '='))
      throw new InputError('the axioms rest on this assumption, which the parameters do not meet', span);
  }
  return carry;
}
