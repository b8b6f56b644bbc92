import type { Paced, Pacer } from '@shirshov/scalars';
import { isField, isGeneric } from '@shirshov/scalars';
import type { Step } from '../../rewriting/trace.ts';
import type { Schema } from '../../rules/schema.ts';
import type { System } from '../../system/system.ts';
import type { Word } from '../../terms/word-table.ts';
import { scaledSteps } from '../consequence.ts';
import { irreducibleIn } from './normal-words.ts';
import { generalSpan, type Member, plainSpan, type RuleMaker } from './span.ts';
import type { Task } from './task.ts';

/** The normal words of one multidegree, and the rules that rewrite its other columns. */
export interface Solution<K> {
  readonly normal: Word[];
  readonly rules: Schema<K>[];
}

interface Solving<K> {
  readonly make: RuleMaker<K>;
  readonly pacer: Pacer;
  readonly traced: boolean;
  readonly hasPatterns: boolean;
  readonly needsRules: boolean;
}

const BYTES_IN_A_ROW = 200;
const BYTES_IN_A_TERM = 32;
const NO_STEPS = (): never[] => [];

/** Brings the rows of one multidegree, reduced by the lower rules, to echelon form. */
export function* solve<K>(
  lower: System<K>,
  task: Task<K>,
  { make, pacer, traced, hasPatterns, needsRules }: Solving<K>,
): Paced<Solution<K>> {
  const { ring } = lower.algebra;
  let rows: Iterable<Member<K>> = reducedRows(lower, task, traced);
  let columns = irreducibleIn(lower, task);
  if (hasPatterns) {
    // Most irreducible words are in no row, so the rows come first and name the columns.
    const [held, seen]: [Member<K>[], Set<Word>] = [[], new Set()];
    let terms = 0;
    for (const row of rows) {
      if (!row.polynomial.isZero()) held.push(row);
      for (const word of row.polynomial.words) seen.add(word);
      terms += row.polynomial.length;
      lower.words.budget.requireBytes(BYTES_IN_A_ROW * held.length + BYTES_IN_A_TERM * terms);
      yield* pacer.pause();
    }
    [rows, columns] = [held, [...seen]];
  }
  if (columns.length === 0) return { normal: [], rules: [] };
  const isPlain = isField(ring) && !isGeneric(ring) && !traced && task.rows.length > 0;
  const span = isPlain ? plainSpan(lower, columns, make, pacer) : generalSpan(lower, make, pacer);
  for (const row of rows) {
    if (!row.polynomial.isZero()) yield* span.insert(row);
    yield* pacer.pause();
  }
  const leads = new Set(span.leads());
  return { normal: columns.filter((word) => !leads.has(word)), rules: needsRules ? yield* span.rules() : [] };
}

function* reducedRows<K>(lower: System<K>, task: Task<K>, traced: boolean): Generator<Member<K>> {
  const { ring } = lower.algebra;
  for (const rows of task.rows)
    for (const { polynomial: f, steps } of rows) {
      const all = (): Step<K>[] => [...steps(), ...scaledSteps(lower, ring.neg(ring.one), lower.trace(f).steps)];
      yield { polynomial: lower.normalForm(f), steps: traced ? all : NO_STEPS };
    }
}
