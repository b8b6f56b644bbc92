import { recordEdit, recordVisit } from './address.ts';
import type { State } from './state.ts';

/** `edit`: the user typed, so the fields already show it. `open`: the state came from elsewhere. */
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

  visit(state: State): void {
    recordVisit(state);
    this.open(state);
  }

  /** For a state that the address already holds. */
  open(state: State): void {
    this.current = state;
    for (const listener of this.listeners) listener('open');
  }
}
