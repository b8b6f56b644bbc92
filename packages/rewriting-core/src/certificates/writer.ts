import type {
  Certificate,
  CertificateStep,
  CertifiedComposition,
  Claim,
  CriterionData,
  FamilyData,
  LayerData,
  OrderData,
  PlacedData,
  RelationData,
  TraceData,
} from '@shirshov/kernel';
import { isAdjointName } from '@shirshov/notation';
import { type Exponent, InputError, invert, printScalar, quote, subsets, valueOfExponent } from '@shirshov/scalars';
import type { Use } from '../cofactors/uses.ts';
import type { SchematicRule } from '../exponents/algebra.ts';
import type { Law } from '../induction/proof.ts';
import { kindOf } from '../orders/criteria/index.ts';
import type { Criterion, Order } from '../orders/order.ts';
import type { Step } from '../rewriting/trace.ts';
import type { RuleFamily } from '../rules/family.ts';
import { type Equation, ofKind, type Redex, type Rewrite, type Rule, ruleName } from '../rules/rule.ts';
import type { Schema } from '../rules/schema.ts';
import { type Statement, statedEquations } from '../system/statements.ts';
import type { System } from '../system/system.ts';
import { lineage } from '../system/theory.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { type Context, plug } from '../terms/contexts.ts';
import { instantiate, instantiateAll } from '../terms/patterns.ts';
import { contextAt } from '../terms/placements.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { multiplicationOf } from '../terms/signature.ts';
import { EMPTY, type Word } from '../terms/word-table.ts';
import { formatFor } from './format.ts';
import { oneLine, scalarData } from './scalars.ts';
import { signatureData } from './signature.ts';
import { sortedTheory } from './sorts.ts';
import { Spelling } from './spelling.ts';

/** The rule's relation is `factor` times the named relation, with these patterns for its variables. */
interface Citation<K> {
  readonly relation: string;
  readonly values: ReadonlyMap<SymbolId, Word>;
  readonly factor: K;
  readonly exponents?: readonly Exponent[];
}

/** A relation as a method has oriented it: `polynomial` has the term `left`, with the coefficient 1. */
export interface OwnRule<K> {
  readonly rule: Rule<K>;
  readonly left: Word;
  readonly polynomial: Polynomial<K>;
}

/** `{ [key]: list }`, or nothing if the list is empty. */
const unlessEmpty = <Key extends string, A>(key: Key, list: readonly A[]): { [_ in Key]?: readonly A[] } =>
  list.length === 0 ? {} : ({ [key]: list } as { [_ in Key]: readonly A[] });

/** Turns the engine's rules and steps into the data of one certificate. */
export class CertificateWriter<K> {
  readonly spelling: Spelling<K>;
  /** The lowest base first, and the system's own rules last. */
  readonly layers: readonly LayerData[];
  private readonly system: System<K>;
  private readonly divisors: () => K[];
  private readonly names = new Set<string>();
  private readonly citations = new Map<Rule<K> | Law<K>, Citation<K>>();
  private readonly bases = new Map<Rule<K>, System<K> | undefined>();
  private readonly members = new Map<Rule<K>, RelationData[]>();
  private readonly memberNames = new Map<string, string>();

  /** With `own`, the certificate states those rules instead of the system's. */
  constructor(
    system: System<K>,
    withOrders: boolean,
    claimed: readonly Polynomial<K>[] = [],
    own?: readonly OwnRule<K>[],
  ) {
    const stack = (top: System<K>): System<K>[] => [...(top.base ? stack(top.base) : []), top];
    this.system = system;
    // An element may have been read with a division, which only the log knows. A verdict has no element.
    this.divisors = withOrders ? system.track() : () => system.assumptions();
    this.spelling = new Spelling(system, claimed);
    this.layers = own ? [this.ownLayer(own)] : stack(system).map((layer) => this.layer(layer, withOrders));
  }

  /** Lets later steps cite a rule that the theory does not have. */
  derived(rule: Equation<K>): RelationData {
    const [statement] = statedEquations(this.system, [rule]);
    this.bases.set(rule, this.system.base);
    return this.relation({ ...statement, nonEmpty: this.system.words.signature.unital ? rule.variables : [] });
  }

