import {
  compile,
  InputError,
  integersNote,
  parseTheoryFile,
  printScalar,
  type System,
  theoryFileOver,
} from '@shirshov/rewriting-core';
import { dualAlgebra, whyNoQuadraticAlgebra } from './algebra.ts';
import { type Koszulness, koszulness } from './koszulness.ts';
import { dualOperad, quadraticOperadOf } from './operad.ts';

/** Which dual `koszulDual` finds, and how far it compares the series. */
export interface KoszulDualOptions {
  /** The dual of the operad of the identities. Otherwise it is that of the algebra on the generators. */
  readonly multilinear?: boolean;
  /** The largest degree or arity to compare. Without it the comparison ends when it gets slow; with 0 there is none. */
  readonly maxSize?: number;
  /** The name of the given theory, after which the dual is named. */
  readonly name?: string;
}

/** The Koszul dual of a quadratic algebra or of a binary quadratic operad. */
export interface KoszulDual<K = unknown> extends Koszulness {
  readonly multilinear: boolean;
  /** The text of a theory file. */
  readonly theory: string;
  /** That theory, compiled with the methods and the budget of the given system. */
  readonly system: System<K>;
  /** Its relations, each as `... = 0`. */
  readonly relations: readonly string[];
  /** Sentences on how the given theory was read. */
  readonly notes: readonly string[];
}

const WITH_SORTS = 'a Koszul dual is not available for a theory with sorts';

/** Why `koszulDual` would refuse the system; nothing if it would not. This is quick. */
export function whyNoKoszulDual<K>(system: System<K>, { multilinear }: KoszulDualOptions = {}): string | undefined {
  if (system.words.signature.sorts) return WITH_SORTS;
  const found = multilinear ? quadraticOperadOf(system) : whyNoQuadraticAlgebra(system);
  return typeof found === 'string' ? found : undefined;
}

function dualOf<K>(system: System<K>, multilinear: boolean, name: string | undefined) {
  if (system.words.signature.sorts) throw new InputError(WITH_SORTS);
  const operad = multilinear ? quadraticOperadOf(system) : whyNoQuadraticAlgebra(system);
  if (typeof operad === 'string') throw new InputError(operad);
  const { declarations, relations: sums, divisors } = operad ? dualOperad(operad) : dualAlgebra(system);
  const { ring } = system.algebra;
  const { budget } = system.words;
  const assumes = ring.nonVanishing(divisors);
  // The ring is written out and read back, so its scalars are of the same kind.
  const read = (text: string) => compile(parseTheoryFile({ name: 'the dual', text }), { budget }) as System<K>;
  const free = read(theoryFileOver(ring, [], declarations));
  const relations = sums.map((terms) => {
    const sum = terms.map(({ monomial, coefficient }) => `(${printScalar(ring, coefficient)})*${monomial}`);
    const relation = free.parse(sum.join(' + '));
    return `${free.print(free.print(relation).startsWith('-') ? free.algebra.neg(relation) : relation)} = 0`;
  });
  const theory = theoryFileOver(
    ring,
    assumes,
    { name: name && `${name}-dual`, ...declarations, ...(multilinear ? { identities: relations } : { relations }) },
    [
      multilinear
        ? 'The Koszul dual of an operad. Each operation has the name of the one to which it is dual.'
        : 'The Koszul dual of an algebra. Each generator has the name of the one to which it is dual.',
      ...integersNote(system),
    ],
  );
  return {
    theory,
    system: read(theory).withMethods(system.methods),
    relations,
    assumes: assumes.map((value) => printScalar(ring, value)),
    notes: operad?.notes ?? [],
  };
}

/** The Koszul dual as a theory, and whether the two are Koszul. What is not quadratic throws an `InputError`. */
export function koszulDual<K>(system: System<K>, options: KoszulDualOptions = {}): KoszulDual<K> {
  const { multilinear = false, maxSize, name } = options;
  if (maxSize !== undefined && !(Number.isInteger(maxSize) && maxSize >= 0))
    throw new InputError('the largest size must be a whole number');
  const dual = dualOf(system, multilinear, name);
  // The multilinear parts of a system with a unit include it, so its operad is taken as the dual of the dual.
  const own = multilinear && system.words.signature.unital ? dualOf(dual.system, true, name).system : system;
  const found = koszulness(own, dual.system, multilinear, maxSize);
  const assumes = [...new Set([...dual.assumes, ...found.assumes])];
  return { ...dual, ...found, multilinear, assumes };
}
