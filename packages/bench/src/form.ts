import { commutes, type Workload } from './workloads.ts';

// A rule does not reach into a function's arguments, so the new bracket stays open, as Lb ... Rb, until it is reduced.
// The letters come in ascending order, so to move each before the brackets is all the sorting that commuting needs.
const product = (letters: number, commutative: boolean): string => `
Functions P, Run, Lb, Rb;
Symbol n;
Local F = P(1);
#do k = 2, ${letters}
  Multiply right P(\`k');
  repeat;
    id P(?u)*P(?v) = Lb*Run(?u)*P(?v)*Rb + Lb*P(?u)*Run(?v)*Rb + Lb*Run(?u, ?v)*Rb;
    chainout Run;
    id Run(P(?u)) = P(?u);${commutative ? '\n    id P(?u)*Run(n?int_) = Run(n)*P(?u);' : ''}
  endrepeat;
  id P(?u) = Run(P(?u));
  repeat;
    chainin Run;
    id Lb*Run(?u)*Rb = Run(P(?u));
  endrepeat;
  id Run(P(?u)) = P(?u);
  .sort
#enddo`;

// The operator moves one letter to the right in each module, and like terms merge between modules.
const derivative = (letters: number, times: number): string => `
Functions X, Der;
Symbols k, n;
Local F = <X(1,0)>*...*<X(${letters},0)>;
#do t = 1, ${times}
  Multiply left Der;
  #do place = 2, ${letters}
    id Der*X(k?, n?) = X(k, n + 1) + (X(k, n) + X(k, n + 1))*Der;
    .sort
  #enddo
  id Der*X(k?, n?) = X(k, n + 1);
  .sort
#enddo`;

/** A FORM program that prints the number of terms and the sum of the coefficients. */
export const formProgram = (w: Workload): string => `#-
Off statistics;${w.kind === 'product' ? product(w.letters, commutes(w)) : derivative(w.letters, w.times)}
#$terms = termsin_(F);
#$total = 0;
$total = $total + coeff_;
Discard;
.sort
#write "totals(%$, %$)", $terms, $total
.end
`;
