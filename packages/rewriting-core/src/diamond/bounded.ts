import { cached } from '@shirshov/scalars';
import { hasRelation, isByInstance, type Rewrite, type Rule, type Supply } from '../rules/rule.ts';
import { RuleIndex } from '../rules/rule-index.ts';
import type { System } from '../system/system.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { instantiateAll } from '../terms/patterns.ts';
import { wholeWord } from '../terms/placements.ts';
import { isBuiltIn } from '../terms/product.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { sortLetters } from '../terms/sorts.ts';
import { WordPool } from '../terms/word-pool.ts';
import { EMPTY, grown, type Word } from '../terms/word-table.ts';
import { type Ambiguity, ambiguityOf } from './ambiguity.ts';
import { ConcreteAmbiguities, enlarges, type Settled, settledIn } from './concrete.ts';

const LETTER_NAMES = ['x', 'y', 'a', 'b', 'c', 'e', 'f', 'g', 'h'];

/** The declared generators; or else `count` new letters: by default one, and two where the values of variables are compared. */
export function lettersFor<K>(system: System<K>, count?: number): SymbolId[] {
  const { alphabet } = system.words;
  if (alphabet.generators.length > 0) return [...alphabet.generators];
  const comparesValues =
    system.rules.some(
      (rule) => hasRelation(rule) || (rule.kind === 'restricted' && rule.unrestricted.variables.length > 1),
    ) && !system.base;
  if (system.words.signature.sorts)
    return sortLetters(system.words, count ?? (comparesValues ? 2 : 1), (name) => system.setting.isTaken(name));
  const names = [...LETTER_NAMES, ...LETTER_NAMES.map((name) => `${name}0`)].filter(
    (name) => !system.setting.isTaken(name) && alphabet.find('variable', name) === undefined,
  );
  return names.slice(0, count ?? (comparesValues ? 2 : 1)).map((name) => alphabet.letter(name));
}

/**
 * Where a relation is linear in a variable, an instance with a reducible value follows from smaller instances.
 * So the values are the irreducible words, and the least reducible ones that rewrite to a sum that includes 1.
 */
export function supplyOf<K>(system: System<K>, letters: readonly SymbolId[]): Supply {
  const { words } = system;
  const vanishing: Word[][] = [];
  const mayVanish = new RuleIndex(
    words,
    system.layers().map((rules) => rules.filter((rule) => rule.kind !== 'pattern' || rule.canVanish)),
  );
  const irreducible = new WordPool(words, letters, (word) => {
    if (system.isIrreducible(word)) return true;
    const rewrites = word === EMPTY ? [] : mayVanish.rewritesAtEnd(word);
    if (rewrites.some(({ lhs, rhs }) => lhs === word && rhs.words.includes(EMPTY))) {
      vanishing[words.size(word)] ??= [];
      vanishing[words.size(word)].push(word);
    }
    return false;
  });
  const values: Word[][] = [];
  const pools = new Map<((word: Word) => boolean) | undefined, WordPool>();
  return {
    letters,
    values: (size) => {
      values[size] ??= irreducible.ofSize(size).concat(vanishing[size] ?? []);
      return values[size];
    },
    words: (size, keep) => {
      const pool = pools.get(keep) ?? new WordPool(words, letters, keep);
      pools.set(keep, pool);
      return pool.ofSize(size);
    },
  };
}

/**
 * Whether a thin search may do: no rule makes a word larger, so the words up to a size are closed under rewriting, and
 * some of their ambiguities resolve the others (docs/proof.md). Of a family of relations only the search can tell.
 */
export function mayThin<K>(system: System<K>): boolean {
  const keepsSize = (rule: Rule<K>): boolean =>
    rule.kind === 'pattern'
      ? rule.isMultilinear && !enlarges(rule)
      : rule.kind === 'code' && rule.family !== undefined && system.rules.includes(rule);
  const { signature } = system.words;
  const isPlain = isBuiltIn(multiplicationOf(signature)) && !system.algebra.trees && signature.sorts === undefined;
  return isPlain && system.layers().flat().every(keepsSize);
}

/** The patterns of the base that still hold there when any one variable is 1. They need only irreducible values. */
function holdingAtOne<K>({ base }: System<K>): Set<Rule<K>> {
  const holds = (rule: Rule<K>): boolean =>
    rule.kind === 'pattern' &&
    rule.isMultilinear &&
    rule.variables.every((v) => base?.normalForm(instantiateAll(rule.relation, new Map([[v, EMPTY]]))).isZero());
  return new Set(base?.layers().flat().filter(holds));
}

/** Some leading words, and among how many candidates they were found. */
interface Listed {
  readonly words: readonly Word[];
  readonly candidates: number;
}

export interface SearchOptions<K> {
  /** Sees each instance of the rules. */
  readonly onRewrite?: (rewrite: Rewrite<K>) => void;
  /** Leave out the ambiguities that follow from others where `mayThin` holds. */
  readonly isThin?: boolean;
  /** By family and size: the candidates that do lead a member. A search fills it for later ones on the same letters. */
  readonly leads?: Map<Rule<K>, Listed[]>;
}

