import type { Certificate } from '@shirshov/rewriting-core';
import { commentText } from './names.ts';

/**
 * A comment on what happened to a theory before its certificate was written. The statement cannot show it: a parameter
 * with a value has gone, and the relation a*x = a*y has become x = y.
 */
export function originOf({ theory, assumes }: Certificate): string {
  const values = Object.entries(theory.set ?? {}).map(([name, value]) => `${name} = ${value}`);
  const lines = [
    ...(theory.name ? [`The theory is "${theory.name}".`] : []),
    ...(values.length > 0 ? [`These values have been put in: ${values.join(', ')}.`] : []),
    'Compare the relations below with your own: terms may have been moved, and a relation divided by a coefficient.',
    ...(assumes.length > 0
      ? [
          `Shirshov assumed ${assumes.map((text) => `${text} ≠ 0`).join(', ')}. The theorem assumes only what it states.`,
        ]
      : []),
  ];
  return lines.map((line) => `-- ${commentText(line)}\n`).join('');
}
