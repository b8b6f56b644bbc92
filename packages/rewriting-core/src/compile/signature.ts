import { declarations, declaredNames, oneLine, suggestion } from '@shirshov/notation';
import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { lineage, type Theory } from '../system/theory.ts';
import { PRODUCTS, type Product } from '../terms/product.ts';
import { type Signature, signature } from '../terms/signature.ts';
import { SCALAR } from '../terms/sorts.ts';
import { sortsOf } from './sorts.ts';

const productKey = (name: string): string => name.toLowerCase().replace(/^non-/, 'non');

/** Whether the text is the name of the product. */
export const namesProduct = (span: Span | undefined, { name }: Product): boolean =>
  span !== undefined && productKey(oneLine(textOf(span))) === productKey(name);

function readProduct(span: Span, offered: readonly Product[]): Product {
  const known = [...Object.values(PRODUCTS), ...offered];
  const product = known.findLast((candidate) => namesProduct(span, candidate));
  if (product !== undefined) return product;
  const [text, names] = [oneLine(textOf(span)), known.map(({ name }) => name)];
  throw new InputError(`unknown product ${quote(text)}${suggestion(text, names)}`, span);
}

/** The first theory fixes the product, since its formulas would mean something else under another. It may only come to commute. */
function productOfLineage([first, ...later]: readonly Theory[]): Product | undefined {
  const offered = first?.products ?? [];
  let found = first?.product && readProduct(first.product, offered);
  for (const { product, products = [] } of later) {
    if (product === undefined) continue;
    const [inherited, own] = [found ?? PRODUCTS.associative, readProduct(product, [...offered, ...products])];
    if (own === inherited) continue;
    if (own !== PRODUCTS.commutative || inherited !== PRODUCTS.associative)
      throw new InputError(`"product ${inherited.name}" is inherited, and cannot be changed`, product);
    found = own;
  }
  return found;
}

/** The theory, with these products on offer to its oldest ancestor, after that one's own. */
export function offering(theory: Theory, products: readonly Product[]): Theory {
  const [first, ...later] = lineage(theory);
  const isOurs = ({ product: span }: Theory): boolean =>
    span === undefined || Object.values(PRODUCTS).some((product) => namesProduct(span, product));
  if ([first, ...later].every(isOurs) || products.length === 0) return theory;
  const root: Theory = { ...first, products: [...products, ...(first.products ?? [])] };
  return later.reduce((parent, own) => ({ ...own, parent }), root);
}

/** The signature of a lineage, without its sorts. */
export function signatureOf(theories: readonly Theory[]): Signature {
  const operators = declarations(theories, 'operators');
  const several = operators.filter(({ arity }) => arity > 1);
  const families = operators.filter(({ index }) => index !== undefined);
  return signature({
    operators: operators.map(({ name }) => name),
    generators: declaredNames(theories, 'generators'),
    unital: !theories.some(({ nonunital }) => nonunital),
    product: productOfLineage(theories),
    arities: several.length > 0 ? new Map(several.map(({ name, arity }) => [name, arity])) : undefined,
    indexed: families.length > 0 ? new Set(families.map(({ name }) => name)) : undefined,
  });
}

/** The signature of a whole lineage. */
export function sortedSignatureOf(theories: readonly Theory[]): Signature {
  const [plain, sorts] = [signatureOf(theories), sortsOf(theories)];
  if (sorts === undefined) return plain;
  if ((plain.product ?? 'associative') !== 'associative' || plain.multiplication)
    throw new InputError(
      'a theory with sorts has associative products, which "products" lists; declare any other product as an operator',
      theories.findLast(({ product }) => product)?.product,
    );
  const hasScalars = [...sorts.operators.values()].some(({ to }) => to === SCALAR);
  return { ...plain, sorts, unital: sorts.unital.size > 0 || hasScalars };
}
