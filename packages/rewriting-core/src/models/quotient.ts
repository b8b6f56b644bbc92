import { InputError } from '@shirshov/scalars';
import { settle } from '../completion/settle.ts';
import { generatorsIn } from '../diamond/uniqueness.ts';
import type { System } from '../system/system.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { type OperatedAlgebra, requireUnary } from './operated-algebra.ts';

/** The free operated algebra modulo the rules of a system. Every operation returns a normal form. */
export interface QuotientAlgebra<K = unknown> extends OperatedAlgebra<Polynomial<K>, K> {
  readonly system: System<K>;
  readonly parse: (text: string) => Polynomial<K>;
}

/** Where normal forms differ and completion does not decide, `equals` throws: `false` could be wrong. */
export function quotientAlgebra<K>(system: System<K>): QuotientAlgebra<K> {
  const { algebra, words } = system;
  const normal = (f: Polynomial<K>): Polynomial<K> => system.normalForm(f);
  /** The sets of generators on which normal forms have been shown to be unique. */
  const unique = new Set<string>();
  const equals = (f: Polynomial<K>, g: Polynomial<K>): boolean => {
    const difference = normal(algebra.sub(f, g));
    if (difference.isZero()) return true;
    const generators = generatorsIn(difference).sort().join();
    if (unique.has(generators)) return false;
    const { known, reason, completion } = settle(system, { kind: 'element', element: difference });
    if (known === 'nothing')
      throw new InputError(`the normal forms differ, but the rules are not known to be a basis: ${reason}`);
    if (known === 'basis' && completion === undefined) unique.add(generators);
    return known === 'zero';
  };
  requireUnary(words, 'a quotient as a ring');
  if (words.signature.sorts)
    throw new InputError('a theory with sorts has no one product, so its quotient is not a ring');
  if (!words.signature.unital) throw new InputError('a nonunital theory has no 1, so its quotient is not a ring');
  return {
    system,
    scalars: algebra.ring,
    parameters: system.setting.parameters,
    parse: (text) => system.reduce(text),
    zero: algebra.zero,
    one: normal(algebra.scalar(algebra.ring.one)),
    fromScalar: (scalar) => normal(algebra.scalar(scalar)),
    add: (f, g) => normal(algebra.add(f, g)),
    sub: (f, g) => normal(algebra.sub(f, g)),
    mul: (f, g) => normal(algebra.mul(f, g)),
    operators: Object.fromEntries(
      words.alphabet.operators.map((symbol) => [
        words.alphabet.name(symbol),
        (f: Polynomial<K>) => normal(algebra.apply(symbol, f)),
      ]),
    ),
    equals,
    show: (f) => system.print(f),
  };
}
