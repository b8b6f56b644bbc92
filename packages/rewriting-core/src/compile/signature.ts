import { declarations, declaredNames, oneLine, suggestion } from '@shirshov/notation';
import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import type { Theory } from '../system/theory.ts';
import { type ProductKind, type Signature, signature } from '../terms/signature.ts';

const PRODUCTS: readonly ProductKind[] = ['associative', 'commutative', 'nonassociative', 'none'];

export function readProduct(span: Span): ProductKind {
  const text = oneLine(textOf(span));
  const kind = PRODUCTS.find((candidate) => candidate === text.toLowerCase().replace(/^non-/, 'non'));
  if (kind === undefined) throw new InputError(`unknown product ${quote(text)}${suggestion(text, PRODUCTS)}`, span);
  return kind;
}

/** The first theory fixes the product, since its formulas would mean something else under another. It may only come to commute. */
function productOf([first, ...later]: readonly Theory[]): ProductKind | undefined {
  let kind = first?.product && readProduct(first.product);
  for (const { product } of later) {
    if (product === undefined) continue;
    const [inherited, own] = [kind ?? 'associative', readProduct(product)];
    if (own === inherited) continue;
    if (own !== 'commutative' || inherited !== 'associative')
      throw new InputError(`"product ${inherited}" is inherited, and cannot be changed`, product);
    kind = own;
  }
  return kind;
}

export function signatureOf(theories: readonly Theory[]): Signature {
  const operators = declarations(theories, 'operators');
  const several = operators.filter(({ arity }) => arity > 1);
  const families = operators.filter(({ index }) => index !== undefined);
  return signature({
    operators: operators.map(({ name }) => name),
    generators: declaredNames(theories, 'generators'),
    unital: !theories.some(({ nonunital }) => nonunital),
    product: productOf(theories),
    arities: several.length > 0 ? new Map(several.map(({ name, arity }) => [name, arity])) : undefined,
    indexed: families.length > 0 ? new Set(families.map(({ name }) => name)) : undefined,
  });
}
