import { byCount, defineTheory, orderBy, type RuleFamily } from 'shirshov';

export const powerRule: RuleFamily = {
  name: 'power',
  description: '(n + 1)*P(x^n) = x^(n + 1) for every n',
  operator: 'P',
  on: ({ algebra }) => {
    const { words, ring } = algebra;
    const x = words.letter('x');
    return (word) => {
      const content = words.content(word);
      if (!words.factors(content).every((factor) => factor === x)) return [];
      const n = BigInt(words.size(content));
      const left = algebra.monomial(word, ring.fromInteger(n + 1n));
      const right = algebra.monomial(words.concat(content, x));
      return [{ polynomial: algebra.sub(left, right), label: `power(${n})` }];
    };
  },
};

export default defineTheory({
  extends: './integral.theory',
  generators: ['x'],
  order: orderBy(byCount('P')),
  families: [powerRule],
});
