/** An integer plus integer multiples of exponents. The multiples are non-zero, and ascend by name. */
export interface Form {
  readonly constant: number;
  readonly multiples: readonly (readonly [name: string, multiple: number])[];
}

/** A number for each exponent. */
export type ExponentValues = ReadonlyMap<string, number>;

/** Forms to put for some exponents, all at once. The other exponents stay. */
export type FormSubstitution = ReadonlyMap<string, Form>;

/** An exponent that ranges over `least`, `least` + 1, and so on. */
export interface Exponent {
  readonly name: string;
  readonly least: number;
}

export const constantForm = (constant: number): Form => ({ constant, multiples: [] });

/** multiple·name + constant */
export const exponentForm = (name: string, constant = 0, multiple = 1): Form => ({
  constant,
  multiples: multiple === 0 ? [] : [[name, multiple]],
});

export const isConstantForm = (form: Form): boolean => form.multiples.length === 0;

export const isZeroForm = (form: Form): boolean => form.constant === 0 && isConstantForm(form);

/** Whether it is at least 0 wherever the exponents are. */
export const isNonNegative = ({ constant, multiples }: Form): boolean =>
  constant >= 0 && multiples.every(([, multiple]) => multiple > 0);

export const multipleOf = (form: Form, name: string): number => form.multiples.find(([n]) => n === name)?.[1] ?? 0;

export function addForms(a: Form, b: Form): Form {
  const sums = new Map(a.multiples);
  for (const [name, multiple] of b.multiples) sums.set(name, (sums.get(name) ?? 0) + multiple);
  const multiples = [...sums].filter(([, multiple]) => multiple !== 0).sort(([m], [n]) => (m < n ? -1 : 1));
  return { constant: a.constant + b.constant, multiples };
}

export const shiftForm = ({ constant, multiples }: Form, by: number): Form => ({ constant: constant + by, multiples });

export const scaleForm = (factor: number, { constant, multiples }: Form): Form => ({
  constant: factor * constant || 0,
  multiples: factor === 0 ? [] : multiples.map(([name, multiple]) => [name, factor * multiple]),
});

export const subtractForms = (a: Form, b: Form): Form => addForms(a, scaleForm(-1, b));

export const substituteForm = (form: Form, forms: FormSubstitution): Form =>
  form.multiples.reduce(
    (sum, [name, multiple]) => addForms(sum, scaleForm(multiple, forms.get(name) ?? exponentForm(name))),
    constantForm(form.constant),
  );

export function valueOfExponent(values: ExponentValues, name: string): number {
  const value = values.get(name);
  if (value === undefined) throw new Error(`the exponent ${name} has no value`);
  return value;
}

export const formAt = (form: Form, values: ExponentValues): number =>
  form.multiples.reduce((sum, [name, multiple]) => sum + multiple * valueOfExponent(values, name), form.constant);

export const asSubstitution = (values: ExponentValues): FormSubstitution =>
  new Map([...values].map(([name, value]) => [name, constantForm(value)]));

export const leastValues = (exponents: readonly Exponent[]): ExponentValues =>
  new Map(exponents.map(({ name, least }) => [name, least]));

/** `2*n - m + 1`. Equal forms have equal texts. */
export function printForm({ constant, multiples }: Form, times = '*'): string {
  const terms = multiples.map(([name, k]) => ({ k, text: Math.abs(k) === 1 ? name : `${Math.abs(k)}${times}${name}` }));
  if (constant !== 0 || terms.length === 0) terms.push({ k: constant, text: `${Math.abs(constant)}` });
  return [...terms.filter(({ k }) => k >= 0), ...terms.filter(({ k }) => k < 0)]
    .map(({ k, text }, i) => (k < 0 ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ') + text)
    .join('');
}

/** `n = 2, m = 0` */
export const printValues = (values: ExponentValues): string =>
  [...values].map(([name, value]) => `${name} = ${value}`).join(', ');

/** All values of the exponents that lie, in sum, exactly `excess` above the least ones. */
export function* valuesAbove(exponents: readonly Exponent[], excess: number): Generator<ExponentValues> {
  if (exponents.length === 0) {
    if (excess === 0) yield new Map();
    return;
  }
  const [{ name, least }, ...others] = exponents;
  for (let own = excess; own >= (others.length === 0 ? excess : 0); own--)
    for (const rest of valuesAbove(others, excess - own)) yield new Map([[name, least + own], ...rest]);
}
