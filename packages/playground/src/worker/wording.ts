import type { InputError } from '@shirshov/rewriting-core';
import { DESCRIPTIONS, type Task } from '../tasks.ts';

const DECLARE = 'under “Declare names”';

/** Each pattern takes in the words around a verb or a flag, since a message may also quote a name of the user's. */
const PHRASES: readonly (readonly [RegExp, string])[] = [
  [/; "complete" (?=adds|takes)/g, `; the tab ${DESCRIPTIONS.complete.tab} `],
  [/; "basis" (?=counts)/g, `; the tab ${DESCRIPTIONS.count.tab} `],
  [/ range, as in --range (?=\d)/g, ` range ${DECLARE}, such as `],
  [/give a formula --product (\w+)/g, `give a formula the product $1 ${DECLARE}`],
  [/ to a file, or give a formula --involution/g, ' in the editor'],
  [/give --parameters (\S+?)(?=[,;]?(?: |$))/g, `list $1 as a parameter ${DECLARE}`],
];

/** The engine's messages name the verbs and flags of the command. The page has tabs and fields in their place. */
export const inPageWords = (message: string): string =>
  PHRASES.reduce((text, [phrase, replacement]) => text.replace(phrase, replacement), message);

/** Where the page has the option that would put an error right. A task has at most one field for a size. */
export function fieldFor(option: InputError['option'], task: Task | undefined): string | undefined {
  const controls = task ? DESCRIPTIONS[task].controls : [];
  const named = (label: string | undefined) => label && `the field “${label}”`;
  switch (option) {
    case 'maxSize':
      return named(controls.find(({ kind }) => kind === 'number')?.label);
    case 'sort':
      return named(controls.find(({ name }) => name === 'sort')?.label);
    case 'generators':
      return named('Generators');
    case 'operators':
    case 'parameters':
    case 'variables':
      return `the ${option} ${DECLARE}`;
    default:
      return undefined;
  }
}
