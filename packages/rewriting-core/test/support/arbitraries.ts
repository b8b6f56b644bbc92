import fc from 'fast-check';
import { compile, defineTheory, printWord, type System, type TheoryDefinition, type Word } from '../../src/index.ts';
import { allWords, type Factor, show, type Tree, tree, variablesIn } from './naive.ts';

export const VARIABLES = ['u', 'v', 'w', 'z', 's'];

export const systemOf = (definition: TheoryDefinition) =>
  compile(defineTheory({ variables: VARIABLES, ...definition }));

export const treeOf = ({ words }: System, word: Word) => tree(printWord(words, word));

export const wordOf = (system: System, word: Tree): Word =>
  word.reduce((prefix, { name, inside }) => {
    const { words } = system;
    const symbol = inside
      ? words.alphabet.operator(name)
      : words.alphabet.letter(name, VARIABLES.includes(name) ? 'variable' : 'generator');
    return words.append(prefix, symbol, inside ? wordOf(system, inside) : 0);
  }, 0);

/** Gives the occurrences of u the names in turn. */
export function numbered(word: Tree, names: readonly string[] = VARIABLES): Tree {
  let next = 0;
  const visit = ({ name, inside }: Factor): Factor =>
    inside ? { name, inside: inside.map(visit) } : { name: name === 'u' ? names[next++] : name };
  return word.map(visit);
}

/** A word from these, with each size equally likely. */
export const anyOf = (bySize: readonly (readonly Tree[])[]) =>
  fc.oneof(...bySize.filter((words) => words.length > 0).map((words) => fc.nat(words.length - 1).map((i) => words[i])));

/** A pattern of size 2 to `most` in which no variable occurs twice. */
export const linearPattern = (
  letters: readonly string[],
  operators: readonly string[],
  unital: boolean,
  most: number,
) => anyOf(allWords(['u', ...letters], operators, unital, most).slice(2)).map((word) => numbered(word));

export type Relation = [Tree, number][];

/** A relation over GF(101) whose terms have one size, and hold the same variables once each. */
export function homogeneousRelation(
  letters: readonly string[],
  operators: readonly string[],
  unital: boolean,
  most: number,
) {
  const shapes = allWords(['u', ...letters], operators, unital, most);
  return fc
    .tuple(
      fc.integer({ min: 2, max: most }),
      fc.nat(2),
      fc.array(fc.tuple(fc.nat(), fc.constantFrom(1, 1, -1, -1, 2), fc.nat(5)), { minLength: 1, maxLength: 3 }),
    )
    .map(([n, count, picks]): Relation => {
      const fitting = shapes[n].filter(
        (word) => variablesIn(word).length === count && word.some(({ name }) => name !== 'u'),
      );
      const names = VARIABLES.slice(0, count);
      const terms =
        fitting.length === 0
          ? []
          : picks.map(([i, c, turn]): [Tree, number] => [
              numbered(fitting[i % fitting.length], turn === 0 ? names.toReversed() : names),
              c,
            ]);
      return terms.filter(([word], i) => terms.findIndex(([other]) => show(other) === show(word)) === i);
    })
    .filter((relation) => relation.length > 0);
}

export const relationText = (relation: Relation) =>
  `${relation.map(([word, c]) => `(${c})*${show(word)}`).join(' + ')} = 0`;
