import {
  type CheckReport,
  check,
  compile,
  integersNote,
  parseTheoryFile,
  printWord,
  rationalFunctions,
  spelledOut,
  textOf,
  theoryFileOver,
  type Word,
} from '@shirshov/rewriting-core';
import type { Ansatz } from './ansatz.ts';
import type { Locus } from './cases.ts';
import type { Condition } from './parameters.ts';
import type { Specialised, SpecialRelation } from './specialised.ts';

/**
 * How relations are written: each solved for its leading word; each with the sign that the ansatz gave it; or with
 * every case in which variables are 1 as a rule of its own.
 */
export type Form = 'solved' | 'as given' | 'by cases';

function variablesIn({ ansatz }: Specialised, terms: Iterable<Word>): string[] {
  const { words } = ansatz.system;
  return [...new Set([...terms].flatMap((word) => words.variables(word).map((v) => words.alphabet.name(v))))];
}

function formula(special: Specialised, relation: SpecialRelation, form: Form): string {
  const { system } = special.ansatz;
  const { algebra, words } = system;
  const { terms, left, lead, directed } = relation;
  if (lead !== undefined && (form !== 'as given' || (directed && lead === left)))
    return `${printWord(words, lead)} -> ${system.print(special.solvedFor(relation, lead))}`;
  const f = special.polynomial(relation);
  if (left === undefined || !terms.has(left)) return `${system.print(f)} = 0`;
  const first = algebra.monomial(left, f.coefficientOf(left));
  return `${system.print(first)} ${directed ? '->' : '='} ${system.print(algebra.sub(first, f))}`;
}

function relationsOf(special: Specialised, form: Form): string[] {
  const { ansatz, relations } = special;
  if (ansatz.plain === undefined) return ansatz.theory.relations.map(({ text }) => textOf(text).replace(/\s+/g, ' '));
  return relations.flatMap((relation) => {
    const { origin, terms } = relation;
    if (terms.size === 0) return [];
    const siblings = relations.filter((other) => other.origin.name === origin.name);
    const isWhole = form !== 'by cases' && siblings.some((other) => other.origin.emptied.length === 0);
    if (isWhole && origin.emptied.length > 0) return [];
    const mayBeOne = isWhole ? siblings.flatMap((other) => other.origin.emptied) : [];
    const variables = ansatz.system.words.signature.unital ? variablesIn(special, terms.keys()) : [];
    const clauses = variables.filter((name) => !mayBeOne.includes(name)).map((name) => `${name} != 1`);
    return [formula(special, relation, form) + (clauses.length > 0 ? ` where ${clauses.sort().join(', ')}` : '')];
  });
}

/** The ansatz on the variety of a region, where the polynomials `nonZero` do not vanish. */
export function locusOf(special: Specialised, form: Form, nonZero: readonly Condition[]): Locus {
  const { ansatz, region, solved } = special;
  const { space, system, theory, plain, options } = ansatz;
  const print = (f: Condition): string => space.print(f);
  const values = Object.fromEntries(
    solved.toSorted((a, b) => a.unknown - b.unknown).map(({ unknown, value }) => [space.names[unknown], print(value)]),
  );
  const parameters = space.names.filter((name) => !Object.hasOwn(values, name));
  const constraints = special.constraints.map(print);
  const assumes = space
    .factors(nonZero.map((f) => special.value(f)))
    .filter((f) => !region.ideal.plus([f]).isWhole)
    .map(print);
  const assumptions = [...constraints.map((f) => `${f} = 0`), ...assumes.map((f) => `${f} != 0`)];
  const relations = relationsOf(special, form);
  const { ground } = space.ring;
  const given = Object.entries(options.set ?? {}).map(([name, value]) => [spelledOut(name), String(value)]);
  const text = plain
    ? theoryFileOver(
        rationalFunctions(ground, parameters),
        [],
        {
          ...plain.declarations,
          variables: variablesIn(
            special,
            special.relations.flatMap(({ terms }) => [...terms.keys()]),
          ).sort(),
          order: system.order?.name,
          assumptions,
          relations,
        },
        integersNote(system),
      )
    : theoryFileOver(ground, [], {
        extends: theory.relations[0]?.text.source.name ?? theory.name ?? 'ansatz',
        set: { ...Object.fromEntries(given), ...values },
        assumptions,
      });
  const { ring } = space;
  const equations = [
    ...solved
      .toSorted((a, b) => a.unknown - b.unknown)
      .map(({ unknown, value }) => ring.sub(ring.variable(unknown), value)),
    ...special.constraints,
  ].map(print);
  const { dimension } = region.ideal;
  return { equations, assumes, dimension, values, parameters, constraints, relations, theory: text };
}

/** Runs the ordinary checker on the theory of a family. `certificateOfCheck` writes the certificate of the report. */
export function checkFamily(ansatz: Ansatz, family: Pick<Locus, 'theory'>): CheckReport {
  const theory = parseTheoryFile({ name: 'family', text: family.theory });
  const { budget, methods, fallbacks } = ansatz.options;
  return check(
    ansatz.plain
      ? compile(theory, { budget, methods, fallbacks })
      : compile({ ...theory, parent: ansatz.theory }, { ...ansatz.options, set: undefined }),
  );
}
