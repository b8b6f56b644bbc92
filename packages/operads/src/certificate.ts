import { type Certificate, certifiedScalars, type Polynomial, printWord } from '@shirshov/rewriting-core';
import { PRODUCT } from './identities.ts';
import type { Labelled } from './labelled.ts';
import type { OperadBasis } from './operad-basis.ts';
import type { TreeOrder } from './order.ts';
import { range, type ShuffleGenerator } from './trees.ts';

type OrderData = NonNullable<Certificate['operad']>['order'];

/** The remainder of a refutation is irreducible by the identities, and lies in their ideal. */
export type OperadClaim<K> =
  { readonly kind: 'proved' | 'complete' } | { readonly kind: 'refuted'; readonly remainder: Polynomial<K> };

function orderData(order: TreeOrder, generators: readonly ShuffleGenerator[]): OrderData {
  const { weights, quantum, planar, longer, ranks, fromLeaf, labels } = order;
  const listed = range(generators.length)
    .filter((g) => !planar || generators[g].operation !== generators[g - 1]?.operation)
    .sort((a, b) => ranks[a] - ranks[b])
    .map((g): OrderData['generators'][number] => ({
      operation: generators[g].operation,
      ...(!planar && { places: generators[g].permutation.map((i) => i + 1) }),
      ...(weights && { weight: weights[g] }),
      ...(quantum && { letter: quantum.includes(g) ? 'x' : 'y' }),
    }));
  return { generators: listed, ...(planar && { planar }), longer, fromLeaf, labels };
}

/** A certificate about an operad. It holds no steps, because the kernel finds and reduces the compositions by itself. */
export function certificateOfOperad<K>(
  { presentation, order, rules, complete }: OperadBasis<K>,
  { system, operad, assumes: divisors, word }: Labelled<K>,
  claim: OperadClaim<K>,
): Certificate {
  const { operations, generators, identities, ring } = presentation;
  const { words, algebra } = system;
  const printed: Polynomial<K>[] = [];
  const print = (f: Polynomial<K>): string => {
    printed.push(f);
    return system.print(f);
  };
  const names = new Set<string>();
  const relation = (wanted: string, left: Polynomial<K>, right?: Polynomial<K>) => {
    const stem = wanted.replace(/[\s\p{C}]+/gu, ' ');
    let name = stem;
    for (let n = 2; names.has(name); n++) name = `${stem}.${n}`;
    names.add(name);
    return { name, left: print(left), sign: '=' as const, right: right ? print(right) : '0' };
  };
  const relations = operad.identities.map((f, i) => relation(identities[i].name, f));
  const derived = (claim.kind === 'complete' ? operad.rules.slice(operad.symmetries) : []).map(({ lhs, rhs }, i) =>
    relation(rules[i].name, algebra.monomial(lhs), rhs),
  );
  const compositions =
    claim.kind === 'refuted'
      ? [{ remainder: print(claim.remainder), steps: [] }]
      : derived.map((derives) => ({ derives, steps: [] }));

  const arity = printed
    .flatMap((f) => f.words.slice(0, 1))
    .map((tree) => words.symbols(tree).filter((symbol) => words.alphabet.kind(symbol) === 'generator').length)
    .reduce((most, leaves) => Math.max(most, leaves), 0);
  const { theory, assumes } = certifiedScalars(presentation.system, [
    ...printed.flatMap((f) => f.coefficients),
    ...divisors.flatMap((divisor) => ring.inverse(divisor) ?? []),
  ]);
  const operators = operations.filter(({ name }) => name !== PRODUCT);
  return {
    format: 3,
    claim:
      claim.kind === 'complete'
        ? { kind: 'complete', relations: derived.map(({ name }) => name) }
        : { kind: claim.kind },
    theory: {
      ...theory,
      operators: operators.map(({ name }) => name),
      arities: operators.filter((operator) => operator.arity > 1),
      generators: [],
      variables: range(arity, 1).map((label) => printWord(words, word(label))),
      unital: false,
      product: operators.length < operations.length ? 'nonassociative' : 'none',
      relations,
    },
    assumes,
    operad: {
      order: orderData(order, generators),
      ...(claim.kind === 'complete' && complete && { finished: true }),
      ...(claim.kind !== 'refuted' && operad.koszul && { quadratic: true }),
    },
    compositions,
  };
}
