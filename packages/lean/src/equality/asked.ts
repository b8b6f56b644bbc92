import { type Certificate, InputError, type Outline } from '@shirshov/rewriting-core';
import { apply, type Formula, type Formulas, letter, mul, neg, scaled, sub, substituted, sumOf } from './formulas.ts';

/** Lean multiplies out without collecting like terms, and is slow beyond this many. */
const MOST_TERMS = 2000;
const HIGHEST_POWER = 100n;

/** A string is a scalar, in the grammar of certificates. */
type Value = string | Formula;

function unsupported(): never {
  throw new InputError('the expression cannot be stated as it is written');
}

/** The engine keeps the terms of an abbreviation in its own order, and a sum reads better without a sign in front. */
function withSignsLast(outline: Outline): Outline {
  const sign = ({ kind }: Outline): number => Number(kind === 'negative');
  return outline.kind === 'sum' ? { ...outline, parts: outline.parts.toSorted((a, b) => sign(a) - sign(b)) } : outline;
}

function termsIn(f: Formula): number {
  if (f.kind === 'apply') return f.values.reduce((n, value) => n * termsIn(value), 1);
  if ('b' in f) return f.kind === 'mul' ? termsIn(f.a) * termsIn(f.b) : termsIn(f.a) + termsIn(f.b);
  return 'a' in f ? termsIn(f.a) : 1;
}

/** The expression as it was typed, with its products of sums and its abbreviations, if Lean can be given it in that form. */
export function asAsked(outline: Outline, { theory }: Certificate, read: Formulas): Formula | undefined {
  const multiple = (text: string, f: Formula): Formula => scaled(read.scalar(text), f);
  const element = (value: Value): Formula => {
    if (typeof value !== 'string') return value;
    if (read.scalar(value).above.length === 0) return sumOf([]);
    return theory.unital ? multiple(value, mul()) : unsupported();
  };
  const times = (a: Value, b: Value): Value => {
    if (typeof a === 'string') return typeof b === 'string' ? `(${a})*(${b})` : multiple(a, b);
    if (typeof b === 'string') return multiple(b, a);
    // A sign or a coefficient stands before the whole product.
    if (a.kind === 'neg' || a.kind === 'smul') return { ...a, a: element(times(a.a, b)) };
    return mul(a, b);
  };
  const inverse = (value: Value): Value => {
    if (typeof value === 'string') return `1/(${value})`;
    const name = value.kind === 'letter' ? `${value.name}^-1` : unsupported();
    return theory.generators.includes(name) ? letter(name) : unsupported();
  };
  const valueAt = (part: Outline): Value => {
    const values = 'parts' in part ? part.parts.map(valueAt) : [];
    const [a, b] = values;
    switch (part.kind) {
      case 'integer':
        return `${part.value}`;
      case 'parameter':
        return theory.parameters.includes(part.name) ? part.name : (theory.set?.[part.name] ?? unsupported());
      case 'letter':
        return letter(part.name);
      case 'sum':
        if (values.every((value) => typeof value === 'string')) return values.map((text) => `(${text})`).join(' + ');
        return sumOf(values.map(element));
      case 'negative':
        return typeof a === 'string' ? `-(${a})` : neg(a);
      case 'product':
        return times(a, b);
      case 'quotient':
        return times(a, inverse(b));
      case 'bracket':
        if (theory.product === 'lie') return mul(element(a), element(b));
        return sub(element(times(a, b)), element(times(b, a)));
      case 'power': {
        const count = part.exponent < 0n ? -part.exponent : part.exponent;
        const base = part.exponent < 0n ? inverse(valueAt(part.base)) : valueAt(part.base);
        if (count > HIGHEST_POWER) unsupported();
        return count === 0n ? '1' : Array<Value>(Number(count)).fill(base).reduce(times);
      }
      case 'call': {
        const { name, definition } = part;
        const given = values.map(element);
        if (!definition) return theory.operators.includes(name) ? apply(name, ...given) : unsupported();
        const body = element(valueAt(withSignsLast(definition.body)));
        const { variables } = definition;
        const a = substituted(body, new Map(variables.map((variable, i) => [variable, given[i]])));
        return { kind: 'abbreviation', name, variables, body, values: given, a };
      }
      default:
        return unsupported();
    }
  };
  try {
    const formula = element(valueAt(outline));
    return termsIn(formula) <= MOST_TERMS ? formula : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
