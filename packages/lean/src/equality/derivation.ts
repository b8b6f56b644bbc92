import type { Certificate, CertifiedFactor } from '@shirshov/rewriting-core';
import { refuse } from '../claim.ts';
import type { RelationData, StepData } from '../syntax.ts';
import { ByParts } from './by-parts.ts';
import { type Argument, type Formulas, type Identity, lettersOf, type Step, scaled } from './formulas.ts';

/** What a theorem assumes, and how its conclusion follows. */
export interface Derivation {
  readonly hypotheses: readonly Identity[];
  readonly lemmas: readonly Argument[];
  readonly steps: readonly Step[];
}

/** Whether the word, with 1 for the variable, has a factor from `zeros` at some depth. */
function vanishes(word: readonly CertifiedFactor[], variable: string, zeros: ReadonlySet<string>): boolean {
  return word.some(
    ({ kind, name, content }) =>
      (kind === 'operator' && zeros.has(name) && content.every((factor) => factor.name === variable)) ||
      vanishes(content, variable, zeros),
  );
}

/** The text of a word, with 1 for the variable. */
const spelled = (word: readonly CertifiedFactor[], variable: string): string =>
  word.flatMap(({ name, content }) => (name === variable ? [] : [`${name}(${spelled(content, variable)})`])).join();

/** Turns the relations of a certificate into hypotheses that ask no more of an algebra than the theory does. */
class Hypotheses {
  readonly all: Identity[] = [];
  readonly lemmas: Argument[] = [];
  private readonly read: Formulas;
  private readonly theory: Certificate['theory'];
  private readonly relations = new Map<string, RelationData>();
  /** The identities of whole relations by name, and those of instances by name and values. */
  private readonly identities = new Map<string, Identity>();
  /** The operators with the relation A(1) = 0. */
  private readonly zeros = new Set<string>();
  /** For each relation that is assumed only where it is used, the reason. */
  private readonly narrow = new Map<RelationData, string>();

  constructor(certificate: Certificate, read: Formulas) {
    this.read = read;
    this.theory = certificate.theory;
    const layers = [...(this.theory.bases ?? []), this.theory];
    const given = layers.flatMap(({ relations }) => relations);
    for (const { left, right, exponents } of given) {
      const [term, ...others] = right === '0' && !exponents?.length ? read.terms(left) : [];
      if (term?.word.length !== 1 || others.length > 0 || term.scalar.above[0].powers.some(Boolean)) continue;
      const [{ kind, name, content }] = term.word;
      if (kind === 'operator' && content.length === 0) this.zeros.add(name);
    }
    const byParts = ByParts.of(certificate, read, (name) => this.identities.get(name) ?? refuse(`it lacks ${name}`));
    const consequences = new Set(byParts?.consequences);
    for (const data of given) {
      this.relations.set(data.name, data);
      const reason = this.whyNarrow(data);
      if (reason) this.narrow.set(data, reason);
      else if (!consequences.has(data)) this.all.push(this.whole(data));
    }
    for (const { name, members } of layers.flatMap(({ families = [] }) => families))
      for (const data of members) {
        this.relations.set(data.name, data);
        if (!consequences.has(data)) this.narrow.set(data, `A member of the family ${name}, which a program gives.`);
      }
    if (byParts === undefined) return;
    this.all.push(...byParts.axioms);
    for (const data of consequences) this.lemmas.push({ steps: byParts.steps(data), identity: this.whole(data) });
  }

  step({ coefficient, context, relation, values = {} }: StepData): Step {
    const { read } = this;
    const data = this.relations.get(relation) ?? refuse(`it has no relation "${relation}"`);
    const reason = this.narrow.get(data);
    const identity = reason ? this.instance(data, values, reason) : (this.identities.get(relation) ?? this.whole(data));
    return {
      context: scaled(read.scalar(coefficient), read.context(context)),
      identity,
      values: identity.variables.map((name) => read.word(values[name] ?? refuse(`a step has no value for ${name}`))),
    };
  }

  /** Why the relation says less than its formula would say of all elements, if it does. */
  private whyNarrow(data: RelationData): string | undefined {
    const { read } = this;
    const instance = `An instance of ${data.name},`;
    if (data.exponents?.length) return `${instance} which has exponents.`;
    if (data.generatorsOnly?.length) return `${instance} which is for generators only.`;
    const terms = [...read.terms(data.left), ...read.terms(data.right)];
    const lists = terms.map(({ word }) => lettersOf(read.product(word)).filter(this.isVariable));
    const { size } = new Set(lists.flat());
    if (lists.some((list) => list.length < size || new Set(list).size < list.length))
      return `${instance} which is not linear in its variables, and so is for words only.`;
    const excluded = data.nonEmpty?.find((name) => this.theory.unital && !this.holdsAtOne(data, name));
    return excluded && `${instance} which is not assumed for ${excluded} = 1.`;
  }

  /** Whether the two sides are the same with 1 for the variable, once the relations A(1) = 0 are applied. */
  private holdsAtOne(data: RelationData, variable: string): boolean {
    const [left, right] = [data.left, data.right].map((text) =>
      this.read
        .terms(text)
        .filter(({ word }) => !vanishes(word, variable, this.zeros))
        .map(({ scalar: { above, below }, word }) =>
          [spelled(word, variable), below, ...above.map((term) => Object.values(term))].join(';'),
        )
        .sort()
        .join('\n'),
    );
    return left === right;
  }

  private readonly isVariable = (name: string): boolean => this.theory.variables.includes(name);

  private whole(data: RelationData): Identity {
    const [left, right] = [data.left, data.right].map((text) => this.read.sum(this.read.terms(text)));
    const letters = new Set([...lettersOf(left), ...lettersOf(right)]);
    const excluded = this.theory.unital ? (data.nonEmpty ?? []) : [];
    const remark = `The theory leaves out ${excluded.map((name) => `${name} = 1`).join(' and ')}, where this follows from its other relations.`;
    const variables = this.theory.variables.filter((name) => letters.has(name));
    const identity = { name: data.name, variables, left, right, ...(excluded.length > 0 && { remark }) };
    this.identities.set(data.name, identity);
    return identity;
  }

  private instance(relation: RelationData, values: Readonly<Record<string, string>>, remark: string): Identity {
    const key = JSON.stringify([relation.name, Object.entries(values).sort()]);
    let identity = this.identities.get(key);
    if (identity === undefined) {
      const side = (text: string) => this.read.sum(this.read.terms(text, { relation, values }));
      identity = { name: relation.name, variables: [], left: side(relation.left), right: side(relation.right), remark };
      this.identities.set(key, identity);
      this.all.push(identity);
    }
    return identity;
  }
}

/** The hypotheses and the steps of a certificate of an equality or a reduction. */
export function derivationOf(certificate: Certificate, read: Formulas): Derivation {
  const hypotheses = new Hypotheses(certificate, read);
  const steps = certificate.compositions.flatMap(({ steps }) => steps.map((step) => hypotheses.step(step)));
  return { hypotheses: hypotheses.all, lemmas: hypotheses.lemmas, steps };
}
