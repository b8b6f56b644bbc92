import { type Algebra, type Polynomial, textOf, type Values, variablesOf, type Word } from './algebra.ts';
import type { Condition } from './argument.ts';
import type { ArgumentData, PlacedData, RelationData } from './format.ts';
import type { Reader } from './reader.ts';
import { at, cited, reject } from './rejection.ts';

/** `polynomial = 0`. If there is a `lead`, it is a word of the polynomial, with the coefficient 1. */
export interface Rule {
  readonly data: RelationData;
  readonly polynomial: Polynomial;
  readonly lead: Word | undefined;
  readonly variables: readonly string[];
  /** Empty without the part for exponents. Here each counts from its least value. */
  readonly exponents: readonly string[];
}

/** q|s, which is not zero. */
export interface Placed {
  readonly context: Word;
  readonly polynomial: Polynomial;
  /** q|lead */
  readonly word: Word | undefined;
  /** Words of the polynomial that lie below that one if the cases of the rule are oriented. */
  readonly lower: readonly Word[];
  readonly rule: Rule;
  readonly values: Values;
}

const MOST_EMPTY_VARIABLES = 12;

export function respects(
  algebra: Algebra,
  { data: { nonEmpty = [], generatorsOnly = [] } }: Rule,
  values: Values,
): boolean {
  const isGenerator = (value: Word): boolean => value.length === 1 && value[0].kind === 'generator';
  return [...values].every(([name, value]) =>
    generatorsOnly.includes(name) ? isGenerator(value) : !algebra.mayBeEmpty(value) || !nonEmpty.includes(name),
  );
}

/** The relations that steps may cite, by name. */
export class Relations {
  readonly used = new Set<string>();
  readonly reader: Reader;
  private readonly byName = new Map<string, Rule>();

  constructor(reader: Reader) {
    this.reader = reader;
  }

  read(data: RelationData): Rule {
    const { reader } = this;
    return at(`the relation ${cited(data.name)}`, () => {
      const [polynomial, lead] = reader.within(
        data,
        () =>
          [
            reader.algebra.sub(reader.polynomial(data.left), reader.polynomial(data.right)),
            data.sign === '->' ? reader.word(data.left) : undefined,
          ] as const,
      );
      const variables = reader.algebra.variablesIn(polynomial);
      const restricted = [...(data.nonEmpty ?? []), ...(data.generatorsOnly ?? [])];
      reader.algebra.spend(variables.length ** 2);
      if (
        new Set(restricted).size < restricted.length ||
        restricted.some((name) => !variables.includes(name) || reader.signature.isIndex(name))
      )
        reject('its condition does not name distinct variables of it');
      if (polynomial.size === 0) reject('it says 0 = 0');
      return this.checked({
        data,
        polynomial,
        lead,
        variables,
        exponents: data.exponents?.map(({ name }) => name) ?? [],
      });
    });
  }

  add(rule: Rule): Rule {
    if (this.byName.has(rule.data.name)) reject(`two relations are named ${cited(rule.data.name)}`);
    this.byName.set(rule.data.name, rule);
    return rule;
  }

  /** The rule with each set of its variables that may be 1 set to 1. In the cases, no variable is 1. */
  cases(rule: Rule): Rule[] {
    const { algebra, signature } = this.reader;
    const { nonEmpty = [], generatorsOnly = [] } = rule.data;
    const free = rule.variables.filter(
      (name) =>
        signature.unital && !signature.isIndex(name) && !nonEmpty.includes(name) && !generatorsOnly.includes(name),
    );
    if (free.length > MOST_EMPTY_VARIABLES) reject(`too many variables of ${cited(rule.data.name)} may be 1`);
    const choices = free.reduce<Values[]>(
      (all, name) => all.flatMap((v) => [v, new Map([...v, [name, []]])]),
      [new Map()],
    );
    return choices.flatMap((values) => {
      const polynomial = algebra.instance(rule.polynomial, values);
      const lead = rule.lead && algebra.substitute(rule.lead, values);
      const made = { ...rule, polynomial, lead, variables: algebra.variablesIn(polynomial) };
      return polynomial.size === 0 ? [] : at(`a case of ${cited(rule.data.name)}`, () => this.checked(made));
    });
  }

  placed({ context: text, relation, values: given = {} }: PlacedData): Placed {
    const { reader } = this;
    const { algebra } = reader;
    const rule = this.byName.get(relation) ?? reject(`there is no relation ${cited(relation)}`);
    const values = new Map(Object.entries(given).map(([name, value]) => [name, reader.value(rule.data, name, value)]));
    const names = [...rule.variables, ...rule.exponents];
    if (values.size !== names.length || !names.every((name) => values.has(name)))
      reject(`the values are not for exactly the variables of ${cited(relation)}`);
    algebra.spend(values.size ** 2);
    if (!respects(algebra, rule, values)) reject(`the values break the condition of ${cited(relation)}`);
    const context = reader.context(text);
    const polynomial = algebra.instance(rule.polynomial, values, context);
    if (polynomial.size === 0) reject('the instance is zero');
    this.used.add(relation);
    const word = rule.lead && algebra.plug(context, algebra.substitute(rule.lead, values));
    const top = word && textOf(word);
    const lower = [...polynomial].flatMap(([key, term]) => (key === top ? [] : [term.word]));
    return { context, polynomial, word, lower, rule, values };
  }

  /** Checks what the steps of an argument have left of its sum. */
  requireRest(rest: Polynomial, _argument: ArgumentData, _conditions: readonly Condition[]): void {
    const wrong = this.reader.algebra.survivor(rest);
    if (wrong !== undefined) reject(`the steps do not add up: the coefficient of ${cited(wrong)} is wrong`);
  }

  /** The condition that keeps the argument for a derived relation from being circular. */
  wellFounded(rule: Rule): Condition {
    const inspect = (step: Placed): void => {
      if (step.rule === rule) reject(`it cites ${cited(rule.data.name)} itself, and not at smaller exponents`);
    };
    return { inspect, under: () => this.wellFounded(rule) };
  }

  private checked(rule: Rule): Rule {
    if (rule.lead === undefined) return rule;
    const { scalars, minusOne } = this.reader.algebra;
    const scalar = rule.polynomial.get(textOf(rule.lead))?.scalar;
    if (scalar === undefined || scalars.add(scalar, minusOne).above.size > 0)
      reject('its left side is on the right too');
    if (new Set(variablesOf(rule.lead)).size < rule.variables.length) reject('a variable is on the right only');
    if (rule.lead.length === 0 && rule.polynomial.size > 1) reject('no word lies below 1');
    return rule;
  }
}
