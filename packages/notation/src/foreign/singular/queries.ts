import { InputError } from '@shirshov/scalars';
import { BASIS, type Ideals } from './ideals.ts';
import { STEP } from './integers.ts';
import { CALL, type Ideal, type Scope, unknownFunction } from './scope.ts';
import type { Subject } from './subject.ts';

const calls = (names: string): string => String.raw`(?:${names.replaceAll(' ', '|')})(?=\s*\()`;

export const STRING = String.raw`"(?:[^"\\]|\\[\s\S]){0,5000}"`;
/** These say something of the quotient by an ideal. */
const OF_QUOTIENT =
  'reduce NF dim vdim kbase hilb lpDim lpDimCheck lpGkDim lpKDim lpKDimCheck lpHilbert lpDHilbert lpMonomialBasis lpNF ' +
  'lpNoetherian lpIsPrime lpIsSemiPrime lpGlDimBound lpUfnarovskiGraph teach_lpKDimCheck teach_lpSickleDim';
const SHOWING =
  'print string size lead nrows ncols deg memory isFreeAlgebra lpDegBound lpVarBlockSize lpLmDivides tst_init tst_status';
const ABOUT_QUOTIENT = new RegExp(calls(OF_QUOTIENT), 'y');
/** What these show, time or compute is no part of the presentation. */
export const QUERY = new RegExp(
  String.raw`${calls(`${OF_QUOTIENT} ${SHOWING}`)}|r?timer\b|system(?=\s*\(\s*"--(?:ticks-per-sec|min-time)")|${STRING}`,
  'y',
);
/** These only build a value. */
export const BUILDING = new RegExp(calls('var nvars bracket lieBracket poly'), 'y');
const WITHIN_QUERY = /[=!<>]=|[-+*/^%<>,()[\]]|\w+/y;

/** Passes over a value that is only shown or computed, and notes the ideal that it asks about: the last that it names. */
export function passQuery(scope: Scope, ideals: Ideals, subject: Subject): void {
  const { scanner } = scope;
  let isAboutQuotient = false;
  let last: Ideal | undefined;
  let depth = 0;
  // The step of a loop ends at a ")".
  while (!scanner.isAtEnd && !scanner.sees(';') && !(depth === 0 && scanner.sees(')'))) {
    isAboutQuotient ||= scanner.sees(ABOUT_QUOTIENT);
    if (ideals.seesName || scanner.sees(BASIS) || scanner.sees(/ideal\s*\(/y)) {
      last = ideals.sum();
      if (isAboutQuotient && scanner.sees(/[*^]/y))
        throw new InputError('products and powers of ideals are not understood; list their generators', scanner.here);
    } else if (scanner.accept(QUERY) || scanner.accept(BUILDING)) continue;
    else if (scanner.sees(STEP)) throw new InputError('"++" and "--" are understood only as statements', scanner.here);
    else if (scanner.sees(CALL) && !scope.seesFamily) throw unknownFunction(scanner.here);
    else {
      depth += Number(scanner.sees('(')) - Number(scanner.sees(')'));
      scanner.expect(WITHIN_QUERY, '";"');
    }
  }
  if (last && isAboutQuotient) subject.ask(last);
  else if (last) subject.show(last);
}
