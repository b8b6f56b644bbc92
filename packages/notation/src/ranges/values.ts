import { type Budget, grouped, InputError, quote, type Span, textOf } from '@shirshov/scalars';
import type { Arithmetic, Values } from './arithmetic.ts';
import type { IndexCondition } from './conditions.ts';
import type { Place } from './template.ts';

const LIMITS = {
  names: [10_000, 'names'],
  relations: [25_000, 'relations'],
  characters: [5_000_000, 'characters'],
  tries: [1_000_000, 'values of its indices to try'],
} as const;

/** Counts what one theory, or one question, expands to. */
export class Meter {
  private readonly used = { names: 0, relations: 0, characters: 0, tries: 0 };
  private readonly budget: Budget | undefined;

  constructor(budget?: Budget) {
    this.budget = budget;
  }

  count(what: keyof typeof LIMITS, at: Span, amount = 1): void {
    const [most, unit] = LIMITS[what];
    this.budget?.spend(1);
    this.used[what] += amount;
    if (this.used[what] > most)
      throw new InputError(`the expansion is past the limit of ${grouped(most)} ${unit}; choose smaller ranges`, at);
  }
}

/** The value, or the complaint about it. That matters only if the instance turns out to exist. */
export function attempt<A>(compute: () => A): A | InputError {
  try {
    return compute();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

const SAMPLES = [2, 3, 1009, -1009];

/** The values of the letter at which the subscript is one of those of its place, if it is linear in the letter. */
function solutions({ subscript, values }: Place, letter: string, others: Values): readonly number[] | undefined {
  const trial = new Map(others);
  const found = attempt(() => [0, 1, ...SAMPLES].map((x) => subscript.at(trial.set(letter, x))));
  if (found instanceof InputError) return undefined;
  const [constant, slope] = [found[0], found[1] - found[0]];
  if (slope === 0 || SAMPLES.some((x, i) => found[i + 2] !== constant + slope * x)) return undefined;
  return slope === 1 && constant === 0
    ? values
    : values.map((v) => (v - constant) / slope + 0).filter(Number.isInteger);
}

interface Step {
  readonly letter: string;
  readonly from: readonly Arithmetic[];
  readonly to: readonly Arithmetic[];
  readonly places: readonly Place[];
  /** Those that can be asked once the letter has its value. */
  readonly conditions: readonly IndexCondition[];
}

/** The values that some letters run over: between their bounds, or else where the subscripts name something. */
export class Range {
  /** Whether the conditions alone bound every letter. */
  readonly isStated: boolean;
  private readonly steps: Step[] = [];
  private readonly at: Span;

  /** `outer` are the letters that have values already. */
  constructor(
    letters: readonly string[],
    conditions: readonly IndexCondition[],
    places: readonly Place[],
    outer: Iterable<string>,
    at: Span,
  ) {
    this.at = at;
    const known = new Set([...outer].filter((letter) => !letters.includes(letter)));
    const bounds = conditions.flatMap((condition) => condition.bounds ?? []);
    // In 1 ≤ i < j ≤ n, the bound of j is one of i too.
    const limits = (letter: string, side: 'from' | 'to', seen: Set<string>): Arithmetic[] =>
      bounds.flatMap(({ letter: own, [side]: limit }) => {
        if (own !== letter || limit === undefined) return [];
        if (limit.letters.every((other) => known.has(other))) return [limit];
        const [other] = limit.letters;
        const isPlain = /^\\?\p{L}+$/u.test(textOf(limit.span)) && limit.letters.length === 1 && !seen.has(other);
        return isPlain && limit.at(new Map([[other, 7]])) === 7 ? limits(other, side, seen.add(other)) : [];
      });
    const stepFor = (letter: string): Step => {
      const isReady = ({ letters: own }: Pick<Arithmetic, 'letters'>): boolean =>
        own.includes(letter) && own.every((other) => other === letter || known.has(other));
      const ones = new Map([...known].map((other) => [other, 1]));
      const usable = places.filter((place) => isReady(place.subscript) && solutions(place, letter, ones));
      const firm = usable.find(({ isFirm }) => isFirm);
      const [from, to] = (['from', 'to'] as const).map((side) => limits(letter, side, new Set([letter])));
      return { letter, from, to, places: firm ? [firm] : usable, conditions: conditions.filter(isReady) };
    };
    const isBounded = ({ from, to }: Step): boolean => from.length > 0 && to.length > 0;
    for (let open = letters; open.length > 0; open = open.filter((letter) => !known.has(letter))) {
      const steps = open.map(stepFor);
      const next = steps.find(isBounded) ?? steps.find((step) => step.places.length > 0);
      // In 1..n, it is n that lacks a value.
      const lost = open.find((letter) => !bounds.some((bound) => bound.letter === letter)) ?? open[0];
      if (next === undefined)
        throw new InputError(
          `the index ${quote(lost)} has no range; give it one, as in "for ${lost} in 1..3", or a value, as in "integers ${lost} = 3"`,
          places.find(({ subscript }) => subscript.letters.includes(lost))?.subscript.span ?? at,
        );
      this.steps.push(next);
      known.add(next.letter);
    }
    this.isStated = this.steps.every(isBounded);
  }

  private *candidates({ letter, from, to, places }: Step, values: Values, isWhole: boolean): Generator<number> {
    const limits = (list: readonly Arithmetic[]): number[] =>
      list.map((limit) => attempt(() => limit.at(values))).filter((limit) => typeof limit === 'number');
    const [least, most] = [Math.max(...limits(from)), Math.min(...limits(to))];
    const lists = isWhole ? [] : places.map((place) => solutions(place, letter, values));
    const isWide = most - least > 2 * (lists[0]?.length ?? 0) + 10;
    if (lists.length > 0 && lists.every(Boolean) && (places[0].isFirm ? isWide : !Number.isFinite(most - least))) {
      const all = lists.length === 1 ? (lists[0] ?? []) : new Set(lists.flatMap((list) => list ?? []));
      yield* [...all].filter((x) => least <= x && x <= most).sort((a, b) => a - b);
    } else if (Number.isFinite(most - least)) for (let x = least; x <= most; x++) yield x;
    else {
      for (const limit of [...from, ...to]) limit.at(values);
      throw new InputError(
        `the index ${quote(letter)} has no range; give it one, as in "for ${letter} in 1..3"`,
        this.at,
      );
    }
  }

  /**
   * Each choice of values that no condition denies. The caller asks the conditions again, for those that had no answer.
   * With `isWhole`, no value within the bounds is passed over for naming nothing.
   */
  each(outer: Values, meter: Meter, visit: (values: Values) => void, isWhole = false): void {
    const values = new Map(outer);
    const descend = (depth: number): void => {
      const step = this.steps.at(depth);
      if (step === undefined) visit(values);
      else
        for (const x of this.candidates(step, values, isWhole)) {
          meter.count('tries', this.at);
          values.set(step.letter, x);
          if (step.conditions.every((condition) => attempt(() => condition.holds(values)))) descend(depth + 1);
        }
    };
    descend(0);
  }
}

export const compareNumbers = (a: readonly number[], b: readonly number[]): number =>
  a.map((x, i) => x - b[i]).find((difference) => difference !== 0) ?? 0;
