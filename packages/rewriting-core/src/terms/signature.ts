import { List } from 'immutable';

/** What words are made of. Both lists ascend in rank. */
export interface Signature {
  readonly operators: List<string>;
  /** Empty when any other name may serve as a generator. */
  readonly generators: List<string>;
  /** Whether the empty word 1, and with it P(1), exists. */
  readonly unital: boolean;
}

/** A signature from its names. It has a unit unless `unital` is false. */
export const signature = (parts: {
  readonly operators?: Iterable<string>;
  readonly generators?: Iterable<string>;
  readonly unital?: boolean;
}): Signature => ({
  operators: List(parts.operators ?? []),
  generators: List(parts.generators ?? []),
  unital: parts.unital ?? true,
});