  /** States a rule or a lemma with exponents, and lets later steps cite it. */
  schematic(
    source: Rule<K> | Law<K>,
    wanted: string,
    { exponents, variables, lhs, rhs }: SchematicRule<K>,
  ): RelationData {
    const { words, algebra } = this.system;
    const { spelling } = this;
    const name = this.unique(wanted);
    const values = new Map(variables.map((variable) => [variable, words.append(EMPTY, variable)]));
    this.citations.set(source, { relation: name, values, factor: algebra.ring.one, exponents });
    return {
      name,
      left: spelling.schematicWord(lhs),
      sign: '->',
      right: spelling.schematicPolynomial(rhs),
      ...unlessEmpty(
        'nonEmpty',
        words.signature.unital ? variables.filter(this.isForWords).map((v) => spelling.letter(v)) : [],
      ),
      ...unlessEmpty(
        'exponents',
        exponents.map(({ name, least }) => ({ name: spelling.exponent(name), least })),
      ),
    };
  }

  citation(source: Rule<K> | Law<K>): Citation<K> {
    const citation = this.citations.get(source);
    if (citation !== undefined) return citation;
    throw new InputError(`the rule ${quote('origin' in source ? ruleName(source) : source.name)} was not traced`);
  }

  /** A redex of a schema. */
  placed({ rewrite, placement }: Redex<K>): PlacedData {
    return this.cite(rewrite, contextAt(this.system.words, placement));
  }

  steps(steps: readonly Step<K>[]): CertificateStep[] {
    const { words } = this.system;
    return steps.flatMap((step) => this.expand(step.coefficient, contextAt(words, step.placement), step.rewrite));
  }

  /** A step that uses a relation itself, and not the monic rewrite that comes of it. */
  use({ coefficient, context, rule, values, member }: Use<K>): CertificateStep {
    const { ring } = this.system.algebra;
    const factor = this.citations.get(rule)?.factor ?? ring.one;
    const instance = member ?? { rule, lhs: EMPTY, rhs: this.system.algebra.zero, substitution: values };
    return { coefficient: this.spelling.scalar(ring.mul(coefficient, factor)), ...this.cite(instance, context) };
  }

  /** Comes last, since the theory declares the letters and family members that the rest has used. */
  certificate(claim: Claim, compositions: readonly CertifiedComposition[], trace?: TraceData): Certificate {
    const { words, algebra } = this.system;
    const { ring } = algebra;
    const assumes = this.spelling.assumptions();
    const divisors = this.divisors().map((divisor) => printScalar(ring, divisor));
    const indices = {
      generators: this.spelling.names('generator', true),
      variables: this.spelling.names('variable', true),
    };
    const unsorted = {
      ...scalarData(
        this.system,
        divisors.filter((divisor) => !assumes.includes(divisor)),
      ),
      operators: words.signature.operators.toArray(),
      generators: this.spelling.names('generator'),
      variables: this.spelling.names('variable'),
      unital: words.signature.unital,
      ...signatureData(this.system),
      ...(indices.generators.length + indices.variables.length > 0 && { indices }),
      ...unlessEmpty('exponents', [...this.spelling.exponents.values()]),
      ...unlessEmpty('bases', this.layers.slice(0, -1)),
      ...this.layers[this.layers.length - 1],
    };
    const { sorts } = words.signature;
    const theory = sorts ? sortedTheory(claim, unsorted, sorts, this.spelling.sorts()) : unsorted;
    const first =
      sorts || ring.variety || theory.generators.some(isAdjointName) ? 3 : (formatFor({ claim, theory }) ?? 2);
    const format = trace && first === 1 ? 2 : first;
    return { format, claim, theory, assumes, ...(trace && { trace }), compositions };
  }

  private layer(layer: System<K>, withOrder: boolean): LayerData {
    const relations = statedEquations(layer).map((statement) => this.relation(statement));
    const families: FamilyData[] = [];
    for (const rule of layer.rules) {
      this.bases.set(rule, layer.base);
      if (rule.origin.unstated || rule.kind === 'conditional')
        throw new InputError(
          `a certificate cannot state ${quote(ruleName(rule))}: ${rule.kind === 'code' ? 'it is code' : 'it holds for some values of its variables only'}`,
        );
      if (rule.kind === 'restricted')
        relations.push(this.forGenerators(rule, ofKind(rule.onGenerators([layer.setting.variable(0)]), 'pattern')[0]));
      else if (rule.kind === 'exponents') relations.push(this.schematic(rule, ruleName(rule), rule.schematic));
      else if (rule.kind === 'code' && rule.family) families.push(this.family(rule, rule.family));
      else if (!this.citations.has(rule)) throw new InputError(`a certificate cannot state ${quote(ruleName(rule))}`);
    }
    const order = withOrder && layer.order ? { order: this.order(layer.order) } : {};
    return { ...order, relations, ...unlessEmpty('families', families) };
  }

