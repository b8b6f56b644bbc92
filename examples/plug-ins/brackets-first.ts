import { defineTheory, deglex, type Order, type Word } from 'shirshov';

export const bracketsFirst: Order = {
  name: 'brackets-first',
  description: 'the number of brackets, then deglex',
  on: (words) => {
    const tie = deglex.on(words);
    const brackets = (word: Word): number => words.symbols(word).filter((s) => words.alphabet.isOperator(s)).length;
    return { compare: (a, b) => brackets(a) - brackets(b) || tie.compare(a, b) };
  },
};

export default defineTheory({
  operators: ['P'],
  variables: ['u', 'v'],
  order: bracketsFirst,
  relations: ['by-parts: P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)'],
});
