import type { BoundaryData, BoundaryTermData } from '../basic/format.ts';
import { sumText } from './writing.ts';

/** `points` are ascending. `isGlobal` is whether no divisor depends on x, so that the interval does not matter. */
export function boundaryClaim(
  { forcings, kernels, witness }: BoundaryData,
  points: readonly string[],
  isGlobal: boolean,
): string {
  const [far, close] = kernels?.length ? [`For x >= ${points[0]}`, 'Just above'] : ['On the real line', 'Near'];
  const near = isGlobal ? far : `${close} x = ${points[0]}`;
  const where = points.length > 1 ? `On [${points[0]}, ${points.at(-1)}]` : near;
  if (witness?.length)
    return `${where}, the problem is not regular. This solves it with all right sides zero, and is not zero:`;
  const every = forcings.length === 0 ? '' : ` for all smooth ${forcings.join(', ')}`;
  return `${where}, the problem has exactly one smooth solution${every}:`;
}

function termText({ coefficient, name, derivative, at, from, to }: BoundaryTermData): string {
  const factor = /[+-]/.test(coefficient.replace(/^-/, '')) ? `(${coefficient})` : coefficient;
  const primes = derivative > 4 ? `^(${derivative})` : "'".repeat(derivative);
  const text = `${factor}*${name}${primes}${at === undefined ? '' : `(${at})`}`.replace(/^(-?)1\*/, '$1');
  return from === undefined ? text : `int(${text}, ${from}, ${to})`;
}

const unlessZero = (text: string): string[] => (text === '0' ? [] : [text]);

export const problemLines = ({ equations, conditions }: BoundaryData): string[] => [
  ...equations.map(
    ({ left, right = [], value }) =>
      `${sumText(left.map(termText))} = ${sumText([...right.map(termText), ...unlessZero(value)])}`,
  ),
  ...conditions.map(({ left, value }) => `${sumText(left.map(termText))} = ${value}`),
];

export function answerLines({ unknowns, kernels = [], values = [], solution, witness }: BoundaryData): string[] {
  return unknowns.flatMap((u, j) => {
    const pieces = kernels.filter(({ unknown }) => unknown === u);
    const green = (f: string): string => `G[${u}, ${f}](x, xi)`;
    const terms = [
      ...unlessZero(witness?.[j] ?? solution?.[j] ?? '0'),
      ...new Set(pieces.map(({ forcing: f }) => `∫ ${green(f)}*${f}(xi) dxi`)),
      ...values
        .filter(({ unknown }) => unknown === u)
        .map((term) => termText({ ...term, name: term.forcing, at: term.at ?? 'x' })),
    ];
    return [
      `${u} = ${sumText(terms)}`,
      ...pieces.flatMap(({ forcing, from, to, below, above }) => [
        `  for xi from ${from} ${to === undefined ? 'on' : `to ${to}`}, ${green(forcing)} is`,
        `    ${below} if xi <= x`,
        `    ${above} otherwise`,
      ]),
    ];
  });
}

export const boundarySetting = ({ unknowns, parameters }: BoundaryData): string =>
  `functions ${unknowns.join(', ')} of x${parameters.length === 0 ? '' : `; parameters ${parameters.join(', ')}`}`;
