import { isVariable, type Polynomial, renaming, type Term, textOf, type Word } from '../basic/algebra.ts';
import { descent, requireSum } from '../basic/argument.ts';
import type { CertifiedComposition } from '../basic/format.ts';
import type { Above } from '../basic/order.ts';
import { at, cited, reject } from '../basic/rejection.ts';
import type { Placed, Relations, Rule } from '../basic/relations.ts';
import type { LieAlgebra } from './algebra.ts';
import { casesOf, isLeftSide } from './cases.ts';
import { forgotten } from './trees.ts';

/** A proof for relations with variables, each linear in them. `above` compares shapes, and nothing else is compared. */
export function requireProofByShapes(
  algebra: LieAlgebra,
  relations: Relations,
  rules: readonly Rule[],
  above: Above,
  compositions: readonly CertifiedComposition[],
): void {
  const { shapes, minusOne, one } = algebra;
  const shapeOf = (word: Word): Word => forgotten(shapes, word);
  for (const { data, lead = [], polynomial } of rules) {
    if (!isLeftSide(lead[0])) reject(`the cases of a proof are not known for the left side of ${cited(data.name)}`);
    for (const [text, { word }] of polynomial)
      if (text !== textOf(lead) && !above(shapeOf(lead), shapeOf(word)))
        reject(`in ${cited(data.name)}, the shape of ${cited(text)} is not always below that of the left side`);
  }

  /** The steps add up to zero. So those with the shape of the word add up to a sum of steps below it. */
  const resolved = (composition: CertifiedComposition): { shape: Word; top: Polynomial } => {
    const shape = shapeOf(relations.reader.word(composition.word ?? ''));
    const below = descent(shapes, above, shape, [], true);
    const top = new Map<string, Term>();
    let next = 0;
    const inspect = (step: Placed): void => {
      const word = shapeOf(step.word ?? []);
      below.inspect({ ...step, word, lower: step.lower.map(shapeOf) });
      const coefficient = relations.reader.scalar(composition.steps[next++].coefficient);
      if (textOf(word) === textOf(shape)) algebra.add(top, step.polynomial.values(), coefficient);
    };
    requireSum(relations, new Map(), composition, [{ ...below, inspect }]);
    return { shape, top };
  };
  const listed = compositions.map((composition, i) => at(`composition ${i + 1}`, () => resolved(composition)));

  const isZero = (f: Polynomial): boolean => algebra.survivor(f) === undefined;
  /** Whether f is the top of a composition of this shape, up to its sign and the names of its variables. */
  const isResolved = (f: Polynomial, shape: Word): boolean => {
    for (const { shape: pattern, top } of listed)
      for (const names of shapes.product.matches(shapes, pattern, shape, new Map())) {
        if (![...names.values()].every((value) => value.length === 1 && isVariable(value[0]))) continue;
        const g = algebra.instance(top, names);
        if ([one, minusOne].some((sign) => isZero(algebra.add(new Map(f), g.values(), sign)))) return true;
      }
    return false;
  };
  for (const { kind, tree, sums } of casesOf(algebra, rules))
    if (!sums.some((f) => isZero(f) || isResolved(f, shapeOf([tree])))) {
      const shown = cited(textOf(algebra.substitute([tree], renaming([tree], 'u'))));
      reject(`the ${kind} ${shown} ${sums.length === 0 ? 'has only two brackets that are left sides' : 'is missing'}`);
    }
}
