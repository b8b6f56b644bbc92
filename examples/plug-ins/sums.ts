import { byCount, defineTheory, orderBy, type RuleFamily } from 'shirshov';

export const telescoping: RuleFamily = {
  name: 'telescoping',
  description: 'P((x + 1)^n - x^n) = x^n for every n from 1',
  operator: 'P',
  on: ({ algebra }) => {
    const { words, ring } = algebra;
    const x = words.letter('x');
    return (word) => {
      const content = words.content(word);
      if (!words.factors(content).every((factor) => factor === x)) return [];
      const n = BigInt(words.size(content) + 1);
      const polynomial = algebra.collect((add) => {
        let [power, binomial] = [words.concat(content, x), 1n];
        add(power, ring.fromInteger(-1n));
        for (let k = 1n; k <= n; k++) {
          [power, binomial] = [words.prefix(power), (binomial * (n - k + 1n)) / k];
          add(words.bracket(words.symbol(word), power), ring.fromInteger(binomial));
        }
      });
      return [{ polynomial, label: `telescoping(${n})` }];
    };
  },
};

export default defineTheory({
  operators: ['P'],
  variables: ['u', 'v'],
  generators: ['x'],
  order: orderBy(byCount('P')),
  relations: ['by-parts: P(u)*P(v) -> P(u*P(v)) + P(P(u)*v) + P(u*v)'],
  families: [telescoping],
});
