import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { readRelations } from './polynomial.ts';
import { Names, type Presentation } from './presentation.ts';
import { DIGITS, Scanner, WORD } from './scanner.ts';

/**
 * A line that starts with a sign, after one that ends in no comma, may go on with that one or be a polynomial of its
 * own. A minus that is not indented is as likely the one as the other, and is refused.
 */
function doubtsAboutLines(polynomials: Span): string[] {
  const notes: string[] = [];
  let [depth, indent, isOpen] = [0, 0, false];
  for (const { 0: line, index } of textOf(polynomials).matchAll(/[^\n\r\u0085\u2028\u2029]+/g)) {
    const text = line.trim();
    if (text === '') continue;
    const margin = line.length - line.trimStart().length;
    if (!isOpen) indent = margin;
    else if (depth === 0 && /^[-+]/.test(text)) {
      const start = polynomials.start + index + margin;
      if (text[0] === '-' && margin <= indent)
        throw new InputError(
          'a comma may be missing before this line; add one, or indent the line if it goes on with the one above',
          { ...polynomials, start, end: start + 1 },
        );
      notes[0] ??= `the line ${quote(text)} is read as more of the one above, since no comma parts them`;
    }
    depth += text.split('(').length - text.split(')').length;
    isOpen = !/[-+*/^,]$/.test(text);
  }
  return notes;
}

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
  const characteristic = scanner.expect(DIGITS, 'the characteristic');
  const relations = readRelations(scanner, names);
  const notes = doubtsAboutLines({ ...whole, start: characteristic.end });
  return { generators, characteristic: textOf(characteristic), relations, notes };
}
