import type { Budget } from '../base/budget.ts';
import { InputError, located, quote, type Span, textOf } from '../base/errors.ts';
import { type Coefficients, invert } from '../coefficients/coefficients.ts';
import { integerPolynomials, rationalFunctions } from '../coefficients/fractions.ts';
import { primeField } from '../coefficients/prime-field.ts';
import { integers, rationals } from '../coefficients/rationals.ts';
import { declaredNames, requireDistinctNames } from '../compile/declarations.ts';
import { parseScalar } from '../syntax/expression.ts';
import { parseDefinition } from '../syntax/relation.ts';
import type { Definition, Scope } from '../syntax/scope.ts';
import { requireName } from '../syntax/theory-file.ts';
import type { SymbolId } from '../terms/alphabet.ts';
import { FreeAlgebra } from '../terms/free-algebra.ts';
import { nameKey, spelledOut, suggestion } from '../terms/names.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { signature } from '../terms/signature.ts';
import { type Word, WordTable } from '../terms/word-table.ts';
import { Divisors } from './divisors.ts';
import { definedName, lineage, type Theory } from './theory.ts';

const VARIABLE_NAMES = ['u', 'v', 'w', 'z', 's', 't'];

type Assignments = ReadonlyMap<string, { readonly name: string; readonly value: Span }>;

/** Everything about a theory except its relations: the free algebra, and what each name means. */
export class Setting<K> {
  readonly theory: Theory;
  readonly algebra: FreeAlgebra<K>;
  /** Every parameter, by its declared name: its value if it has one, and otherwise the symbol. */
  readonly parameters = new Map<string, K>();
  readonly definitions: Definition<K>[] = [];
  readonly divisors: Divisors<K>;
  readonly typedDivisors: Divisors<K>;
  private readonly variableNames: string[] = [];
  private candidatesTried = 0;

  constructor(theory: Theory, algebra: FreeAlgebra<K>, assignments: Assignments) {
    this.theory = theory;
    this.algebra = algebra;
    this.divisors = new Divisors(algebra.ring);
    this.typedDivisors = new Divisors(algebra.ring);
    for (const name of declaredNames(lineage(theory), 'parameters')) {
      const symbol = algebra.ring.parameters.get(spelledOut(name));
      if (symbol !== undefined) this.parameters.set(name, symbol);
    }
    this.assign([...assignments.values()]);
    for (const span of lineage(theory).flatMap(({ assumptions }) => assumptions)) this.assume(span);
    for (const ancestor of lineage(theory))
      for (const span of ancestor.definitions) {
        const hidden = ancestor !== theory && this.isTaken(definedName(span));
        if (!hidden) this.definitions.push(parseDefinition(span, this.scope({ free: false })));
      }
  }

  scope(changes: Partial<Scope<K>> = {}): Scope<K> {
    const { algebra, parameters, definitions } = this;
    const free = algebra.words.signature.generators.isEmpty();
    return { algebra, parameters, definitions, variables: [], free, onDivision: (k) => this.dividedBy(k), ...changes };
  }

  parameter(name: string): K {
    for (const [declared, value] of this.parameters) if (nameKey(declared) === nameKey(name)) return value;
    throw new InputError(`unknown parameter ${quote(name)}${suggestion(name, this.parameters.keys())}`);
  }

  /** Solves f = 0 for one of its words. */
  solve(f: Polynomial<K>, word: Word): Polynomial<K> {
    const { algebra } = this;
    const coefficient = f.coefficientOf(word);
    this.dividedBy(coefficient);
    return algebra.sub(algebra.monomial(word), algebra.scale(invert(algebra.ring, coefficient), f));
  }

  /** The polynomials in the parameters that have been divided by so far. */
  assumptions(): K[] {
    return this.algebra.ring.nonVanishing([...this.divisors.since(0), ...this.typedDivisors.since(0)]);
  }

  /** The variables u, v, w, ... in turn, leaving out the names that mean something else. */
  variable(index: number): SymbolId {
    while (this.variableNames.length <= index) {
      const i = this.candidatesTried++;
      const name = VARIABLE_NAMES[i] ?? `u${i - VARIABLE_NAMES.length + 1}`;
      if (!this.isTaken(name)) this.variableNames.push(name);
    }
    return this.algebra.words.alphabet.letter(this.variableNames[index], 'variable');
  }

