import { recordEdit, recordVisit } from './address.ts';
import type { State } from './state.ts';

/** `edit`: the user is typing. `open`: the state came whole from elsewhere, and is to be run. */
export type Cause = 'edit' | 'open';

/** The one state of the page. Every change goes through here, so that no panel can miss one. */
export class Store {
  private current: State;
  private readonly listeners: ((cause: Cause) => void)[] = [];

  constructor(state: State) {
    this.current = state;
  }

  get state(): State {
    return this.current;
  }

  subscribe(listener: (cause: Cause) => void): void {
    this.listeners.push(listener);
  }

  edit(change: Partial<State>): void {
    this.current = { ...this.current, ...change };
    recordEdit(this.current);
    for (const listener of this.listeners) listener('edit');
  }

  /** Back returns to the state that this one replaces. */
  visit(state: State, cause: Cause = 'open'): void {
    recordVisit(state);
    this.open(state, cause);
  }

  /** For a state that the address already holds. */
  open(state: State, cause: Cause = 'open'): void {
    this.current = state;
    for (const listener of this.listeners) listener(cause);
  }
}
