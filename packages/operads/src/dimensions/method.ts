import {
  type DimensionsOptions,
  type DimensionsReport,
  isField,
  type Method,
  Pacer,
  type Rational,
  rationals,
  type System,
} from '@shirshov/rewriting-core';
import { identitiesOf } from '../identities.ts';
import { Evaluator } from './evaluator.ts';
import { Superalgebra, type Tables, type Variety } from './superalgebra.ts';
import { twinsIn } from './twins.ts';
import { weightsFor } from './weights.ts';

const USUAL_ARITY = 5;
/** The highest arity in which two bases are tried. */
const LAST_TRIAL = 6;

function varietyOf<K>(system: System<K>): Variety<K> | string {
  const field = system.algebra.ring;
  if (!isField(field)) return 'the coefficients are no field';
  if (system.words.signature.unital) return 'the product has a unit';
  const found = identitiesOf(system);
  if (typeof found === 'string') return found;
  const arities = found.operations.map(({ arity }) => arity);
  if (arities.some((arity) => arity < 2)) return 'an operator can be applied without adding a letter';
  if (found.identities.some(({ arity }) => arity < 2)) return 'an identity has fewer than two variables';
  const identities = found.identities.map((identity) => ({ ...identity, twins: twinsIn(field, identity) }));
  identities.sort((a, b) => a.terms.length - b.terms.length);
  return { field, arities, identities };
}

const termsIn = <K>({ solved }: Tables<K>): number =>
  [...solved.values()].flatMap(({ table }) => table).reduce((sum, { columns }) => sum + columns.length, 0);

function count<K>(system: System<K>, options: DimensionsOptions): DimensionsReport<K> | string {
  const { maxSize: top = USUAL_ARITY, onProgress } = options;
  const variety = varietyOf(system);
  if (typeof variety === 'string') return variety;
  const { field, arities } = variety;
  const { budget } = system.words;
  budget.requireTerms(top);
  const pacer = new Pacer(budget);
  const evaluator = new Evaluator(field, budget);
  // The choice of a basis can change the work a hundredfold. Two are tried while that is cheap, and the sparser stays.
  let rivals = [true, false].map(
    (leansLeft): Tables<K> => ({ variety, pacer, evaluator, top, leansLeft, solved: new Map() }),
  );
  // Every tree comes from a smaller one by an operation at a leaf, so after so many zeros all counts are zero.
  const gap = Math.max(2, ...arities) - 1;
  const counts = [0n, 1n].slice(0, top + 1);
  for (let n = 2; n <= top; n++) {
    pacer.spend(1);
    if (counts.slice(-gap).every((earlier) => earlier === 0n)) {
      counts.push(0n);
      continue;
    }
    if (n > Math.min(top - 2, LAST_TRIAL)) rivals = rivals.sort((a, b) => termsIn(a) - termsIn(b)).slice(0, 1);
    let total: Rational = 0;
    for (const [weight, factor] of weightsFor(n, field.characteristic, pacer)) {
      const [dimension] = rivals.map((tables) => new Superalgebra(tables, weight).dimension());
      total = rationals.add(total, rationals.mul(factor, dimension));
      onProgress?.({ size: n, relations: variety.identities.length });
    }
    if (typeof total !== 'number' || total < 0) throw new Error('the weights do not add up to a dimension');
    counts.push(BigInt(total));
  }
  const divisors = [...rivals[0].solved.values()].flatMap((component) => component.divisors);
  return {
    system,
    counts,
    exact: true,
    upperBounds: true,
    reason: 'the relations are eliminated in each multidegree',
    assumes: budget.unlimited(() => field.nonVanishing([...system.assumptions(), ...divisors])),
    multilinear: true,
    degree: 'letters',
    generators: [],
    homogeneous: true,
    seriesReason: 'only the multilinear parts were counted',
  };
}

/** The dimensions of an operad that need have no finite basis, from small components of its free superalgebras. */
export const dimensionsByWeights: Method<'dimensions'> = {
  name: 'elimination in superalgebras',
  answers: 'dimensions',
  multilinear: true,
  whyNot(_, { degree, maxSize = USUAL_ARITY }) {
    if (degree === 'weight') return 'multilinear parts are counted by letters, not by weight';
    return Number.isInteger(maxSize) && maxSize >= 0 ? undefined : 'the largest size must be a whole number';
  },
  run: count,
};
