import {
  type Certificate,
  type CofactorData,
  certificateOfEqualities,
  cofactorsData,
  cofactorsFormulas,
  cofactorsText,
  type EqualOptions,
  InputError,
  type Notation,
  type System,
} from '@shirshov/rewriting-core';
import { counted } from '../../counted.ts';
import type { Axiom, AxiomInstance, AxiomResult, AxiomsReport } from '../axioms/types.ts';
import {
  asLatex,
  assumesPassages,
  assumesText,
  asText,
  capitalised,
  definitionOf,
  generically,
  type Passage,
  passagesLatex,
  prose,
  scalarTexts,
  variableIn,
  type Writer,
} from './passages.ts';

/** What is known of one axiom, as JSON holds it. */
export interface AxiomData {
  readonly name: string;
  /** In the operations of its own theory. It is null if no one formula states it. */
  readonly identity: string | null;
  readonly verdict: 'holds' | 'fails' | 'undecided';
  /** Unless undecided: the generator that was put for each variable, and the two sides with the definitions written out. */
  readonly values?: Readonly<Record<string, string>>;
  readonly left?: string;
  readonly right?: string;
  /** If it holds: left minus right in terms of the relations, or null if that could not be had. */
  readonly cofactors?: readonly CofactorData[] | null;
  /** If it fails: the normal form of left minus right. */
  readonly difference?: string;
  /** Why it is undecided, or has no cofactors. */
  readonly reason?: string;
}

/** The result of `checkAxioms`, as JSON holds it. */
export interface AxiomsData {
  /** It is null if no axiom fails, but some are undecided. */
  readonly holds: boolean | null;
  /** Those of `axioms` that fail. */
  readonly failures: readonly AxiomData[];
  readonly axioms: readonly AxiomData[];
  /** The definition that stands for each operation of the axioms. */
  readonly operations: Readonly<Record<string, string>>;
  readonly remarks: readonly string[];
  /** Polynomials in the parameters that must not vanish. */
  readonly assumes: readonly string[];
}

const formulaOf = ({ equation }: Axiom, write: Writer): string | undefined =>
  equation && [equation.left, equation.right].map((side) => write(equation.system, side)).join(' = ');

const valuesOf = <K>(system: System<K>, { values }: AxiomInstance<K>, write: Writer): string[] =>
  [...values].map(([name, value]) => `${write(system, variableIn(system, name))} = ${write(system, value)}`);

function axiomData<K>(system: System<K>, result: AxiomResult<K>): AxiomData {
  const shared = { name: result.name, identity: formulaOf(result, asText) ?? null, verdict: result.verdict };
  if (result.verdict === 'undecided') return { ...shared, reason: result.reason };
  const { values, left, right } = result.instance;
  return {
    ...shared,
    values: Object.fromEntries([...values].map(([name, value]) => [name, system.print(value)])),
    left: system.print(left),
    right: system.print(right),
    ...(result.verdict === 'fails'
      ? { difference: system.print(result.difference) }
      : result.cofactors
        ? { cofactors: cofactorsData(system, result.cofactors) }
        : { cofactors: null, reason: result.reason }),
  };
}

/** Turns the result of `checkAxioms` into data that JSON can hold. */
export function axiomsData<K>({ system, verdict, axioms, matching, remarks, assumes }: AxiomsReport<K>): AxiomsData {
  const all = axioms.map((result) => axiomData(system, result));
  return {
    holds: verdict === 'undecided' ? null : verdict === 'holds',
    failures: all.filter((axiom) => axiom.verdict === 'fails'),
    axioms: all,
    operations: Object.fromEntries(
      [...matching].map(([name, operation]) => [name, definitionOf(system, operation, asText)]),
    ),
    remarks,
    assumes: scalarTexts(system, assumes),
  };
}

/** Whether the axioms hold, in one sentence. */
export function axiomsVerdict<K>({ system, theory, verdict, axioms }: AxiomsReport<K>): string {
  const of = theory === undefined ? '' : ` of ${theory}`;
  const count = (wanted: string): number => axioms.filter((result) => result.verdict === wanted).length;
  const among = (wanted: string, one: string, many: string): string =>
    `${count(wanted)} of the ${counted(axioms.length, 'axiom')}${of} ${count(wanted) === 1 ? one : many}`;
  if (verdict === 'holds') return `Holds: the operations obey every axiom${of}.`;
  if (verdict === 'undecided') return `Undecided: ${among('undecided', 'is', 'are')} not decided, and no other fails.`;
  return `Fails: ${among('fails', 'does', 'do')} not hold${generically(system)}.`;
}

