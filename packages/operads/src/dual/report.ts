import { systemLatex, tableLatex } from '@shirshov/rewriting-core';
import type { KoszulDual } from './dual.ts';

/** A Koszul dual as data that JSON can hold. The fields are those of `KoszulDual`. */
export interface KoszulDualData {
  readonly multilinear: boolean;
  readonly theory: string;
  readonly relations: readonly string[];
  readonly koszul: boolean | null;
  readonly reason: string;
  readonly failsAt: number | null;
  readonly counts: readonly string[];
  readonly dualCounts: readonly string[];
  readonly assumes: readonly string[];
}

/** Turns the result of `koszulDual` into data that JSON can hold. */
export const koszulDualData = <K>(dual: KoszulDual<K>): KoszulDualData => ({
  multilinear: dual.multilinear,
  theory: dual.theory,
  relations: dual.relations,
  koszul: dual.koszul ?? null,
  reason: dual.reason,
  failsAt: dual.failsAt ?? null,
  counts: dual.counts.map(String),
  dualCounts: dual.dualCounts.map(String),
  assumes: dual.assumes,
});

function findings<K>(dual: KoszulDual<K>): [label: string, text: string][] {
  const { multilinear, koszul, reason, counts, dualCounts, assumes } = koszulDualData(dual);
  const subject = multilinear ? 'operad' : 'algebra';
  const { parameters, roots = [], variety } = dual.system.algebra.ring;
  const verdict =
    koszul === null
      ? `It is not decided whether the ${subject} is Koszul`
      : `The ${subject} is ${koszul ? '' : 'not '}Koszul${parameters.size > roots.length ? ` for generic parameters${variety ? ' on their variety' : ''}` : ''}`;
  const from = `from ${multilinear ? 'arity' : 'degree'} 0`;
  const rows: [string, string][] = [
    [`Dimensions of the ${subject}, ${from}`, counts.join(', ')],
    [`Dimensions of the dual, ${from}`, dualCounts.join(', ')],
    [verdict, `${reason}.`],
    ['Assumes', assumes.map((value) => `${value} != 0`).join(', ')],
  ];
  return rows.filter(([, text]) => text !== '');
}

/** The theory file, with what is known of Koszulness in comments at its end. So the whole text reads back as a theory. */
export const koszulDualText = <K>(dual: KoszulDual<K>): string =>
  [dual.theory, ...findings(dual).map(([label, text]) => `# ${label}: ${text}`)].join('\n');

/** The relations of the dual, and what is known of Koszulness, in LaTeX. */
export const koszulDualLatex = <K>(dual: KoszulDual<K>): string =>
  [
    `\\noindent The Koszul dual ${dual.multilinear ? 'operad is that of the identities' : 'algebra has the relations'} below.`,
    systemLatex(dual.system),
    tableLatex([['Finding', 'Details'], ...findings(dual)]),
  ].join('\n\n');
