import { printScalar } from '../text/scalars.ts';
import { type Coefficients, isGeneric } from './coefficients.ts';

/** A log of the scalars that were divided by, from which each computation reads its own part. */
export class Divisors<K> {
  /** The number of divisions so far. */
  now = 0;
  private readonly ring: Coefficients<K>;
  private readonly latest = new Map<string, { readonly divisor: K; readonly time: number }>();
  private readonly onlyAssumed = new Set<string>();

  constructor(ring: Coefficients<K>) {
    this.ring = ring;
  }

  add(divisor: K, isOnlyAssumed = false): void {
    const { ring } = this;
    if (!isGeneric(ring) || divisor === ring.one) return;
    const key = printScalar(ring, divisor);
    if (!isOnlyAssumed) this.onlyAssumed.delete(key);
    else if (!this.latest.has(key)) this.onlyAssumed.add(key);
    this.latest.set(key, { divisor, time: ++this.now });
  }

  /** Strikes out what was assumed but never divided by. No remembered result rests on it. */
  forgetAssumed(): void {
    for (const key of this.onlyAssumed) this.latest.delete(key);
    this.onlyAssumed.clear();
  }

  since(start: number): K[] {
    return [...this.latest.values()].flatMap(({ divisor, time }) => (time > start ? [divisor] : []));
  }
}
