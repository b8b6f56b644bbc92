import type { Paced } from '@shirshov/scalars';
import { Forecast } from './forecast.ts';
import { type Ambiguity, ambiguousWord } from './overlaps.ts';
import type { Row } from './rows.ts';
import type { Rule, Workspace } from './workspace.ts';

/** The exact work before which a forecast is not worth its start. */
const FIRST_FORECAST_WORK = 2e4;
/** A forecast may take this much work, and this share of what the rounds so far would have taken without it. */
const LEAST_ALLOWANCE = 1e5;
const SHARE = 0.5;

/** Leaves out the compositions that a `Forecast` proves needless, while coefficients are costly and it is cheap. */
export class Selection {
  private readonly space: Workspace;
  private readonly relations: readonly Row[];
  private readonly multigraded: boolean;
  private readonly firstWork: number;
  private forecast: Forecast | undefined;
  private isOver = false;
  /** An estimate of the exact work so far, had every composition been computed. */
  private fullWork = 0;
  private roundStart: number;
  /** How many times more compositions the latest round had than it computed. */
  private saving = 1;

  /** The relations are homogeneous in length. With `firstWork` 0, small coefficients get a forecast too. */
  constructor(space: Workspace, relations: readonly Row[], multigraded: boolean, firstWork = FIRST_FORECAST_WORK) {
    this.space = space;
    this.relations = relations;
    this.multigraded = multigraded;
    this.firstWork = firstWork;
    this.roundStart = space.pacer.budget.spent;
  }

  /** Of all ambiguities of one length, enough to span their compositions. The rules are the basis below that length. */
  *of(ambiguities: readonly Ambiguity[], rules: readonly Rule[]): Paced<readonly Ambiguity[]> {
    if (this.isOver || ambiguities.length === 0) return ambiguities;
    const { words, pacer } = this.space;
    this.fullWork += this.saving * (pacer.budget.spent - this.roundStart);
    const forecast = yield* this.forecastFor(ambiguities[0].length, rules);
    const needed = forecast
      ? ambiguities.filter((each) => forecast.needs(words.letters(ambiguousWord(words, each))))
      : ambiguities;
    this.saving = ambiguities.length / Math.max(needed.length, 1);
    this.roundStart = pacer.budget.spent;
    return needed;
  }

  private *forecastFor(size: number, rules: readonly Rule[]): Paced<Forecast | undefined> {
    if (this.forecast === undefined) {
      // Where relations are homogeneous in each letter, a forecast was found to save too little for cheap rows.
      const isDear = ({ tail: { wide } }: Rule): boolean => wide !== undefined && !(wide.isCheap && this.multigraded);
      const isCostly = this.fullWork >= this.firstWork && rules.some(isDear);
      if (!isCostly && this.firstWork > 0) return undefined;
      this.forecast = Forecast.of(this.space, this.relations);
    }
    const { forecast } = this;
    const isReached = forecast && (yield* forecast.reach(size, LEAST_ALLOWANCE + SHARE * this.fullWork));
    if (isReached && forecast.agreesWith(rules)) return forecast;
    if (forecast === undefined || isReached || forecast.isSpent) [this.isOver, this.forecast] = [true, undefined];
    return undefined;
  }
}
