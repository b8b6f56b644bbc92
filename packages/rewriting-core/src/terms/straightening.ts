import { cached } from '@shirshov/scalars';
import { applied } from './arguments.ts';
import type { Combination, Trees } from './product.ts';
import { multiplicationOf } from './signature.ts';
import { EMPTY, type Word, type WordTable } from './word-table.ts';

/** Whether some trees are no monomials, but stand for sums of them. */
export const straightens = ({ signature }: Pick<WordTable, 'signature'>): boolean =>
  multiplicationOf(signature).multiply !== undefined;

function build(words: WordTable): Trees | undefined {
  const { multiply } = multiplicationOf(words.signature);
  const { multiplication } = words.alphabet;
  if (multiply === undefined || multiplication === undefined) return undefined;
  const halves = (tree: Word): [Word, Word] | undefined => {
    const slots = words.content(tree);
    return words.symbol(tree) === multiplication
      ? [words.content(words.prefix(slots)), words.content(slots)]
      : undefined;
  };
  const sum: Trees['sum'] = (terms) => {
    const total = new Map<Word, bigint>();
    for (const [tree, a] of terms)
      for (const [monomial, b] of straighten(tree)) {
        words.budget.spend(1);
        words.budget.requireTerms(total.set(monomial, (total.get(monomial) ?? 0n) + a * b).size);
      }
    return [...total].filter(([, coefficient]) => coefficient !== 0n);
  };
  const straighten = cached((tree: Word): Combination => {
    if (tree === EMPTY) return [[tree, 1n]];
    words.budget.spend(1);
    const [before, inside] = [straighten(words.prefix(tree)), straighten(words.content(tree))];
    const terms = before.flatMap(([prefix, a]) =>
      inside.map(([content, b]) => [words.append(prefix, words.symbol(tree), content), a * b] as const),
    );
    const pair = halves(tree);
    if (pair === undefined) return terms;
    return terms.length === 1 && terms[0][0] === tree ? times(...pair) : sum(terms);
  });
  const pair = (left: Word, right: Word): Word => applied(words, multiplication, [left, right]);
  const trees = { words, pair, halves, straighten, sum };
  const times = multiply(trees);
  return trees;
}

const built = new WeakMap<WordTable, Trees | undefined>();

/** The trees that the product of a table works with. Nothing unless it straightens. */
export function treesOf(words: WordTable): Trees | undefined {
  if (!built.has(words)) built.set(words, build(words));
  return built.get(words);
}

export function isMonomial(trees: Trees, tree: Word): boolean {
  const terms = trees.straighten(tree);
  return terms.length === 1 && terms[0][0] === tree;
}
