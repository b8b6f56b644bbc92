import {
  relationInBrackets,
  type TypesetCofactors,
  type TypesetCompletion,
  type TypesetEquality,
} from '@shirshov/reports/latex';
import type { Cofactor } from '../../cofactors/cofactors.ts';
import type { Equality } from '../../completion/equal.ts';
import type { Completion } from '../../completion/result.ts';
import type { Polynomial } from '../../terms/polynomial.ts';
import { EMPTY } from '../../terms/word-table.ts';
import { labelsOf } from '../cofactors.ts';
import { hasExponents, keepsIdentities } from '../completed-theory.ts';
import { hasGenericDenominator } from '../data/system.ts';
import { latexTerms, latexWord, type Notation } from './formulas.ts';
import { traced, typesetTrace } from './reductions.ts';
import { conditionsOf, typesetSystem } from './system.ts';
import { Typesetter } from './typesetter.ts';

/** One summand with its sign, and with the relation in square brackets. */
export function cofactorPiece<K>(step: Cofactor<K>, label: string, first: boolean, notation: Notation): string {
  const { algebra } = step.relation.left;
  const { words } = algebra;
  const term = { word: step.context, coefficient: step.coefficient };
  const values = [...step.values].map(
    ([v, word]) => `${latexWord(words, words.append(EMPTY, v), notation)} = ${latexWord(words, word, notation)}`,
  );
  return latexTerms(algebra, [term, term], notation)[first ? 0 : 1].replace(/\\star(?![A-Za-z])/, () =>
    relationInBrackets(label, values),
  );
}

export function typesetCofactors<K>(
  tex: Typesetter<K>,
  difference: Polynomial<K>,
  cofactors: readonly Cofactor<K>[],
): TypesetCofactors {
  const labels = labelsOf(cofactors);
  return {
    difference: tex.terms(difference),
    summands: cofactors.map((step, i) => cofactorPiece(step, labels.get(step.relation) ?? '', i === 0, tex.notation)),
    relations: [...labels].map(([{ left, right }, label]) => ({
      label,
      formula: tex.terms(left.algebra.sub(left, right)),
    })),
    byCode: cofactors.some(({ byCode }) => byCode),
  };
}

export function typesetEquality<K>(
  tex: Typesetter<K>,
  f: Polynomial<K>,
  g: Polynomial<K>,
  equality: Equality<K>,
): TypesetEquality {
  const { system } = tex;
  const trace = traced(system, () => system.trace(system.algebra.sub(f, g)));
  return {
    ...equality,
    elements: [tex.terms(f), tex.terms(g)],
    trace: trace && typesetTrace(tex, trace),
    difference: tex.terms(equality.difference),
    needsCompletion: trace !== undefined && !trace.result.equals(equality.difference),
  };
}

export function typesetCompletion<K>(tex: Typesetter<K>, completion: Completion<K>): TypesetCompletion {
  const { system, input, status, bound, reason, guess } = completion;
  return {
    status,
    bound,
    reason,
    given: typesetSystem(new Typesetter(input, tex.notation)),
    generators: [...input.words.signature.generators, ...completion.newGenerators],
    pending: completion.pending.map((f) => tex.terms(f)),
    added: completion.added?.map((f) => tex.terms(f)),
    guessed: (guess?.families ?? []).map((rule) => ({
      formula: tex.schematicRule(rule),
      conditions: conditionsOf(tex, system.words.signature.unital ? rule.variables : [], rule.exponents),
    })),
    unproved: guess?.reason,
    isGuessProved: guess?.proof !== undefined,
    hasExponents: hasExponents(system),
    hasIdentities: keepsIdentities(completion),
    generic: guess?.generic || hasGenericDenominator(system),
    assumes: tex.scalars(completion.assumes),
  };
}
