import { latexSymbol, type TypesetOperad } from '@shirshov/reports/latex';
import type { OperadFindings } from '../../system/operad.ts';
import { leafNames } from '../operad.ts';
import { typesetSystem } from './system.ts';
import { Typesetter } from './typesetter.ts';

export const typesetOperad = <K>(tex: Typesetter<K>, operad: OperadFindings<K>): TypesetOperad => ({
  ...operad,
  given: typesetSystem(new Typesetter(operad.given, tex.notation)),
  leaves: leafNames(tex.system, operad).map((name) => latexSymbol(name)),
  identities: operad.identities.map((f) => tex.terms(f)),
  rules: operad.rules.map(({ rule, lhs, rhs }) => ({
    label: tex.label(rule),
    lhs: tex.word(lhs),
    rhs: tex.terms(rhs),
  })),
});
