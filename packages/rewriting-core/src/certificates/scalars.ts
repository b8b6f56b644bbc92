import type { Certificate, CertifiedTheory } from '@shirshov/kernel';
import { spelledOut } from '@shirshov/notation';
import { printEquations, printRoots, printScalar } from '@shirshov/scalars';
import type { System } from '../system/system.ts';
import { Spelling } from './spelling.ts';

export const oneLine = (text: string): string => text.replace(/[\s\p{C}]+/gu, ' ').trim();

type ScalarData = Pick<CertifiedTheory, 'name' | 'set' | 'dividedBy' | 'field' | 'parameters' | 'roots' | 'equations'>;

/** The fields of a certificate that label its theory and say what the coefficients are. */
export function scalarData<K>({ algebra: { ring }, setting }: System<K>, dividedBy: readonly string[]): ScalarData {
  const integers = [...(setting.theory.expansion?.integers ?? [])].map((entry) => entry.join(' = ')).join(', ');
  const name = integers ? `${setting.theory.name ?? 'theory'}, for ${integers}` : setting.theory.name;
  const valued = [...setting.parameters].filter(([parameter]) => !ring.parameters.has(spelledOut(parameter)));
  const set = Object.fromEntries(valued.map(([parameter, value]) => [parameter, printScalar(ring, value)]));
  const [roots, equations] = [printRoots(ring), printEquations(ring)];
  return {
    ...(name !== undefined && { name: oneLine(name) }),
    ...(valued.length > 0 && { set }),
    ...(dividedBy.length > 0 && { dividedBy }),
    field: ring.name,
    parameters: [...ring.parameters.keys()],
    ...(roots.length > 0 && { roots }),
    ...(equations.length > 0 && { equations }),
  };
}

/**
 * For a method that writes a certificate of its own: the fields of `theory` that label the system and state its
 * coefficients, and the `assumes` under which the kernel accepts the denominators of these scalars.
 */
export function certifiedScalars<K>(
  system: System<K>,
  scalars: Iterable<K>,
): { readonly theory: ScalarData; readonly assumes: Certificate['assumes'] } {
  const spelling = new Spelling(system);
  for (const scalar of scalars) spelling.scalar(scalar);
  return { theory: scalarData(system, []), assumes: spelling.assumptions() };
}
