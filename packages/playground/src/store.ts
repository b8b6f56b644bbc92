import { recordEdit, recordVisit } from './address.ts';
import {
  BLANK,
  calculusOf,
  NO_DECLARATIONS,
  NO_SETTINGS,
  type Settings,
  type State,
  settingsOf,
  settingsText,
} from './state.ts';

/** `edit`: the user is typing. `open`: the state came whole from elsewhere, and is to be run. */
export type Cause = 'edit' | 'open';

const textOf = ({ formula, theory }: State): string => formula + theory;

/** The one state of the page. Every change goes through here, so that no panel can miss one. */
export class Store {
  /** The user's own problem that another has taken the place of. */
  replaced: State | undefined;
  /** The settings of the last problem, which do not apply to this one unless the user says so. */
  setAside: Settings | undefined;
  private current: State;
  private isEdited = false;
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
    this.forgetIfReturned(this.current);
    this.isEdited ||= Object.keys(change).some((key) => key !== 'task');
    recordEdit(this.current);
    for (const listener of this.listeners) listener('edit');
  }

  /** For a change that no result depends on: the address follows it, and no panel hears of it. */
  remember(change: Partial<State>): void {
    this.current = { ...this.current, ...change };
    recordEdit(this.current);
  }

  /** `before` is the state in which this spell of typing began. Typing its formula again undoes the spell. */
  writeFormula(formula: string, before: State): void {
    if (formula === before.formula && textOf(before) !== '') this.restore(before);
    else if (this.current.theory !== '') {
      this.replaced = this.current;
      this.setAside = undefined;
      const state = { ...BLANK, ...calculusOf(this.current), task: this.current.task, formula };
      recordVisit(state);
      this.edit(state);
    } else this.edit({ formula, ...(textOf(before) === '' ? {} : this.putAside()) });
  }

  /** A text of which nothing is left, `isAnother`, was another problem. */
  writeTheory(theory: string, isAnother: boolean): void {
    if (isAnother && theory !== '' && theory === this.replaced?.theory) this.restore(this.replaced);
    else this.edit({ theory, formula: '', ...NO_DECLARATIONS, ...(isAnother ? this.putAside() : {}) });
  }

  applyAgain(): void {
    const { setAside } = this;
    this.setAside = undefined;
    this.edit({ ...setAside, ...(this.current.formula === '' ? NO_DECLARATIONS : {}) });
  }

  bringBack(): void {
    this.isEdited = false;
    if (this.replaced) this.visitTheory(this.replaced);
    this.isEdited = true;
  }

  /** Back returns to the state that this one replaces. */
  visit(state: State): void {
    recordVisit(state);
    this.open(state);
  }

  /** Goes to another theory with its questions, and leaves the input of the calculus as it is. */
  visitTheory(state: State): void {
    this.visit({ ...state, ...calculusOf(this.current) });
  }

  /** For a state that the address already holds. */
  open(state: State): void {
    if (textOf(state) !== textOf(this.current)) {
      if (this.isEdited && textOf(this.current).trim() !== '') this.replaced = this.current;
      this.isEdited = false;
      this.setAside = undefined;
    }
    this.forgetIfReturned(state);
    this.current = state;
    for (const listener of this.listeners) listener('open');
  }

  private forgetIfReturned(state: State): void {
    if (this.replaced && textOf(this.replaced) === textOf(state)) this.replaced = undefined;
  }

  private putAside(): Settings {
    if (settingsText(this.current) !== '') this.setAside = settingsOf(this.current);
    return NO_SETTINGS;
  }

  private restore(state: State): void {
    if (settingsText(state) !== '') this.setAside = undefined;
    this.edit({ ...state, ...calculusOf(this.current) });
  }
}
