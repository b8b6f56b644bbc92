/** The certificate does not show what it claims. */
export class Rejection extends Error {}

export function reject(cause: string): never {
  throw new Rejection(cause);
}

/** Runs `check`, and names the place in any rejection. */
export function at<A>(place: string, check: () => A): A {
  try {
    return check();
  } catch (error) {
    if (error instanceof Rejection) reject(`${place}: ${error.message}`);
    throw error;
  }
}

export const cited = (text: string): string => `"${text.length > 200 ? `${text.slice(0, 197)}...` : text}"`;

/** Counts work before it is done, and throws when there has been too much. */
export type Spend = (work: number) => void;

/** The verification was given up, which says nothing about the claim. */
export class TooMuchWork extends Error {}

export function giveUp(cause: string): never {
  throw new TooMuchWork(cause);
}