/** The ambiguities on concrete words over some letters. Sizes must be taken in ascending order, from 0. */
export class BoundedAmbiguities<K> {
  /** Instances of identities whose leading words are irreducible, because matching does not find them. */
  readonly unmatched: Rewrite<K>[] = [];
  /** The number of candidates for leading words at the latest size. */
  effort = 0;
  /** Whether a member of a family has made a word larger, so that a thin search settles nothing. It takes `leads` to tell. */
  sawGrowth = false;
  private deferred: Rewrite<K>[] = [];
  /** A bit for each word that has been a candidate. */
  private listed = new Int32Array(64);
  private readonly system: System<K>;
  private readonly rules: readonly Rule<K>[];
  private readonly supply: Supply;
  private readonly leads: SearchOptions<K>['leads'];
  private readonly supplyFor: (rule: Rule<K>) => Supply;
  private readonly irreducible: Supply['values'];
  private readonly settled: ReadonlySet<Rule<K>>;
  private readonly concrete: ConcreteAmbiguities<K>;
  private readonly settledAmong: (rules: ReadonlySet<Rule<K>>) => Settled<K>;
  private readonly onRewrite: ((rewrite: Rewrite<K>) => void) | undefined;

  /** Ambiguities among the `settled` rules are left out. */
  constructor(
    system: System<K>,
    letters: readonly SymbolId[],
    settled: ReadonlySet<Rule<K>>,
    { onRewrite, isThin = false, leads }: SearchOptions<K> = {},
  ) {
    this.system = system;
    this.rules = system.reducer.index.ruleForOne ? [] : system.layers().flat();
    this.supply = supplyOf(system, letters);
    const values = cached((size: number) => this.supply.values(size).filter((word) => system.isIrreducible(word)));
    const [frugal, irreducible] = [isThin ? holdingAtOne(system) : undefined, { ...this.supply, values }];
    this.supplyFor = (rule) => (frugal?.has(rule) ? irreducible : this.supply);
    this.irreducible = values;
    this.settled = settled;
    this.settledAmong = cached((rules) => settledIn(system, rules));
    const among = settled.size === 0 ? undefined : this.settledAmong(settled);
    const passesValue = ({ rule, substitution }: Rewrite<K>): boolean =>
      (frugal?.has(rule) || (rule.kind === 'pattern' && rule.isMultilinear && !system.words.signature.unital)) &&
      [...substitution.values()].some((value) => !system.isIrreducible(value));
    this.concrete = new ConcreteAmbiguities(
      system.words,
      system.reducer.index,
      among,
      isThin ? { reducer: system.reducer, passesValue } : undefined,
    );
    this.onRewrite = onRewrite;
    this.leads = leads;
  }

  /** Records the leading words of this size without listing their ambiguities. */
  skip(size: number): void {
    if (this.concrete.mayIntersect) for (const word of this.leadingWords(size)) this.concrete.file(word);
    else this.effort = 1;
    this.elusiveInstances(size);
  }

  /** At this size, the ambiguities among the rules `met` are left out. They include the settled ones. */
  *ofSize(size: number, met?: ReadonlySet<Rule<K>>): Generator<Ambiguity<K>> {
    const { words, reducer } = this.system;
    const among = met && this.settledAmong(met);
    for (const word of this.leadingWords(size)) {
      if (this.onRewrite) reducer.index.rewritesAtEnd(word).forEach(this.onRewrite);
      const found = this.concrete.add(word, among);
      if (found.length > 0) yield* found;
    }
    yield* this.concrete.intersections(size, among);
    for (const rewrite of this.elusiveInstances(size)) {
      const [second] = this.system.redexesIn(rewrite.lhs);
      if (second === undefined) this.unmatched.push(rewrite);
      else yield ambiguityOf(words, { rewrite, placement: wholeWord(words, rewrite.lhs) }, second);
    }
  }

  /** Those that are due at this size: their values fit in a bracket of this size, and their leading word is no larger. */
  private elusiveInstances(size: number): Rewrite<K>[] {
    const { words } = this.system;
    const known = this.deferred.concat(
      this.rules
        .filter(isByInstance)
        .flatMap((rule) => (rule.isExhaustive ? [] : [...rule.instances(size - 1, this.supply)])),
    );
    this.deferred = known.filter(({ lhs }) => words.size(lhs) > size);
    return known.filter(({ lhs }) => words.size(lhs) <= size);
  }

  private leadingWords(size: number): Word[] {
    const found: Word[] = [];
    let passed = 0;
    for (const rule of this.rules) {
      const isProved = rule.kind === 'code' && this.settled.has(rule);
      const sufficient = isProved ? rule.sufficientWords(size, this.irreducible) : undefined;
      const known = sufficient ? undefined : this.ofFamily(rule, size);
      if (known) passed += known.candidates - known.words.length;
      for (const word of sufficient ?? known?.words ?? rule.leadingWords(size, this.supplyFor(rule))) {
        const at = word >> 5;
        if (at >= this.listed.length) this.listed = grown(this.listed, at);
        if ((this.listed[at] >>> word) & 1) continue;
        this.listed[at] |= 1 << word;
        this.system.words.budget.requireTerms(found.push(word));
      }
    }
    this.effort = found.length + passed;
    return found;
  }

  private ofFamily(rule: Rule<K>, size: number): Listed | undefined {
    if (this.leads === undefined || rule.kind !== 'code') return undefined;
    const bySize = this.leads.get(rule) ?? [];
    this.leads.set(rule, bySize);
    if (bySize[size] === undefined) {
      const all = [...rule.leadingWords(size, this.supply)];
      const words = all.filter((word) => {
        const members = rule.rewritesAtEnd(word).filter(({ lhs }) => lhs === word);
        this.sawGrowth ||= members.some(enlarges);
        return members.length > 0;
      });
      bySize[size] = { words, candidates: all.length };
    }
    return bySize[size];
  }
}
