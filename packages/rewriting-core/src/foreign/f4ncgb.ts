import { InputError, type Span, textOf } from '../base/errors.ts';
import { readRelations } from './polynomial.ts';
import { Names, type Presentation } from './presentation.ts';
import { DIGITS, Scanner, WORD } from './scanner.ts';

/** A line of names, the least first; a line with the characteristic; polynomials. */
export function readF4ncgb(whole: Span): Presentation {
  const scanner = new Scanner(whole);
  const names = new Names();
  const generators: string[] = [];
  let previous: Span | undefined;
  while (!scanner.sees(DIGITS)) {
    const name = scanner.expect(WORD, 'a name or the characteristic');
    if (previous && /[\n\r]/.test(whole.source.text.slice(previous.end, name.start)))
      throw new InputError('several lines of names give a block order, which is not supported', name);
    generators.push(names.declare(name));
    scanner.accept(',');
    previous = name;
  }
  const characteristic = textOf(scanner.expect(DIGITS, 'the characteristic'));
  return { generators, characteristic, relations: readRelations(scanner, names) };
}
