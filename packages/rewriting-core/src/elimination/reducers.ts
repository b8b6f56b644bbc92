import type { Paced } from '../base/pacer.ts';
import { Automaton } from './automaton.ts';
import { MAX_LETTERS } from './columns.ts';
import { IntList } from './int-list.ts';
import type { Ambiguity } from './overlaps.ts';
import { Reducer } from './reduction.ts';
import type { Row } from './rows.ts';
import { runningSumFor } from './running-sums.ts';
import { TopDownReducer } from './top-down.ts';
import type { Rule, Workspace } from './workspace.ts';

export class Reducers {
  automaton: Automaton;
  private readonly space: Workspace;
  private readonly memoised: Reducer;
  private topDown: TopDownReducer | undefined;

  constructor(space: Workspace, repeatable: boolean) {
    this.space = space;
    this.automaton = new Automaton(space, []);
    this.memoised = new Reducer(space, this.automaton);
    const support = new IntList();
    const sum = repeatable || space.generators > MAX_LETTERS || process.env.MEMO ? undefined : runningSumFor(space.field, space.words, support);
    this.topDown = sum && new TopDownReducer(space, this.automaton, sum, support);
  }

  update(rules: readonly Rule[], outdated: number, lost: number): void {
    this.automaton = new Automaton(this.space, rules);
    this.memoised.update(rules, this.automaton, outdated, lost);
    this.topDown?.update(rules, this.automaton);
  }

  endComponent(size: number, isLast: boolean): void {
    if (isLast || this.memoised.crowded) this.memoised.forget(size);
    this.topDown?.forget();
  }

  *reduce(row: Row): Paced<Row> {
    return (this.topDown && (yield* this.topDown.reduce(row, 1e12))) ?? (yield* this.memoised.reduce(row));
  }

  *tailOf(rule: Rule): Paced<Row> {
    return (this.topDown && (yield* this.topDown.reduce(rule.tail, 1e12))) ?? (yield* this.memoised.formOf(rule.lead));
  }

  *composition(ambiguity: Ambiguity): Paced<Row> {
    const row = this.topDown && (yield* this.topDown.composition(ambiguity, 1e12));
    if (row === undefined && this.topDown) { console.error('gave up'); this.topDown = undefined; }
    return row ?? (yield* this.memoised.composition(ambiguity.word));
  }
}
