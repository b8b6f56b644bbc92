import {
  argumentsOf,
  buildSystem,
  CodeRule,
  deglex,
  EMPTY,
  FreeAlgebra,
  type OperadFindings,
  type Order,
  type Polynomial,
  printWord,
  type Rewrite,
  type System,
  signature,
  systemData,
  type Word,
  WordTable,
} from '@shirshov/rewriting-core';
import { Forest, type Tree } from './forest.ts';
import { PRODUCT } from './identities.ts';
import { isQuadratic, type OperadBasis, type ShuffleRule } from './operad-basis.ts';
import { orderText } from './order-text.ts';
import type { OperadPresentation } from './presentation.ts';
import { comparing } from './rewriting.ts';
import { leavesOf, range, type ShuffleGenerator, type ShuffleTree, type WrittenTree } from './trees.ts';

/** Labelled trees as words in the user's operations, with the letters x1, x2, ... for leaves. */
class Spelling<K> {
  readonly algebra: FreeAlgebra<K>;
  readonly forest: Forest;
  /** The generators, and after them the forms that a symmetry rewrites. */
  readonly forms: readonly ShuffleGenerator[];
  private readonly letter: string;
  private readonly wordsOfTrees = new Map<Tree, Word>();
  private readonly treesOfWords = new Map<Word, Tree | undefined>();

  constructor({ system, ring, operations, generators, symmetries }: OperadPresentation<K>) {
    const { budget, signature: own } = system.words;
    const product = operations.some(({ name }) => name === PRODUCT) ? 'nonassociative' : 'none';
    const words = new WordTable(signature({ operators: own.operators, arities: own.arities, product }), budget);
    const taken = [...own.operators, ...systemData(system).parameters.map(({ name }) => name)];
    const isFree = (letter: string): boolean => !taken.some((name) => new RegExp(`^${letter}_?\\{?\\d`).test(name));
    this.letter = [...'xyzabcuvw'].find(isFree) ?? 'leaf';
    this.algebra = new FreeAlgebra(words, ring);
    this.forest = new Forest(budget);
    this.forms = [...generators, ...symmetries.map(({ form }) => form)];
  }

  leaf(label: number): Word {
    return this.algebra.words.letter(this.letter + label);
  }

  apply(operation: string, values: readonly Word[]): Word {
    const { algebra } = this;
    const sums = values.map((value) => algebra.monomial(value));
    if (operation === PRODUCT) return algebra.mul(sums[0], sums[1]).words[0];
    return algebra.applyTo(algebra.words.alphabet.operator(operation), sums).words[0];
  }

  word(tree: Tree): Word {
    if (tree < 0) return this.leaf(-tree);
    let word = this.wordsOfTrees.get(tree);
    if (word === undefined) {
      const { operation, permutation } = this.forms[this.forest.generator(tree)];
      const values = permutation.map((i) => this.word(this.forest.children(tree)[i]));
      word = this.apply(operation, values);
      this.wordsOfTrees.set(tree, word);
    }
    return word;
  }

  /** Nothing unless the word's letters are distinct leaves. */
  tree(word: Word): Tree | undefined {
    if (!this.treesOfWords.has(word)) this.treesOfWords.set(word, this.read(word));
    return this.treesOfWords.get(word);
  }

  private read(word: Word): Tree | undefined {
    const { forest } = this;
    const { words } = this.algebra;
    if (word === EMPTY || words.prefix(word) !== EMPTY) return undefined;
    const name = words.alphabet.name(words.symbol(word));
    if (!words.alphabet.isOperator(words.symbol(word))) {
      const label = new RegExp(`^${this.letter}([1-9]\\d{0,5})$`).exec(name)?.[1];
      return label === undefined ? undefined : -Number(label);
    }
    const parts = argumentsOf(words, word).map((value) => this.tree(value));
    const values = parts.filter((value) => value !== undefined);
    const labels = values.flatMap((value) => leavesOf(forest.plain(value)));
    if (values.length < parts.length || new Set(labels).size < labels.length) return undefined;
    const children = values.toSorted((a, b) => forest.least(a) - forest.least(b));
    const key = values.map((value) => children.indexOf(value)).join();
    const form = this.forms.findIndex(({ operation, permutation }) => operation === name && permutation.join() === key);
    return form < 0 ? undefined : forest.vertex(form, children);
  }
}

