import {
  EMPTY,
  InputError,
  isField,
  type Paced,
  type Pacer,
  type Polynomial,
  type Settlement,
  type Sort,
  type SparseVector,
  type SymbolId,
  type System,
  settleSteps,
  type Word,
} from '@shirshov/rewriting-core';
import { requireStableRules } from './scope.ts';
import { requireMultilinear, sortOfOperations } from './substitution.ts';
import { choices } from './trees.ts';
import type { DerivedOperation } from './types.ts';

export const asVector = <K>(f: Polynomial<K>): SparseVector<K> => ({ columns: f.words, values: f.coefficients });

/**
 * Evaluates derived operations on new generators of a system. No relation names these, so any elements may be put for
 * them: what vanishes on them is an identity.
 */
export class Expansion<K> {
  /** Why the normal forms so far are unique, or the first reason why they may not be. */
  uniqueness = { known: true, reason: 'no normal form was needed' };
  readonly assumes: K[] = [];
  /** A completion that need not be repeated: it gave a basis, or it failed and would fail for larger words too. */
  private final: Settlement<K> | undefined;
  private readonly system: System<K>;
  private readonly operations: readonly DerivedOperation<K>[];
  private readonly pacer: Pacer;
  private readonly sort: Sort | undefined;
  private readonly letters: Word[] = [];
  private readonly numbers = new Map<SymbolId, number>();

  constructor(system: System<K>, operations: readonly DerivedOperation<K>[], pacer: Pacer) {
    if (!isField(system.algebra.ring)) throw new InputError('identities are found over a field only');
    if (operations.length === 0) throw new InputError('at least one operation must be defined');
    for (const [i, operation] of operations.entries()) {
      if (operations.findIndex(({ name }) => name === operation.name) < i)
        throw new InputError(`the operation ${operation.name} is defined twice`);
      requireMultilinear(system, operation);
    }
    requireStableRules(system);
    this.system = system;
    this.operations = operations;
    this.pacer = pacer;
    this.sort = sortOfOperations(system, operations);
  }

  private word(letter: number): Word {
    const { words } = this.system;
    for (let i = 1; this.letters.length <= letter; i++) {
      const name = `x${i}`;
      if (words.alphabet.find('generator', name) !== undefined) continue;
      const symbol = words.alphabet.letter(name, 'generator', this.sort);
      if (this.numbers.has(symbol)) continue;
      this.numbers.set(symbol, this.letters.length);
      this.letters.push(words.append(EMPTY, symbol));
    }
    return this.letters[letter];
  }

  /** The first letter. */
  letter(): Polynomial<K> {
    return this.system.algebra.monomial(this.word(0));
  }

  /** The element with letter `block[i]` in the place of letter i. */
  renamed(f: Polynomial<K>, block: readonly number[]): Polynomial<K> {
    const { algebra, words } = this.system;
    const images = block.map((letter) => this.word(letter));
    return algebra.mapWords(f, (word) => words.substitute(word, (symbol) => images[this.numbers.get(symbol) ?? -1]));
  }

  /** The value of an operation, with no rule applied. */
  apply(operation: number, values: readonly Polynomial<K>[]): Polynomial<K> {
    const { algebra, words } = this.system;
    const { variables, value } = this.operations[operation];
    this.pacer.note(values.reduce((product, f) => product * f.length, value.length));
    return algebra.collect((add) => {
      for (const choice of choices(values.map((f) => f.length))) {
        const factor = choice.reduce((c, j, i) => algebra.ring.mul(c, values[i].coefficients[j]), algebra.ring.one);
        const at = new Map(variables.map((variable, i) => [variable, values[i].words[choice[i]]]));
        for (const [i, word] of value.words.entries())
          add(
            words.substitute(word, (symbol) => at.get(symbol)),
            algebra.ring.mul(factor, value.coefficients[i]),
          );
      }
    });
  }

  private *reduced(system: System<K>, elements: readonly Polynomial<K>[]): Paced<Polynomial<K>[]> {
    const forms: Polynomial<K>[] = [];
    for (const f of elements) {
      forms.push(system.normalForm(f));
      yield* this.pacer.pause();
    }
    return forms;
  }

  /** Completes until the normal forms of all words of these elements are unique, or the usual work is used up. */
  private *settled(elements: readonly Polynomial<K>[], isReduced: boolean): Paced<Settlement<K>> {
    const { system, pacer } = this;
    const { algebra, words } = system;
    const support = [...new Set(elements.flatMap((f) => f.words))];
    // A question about an element covers only the words of its normal form, and ends early if that comes to be zero.
    if (isReduced) {
      const element = algebra.collect((add) => {
        for (const word of support) add(word, algebra.ring.one);
      });
      const settlement = yield* pacer.along(settleSteps(system, { kind: 'element', element }));
      if (settlement.known !== 'zero') return settlement;
    }
    const size = support.reduce((most, word) => Math.max(most, words.size(word)), 0);
    const symbols = new Set([...this.numbers.keys(), ...this.operations.flatMap(({ value }) => constantsOf(value))]);
    return yield* pacer.along(settleSteps(system, { kind: 'words', size, letters: [...symbols] }));
  }

  /** Elements that are equal to these. While `uniqueness` is known, they have the linear relations of the quotient. */
  *normalForms(elements: readonly Polynomial<K>[]): Paced<Polynomial<K>[]> {
    const { system } = this;
    const isReduced = system.obstacle === undefined && system.order !== undefined;
    const forms = isReduced ? yield* this.reduced(system, elements) : [...elements];
    if (forms.every((f) => f.isZero())) return forms;
    const settlement = this.final ?? (yield* this.settled(forms, isReduced));
    if (settlement.known === 'basis' || settlement.known === 'nothing') this.final = settlement;
    // A completion that a limit has stopped says only that it knows nothing.
    system.words.budget.poll();
    const known = settlement.known === 'basis' || settlement.known === 'goal';
    if (this.uniqueness.known) this.uniqueness = { known, reason: settlement.reason };
    this.assumes.push(...settlement.assumes);
    return isReduced && settlement.system === system ? forms : yield* this.reduced(settlement.system, forms);
  }
}

/** The generators that an element holds. */
function constantsOf<K>({ algebra: { words }, words: terms }: Polynomial<K>): SymbolId[] {
  const { alphabet } = words;
  return terms
    .flatMap((word) => words.symbols(word))
    .filter(
      (symbol) => alphabet.kind(symbol) === 'generator' && alphabet.find('generator', alphabet.name(symbol)) === symbol,
    );
}
