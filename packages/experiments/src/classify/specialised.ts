import {
  type Polynomial,
  patternRule,
  presentation,
  printWord,
  type Rule,
  substituted,
  type Word,
} from '@shirshov/rewriting-core';
import type { Ansatz, GeneralRelation } from './ansatz.ts';
import type { Condition, Region } from './parameters.ts';

/** A relation on a variety. It has only the terms that do not vanish on all of it. */
export interface SpecialRelation extends GeneralRelation {
  /** Absent if it has yet to be chosen, or if there are no terms. */
  readonly lead?: Word;
}

/** The ansatz on a region, with some leading words chosen. */
export class Specialised {
  readonly ansatz: Ansatz;
  readonly region: Region;
  readonly leading: readonly string[];
  readonly solved: readonly { readonly unknown: number; readonly value: Condition }[];
  /** The equations that remain among the parameters that are not solved for. */
  readonly constraints: readonly Condition[];
  readonly relations: readonly SpecialRelation[];

  constructor(ansatz: Ansatz, region: Region, leading: readonly string[]) {
    const { solved, equations } = presentation(region.ideal);
    this.ansatz = ansatz;
    this.region = region;
    this.leading = leading;
    this.solved = solved;
    this.constraints = equations;
    this.relations = (ansatz.plain?.relations ?? []).map((relation, i) => {
      const kept = [...relation.terms].filter(([, coefficient]) => !region.ideal.has(coefficient));
      return {
        ...relation,
        terms: new Map(kept.map(([word, coefficient]) => [word, this.value(coefficient)])),
        lead: kept.find(([word]) => printWord(ansatz.system.words, word) === leading[i])?.[0],
      };
    });
  }

  /** The polynomial in the parameters that are not solved for. */
  value(f: Condition): Condition {
    return substituted(this.ansatz.space.ring, f, this.solved);
  }

  polynomial({ terms }: SpecialRelation): Polynomial<unknown> {
    const { system, space } = this.ansatz;
    return system.algebra.collect((add) => {
      for (const [word, coefficient] of terms) add(word, space.scalar(coefficient));
    });
  }

  /** What one of the words of a relation equals. */
  solvedFor(relation: SpecialRelation, word: Word): Polynomial<unknown> {
    const { algebra } = this.ansatz.system;
    const f = this.polynomial(relation);
    return algebra.sub(algebra.monomial(word), algebra.scale(algebra.ring.inverse(f.coefficientOf(word)), f));
  }

  leadingCoefficients(): Condition[] {
    return this.relations.flatMap(({ terms, lead }) => (lead === undefined ? [] : [terms.get(lead) as Condition]));
  }

  rules(): Rule<unknown>[] {
    return this.relations.flatMap((relation, i) =>
      relation.lead === undefined ? [] : [patternRule(`r${i}`, relation.lead, this.solvedFor(relation, relation.lead))],
    );
  }
}