/** A rule of a shuffle operad, at work on words. It applies where the least leaves of its values ascend. */
class LabelledRule<K> extends CodeRule<K> {
  readonly lead: Tree;
  private readonly rest: readonly (readonly [Tree, K])[];
  private readonly spelling: Spelling<K>;

  constructor({ name, lead, rest }: ShuffleRule<K>, spelling: Spelling<K>) {
    super(name);
    this.spelling = spelling;
    this.lead = spelling.forest.intern(lead);
    this.rest = rest.map(({ tree, coefficient }) => [spelling.forest.intern(tree), coefficient]);
  }

  get description(): string {
    const { lhs, rhs } = this.at(this.lead);
    return `${printWord(rhs.algebra.words, lhs)} -> ${rhs}, on labelled trees`;
  }

  /** The instance whose left side is this tree. */
  at(tree: Tree): Rewrite<K> {
    const { spelling } = this;
    const { forest, algebra } = spelling;
    const values = forest.values(this.lead, tree);
    const rhs = algebra.collect((add) => {
      for (const [term, coefficient] of this.rest) add(spelling.word(forest.graft(term, values)), coefficient);
    });
    return { rule: this, lhs: spelling.word(tree), rhs, substitution: new Map() };
  }

  rewritesAtEnd(word: Word): Rewrite<K>[] {
    const tree = this.spelling.tree(word);
    return tree !== undefined && this.spelling.forest.occursAtRoot(this.lead, tree) ? [this.at(tree)] : [];
  }
}

/** Rules of an operad in the terms of the core's reports. */
export interface Labelled<K> {
  /** It rewrites the words that are labelled trees, and no others. */
  readonly system: System<K>;
  readonly operad: OperadFindings<K>;
  readonly assumes: readonly K[];
  word(tree: ShuffleTree): Word;
}

export function labelled<K>(basis: OperadBasis<K>): Labelled<K> {
  const { presentation, order } = basis;
  const { generators, symmetries, operations, identities, ring } = presentation;
  const spelling = new Spelling(presentation);
  const { algebra, forest, forms } = spelling;
  const word = (tree: ShuffleTree): Word => spelling.word(forest.intern(tree));
  const corolla = (generator: number): ShuffleTree => ({ generator, children: range(forms[generator].arity, 1) });
  const bySymmetry = symmetries.map(({ name, value }, i) => ({
    name: symmetries.filter((other) => other.name === name).length > 1 ? `${name}.${i + 1}` : name,
    lead: corolla(generators.length + i),
    rest: [...value].map(([generator, coefficient]) => ({ tree: corolla(generator), coefficient })),
  }));
  const rules = [...bySymmetry, ...basis.rules].map((rule) => new LabelledRule(rule, spelling));

  const compareTrees = comparing(forest, generators, order);
  const isShuffle = (tree: Tree | undefined): tree is Tree =>
    tree !== undefined && forest.generator(tree) < generators.length && forest.children(tree).every(isShuffle);
  const names = generators.map((_, generator) => printWord(algebra.words, word(corolla(generator))));
  const onWords: Order = {
    ...orderText(order, generators, names),
    on(words) {
      const tie = deglex.on(words).compare;
      const compare = (a: Word, b: Word): number => {
        const [s, t] = [spelling.tree(a), spelling.tree(b)];
        if (!isShuffle(s) || !isShuffle(t)) return Number(isShuffle(t)) - Number(isShuffle(s)) || tie(a, b);
        return forest.arity(s) - forest.arity(t) || compareTrees(s, t) || tie(a, b);
      };
      return { compare };
    },
  };
  const spelled = (tree: WrittenTree): Word =>
    typeof tree === 'number'
      ? spelling.leaf(tree)
      : spelling.apply(operations[tree.operation].name, tree.arguments.map(spelled));
  const sum = ({ terms }: (typeof identities)[number]): Polynomial<K> =>
    algebra.collect((add) => {
      for (const { tree, coefficient } of terms) add(spelled(tree), coefficient);
    });
  return {
    system: buildSystem(algebra, { order: onWords, relations: [] }).withRules(rules),
    operad: {
      given: presentation.system,
      identities: identities.map(sum),
      rules: rules.map((rule) => rule.at(rule.lead)),
      symmetries: symmetries.length,
      koszul: basis.complete && isQuadratic(basis),
      notes: presentation.notes,
    },
    assumes: ring.nonVanishing(basis.divisors),
    word,
  };
}
