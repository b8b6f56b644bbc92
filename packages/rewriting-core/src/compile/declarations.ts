import type { Budget } from '../base/budget.ts';
import { InputError, quote, type Span } from '../base/errors.ts';
import {
  type Declaration,
  printDeclaration,
  readOperator,
  readParameter,
  readProduct,
  requireIndexName,
} from '../syntax/declaration.ts';
import { requireName } from '../syntax/spelling.ts';
import type { Theory } from '../system/theory.ts';
import { nameKey } from '../terms/names.ts';
import { type ProductKind, type Signature, signature } from '../terms/signature.ts';

const KINDS = ['indices', 'parameters', 'operators', 'generators', 'variables', 'exponents'] as const;

type Kind = (typeof KINDS)[number];

type Declared = Declaration & { readonly kind: Kind; readonly span: Span };

const AS: Readonly<Record<Kind, string>> = {
  indices: 'an index',
  parameters: 'a parameter',
  operators: 'an operator',
  generators: 'a generator',
  variables: 'a variable',
  exponents: 'an exponent',
};

/** What the last of these theories declares. A subscript is an index only if that is declared there or before. */
export function ownDeclarations(theories: readonly Theory[], kind: Kind): Declared[] {
  const indices = theories.flatMap((theory) => (theory.indices ?? []).map(requireIndexName));
  const read = (span: Span): Declaration => {
    if (kind === 'operators') return readOperator(span, indices);
    return kind === 'parameters' ? readParameter(span, indices) : { name: requireName(span), arity: 1 };
  };
  return (theories[theories.length - 1][kind] ?? []).map((span) => ({ ...read(span), kind, span }));
}

/** Throws if one name has two meanings. A theory may repeat a declaration of the theory that it extends. */
export function requireDistinctNames(theories: readonly Theory[], budget: Budget): void {
  const inherited = new Map<string, Declared>();
  const variables = new Map<string, Declared>();
  for (const generation of theories.keys()) {
    const own = new Map<string, Declared>();
    const all = KINDS.flatMap((kind) => ownDeclarations(theories.slice(0, generation + 1), kind));
    for (const declared of all.sort(({ span: a }, { span: b }) => (a.source === b.source ? a.start - b.start : 0))) {
      budget.spend(1);
      const { name, kind, span, arity, index } = declared;
      const key = nameKey(name);
      const outer = inherited.get(key) ?? (kind === 'indices' ? variables.get(key) : undefined);
      const earlier = own.get(key) ?? (outer?.kind === kind ? undefined : outer);
      if (earlier !== undefined)
        throw new InputError(`${quote(name)} is declared twice; it is already ${AS[earlier.kind]}`, span);
      if (outer !== undefined && (outer.arity !== arity || (outer.index === undefined) !== (index === undefined)))
        throw new InputError(
          `${quote(name)} is inherited as ${quote(printDeclaration(outer))}, which cannot be changed`,
          span,
        );
      own.set(key, declared);
    }
    for (const [key, declared] of own)
      (['variables', 'exponents'].includes(declared.kind) ? variables : inherited).set(key, declared);
  }
}

/** The declarations of one kind, ascending. A theory that repeats names thereby ranks them anew. */
export function declarations(theories: readonly Theory[], kind: Kind): Declaration[] {
  const found = new Map<string, Declaration>();
  for (const declared of theories.flatMap((_, i) => ownDeclarations(theories.slice(0, i + 1), kind))) {
    found.delete(nameKey(declared.name));
    found.set(nameKey(declared.name), declared);
  }
  return [...found.values()];
}

/** The names of one kind, ascending. */
export const declaredNames = (theories: readonly Theory[], kind: Kind): string[] =>
  declarations(theories, kind).map(({ name }) => name);

/** The parameters that take an index: `lambda` for `lambda_a`. */
export const indexedParameters = (theories: readonly Theory[]): string[] =>
  declarations(theories, 'parameters').flatMap(({ name, index }) => (index === undefined ? [] : [name]));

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
