import type { Certificate } from '@shirshov/rewriting-core';
import { commentText } from './names.ts';

/**
 * A comment on what happened to a theory before its certificate was written. The statement cannot show it: a parameter
 * with a value has gone, and the relation a*y = a*x has become y = x.
 */
export function originOf({ theory: { name, set = {}, dividedBy = [] } }: Certificate): string {
  const values = Object.entries(set).map(([parameter, value]) => `${parameter} = ${value}`);
  const lines = [
    name && `The theory is "${name}".`,
    values.length > 0 && `These values have been put in: ${values.join(', ')}.`,
    'A relation may have been solved for its leading word. It is then yours only where the coefficient of that word has an inverse.',
    dividedBy.length > 0 && `The divisors that hold a parameter are: ${dividedBy.join(', ')}.`,
  ];
  return lines.flatMap((line) => (line ? [`-- ${commentText(line)}\n`] : [])).join('');
}
