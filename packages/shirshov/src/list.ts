import { table } from '@shirshov/rewriting-core/internal';
import { builtInTheories } from './built-in.ts';
import { catalogueTheories } from './catalogue.ts';

/** The theories that `loadTheory` finds by name: those that are built in, and the files of the catalogue. */
export type TheoriesData = Readonly<
  Record<'theories' | 'catalogue', readonly { readonly name: string; readonly description: string }[]>
>;

/** The built-in theories and the catalogue. It needs Node. */
export const listTheories = (): TheoriesData => ({
  theories: [...builtInTheories].map(([name, { description = '' }]) => ({ name, description })),
  catalogue: [...catalogueTheories()].map(([name, { description = '' }]) => ({ name, description })),
});

export const theoryRows = ({ theories, catalogue }: TheoriesData): string[][] =>
  [...theories, ...catalogue].map(({ name, description }) => [name, description]);

/** A list of theories, one a line. */
export const theoriesText = (data: TheoriesData): string => table(theoryRows(data), '').join('\n');
