import { commutes, upTo, type Workload } from './workloads.ts';

// Terms go into a sum one at a time, since an equation that merges any two like terms makes Maude search the whole sum.
// The word comes first in a term, so that Maude finds it by binary search.
const sums = (w: Workload): string => `
  protecting NAT .
  sorts Factor Word Term Sum Totals .
  subsort Factor < Word . subsort Term < Sum .
  op one : -> Word .  op __ : Word Word -> Word [assoc ${commutes(w) ? 'comm ' : ''}id: one] .
  op t : Word Nat -> Term .  op none : -> Sum .  op _&_ : Sum Sum -> Sum [assoc comm id: none] .
  vars U V L R : Word .  vars S Rest Done : Sum .  vars C K N : Nat .
  op put : Nat Word Sum -> Sum .
  eq put(C, U, t(U, K) & S) = t(U, C + K) & S .
  eq put(C, U, S) = t(U, C) & S [owise] .
  op totals : Nat Nat -> Totals .  op tally : Sum Nat Nat -> Totals .
  eq tally(t(U, C) & S, N, K) = tally(S, s N, K + C) .
  eq tally(none, N, K) = totals(N, K) .`;

const PRODUCT = `
  sort Around .  var A : Around .
  op x : Nat -> Factor .  op P : Word -> Factor .
  op outside : -> Around .  op within : Word Word Around -> Around .
  op wrap : Word Around -> Word .
  eq wrap(U, within(L, R, A)) = wrap(L P(U) R, A) .
  eq wrap(U, outside) = U .
  op join : Nat Word Word Around Sum -> Sum .  op split : Nat Word Word Around Sum -> Sum .
  eq join(C, L P(U), P(V) R, A, S) = split(C, U, V, within(L, R, A), S) .
  eq join(C, U, V, A, S) = put(C, wrap(U V, A), S) [owise] .
  eq split(C, U, V, A, S) = join(C, U, V, A, join(C, U, P(V), A, join(C, P(U), V, A, S))) .
  op next : Sum Nat Sum -> Sum .
  eq next(t(U, C) & S, N, Done) = next(S, N, join(C, U, P(x(N)), outside, Done)) .
  eq next(none, N, Done) = Done .`;

// The marker der moves one letter to the right in each sweep, and like terms merge between sweeps.
const DERIVATIVE = `
  var F : Factor .
  op x : Nat Nat -> Factor .  op der : Word Word -> Word .
  op derive : Sum Sum -> Sum .  op sweep : Sum Sum Sum -> Sum .  op move : Term Sum Sum Sum -> Sum .
  eq derive(t(U, C) & S, Rest) = derive(S, t(der(one, U), C) & Rest) .
  eq derive(none, Rest) = sweep(Rest, none, none) .
  eq sweep(t(U, C) & S, Rest, Done) = move(t(U, C), S, Rest, Done) .
  eq sweep(none, t(U, C) & Rest, Done) = sweep(t(U, C) & Rest, none, Done) .
  eq sweep(none, none, Done) = Done .
  eq move(t(der(L, x(K, N)), C), S, Rest, Done) = sweep(S, Rest, put(C, L x(K, s N), Done)) .
  eq move(t(der(L, x(K, N) F R), C), S, Rest, Done) =
    sweep(S, put(C, der(L x(K, s N), F R), put(C, der(L x(K, N), F R), Rest)), put(C, L x(K, s N) F R, Done)) .`;

/** A Maude program that prints the number of terms and the sum of the coefficients. */
export function maudeProgram(w: Workload): string {
  const word = upTo(w.letters)
    .map((k) => `x(${k}, 0)`)
    .join(' ');
  const sum =
    w.kind === 'product'
      ? upTo(w.letters)
          .slice(1)
          .reduce((inner, k) => `next(${inner}, ${k}, none)`, 't(P(x(1)), 1)')
      : upTo(w.times).reduce((inner) => `derive(${inner}, none)`, `t(${word}, 1)`);
  const rules = w.kind === 'product' ? PRODUCT : DERIVATIVE;
  return `fmod BENCH is${sums(w)}${rules}\nendfm\nset show command off .\nreduce tally(${sum}, 0, 0) .\nquit\n`;
}
