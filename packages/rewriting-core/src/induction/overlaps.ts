import {
  exponentForm,
  type Form,
  isNonNegative,
  LinearConstraints,
  printForm,
  shiftForm,
  substituteForm,
  subtractForms,
} from '@shirshov/scalars';
import {
  exponentsIn,
  type Item,
  keyOf,
  type SchematicWord,
  sizeForm,
  substituteWord,
  variablesIn,
} from '../exponents/words.ts';
import { isSolid, mayBeEmpty } from '../orders/schematic/unrolling.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Word, WordTable } from '../terms/word-table.ts';
import { exponentNames, star } from './laws.ts';
import type { Assignment, Law, SchematicAmbiguity, Use } from './proof.ts';
import { Unification, type Unifier } from './unification.ts';

type Around = (level: SchematicWord) => SchematicWord;

/** Where a subword may begin: its level is `left` times `right`. */
interface Start {
  readonly unifier: Unifier;
  readonly left: SchematicWord;
  readonly right: SchematicWord;
  /** Absent at the top level. */
  readonly around?: Around;
  /** Whether it lies within the value of a variable, after the start of that. */
  readonly isWithin?: boolean;
}

/** The places in `level` where `sought` may begin. Each copy of a base is a case, so a power that cannot hold one is left whole. */
function* startsIn(
  solver: Unification,
  words: WordTable,
  sought: SchematicWord,
  given: Unifier,
  level: SchematicWord,
  around?: Around,
): Generator<Start> {
  const [head] = sought;
  const first = head.kind === 'power' || !isSolid(head) || solver.isVariable(head) ? undefined : head.symbol;
  const mayHold = (base: Word): boolean => first === undefined || words.symbols(base).includes(first);
  for (const { unifier, left, factor, right } of solver.factors(given, level, mayHold)) {
    if (!words.alphabet.isSlot(factor.symbol)) yield { unifier, left, right: [factor, ...right], around };
    if (solver.isVariable(factor)) {
      const [next, first, second] = solver.cut(unifier, factor.symbol);
      yield { unifier: next, left: [...left, first], right: [second, ...right], around, isWithin: true };
    }
    if (factor.kind === 'letter') continue;
    const placed = (item: Item): SchematicWord => (around ?? ((word) => word))([...left, item, ...right]);
    yield* startsIn(solver, words, sought, unifier, factor.content, (content) => placed({ ...factor, content }));
    if (factor.kind === 'iterate')
      for (const [next, i, j] of solver.parts(unifier, factor.exponent, 2))
        yield {
          unifier: next,
          left: [],
          right: [{ ...factor, exponent: shiftForm(j, 1) }],
          around: (content) => placed({ ...factor, exponent: shiftForm(i, 1), content }),
        };
  }
}

const letter = (symbol: SymbolId): SchematicWord => [{ kind: 'letter', symbol }];

/** New names for the exponents and the variables of a law. */
const apart = <K>({ alphabet }: WordTable, law: Law<K>, tag: string): Assignment => ({
  exponents: new Map(law.exponents.map((name) => [name, exponentForm(tag + name)])),
  values: new Map(law.variables.map((v, i) => [v, letter(alphabet.letter(tag + i, 'variable'))])),
});

const keyOfUse = <K>({ law, context, exponents, values }: Use<K>): string =>
  [
    law.name,
    keyOf(context),
    ...[...exponents.values()].map((f) => printForm(f)),
    ...[...values.values()].map(keyOf),
  ].join('|');

/**
 * The ambiguities in which the left side of `second` begins within that of `first`, for all exponents. The laws must
 * pass `whyNotInductive`. A redex within the value of a variable is left out, unless a rewrite can erase that value.
 */