  private ownLayer(rules: readonly OwnRule<K>[]): LayerData {
    const { spelling, system } = this;
    const relations = rules.map(
      ({ rule, left, polynomial }): RelationData => ({
        name: this.unique(ruleName(rule)),
        left: spelling.word(left),
        sign: '->',
        right: spelling.polynomial(system.algebra.sub(system.algebra.monomial(left), polynomial)),
      }),
    );
    return { ...(system.order && { order: this.order(system.order) }), relations };
  }

  private order(order: Order): OrderData {
    const criteria = multiplicationOf(this.system.words.signature).certified?.criteria(this.system) ?? order.criteria;
    if (criteria) return { criteria: criteria.map((criterion) => this.criterion(criterion)) };
    const supplier = lineage(this.system.setting.theory).find((t) => t.order === order || t.orders.includes(order));
    return this.code(order, supplier?.name);
  }

  private criterion(criterion: Criterion): CriterionData {
    const { alphabet } = this.system.words;
    const spelt = (name: string): string => {
      const operator = alphabet.find('operator', name);
      return operator === undefined ? this.spelling.letter(alphabet.letter(name)) : alphabet.name(operator);
    };
    return kindOf(criterion).respelt(criterion, spelt);
  }

  private code(code: Pick<Order, 'name' | 'description'>, from: string | undefined): Omit<FamilyData, 'members'> {
    const source = from === undefined ? {} : { from: oneLine(from) };
    return { name: oneLine(code.name), description: oneLine(code.description), ...source };
  }

  private family(rule: Rule<K>, family: RuleFamily): FamilyData {
    const members: RelationData[] = [];
    this.members.set(rule, members);
    return { ...this.code(family, lineage(this.system.setting.theory)[rule.origin.generation].name), members };
  }

  private forGenerators(rule: Rule<K>, { lhs, rhs, variables: [variable] }: Schema<K>): RelationData {
    const { words, algebra } = this.system;
    const name = this.unique(ruleName(rule));
    const values = new Map([[variable, words.append(EMPTY, variable)]]);
    this.citations.set(rule, { relation: name, values, factor: algebra.ring.one });
    const [left, right] = [this.spelling.word(lhs), this.spelling.polynomial(rhs)];
    return { name, left, sign: '->', right, generatorsOnly: [this.spelling.letter(variable)] };
  }

  private relation(statement: Statement<K>): RelationData {
    const { spelling } = this;
    const name = this.unique(statement.name);
    for (const rule of statement.rules)
      if (!this.citations.has(rule) || rule === statement.rules[0])
        this.citations.set(rule, this.caseOf(statement, name, rule));
    return {
      name,
      left: spelling.polynomial(statement.left),
      sign: statement.sign,
      right: spelling.polynomial(statement.right),
      ...unlessEmpty(
        'nonEmpty',
        statement.nonEmpty.filter(this.isForWords).map((variable) => spelling.letter(variable)),
      ),
    };
  }

