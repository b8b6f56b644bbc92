import { type Either, isLeft, left, right } from 'fp-ts/lib/Either.js';
import { asLimit, InputError, type LimitError } from './errors.ts';

/** What the library's readers return: a value, or why there is none. */
export type Outcome<A> = Either<InputError | LimitError, A>;

/** Runs `compute`, and returns bad input or a reached limit as a value. */
export function attempt<A>(compute: () => A): Outcome<A> {
  try {
    return right(compute());
  } catch (error) {
    return left(error instanceof InputError ? error : asLimit(error));
  }
}

/** The value of an outcome. If it has none, its error is thrown. */
export function orThrow<A>(outcome: Outcome<A>): A {
  if (isLeft(outcome)) throw outcome.left;
  return outcome.right;
}
