import type { CertifiedTheory } from '../basic/format.ts';

/** The end of the sentence that states a proof. */
export function arbitraryClaim({ arbitrary = [], sorts }: CertifiedTheory): string {
  if (arbitrary.length === 0) return '';
  const [names, withUnit] = [arbitrary.join(', '), arbitrary.filter((sort) => sorts?.unital.includes(sort))];
  const unit = withUnit.length === 0 ? '' : ` that includes the unit of ${withUnit.join(', ')}`;
  return (
    `, over every algebra ${names} in which the relations of ${arbitrary.length === 1 ? 'that sort' : 'those sorts'} and of the sort scalar hold for all elements.` +
    ` That is, take any ordered basis of ${names}${unit}: the irreducible words with elements of it as their arguments are a basis of the other sorts`
  );
}
