import { hasInvolution, isAdjointName, type Relation, type StatedRelation, severalArguments } from '@shirshov/notation';
import { InputError, quote, spanOf, textOf } from '@shirshov/scalars';
import type { SchematicAlgebra } from '../exponents/algebra.ts';
import type { ParsedRelation, ParsedSchematicRelation } from '../syntax/scope.ts';
import type { Theory } from '../system/theory.ts';
import type { FreeAlgebra } from '../terms/free-algebra.ts';
import { instantiateAll } from '../terms/patterns.ts';
import { EMPTY } from '../terms/word-table.ts';

type Stated<K> = Relation & StatedRelation<ParsedRelation<K> | ParsedSchematicRelation<K>>;

function refuse(beside: string, cure: string): never {
  throw new InputError(`"involution" is not available with ${beside}; ${cure}`);
}

/** Throws unless reversing the products is an involution of this free algebra. Returns what its author should know. */
export function checkInvolution<K>(theories: readonly Theory[], { words, ring }: FreeAlgebra<K>): string | undefined {
  const { sorts, indexed, multiplication, arities = [], generators } = words.signature;
  // A completed basis is written so, with arrows alone, and its ideal holds the adjoints already.
  const addsRelations = ({ relations, parent }: Theory): boolean =>
    relations.some(({ text }) => parent !== undefined || !textOf(text).includes('->'));
  if (!hasInvolution(theories))
    return generators.some(isAdjointName) && theories.some(addsRelations)
      ? 'the theory lists adjoints but does not say "involution", so its relations do not bring their adjoints'
      : undefined;
  const byHand = 'declare generators for the adjoints, and list their relations';
  if (sorts) refuse('sorts, since the adjoint of a left module is a right one', byHand);
  if (indexed?.size || ring.families) refuse('indices, since it may keep or reverse their products', byHand);
  if (multiplication)
    refuse(
      `the product ${multiplication.name}, whose laws need not hold in reverse`,
      'write "product nonassociative", and state the laws as identities',
    );
  for (const [name, arity] of arities) if (arity > 1) throw severalArguments(name);
  const [family] = theories.flatMap(({ families }) => families);
  if (family) refuse(`the rules ${quote(family.name)}, which are code`, 'state the relations in a theory file');
  const root = [...ring.parameters.keys()].find((name) => ring.roots?.length || name === 'i');
  return (
    root &&
    `the involution fixes scalars, so ${root}^* is ${root}; to conjugate it, make it a generator that commutes with the others, and state its adjoint`
  );
}

/** Whether two relations say the same, up to sign and the names of their variables. It may miss that they do. */
function agree<K>(schematic: SchematicAlgebra<K>, { parsed: a }: Stated<K>, { parsed: b }: Stated<K>): boolean {
  if ('exponents' in a || 'exponents' in b) {
    if (!('exponents' in a && 'exponents' in b)) return false;
    if (JSON.stringify([a.exponents, a.nonEmpty]) !== JSON.stringify([b.exponents, b.nonEmpty])) return false;
    const f = schematic.sub(a.left, a.right);
    return [schematic.sub(b.left, b.right), schematic.sub(b.right, b.left)].some((g) => !schematic.sub(f, g).length);
  }
  const { algebra } = a.left;
  const { words } = algebra;
  const [f, g] = [algebra.sub(a.left, a.right), algebra.sub(b.left, b.right)];
  if (f.isZero()) return true;
  const from = f.words.map((word) => words.variables(word)).reduce((p, q) => (q.length > p.length ? q : p));
  return (from.length === 0 ? [EMPTY] : g.words).some((word) => {
    const to = words.variables(word);
    if (to.length !== from.length) return false;
    const names = new Map(from.map((variable, i) => [variable, to[i]]));
    const image = instantiateAll(f, new Map([...names].map(([u, v]) => [u, words.append(EMPTY, v)])));
    // Any instance of f that is ±g would show only that g follows from f, so the renaming must be one to one.
    const all = [...new Set(f.words.flatMap((w) => words.variables(w)))];
    const renamed = (list: readonly number[]): Set<number> => new Set(list.map((v) => names.get(v) ?? v));
    return (
      renamed(all).size === all.length &&
      b.nonEmpty.every((v) => renamed(a.nonEmpty).has(v)) &&
      (image.equals(g) || algebra.add(image, g).isZero())
    );
  });
}

/** Relations that agree have one key. */
function keyOf<K>({ parsed, isIdentity }: Stated<K>): string {
  if ('exponents' in parsed) return 'exponents';
  const { algebra } = parsed.left;
  const { words } = algebra.sub(parsed.left, parsed.right);
  const isGround = words.every((word) => algebra.words.variables(word).length === 0);
  return isGround ? [...words].sort().join() : `${isIdentity === true} ${words.length}`;
}

/**
 * Those `adjoints` of the `relations` that are not among them, each named after its relation with a star. An order that
 * suits an arrow need not suit its mirror image, so each is an equation.
 */
export function newAdjoints<K>(
  schematic: SchematicAlgebra<K>,
  theory: Theory,
  relations: readonly Stated<K>[],
  adjoints: readonly Stated<K>[],
  names: readonly string[],
): (Stated<K> & { readonly name: string })[] {
  const alike = new Map<string, Stated<K>[]>();
  const keep = (relation: Stated<K>): unknown =>
    alike.get(keyOf(relation))?.push(relation) ?? alike.set(keyOf(relation), [relation]);
  for (const relation of relations) {
    const [comparison] = relation.parsed.comparisons ?? [];
    if (comparison)
      throw new InputError(
        'the adjoints of two words need not compare as the words do, so this relation has no adjoint; leave out the comparison',
        comparison.span,
      );
    keep(relation);
  }
  const found = adjoints.flatMap((adjoint, i) => {
    if (alike.get(keyOf(adjoint))?.some((other) => agree(schematic, adjoint, other))) return [];
    keep(adjoint);
    const { parsed, isIdentity } = adjoint;
    const name = `${names[i]}*`;
    const text = spanOf(`(${textOf(parsed.leftSpan)})^* = (${textOf(parsed.rightSpan)})^*`, name);
    const equation = { ...parsed, sign: '=' as const, first: undefined };
    return [{ name, text, isIdentity, forAllElements: false, parsed: equation }];
  });
  if (found.length > 0 && (theory.theorem !== undefined || theory.methods?.length))
    refuse(
      `${quote(theory.name ?? 'a theory')}, whose theorem or methods do not allow for the new relation ${found[0].name}`,
      'state the relations in a theory file',
    );
  return found;
}
