import type { Keyword } from '@shirshov/rewriting-core/internal';

/** A statement to insert: its keyword, what follows that, and what it means. */
export interface Phrase {
  readonly label: string;
  readonly keyword: Keyword;
  readonly example: string;
  readonly meaning: string;
}

type Help = readonly [heading: string, example: string, meaning: string];

/** By the core's keywords, so that a statement without help does not compile. */
const STATEMENTS: Readonly<Record<Keyword, Help>> = {
  operators: [
    'Declare',
    'P',
    'Linear operators, in ascending rank. L/2 has two arguments; ≺/2 is infix; [,] is a bracket.',
  ],
  variables: ['Declare', 'u, v', 'They stand for all words, so a relation in them is an identity.'],
  generators: ['Declare', 'x, y', 'Fixed elements, in ascending rank. A relation in them is one equation.'],
  parameters: ['Declare', 'lambda', 'Scalars, which stay symbolic until they get a value.'],
  sorts: ['Declare', 'R', 'Kinds of element. With several, a name is declared with its sort, as in x: R or Q: M -> M.'],
  products: ['Declare', 'R*R = R', 'The products of sorts that exist. R*M = M makes M a left module.'],
  arbitrary: ['Declare', 'R', 'This sort is any algebra that obeys its relations, and not the free one.'],
  exponents: [
    'Declare',
    'n',
    'They range over 0, 1, 2, …, as in x^n or 1/(n + 1). After a relation, “where n >= 2” bounds one.',
  ],
  indices: [
    'Declare',
    'a, b',
    'They range over any semigroup. “operators P_a” then declares a family, and P_{ab} is a member.',
  ],
  integers: ['Declare', 'n = 4', 'A whole number for ranges, as in “generators s_i for i in 1..n-1”.'],
  table: ['Declare', 'm = [[1, 3], [3, 1]]', 'Whole numbers m_{ij}, counted from 1, for coefficients and exponents.'],
  invertible: ['Declare', 'x', 'These generators have inverses, such as x^-1.'],
  involution: ['Declare', '', 'Each generator x has an adjoint x^*, and each relation brings its adjoint.'],
  relation: [
    'State',
    'P(u)P(v) = P(uP(v))',
    'With = the order decides what leads; with -> the left side does. “where u != 1” or “where u > v” may follow.',
  ],
  identity: ['State', 'u^2 = 0', 'Holds for all elements, sums included: it stands for its linearisations.'],
  define: ['State', 'E(u) = u - P(u)', 'An abbreviation, linear in each argument.'],
  set: ['State', 'lambda = 1', 'Gives a parameter a value.'],
  assume: [
    'State',
    'lambda^2 + lambda + 1 = 0',
    'Makes a parameter a root of this polynomial. With several parameters, as in s^2 + c^2 = 1, the answer is generic on that variety. With != it excludes values.',
  ],
  field: ['Algebra', 'GF(7)', 'The coefficients: QQ, which is the default, ZZ or GF(p).'],
  product: ['Algebra', 'commutative', 'Or associative, which is the default, nonassociative, or none.'],
  nonunital: ['Algebra', '', 'There is no word 1, so no variable is ever 1.'],
  truncate: ['Algebra', '2', 'The derivatives of generators above this order are zero.'],
  order: ['Order', 'count(P) then deglex', 'Criteria joined by “then”. Without this line, an order is searched for.'],
  theory: ['File', 'untitled', 'The name of the theory.'],
  description: ['File', 'What it is about', 'A line for its readers.'],
  extends: ['File', 'rota-baxter', 'Starts from a theory of the catalogue.'],
  incomplete: ['File', '', 'Marks the result of a completion that stopped early.'],
};

/** A theory has at most one of each of these. */
export const ONCE: ReadonlySet<Keyword> = new Set([
  'theory',
  'description',
  'extends',
  'field',
  'product',
  'nonunital',
  'involution',
  'order',
  'truncate',
  'incomplete',
]);

const CRITERIA: readonly (readonly [example: string, meaning: string])[] = [
  ['deglex', 'By size, then the number of factors, then the factors from the left. deglex(y < x) ranks these first.'],
  ['deglex-right', 'As deglex, with the factors taken from the right.'],
  ['size', 'By the number of letters and operators.'],
  [
    'weight(x = 3)',
    'By weight. A letter weighs 2 unless it is listed, and P = 2n - 1 says what an operator does to a weight n.',
  ],
  ['count(x)', 'By how often these symbols occur. Put first, it eliminates them.'],
  [
    'depth(right, shallower)',
    'By size, then the depths of the letters from the left or right; shallower or deeper is greater.',
  ],
  ['paths(right, size)', 'By the operators above each letter, from the left or right.'],
  ['recursive(left)', 'The recursive order, from the left or right.'],
  ['wtlex(left, x = 3)', 'By weight, then by the letters from the left or right, whatever the length.'],
  ['wreath(left, x << y)', 'The wreath order, with << between levels and < within one.'],
];

const statements = (Object.keys(STATEMENTS) as Keyword[]).map((keyword) => {
  const [heading, example, meaning] = STATEMENTS[keyword];
  return { heading, label: keyword, keyword, example, meaning };
});

export const phrases: readonly (Phrase & { readonly heading: string })[] = [
  ...statements,
  {
    heading: 'Declare',
    label: 'for',
    keyword: 'generators',
    example: 's_i for i in 1..3',
    meaning:
      'A generator for each i. Also x_{ij} for i, j in 1..n where i != j. In a relation, each letter of a subscript runs over the values for which its generators exist, and “where |i - j| >= 2” restricts them.',
  },
  {
    heading: 'State',
    label: 'any',
    keyword: 'relation',
    example: 'P(u)P(v) -> P(any(u, v; 1))',
    meaning:
      'any(u, v; 1) combines, with new parameters, all words that hold u and v once, have at most 1 operator, and do not contain the left side. Classify finds the values that give a basis.',
  },
  ...CRITERIA.map(([example, meaning]) => ({
    heading: 'Order',
    label: example.split('(')[0],
    keyword: 'order' as const,
    example,
    meaning,
  })),
];

/** Signs that a keyboard lacks, each with what may be typed in its place. */
export const SIGNS: ReadonlyMap<string, string> = new Map([
  ['λ', 'lambda'],
  ['μ', 'mu'],
  ['α', 'alpha'],
  ['≺', '\\prec'],
  ['≻', '\\succ'],
  ['∘', '\\circ'],
  ['⊣', '\\dashv'],
  ['⊢', '\\vdash'],
]);
