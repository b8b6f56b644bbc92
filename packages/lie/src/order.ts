import {
  deglex,
  EMPTY,
  EQUAL,
  GREATER,
  InputError,
  LESS,
  type Order,
  type SymbolId,
  signature,
  UNKNOWN,
  type Word,
  WordTable,
} from '@shirshov/rewriting-core';
import { lyndonWords } from './words.ts';

/**
 * The *shape* of a tree forgets its brackets and the sequence of its factors, at every level. Antisymmetry and the
 * Jacobi identity keep it, so all terms of a straightened tree have the shape of the tree.
 */
export interface Shapes {
  /** The commutative words, with the same operators and generators. */
  readonly words: WordTable;
  /** The shape of any tree. Variables and holes stay what they are. */
  of(tree: Word): Word;
}

const tables = new WeakMap<WordTable, Shapes>();

function buildShapes(source: WordTable): Shapes {
  const { operators, generators, arities } = source.signature;
  const commutative = signature({ operators, generators, arities, product: 'commutative', unital: false });
  const words = new WordTable(commutative, source.budget);
  const { halves } = lyndonWords(source).trees;
  const translated = (symbol: SymbolId): SymbolId => {
    const [name, kind] = [source.alphabet.name(symbol), source.alphabet.kind(symbol)];
    return kind === 'operator' ? words.alphabet.operator(name) : words.alphabet.letter(name, kind);
  };
  const known = new Map<Word, Word>([[EMPTY, EMPTY]]);
  const of = (tree: Word): Word => {
    let shape = known.get(tree);
    if (shape === undefined) {
      const pair = halves(tree);
      shape = pair
        ? words.concat(of(pair[0]), of(pair[1]))
        : words.append(of(source.prefix(tree)), translated(source.symbol(tree)), of(source.content(tree)));
      known.set(tree, shape);
    }
    return shape;
  };
  return { words, of };
}

export function shapesOf(words: WordTable): Shapes {
  const shapes = tables.get(words) ?? buildShapes(words);
  tables.set(words, shapes);
  return shapes;
}

const lifted = new WeakMap<Order, Order>();
const ofShapes = new WeakMap<Order, Order>();

/** The order of shapes, with its criteria, that `lieOrder` was given. Nothing for any other order. */
export const shapeOrderOf = (order: Order): Order | undefined => ofShapes.get(order);

/** Whether shapes play no part: without operators, `deglex` is Shirshov's order, by length and then by the letters. */
export const isPlainDeglex = (shapes: Order, words: WordTable): boolean =>
  shapes.name === deglex.name && words.alphabet.operators.length === 0;

/**
 * The order of Lie monomials that compares their shapes by an order of commutative words, and monomials of one shape by
 * their primes from the left. The given order must be built from criteria.
 */
export function lieOrder(shapes: Order): Order {
  const known = ofShapes.has(shapes) ? shapes : lifted.get(shapes);
  if (known !== undefined) return known;
  if (shapes.criteria === undefined)
    throw new InputError(
      `the order ${shapes.name} is not known to suit the product lie, as it is not built from criteria`,
    );
  if (shapes !== deglex && shapes.name === deglex.name) return lieOrder(deglex);
  const order: Order = {
    name: shapes.name,
    source: shapes,
    description:
      shapes === deglex
        ? 'size, then (only with operators) deglex as if all factors commuted, then factors from the left'
        : `${shapes.name} as if all factors commuted, then factors from the left`,
    on(words) {
      const lyndon = lyndonWords(words);
      const { of, words: commutative } = shapesOf(words);
      const coarse = shapes.on(commutative);
      const isPlain = isPlainDeglex(shapes, words);
      const compare = isPlain
        ? lyndon.compare
        : (a: Word, b: Word): number => (a === b ? 0 : coarse.compare(of(a), of(b)) || lyndon.compare(a, b));
      const comparePatterns = (a: Word, b: Word): number => {
        if (words.variables(a).length + words.variables(b).length === 0)
          return [LESS, EQUAL, GREATER][Math.sign(compare(a, b)) + 1];
        const signs = (isPlain ? undefined : coarse.comparePatterns?.(of(a), of(b))) ?? UNKNOWN;
        return signs & EQUAL ? UNKNOWN : signs;
      };
      return { compare, comparePatterns };
    },
  };
  lifted.set(shapes, order);
  ofShapes.set(order, shapes);
  return order;
}