function axiomText<K>(system: System<K>, result: AxiomResult<K>): string[] {
  const formula = formulaOf(result, asText);
  const heading = `${result.name} ${result.verdict === 'undecided' ? 'is undecided' : result.verdict}${formula ? `:  ${formula}` : ''}`;
  if (result.verdict === 'undecided') return [heading, `  ${capitalised(result.reason)}.`];
  const values = valuesOf(system, result.instance, asText).join(', ');
  const at = values === '' ? 'The' : `At ${values}, the`;
  if (result.verdict === 'fails')
    return [heading, `  ${at} left side minus the right has the normal form`, `    ${system.print(result.difference)}`];
  if (result.cofactors === undefined) return [heading, `  There are no cofactors: ${result.reason}.`];
  if (result.cofactors.length === 0) return [heading, '  The two sides are equal without any relation.'];
  return [
    heading,
    ...cofactorsText(system, result.cofactors)
      .replace(/^The/, () => at)
      .split('\n')
      .map((line) => `  ${line}`),
  ];
}

/** The result of `checkAxioms`, for people to read. */
export function axiomsText<K>(report: AxiomsReport<K>): string {
  const { system, matching, axioms, remarks, assumes } = report;
  return [
    axiomsVerdict(report),
    'Operations:',
    ...[...matching].map(([name, operation]) => `  ${definitionOf(system, operation, asText, name)}`),
    ...axioms.flatMap((result) => axiomText(system, result)),
    ...remarks,
    ...assumesText(system, assumes),
  ].join('\n');
}

function axiomPassages<K>(system: System<K>, result: AxiomResult<K>, notation?: Notation): Passage[] {
  const write = asLatex(notation);
  const formula = formulaOf(result, asLatex());
  const opening = [prose(`The axiom "${result.name}"`), ...(formula ? [[formula]] : [])];
  if (result.verdict === 'undecided') return [...opening, prose(`is undecided: ${result.reason}.`)];
  const values = valuesOf(system, result.instance, write)
    .map((value) => `$${value}$`)
    .join(', ');
  const difference = `${values === '' ? 'The' : `At ${values}, the`} left side minus the right`;
  if (result.verdict === 'fails')
    return [...opening, `fails. ${difference} has the unique normal form`, [write(system, result.difference)]];
  if (result.cofactors === undefined) return [...opening, prose(`holds. There are no cofactors: ${result.reason}.`)];
  if (result.cofactors.length === 0) return [...opening, 'holds without any relation.'];
  const { sum, relations } = cofactorsFormulas(system, result.cofactors, notation);
  return [...opening, `holds. ${difference} is`, [sum], 'where', relations];
}

/** The operations and each axiom with its grounds, as sentences and formulas. They hold no verdict on the whole. */
export function axiomsPassages<K>(report: AxiomsReport<K>, notation?: Notation): Passage[] {
  const { system, matching, axioms, remarks, assumes } = report;
  return [
    `Define the operation${matching.size === 1 ? '' : 's'}`,
    [...matching].map(([name, operation]) => definitionOf(system, operation, asLatex(notation), name, asLatex())),
    ...axioms.flatMap((result) => axiomPassages(system, result, notation)),
    ...remarks,
    ...assumesPassages(system, assumes),
  ];
}

/** The result of `checkAxioms` as a fragment of LaTeX, which `standaloneLatex` makes a file. */
export const axiomsLatex = <K>(report: AxiomsReport<K>, notation?: Notation): string =>
  passagesLatex([prose(axiomsVerdict(report)), ...axiomsPassages(report, notation)]);

/**
 * A certificate of each decided axiom at its generators: that its sides are equal, or that they differ by the reported
 * normal form. That a normal form is not zero in the quotient is certified by a proof that the relations are a basis.
 */
export function certificateOfAxioms<K>({ system, axioms }: AxiomsReport<K>, options?: EqualOptions): Certificate {
  const equations = axioms.flatMap((result) => {
    if (result.verdict === 'undecided') return [];
    const { left, right } = result.instance;
    return result.verdict === 'holds'
      ? [{ name: `axiom-${result.name}`, left, right }]
      : [{ name: `defect-of-${result.name}`, left: system.algebra.sub(left, right), right: result.difference }];
  });
  if (equations.length === 0) throw new InputError('no axiom was decided, so there is nothing to certify');
  return certificateOfEqualities(system, equations, options);
}