  /** Whether the name is that of an operator, a declared generator, a parameter or an abbreviation. */
  isTaken(name: string): boolean {
    const { operators, generators } = this.algebra.words.signature;
    const names = [...operators, ...generators, ...this.parameters.keys(), ...this.definitions.map((d) => d.name)];
    return names.some((other) => nameKey(other) === nameKey(name));
  }

  private dividedBy(divisor: K): void {
    this.divisors.add(divisor);
  }

  private assume(span: Span): void {
    const { ring } = this.algebra;
    const sign = /!=|≠|=/.exec(textOf(span));
    if (sign === null) throw new InputError('expected an assumption such as "a != 0" or "a = 1"', span);
    const at = span.start + sign.index;
    const sides = [
      { ...span, end: at },
      { ...span, start: at + sign[0].length },
    ];
    const [left, right] = sides.map((side) => parseScalar(side, this.scope({ free: false })));
    if (ring.equals(left, right) !== (sign[0] === '='))
      throw new InputError('the relations rest on this assumption, which the parameters do not meet', span);
    if (sign[0] !== '=') this.dividedBy(ring.sub(left, right));
  }

  /** A value may use other parameters, in any order, so those that fail are tried again while others succeed. */
  private assign(assignments: readonly { readonly name: string; readonly value: Span }[]): void {
    const failures = assignments.flatMap((assignment) => {
      try {
        this.parameters.set(assignment.name, parseScalar(assignment.value, this.scope({ free: false })));
        return [];
      } catch (error) {
        if (error instanceof InputError) return [{ assignment, error }];
        throw error;
      }
    });
    if (failures.length === 0) return;
    if (failures.length === assignments.length) throw failures[0].error;
    this.assign(failures.map(({ assignment }) => assignment));
  }
}

function assignmentsIn(theories: readonly Theory[], parameters: readonly string[]): Assignments {
  const assignments = new Map<string, { name: string; value: Span }>();
  for (const theory of theories) {
    const own = new Set<string>();
    for (const { name: span, value } of theory.values) {
      const given = requireName(span);
      const name = parameters.find((parameter) => nameKey(parameter) === nameKey(given));
      if (name === undefined) {
        const hint = parameters.length === 0 ? '; this theory has no parameters' : suggestion(given, parameters);
        throw new InputError(`unknown parameter ${quote(given)}${hint}`, span);
      }
      if (own.has(name)) throw new InputError(`${quote(given)} is given a value twice`, span);
      own.add(name);
      assignments.set(name, { name, value });
    }
  }
  return assignments;
}

function coefficientsFor(field: Span | undefined, symbols: readonly string[], budget: Budget): Coefficients<unknown> {
  // Which type the scalars have depends on the text, so callers see them as unknown.
  const hide = <K>(ring: Coefficients<K>): Coefficients<unknown> => ring as Coefficients<unknown>;
  const over = <K>(ground: Coefficients<K>): Coefficients<unknown> =>
    symbols.length === 0 ? hide(ground) : hide(rationalFunctions(ground, symbols, budget));
  const text = field === undefined ? 'QQ' : textOf(field).replace(/#.*|\s/g, '');
  if (field === undefined || /^(?:QQ?|ℚ)$/i.test(text)) return over(rationals);
  if (/^(?:ZZ?|ℤ)$/i.test(text))
    return symbols.length === 0 ? hide(integers) : hide(integerPolynomials(symbols, budget));
  const [, inParentheses, bare] = /^(?:GF|F|𝔽)(?:\((\d{1,40})\)|_?(\d{1,40}))$/iu.exec(text) ?? [];
  const modulus: string | undefined = inParentheses ?? bare;
  if (modulus === undefined) throw new InputError(`unknown field ${quote(text)}; expected QQ, ZZ or GF(p)`, field);
  return over(located(field, () => primeField(BigInt(modulus))));
}

export function settingOf(theory: Theory, budget: Budget): Setting<unknown> {
  const theories = lineage(theory);
  requireDistinctNames(theories);
  const parameters = declaredNames(theories, 'parameters');
  const assignments = assignmentsIn(theories, parameters);
  const symbols = parameters.filter((name) => !assignments.has(name)).map(spelledOut);
  const words = new WordTable(
    signature({
      operators: declaredNames(theories, 'operators'),
      generators: declaredNames(theories, 'generators'),
      unital: !theories.some(({ nonunital }) => nonunital),
    }),
    budget,
  );
  const ring = coefficientsFor(theories.findLast(({ field }) => field)?.field, symbols, budget);
  return new Setting(theory, new FreeAlgebra(words, ring), assignments);
}