  /** Finds which of the statement's variables are 1 in this rule, and what the rule calls the others. */
  private caseOf({ rules: [main], nonEmpty }: Statement<K>, relation: string, rule: Equation<K>): Citation<K> {
    const { words, algebra } = this.system;
    const { ring } = algebra;
    // Over the integers a coefficient may have no inverse, and then only a sign can tell two cases apart.
    const sign = (f: Polynomial<K>, g: Polynomial<K>): K => (f.equals(g) ? ring.one : ring.neg(ring.one));
    const mayBeEmpty =
      rule === main
        ? []
        : main.variables.filter((variable) => this.isForWords(variable) && !nonEmpty.includes(variable));
    for (const emptied of subsets(mayBeEmpty)) {
      const left = main.variables.filter((variable) => !emptied.includes(variable));
      // Schemas correspond in reading order, which a variable that is 1 can change where factors commute.
      const ones = new Map(emptied.map((variable) => [variable, EMPTY]));
      const [kept, names] =
        main.kind === 'pattern' && rule.kind === 'pattern'
          ? [instantiate(words, main.lhs, ones), rule.lhs].map((lhs) => [...new Set(words.variables(lhs))])
          : [left, left];
      if (names.length !== kept.length) continue;
      const values = new Map(
        main.variables.map((v) => [v, kept.includes(v) ? words.append(EMPTY, names[kept.indexOf(v)]) : EMPTY]),
      );
      if (rule === main) return { relation, values, factor: ring.one };
      if (main.kind === 'pattern' && rule.kind === 'pattern' && instantiate(words, main.lhs, values) !== rule.lhs)
        continue;
      const [f, g]: Polynomial<K>[] = [instantiateAll(main.relation, values), rule.relation];
      const inverse = ring.inverse(f.coefficientOf(g.words[0]));
      const factor = inverse === undefined ? sign(f, g) : ring.mul(g.coefficients[0], inverse);
      if (algebra.scale(factor, f).equals(g)) return { relation, values, factor };
    }
    throw new Error(`${ruleName(rule)} is no case of ${relation}`);
  }

  /** c·q|s for the monic s of a rewrite. That of an identity is a multiple of an instance, reduced over the base. */
  private expand(coefficient: K, context: Context, rewrite: Rewrite<K>): CertificateStep[] {
    const { words, algebra } = this.system;
    const { ring } = algebra;
    const { rule, lhs, substitution } = rewrite;
    const step = (c: K): CertificateStep => ({
      coefficient: this.spelling.scalar(ring.mul(c, this.citations.get(rule)?.factor ?? ring.one)),
      ...this.cite(rewrite, context),
    });
    if (rule.kind !== 'identity') return [step(coefficient)];
    const instance = instantiateAll(rule.relation, substitution);
    const { steps, result } = this.bases.get(rule)?.trace(instance) ?? { steps: [], result: instance };
    const c = ring.mul(coefficient, invert(ring, result.coefficientOf(lhs)));
    const inner = ({ coefficient: k, placement, rewrite: below }: Step<K>): CertificateStep[] =>
      this.expand(ring.neg(ring.mul(c, k)), plug(words, context, contextAt(words, placement)), below);
    return [step(c), ...steps.flatMap(inner)];
  }

  private cite(rewrite: Rewrite<K>, around: Context): PlacedData {
    const { words } = this.system;
    const { spelling } = this;
    const { rule, lhs, substitution } = rewrite;
    const context = spelling.word(around);
    const members = this.members.get(rule);
    if (members !== undefined) return { context, relation: this.member(members, rewrite) };
    const citation = this.citation(rule);
    const filled = (pattern: Word): Word =>
      rule.kind === 'restricted'
        ? words.append(EMPTY, words.symbols(lhs).filter((symbol) => !words.alphabet.isOperator(symbol))[0])
        : instantiate(words, pattern, substitution);
    const values = [...citation.values].map(([v, pattern]) => [spelling.letter(v), spelling.word(filled(pattern))]);
    for (const { name } of citation.exponents ?? [])
      values.push([spelling.exponent(name), `${valueOfExponent(rewrite.exponents ?? new Map(), name)}`]);
    return { context, relation: citation.relation, ...(values.length > 0 && { values: Object.fromEntries(values) }) };
  }

  private member(members: RelationData[], { rule, lhs, rhs }: Rewrite<K>): string {
    const [left, right] = [this.spelling.word(lhs), this.spelling.polynomial(rhs)];
    const key = `${rule.origin.generation} ${ruleName(rule)}: ${left} -> ${right}`;
    const known = this.memberNames.get(key);
    if (known !== undefined) return known;
    const name = this.unique(`${ruleName(rule)}.${members.length + 1}`);
    this.memberNames.set(key, name);
    members.push({ name, left, sign: '->', right });
    return name;
  }

  private readonly isForWords = (variable: SymbolId): boolean => !this.system.words.alphabet.isIndex(variable);

  unique(wanted: string): string {
    let name = oneLine(wanted);
    for (let n = 2; this.names.has(name); n++) name = `${oneLine(wanted)}.${n}`;
    this.names.add(name);
    return name;
  }
}
