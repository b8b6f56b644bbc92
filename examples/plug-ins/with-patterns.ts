import { defineTheory, deglex, GREATER, LESS, type Order, UNKNOWN, type Word } from 'shirshov';

export const bracketsFirst: Order = {
  name: 'brackets-first',
  description: 'the number of brackets, then deglex',
  on: (words) => {
    const tie = deglex.on(words);
    const brackets = (word: Word): number => words.symbols(word).filter((s) => words.alphabet.isOperator(s)).length;
    const variables = (word: Word): string => words.variables(word).sort().join();
    return {
      compare: (a, b) => brackets(a) - brackets(b) || tie.compare(a, b),
      comparePatterns: (a, b) => {
        // With the same variables, the values add equally many brackets to both sides.
        if (variables(a) !== variables(b)) return UNKNOWN;
        if (brackets(a) !== brackets(b)) return brackets(a) > brackets(b) ? GREATER : LESS;
        return tie.comparePatterns?.(a, b) ?? UNKNOWN;
      },
    };
  },
};

export default defineTheory({
  operators: ['P'],
  variables: ['u', 'v'],
  order: bracketsFirst,
  relations: ['by-parts: P(u)*P(v) -> P(u*P(v)) + P(P(u)*v)'],
});
