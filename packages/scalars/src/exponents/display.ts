import { type Coefficients, clearing, invert, power } from '../rings/coefficients.ts';
import { lcm } from '../rings/integers.ts';
import { addForms, constantForm, exponentForm, type Form, shiftForm } from './linear-forms.ts';
import type { Exponential, ExponentialTerm, SchematicScalar, SchematicScalars } from './scalars.ts';

/** What to multiply by so that no coefficient has a denominator. */
function commonDenominator<K>(ring: Coefficients<K>, f: Exponential<K>): K {
  return f.reduce((multiple, { coefficient }) => {
    const whole = clearing(ring, multiple, coefficient);
    const number = ring
      .expand(ring.mul(whole, coefficient))
      .above.reduce((m, { denominator }) => lcm(m, denominator), 1n);
    return ring.mul(whole, ring.fromInteger(number));
  }, ring.one);
}

/** The same value for printing, with 1/(2n + 1) for ½/(n + ½). Its denominators are no longer monic. */
export function cleared<K>(scalars: SchematicScalars<K>, { above, below }: SchematicScalar<K>): SchematicScalar<K> {
  const { ring } = scalars;
  const times = (f: Exponential<K>, factor: K): Exponential<K> =>
    f.map((term) => ({ ...term, coefficient: ring.mul(factor, term.coefficient) }));
  const factors = below.map((f) => commonDenominator(ring, f));
  return { above: factors.reduce(times, above), below: below.map((f, i) => times(f, factors[i])) };
}

/** The exponent of each parameter, if the scalar is a number times a quotient of monomials. */
function exponentsOf<K>(ring: Coefficients<K>, a: K): number[] | undefined {
  const { above, below = [] } = ring.expand(a);
  if (above.length !== 1 || below.length > 1 || ring.families) return undefined;
  return above[0].exponents.map((e, i) => e - (below[0]?.exponents[i] ?? 0));
}

/** A term's ratios as powers, with q^(2n + 1) for q·(q²)ⁿ, and what is left of its coefficient. */
export function powersOf<K>(
  ring: Coefficients<K>,
  term: ExponentialTerm<K>,
): { readonly coefficient: K; readonly powers: readonly { readonly base: K; readonly form: Form }[] } {
  const parameters = [...ring.parameters.values()];
  const over = (a: K, i: number, e: number): K =>
    ring.mul(a, power(ring, e > 0 ? invert(ring, parameters[i]) : parameters[i], BigInt(Math.abs(e))));
  const names = [...ring.parameters.keys()];
  const free = parameters.flatMap((q, i) =>
    i >= (ring.roots?.length ?? 0) && !ring.variety?.parameters.includes(names[i]) && ring.inverse(q) !== undefined
      ? [i]
      : [],
  );
  const forms = new Map<number, Form>();
  const others = term.growths.flatMap(({ name, ratio }) => {
    let base = ratio;
    for (const i of free) {
      const e = exponentsOf(ring, base)?.[i] ?? 0;
      if (e !== 0) forms.set(i, addForms(forms.get(i) ?? constantForm(0), exponentForm(name, 0, e)));
      base = over(base, i, e);
    }
    return ring.equals(base, ring.one) ? [] : [{ base, form: exponentForm(name) }];
  });
  let { coefficient } = term;
  const own = [...forms].map(([i, form]) => {
    const e = exponentsOf(ring, coefficient)?.[i] ?? 0;
    coefficient = over(coefficient, i, e);
    return { base: parameters[i], form: shiftForm(form, e) };
  });
  return { coefficient, powers: [...others, ...own] };
}
