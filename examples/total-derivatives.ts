// Integration by parts for commuting functions: a nested integral, and a test for total derivatives.
import { commutativeIntegroDifferentialAlgebra } from 'shirshov';

const { system, parse, mul, P, one, show } = commutativeIntegroDifferentialAlgebra({ weight: 0 });
const { algebra, words } = system;

const nested = "P(x*x'*P(x'*x''*P(y)))";
console.log(`${nested} = ${show(parse(nested))}\n`);

// With f = d(g) + t, where t holds no derivative's leading monomial, P(f*P(1)) reduces to g*P(1) - P(g) + P(t*P(1)).
const [time] = P(one).words;
const integral = words.symbol(time);

/** The other factors of a word that has the factor P(1). */
function besideTime(word: number): number | undefined {
  const factors = words.factors(word);
  return factors.includes(time) ? words.product(factors.filter((factor) => factor !== time)) : undefined;
}

for (const text of ["x*x''' + 3*x^2*x'", "x'*y + x*y'", "x*x''", "x*y'"]) {
  const terms = P(mul(parse(text), P(one))).terms();
  const collect = (select: (word: number) => number | undefined): string =>
    show(
      algebra.sum(
        terms.flatMap(({ word, coefficient }) => {
          const selected = select(word);
          return selected === undefined ? [] : [algebra.monomial(selected, coefficient)];
        }),
      ),
    );
  const g = collect(besideTime);
  const t = collect((word) => (words.symbol(word) === integral ? besideTime(words.content(word)) : undefined));
  console.log(
    t === '0' ? `${text} is the derivative of ${g}` : `${text} is no total derivative: it is d(${g}) + (${t})`,
  );
}
