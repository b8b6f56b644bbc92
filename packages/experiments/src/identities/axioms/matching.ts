import { InputError, multiplicationOf, type System, type Theory } from '@shirshov/rewriting-core';
import { BRACKET, PRODUCT, readOperations } from '../definitions.ts';
import type { DerivedOperation } from '../types.ts';
import { lineage } from './scalars.ts';

interface Declared {
  readonly name: string;
  readonly arity: number;
}

/** In a theory that does not declare them, these signs mean the product. */
const PRODUCT_SIGNS = ['·', '⋅', '•', '×', '∗'];

/** The name of a system's product as an operation, if it has one. */
export function productName<K>({ words }: System<K>): string | undefined {
  const { monomials, brackets } = multiplicationOf(words.signature);
  return monomials === 'applications' ? undefined : brackets ? BRACKET : PRODUCT;
}

const operatorsOf = <K>({ words: { signature } }: System<K>): Declared[] =>
  signature.operators.toArray().map((name) => ({ name, arity: signature.arities?.get(name) ?? 1 }));

/** The product stands where its statement does, and last if it has none. */
function operationsOf(theory: Theory, axioms: System): Declared[] {
  const name = productName(axioms);
  if (name === undefined) return operatorsOf(axioms);
  const [{ product, operators }] = lineage(theory);
  const isFirst = product && operators.every(({ source, start }) => source === product.source && start > product.start);
  return operatorsOf(axioms).toSpliced(isFirst ? 0 : Number.POSITIVE_INFINITY, 0, { name, arity: 2 });
}

/** The system's own operation of this name, as a derived one. */
function ownOperation<K>(system: System<K>, { name, arity }: Declared): DerivedOperation<K> | undefined {
  const isOwn = name === productName(system) || operatorsOf(system).some((o) => o.name === name && o.arity === arity);
  if (!isOwn || system.words.signature.indexed?.has(name)) return undefined;
  const letters = Array.from({ length: arity }, (_, i) => (arity > 3 ? `u${i + 1}` : 'uvw'[i]));
  const list = letters.join(', ');
  const head = name === BRACKET ? `[${list}]` : /^\p{L}/u.test(name) ? `${name}(${list})` : letters.join(` ${name} `);
  return readOperations(system, [`${head} = ${head}`])[0];
}

const listed = (all: readonly Declared[]): string =>
  all
    .map(({ name, arity }) => (name === PRODUCT ? 'the product' : name === BRACKET ? name : `${name}/${arity}`))
    .join(', ');

/**
 * Which operation stands for each of the theory's. Names decide first. The others pair off in the order of their
 * declarations, among those with as many arguments. Where definitions are lacking, the system's own operations serve.
 */
export function matchOperations<K>(
  system: System<K>,
  operations: readonly DerivedOperation<K>[],
  theory: Theory,
  axioms: System,
): Map<string, DerivedOperation<K>> {
  const wanted = operationsOf(theory, axioms);
  const found = new Map<string, DerivedOperation<K>>();
  const open = (arity: number): Declared[] => wanted.filter((one) => one.arity === arity && !found.has(one.name));
  const spare = (arity: number): DerivedOperation<K>[] =>
    operations.filter((one) => one.variables.length === arity && ![...found.values()].includes(one));
  for (const { name, arity } of wanted) {
    const namesake = operations.find((one) => one.name === name);
    if (namesake === undefined) continue;
    if (namesake.variables.length !== arity)
      throw new InputError(
        `"${name}" takes ${arity} argument${arity === 1 ? '' : 's'} in the axioms, but is defined with ${namesake.variables.length}`,
      );
    found.set(name, namesake);
  }
  const dot = spare(2).find(({ name }) => PRODUCT_SIGNS.includes(name));
  if (dot && open(2).some(({ name }) => name === PRODUCT)) found.set(PRODUCT, dot);
  for (const one of wanted) {
    const isShort = !found.has(one.name) && spare(one.arity).length < open(one.arity).length;
    const own = isShort ? ownOperation(system, one) : undefined;
    if (own) found.set(one.name, own);
  }
  const lacking = wanted.filter(({ name, arity }) => {
    const operation = found.get(name) ?? spare(arity).at(0);
    if (operation) found.set(name, operation);
    return operation === undefined;
  });
  if (lacking.length > 0)
    throw new InputError(`the axioms have ${listed(wanted)}, and no definition is left for ${listed(lacking)}`);
  return new Map(wanted.flatMap(({ name }) => [...found].filter(([key]) => key === name)));
}