export function overlapsOf<K>(
  system: System<K>,
  first: Law<K>,
  second: Law<K>,
  nameOf: (index: number) => string = exponentNames(system, [first, second]),
): SchematicAmbiguity<K>[] {
  const { words, setting } = system;
  const solver = new Unification(words);
  const [ours, theirs] = [apart(words, first, '#a'), apart(words, second, '#b')];
  const a = substituteWord(words, first.lhs, ours.exponents, ours.values);
  const b = substituteWord(words, second.lhs, theirs.exponents, theirs.values);
  const canVanish = second.rhs.some(({ word }) => mayBeEmpty(word));
  const found = new Map<string, SchematicAmbiguity<K>>();

  const record = (unifier: Unifier, inner: SchematicWord, overhang: SchematicWord): void => {
    const raw = solver.apply(unifier, [...a, ...overhang]);
    const forms = new Map(exponentsIn(raw).map((name, i) => [name, exponentForm(nameOf(i))]));
    const variables = new Map(variablesIn(words, raw).map((v, i) => [v, letter(setting.variable(i))]));
    const named = (word: SchematicWord): SchematicWord =>
      substituteWord(words, solver.apply(unifier, word), forms, variables);
    const namedForm = (form: Form): Form => substituteForm(unifier.exponents.value(form), forms);
    const use = (law: Law<K>, { exponents, values }: Assignment, context: SchematicWord): Use<K> => ({
      law,
      context: named(context),
      exponents: new Map([...exponents].map(([name, form]) => [name, namedForm(form)])),
      values: new Map([...values].map(([v, value]) => [v, named(value)])),
    });
    const uses = { first: use(first, ours, [...star(words), ...overhang]), second: use(second, theirs, inner) };
    const keys = [keyOfUse(uses.first), keyOfUse(uses.second)];
    if (first === second && keys[0] === keys[1]) return;
    found.set(keys.join('\n'), {
      kind: uses.first.context.length > 1 ? 'intersection' : 'inclusion',
      word: substituteWord(words, raw, forms, variables),
      exponents: [...forms.keys()].map((_, i) => nameOf(i)),
      ...uses,
    });
  };

  const initial: Unifier = { exponents: new LinearConstraints(words.budget), values: new Map(), count: 0 };
  for (const { unifier: start, left, right, around, isWithin } of startsIn(solver, words, b, initial, a))
    for (const [unifier, rest, overhang] of solver.aligned(start, right, b)) {
      if (solver.isVariable(right[0])) {
        const [value, redex] = [right.slice(0, 1), b].map((word) => sizeForm(words, solver.apply(unifier, word)));
        const spare = subtractForms(value, redex);
        const mayBeWhole = !isWithin && spare.constant === 0;
        if (isNonNegative(spare) && !(mayBeWhole && (canVanish || (!around && a.length === 1)))) continue;
      }
      const inner = [...left, ...star(words), ...rest];
      // A left side that begins with the whole of the other is found with their roles exchanged.
      if (!around && solver.apply(unifier, left).length > 0) record(unifier, inner, overhang);
      else for (const next of solver.erased(unifier, overhang)) record(next, around?.(inner) ?? inner, []);
    }
  return [...found.values()];
}

/** The ambiguities of all pairs of laws, the smallest first. */
export function ambiguitiesOf<K>(system: System<K>, laws: readonly Law<K>[]): SchematicAmbiguity<K>[] {
  const { words } = system;
  // The rule 1 -> 0 sends every word to zero.
  if (laws.some(({ lhs }) => lhs.length === 0)) return [];
  const nameOf = exponentNames(system, laws);
  const found = new Map<string, SchematicAmbiguity<K>>();
  for (const [i, first] of laws.entries())
    for (const [j, second] of laws.entries())
      for (const ambiguity of overlapsOf(system, first, second, nameOf)) {
        const key = [`${i} ${keyOfUse(ambiguity.first)}`, `${j} ${keyOfUse(ambiguity.second)}`].sort().join('\n');
        if (!found.has(key)) found.set(key, ambiguity);
      }
  const size = ({ word }: SchematicAmbiguity<K>): number => sizeForm(words, word).constant;
  return [...found.values()].sort((p, q) => size(p) - size(q));
}
