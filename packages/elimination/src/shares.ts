import type { Limits, Paced } from '@shirshov/scalars';
import type { Ambiguity } from './overlaps.ts';
import type { PlainOrder } from './presentation.ts';
import { BATCH, type Outlook, type Reducers } from './reducers.ts';
import type { Row } from './rows.ts';
import type { Parcel } from './wire.ts';

/** Compositions that one thread reduces. Different `content` means that they have no word in common. */
export interface Share<A = Ambiguity> {
  readonly content: number;
  readonly ambiguities: readonly A[];
}

/** What a replica is told of a round. Rules are given by their places in `rules`. */
export interface Briefing {
  readonly round: number;
  readonly generators: number;
  readonly characteristic: bigint;
  readonly hints: Omit<PlainOrder, 'on'>;
  readonly limits: Pick<Limits, 'maxTerms' | 'maxBytes'>;
  /** The place of a rule in the last briefing, or the leading word of a new one, whose tail is the next in `tails`. */
  readonly rules: readonly (number | readonly number[])[];
  readonly tails: Parcel;
  readonly shares: readonly Share<readonly [first: number, second: number]>[];
  readonly size: number;
  readonly isLast: boolean;
  readonly outlook: Outlook;
  readonly tally: Int32Array;
  /** No share is begun that lies further beyond the merged ones, since its remainders would wait in memory. */
  readonly lead: number;
}

/** The remainders of one share, and the work that they took. */
export interface Delivery {
  readonly round: number;
  readonly share: number;
  readonly remainders: Parcel;
  readonly work: number;
}

/** The cells of a round's tally, which is in shared memory: how many shares are claimed, and how many are merged. */
export const [CLAIMED, MERGED] = [0, 1];

/** The remainders of a share, in order. Nothing if it is found to be needless at a pause or between two batches. */
export function* remaindersOf(
  reducer: Reducers,
  { ambiguities }: Share,
  isNeedless: () => boolean,
): Paced<Row[] | undefined> {
  const rows: Row[] = [];
  while (rows.length < ambiguities.length) {
    const batch = reducer.compositions(ambiguities.slice(rows.length, rows.length + BATCH));
    for (; ; yield) {
      if (isNeedless()) return undefined;
      const step = batch.next();
      if (!step.done) continue;
      rows.push(...step.value);
      break;
    }
  }
  return rows;
}
