import type { State } from '../state.ts';

/** What a result may do with the state. */
export interface Changes {
  /** Opens the present state with these changes. */
  readonly visit: (change: Partial<State>) => void;
  /** Puts this text in the editor, and checks it. */
  readonly openTheory: (theory: string) => void;
  /** Runs the task again, from where it was stopped. */
  readonly goOn: () => void;
  /** Notes them in the address, and leaves the result as it is. */
  readonly remember: (change: Partial<State>) => void;
}
