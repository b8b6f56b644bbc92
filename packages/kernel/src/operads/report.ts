import type { Certificate, OperadData, TreeOrderData } from '../basic/format.ts';

/** `generic` is empty, or says that the claim is for generic parameters. `isListing` is whether any identity is derived. */
export function operadClaim(
  { kind }: Certificate['claim'],
  { finished, quadratic }: OperadData,
  generic: string,
  isListing: boolean,
): string {
  const koszul = quadratic ? ' The basis is quadratic, so the operad is Koszul.' : '';
  const basis = 'a Gröbner basis of the shuffle operad';
  if (kind === 'proved')
    return `The identities, with their permutations, are ${basis}${generic}, in every arity.${koszul}`;
  if (kind === 'refuted')
    return `Under this order, the identities with their permutations are not ${basis}${generic}. This element of their ideal is irreducible and not zero:`;
  if (!isListing)
    return finished
      ? `The operad is free on its generators${generic}.${koszul}`
      : 'Nothing: the completion found no identity.';
  return finished
    ? `The identities below follow from the given ones, and are ${basis}${generic}, in every arity.${koszul}`
    : `These identities hold in the operad${generic}:`;
}

export function treeOrderText({ generators, planar, longer, fromLeaf, labels }: TreeOrderData): string {
  const names = generators.map(({ operation, places }) => operation + (places?.length ? `(${places.join(', ')})` : ''));
  const values = (step: string, field: 'weight' | 'letter'): string[] => {
    const given = generators.flatMap((entry, i) => (entry[field] === undefined ? [] : `${names[i]} = ${entry[field]}`));
    return given.length === 0 ? [] : [`${step} ${given.join(', ')}`];
  };
  return [
    ...values('the weights', 'weight'),
    ...values('paths in the quantum monoid, with', 'letter'),
    `paths to the leaves ${planar ? 'as they are written' : '1, 2, …'}, where the ${longer ? 'longer' : 'shorter'} is greater, read from the ${fromLeaf ? 'leaf' : 'root'} with ${names.join(' < ') || 'no generator'}`,
    ...(planar ? [] : [`the labels, where the ${labels ? 'greater' : 'lesser'} sequence is greater`]),
  ].join('; then ');
}
