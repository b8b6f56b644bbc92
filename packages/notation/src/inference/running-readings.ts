/** The habits of papers under which a formula with running indices means something else than it is taken for. */

import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { ADJOINT } from '../spelling/adjoint.ts';
import { BRACES } from '../spelling/names.ts';
import type { Occurrence, Survey } from './subscripts.ts';

/** A formula with what its names have been taken for, by their stems. */
interface Reading extends Survey {
  readonly formula: Span;
  readonly kindOf: (name: Occurrence) => string | undefined;
  readonly isGiven: (stem: string) => boolean;
}

const ambiguous = (name: Occurrence, readings: string, option?: 'generators' | 'parameters' | 'operators') =>
  new InputError(`${quote(textOf(name))} is ambiguous: ${readings}`, name, option);

const after = ({ source, end }: Span): string => source.text.slice(end, end + 100);

const isStarred = ({ power }: Occurrence): boolean => /^(?:[*∗†]|\\dag|\\ast)/.test(power);

/** The τ of τ T_i = T_{i+1} τ, the σ of σ(x_i), the η_{ij} of a metric, and the λ of u_i u_j = λ u_j u_i. */
function requireScalars({ names, kindOf, isGiven }: Reading): void {
  const isElement = (name?: Occurrence): boolean => name !== undefined && kindOf(name) === 'generators';
  const hasIsometry = names.some(
    (name) =>
      name.follows?.stem === name.stem &&
      isStarred(name) !== isStarred(name.follows) &&
      new RegExp(`^(?:${ADJOINT})? *= *1(?! *[-+−\\d])`, 'u').test(after(name)),
  );
  for (const name of names) {
    if (kindOf(name) !== 'parameters' || isGiven(name.stem) || name.isRaised) continue;
    if (
      isStarred(name) ||
      (name.stem !== 'q' && (isElement(name.follows) || (/^\s*[,\]]/.test(after(name)) && name.isBracketed)))
    )
      throw ambiguous(name, 'it stands as a generator would; declare it as a generator or a parameter', 'generators');
    if (name.stem !== 'q' && /^(?:\\left)?\((?:\{[^{}]*\}|[^-+−(){}])*\)/.test(after(name)))
      throw ambiguous(name, 'it may be an operator or a coefficient; declare it as one of them', 'operators');
    if (/^(?:eta|epsilon)$/.test(name.stem) && name.subscript.length > 1)
      throw ambiguous(
        name,
        `it may stand for fixed numbers; in a theory file, write "table ${name.stem} = [[1, 0], [0, -1]]", or declare it if its entries are independent`,
        'parameters',
      );
    if (hasIsometry && names.some(({ follows }) => follows === name))
      throw ambiguous(
        name,
        'beside isometries it may be a complex number, but the involution fixes it; write inverses in place of the adjoints, or declare it if it is real',
        'parameters',
      );
  }
}

/** {q_i, p_j} and {x_i, x_j} = q x_i x_j are Poisson brackets, and [s_i, s_j] = 1 is a relation of a group. */
function requireOneBracket({ formula, names, kindOf, isGiven }: Reading): void {
  const text = textOf(formula);
  const elements = names.filter((name) => kindOf(name) === 'generators');
  const opening = (name: Occurrence): string =>
    name.source.text.slice(Math.max(0, name.start - 9), name.start).trimEnd();
  for (const [i, first] of elements.entries()) {
    const second = elements[i + 1];
    if (second === undefined || !/^ *,/.test(after(first))) continue;
    const isPlain = first.stem === second.stem && second.power === '';
    if (opening(first).endsWith('[') && isPlain && /^ *(?:\\right)?\] *= *1(?! *[-+−\d/])/.test(after(second)))
      throw new InputError(
        'this bracket is ambiguous: it may be the commutator of a group; write ab = ba, or ab - ba = 1',
        first,
      );
    const isCanonical = /^(?:p[qx]|[qx]p)$/.test(first.stem + second.stem);
    const isQuadratic =
      elements.length === 4 && i === 0 && elements[3].follows === elements[2] && text.split('=').length === 2;
    if (opening(first).endsWith('{') && !isGiven(BRACES) && (isCanonical || isQuadratic))
      throw new InputError(
        `{u, v} is ambiguous here: it may be a Poisson bracket; declare the operator "${BRACES}", or write u*v + v*u`,
        first,
        'operators',
      );
  }
}

/** Throws where a formula with a range has a likely reading besides the one that was inferred. */
export function requireOneRunningReading(reading: Reading): void {
  const { names, letters } = reading;
  const isAxis = (letter: string): boolean => /^[xyz]$/.test(letter);
  const axis = names.find(({ subscript }) => subscript.length === 1 && isAxis(subscript[0].text));
  if (axis && ![...letters].every(isAxis))
    throw ambiguous(
      axis,
      'its subscript may be part of a name; write i for an index, or give this a letter of its own',
    );
  const signs = textOf(reading.formula).match(new RegExp(ADJOINT, 'gu')) ?? [];
  if (new Set(signs.map((sign) => /†|\\dag/.test(sign))).size > 1)
    throw new InputError(
      'a dagger beside a raised star is ambiguous: it may be the adjoint too, or an inverse; keep one sign for the adjoint, and give an inverse a letter of its own',
      reading.formula,
    );
  requireScalars(reading);
  requireOneBracket(reading);
}
