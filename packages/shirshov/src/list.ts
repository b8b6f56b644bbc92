import { parseTheoryFile } from '@shirshov/rewriting-core';
import { table } from '@shirshov/rewriting-core/internal';
import { builtInTheories } from './built-in.ts';
import { catalogueFile, catalogueNames } from './catalogue.ts';
import { readText } from './files.ts';

/** The theories that `loadTheory` finds by name: those that are built in, and the files of the catalogue. */
export type TheoriesData = Readonly<
  Record<'theories' | 'catalogue', readonly { readonly name: string; readonly description: string }[]>
>;

/** The built-in theories and the catalogue. It needs Node. */
export const listTheories = (): TheoriesData => ({
  theories: [...builtInTheories].map(([name, { description = '' }]) => ({ name, description })),
  catalogue: catalogueNames().map((name) => {
    const { description = '' } = parseTheoryFile({ name, text: readText(`${catalogueFile(name)}.theory`, name) });
    return { name, description };
  }),
});

export const theoryRows = ({ theories, catalogue }: TheoriesData): string[][] =>
  [...theories, ...catalogue].map(({ name, description }) => [name, description]);

/** A list of theories, one a line. */
export const theoriesText = (data: TheoriesData): string => table(theoryRows(data), '').join('\n');
