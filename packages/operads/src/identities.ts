import { argumentsOf, EMPTY, isEquation, type Rule, type System, type Word } from '@shirshov/rewriting-core';
import { type WrittenTree, writtenLeaves } from './trees.ts';

/** The name of a theory's product, as an operation. */
export const PRODUCT = '*';

export interface Operation {
  readonly name: string;
  readonly arity: number;
}

/** The sum of the terms is zero. Each has the leaves 1, ..., `arity`. */
export interface MultilinearIdentity<K> {
  readonly name: string;
  readonly arity: number;
  readonly terms: readonly { readonly tree: WrittenTree; readonly coefficient: K }[];
  /** Whether every term is one and the same operation, applied to leaves. */
  readonly isSymmetry: boolean;
}

export interface Identities<K> {
  readonly operations: readonly Operation[];
  readonly identities: readonly MultilinearIdentity<K>[];
  /** Sentences on how the theory was read. */
  readonly notes: readonly string[];
}

const rulesOf = <K>({ base, rules }: System<K>): Rule<K>[] => [...(base ? rulesOf(base) : []), ...rules];

function identity<K>(name: string, terms: MultilinearIdentity<K>['terms']): MultilinearIdentity<K> {
  const roots = terms.map(({ tree }) =>
    typeof tree !== 'number' && tree.arguments.every((argument) => typeof argument === 'number') ? tree.operation : -1,
  );
  const isSymmetry = roots.every((root) => root >= 0 && root === roots[0]);
  return { name, arity: writtenLeaves(terms[0].tree).length, terms, isSymmetry };
}

/** The operations of a system and their identities, with the laws of its product; or why it presents no operad. */
export function identitiesOf<K>(system: System<K>): Identities<K> | string {
  const { words, algebra } = system;
  const { ring } = algebra;
  const { alphabet, signature } = words;
  const { product = 'associative' } = signature;
  if (signature.multiplication)
    return `the product ${signature.multiplication.name} has no operad here; state its laws as identities of an operator`;
  if (signature.indexed?.size) return 'an operad needs finitely many operations, but an operator has an index';
  if (ring.name.startsWith('ZZ')) return 'an operad needs a field of coefficients, such as QQ or GF(p)';
  const operations = signature.operators.toArray().map((name) => ({ name, arity: signature.arities?.get(name) ?? 1 }));
  const multiplication = operations.length;
  if (product !== 'none') operations.push({ name: PRODUCT, arity: 2 });
  const times = (...factors: WrittenTree[]): WrittenTree => ({ operation: multiplication, arguments: factors });
  const law = (name: string, left: WrittenTree, right: WrittenTree): MultilinearIdentity<K> =>
    identity(name, [
      { tree: left, coefficient: ring.one },
      { tree: right, coefficient: ring.neg(ring.one) },
    ]);
  const identities: MultilinearIdentity<K>[] = [];
  if (product === 'commutative') identities.push(law('commutativity', times(1, 2), times(2, 1)));
  if (product === 'commutative' || product === 'associative')
    identities.push(law('associativity', times(times(1, 2), 3), times(1, times(2, 3))));

  const isOperation = (factor: Word): boolean => alphabet.isOperator(words.symbol(factor));
  const hasUnit = (word: Word): boolean =>
    word === EMPTY || words.factors(word).some((f) => isOperation(f) && argumentsOf(words, f).some(hasUnit));
  const aboutUnit = new Set<string>();
  for (const rule of rulesOf(system)) {
    const { name, emptied } = rule.origin;
    if (!isEquation(rule)) return `an operad needs identities, but ${name} is ${rule.description}`;
    const { relation } = rule;
    if (emptied.length > 0) continue;
    if (relation.words.some((word) => words.symbols(word).some((symbol) => alphabet.kind(symbol) === 'generator')))
      return `an operad needs relations that hold for all elements, but ${name} names a generator`;
    if (relation.words.some(hasUnit)) {
      // A relation such as d(1) = 0 goes with the unit. But 1 = 0 says that every element is zero.
      if (!relation.words.every(hasUnit) || relation.words.every((word) => word === EMPTY))
        return `an operad has no unit element, but ${name} uses it`;
      aboutUnit.add(name);
      continue;
    }
    if (relation.words.length === 0) continue;
    const variables = [...new Set(relation.words.flatMap((word) => words.variables(word)))];
    variables.sort((a, b) => alphabet.compare(a, b));
    const isLinear = (found: readonly number[]): boolean =>
      found.length === variables.length && new Set(found).size === found.length;
    if (!relation.words.every((word) => isLinear(words.variables(word))))
      return `an operad needs relations in which every term has each variable once, but ${name} is none; "identity" linearises a relation`;
    const treeOf = (word: Word): WrittenTree =>
      words
        .factors(word)
        .map((factor): WrittenTree => {
          if (!isOperation(factor)) return variables.indexOf(words.symbol(factor)) + 1;
          const declared = alphabet.operators.indexOf(words.symbol(factor));
          const operation = declared < 0 ? multiplication : declared;
          return { operation, arguments: argumentsOf(words, factor).map(treeOf) };
        })
        .reduce((left, right) => times(left, right));
    const terms = relation.terms().map(({ word, coefficient }) => ({ tree: treeOf(word), coefficient }));
    identities.push(identity(name, terms));
  }
  const notes = signature.unital ? ['The unit is left out: the operad is that of the algebras without one.'] : [];
  if (aboutUnit.size > 0)
    notes.push(
      `The relations about the unit are left out too, with all that follows from them: ${[...aboutUnit].join(', ')}.`,
    );
  return { operations, identities, notes };
}
