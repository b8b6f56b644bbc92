import { InputError, quote, type Span, textOf } from '@shirshov/scalars';
import { readRelations } from './polynomial.ts';
import { Names, type Presentation } from './presentation.ts';
import { DIGITS, Scanner } from './scanner.ts';

/** `x`, `s[1]`, `x(1)` or `g.1`. */
const NAME = /[\p{L}_@][\p{L}\p{N}_@]*(?:\[\d+\]|\(\d+\)|\.\d+)*/uy;
const HEADER = /p(?= +[a-z]+ +\d)/y;
/** In the formats `poly` and `sympoly`, this ends a block or a polynomial. */
const ZERO = /0(?!\S)/y;
const NUMBER = /\d+(?!\S)/y;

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

/**
 * Blocks of generators, the least first. Words are compared by their numbers of letters from each block, from the last
 * block down, and then from the left. Once the other blocks are tied, the length counts the letters of the first.
 */
function blockOrder(blocks: readonly (readonly string[])[]): Pick<Presentation, 'generators' | 'order'> {
  const counts = blocks.slice(1).map((block) => `count(${block.join(', ')})`);
  return { generators: blocks.flat(), order: [...counts.reverse(), 'deglex'].join(' then ') };
}

/** Lines of names, one for each block; a line with the characteristic; polynomials. */
function readMsolve(scanner: Scanner, whole: Span): Presentation {
  const names = new Names();
  const blocks: string[][] = [[]];
  let previous: Span | undefined;
  while (!scanner.sees(DIGITS)) {
    const name = scanner.expect(NAME, 'a name or the characteristic');
    const between = whole.source.text.slice(previous?.end ?? name.start, name.start);
    if (/[\n\r]/.test(between)) {
      if (!/^[ \t]*,/.test(between))
        throw new InputError('a line of names starts a new block, so the line above must end in a comma', name);
      blocks.push([]);
    }
    blocks[blocks.length - 1].push(names.declare(name));
    scanner.accept(',');
    previous = name;
  }
  const characteristic = scanner.expect(DIGITS, 'the characteristic');
  const relations = readRelations(scanner, names, NAME);
  const notes = doubtsAboutLines({ ...whole, start: characteristic.end });
  return { ...blockOrder(blocks), characteristic: textOf(characteristic), relations, notes };
}

/** f4ncgb ranks numbered variables by their numbers, and takes only the sizes of the blocks from their lines. */
function inTurn(block: readonly Span[], before: number): Span[] {
  const sorted = block.toSorted((a, b) => Number(textOf(a)) - Number(textOf(b)));
  const stray = sorted.find((variable, i) => Number(textOf(variable)) !== before + i + 1);
  if (stray)
    throw new InputError(
      `f4ncgb ranks variables by their numbers, so this block must hold those from ${before + 1} to ${before + block.length}`,
      stray,
    );
  return sorted;
}

/**
 * The formats `poly`, whose variables are numbers, and `sympoly`, where they are names. After the header come the
 * blocks and the polynomials, each ended by 0. A term is a numerator, a denominator and variables.
 */
function readPoly(scanner: Scanner): Presentation {
  const isNumbered = textOf(scanner.expect(/(?:sym)?poly\b/y, '"poly" or "sympoly"')) === 'poly';
  const [variables, blockCount, characteristic] = [
    'the number of variables',
    'the number of blocks',
    'the characteristic',
  ].map((what) => scanner.expect(NUMBER, what));
  const variable = (what: string): Span => scanner.expect(isNumbered ? NUMBER : NAME, what);
  const written = (place: Span): string => (isNumbered ? `x_${textOf(place)}` : textOf(place));
  const names = new Names();
  const blocks: string[][] = [];
  let declared = 0;
  while (blocks.length < Number(textOf(blockCount))) {
    const block: Span[] = [];
    while (!scanner.accept(ZERO)) block.push(variable('a variable, or the 0 that ends a block'));
    if (block.length === 0) throw new InputError('one of the blocks has no variables', blockCount);
    blocks.push((isNumbered ? inTurn(block, declared) : block).map((place) => names.declare(place, written(place))));
    declared += block.length;
  }
  if (declared !== Number(textOf(variables)))
    throw new InputError(`the header gives ${textOf(variables)} variables, but the blocks list ${declared}`, variables);
  const term = (): string => {
    const numerator = textOf(scanner.expect(/[-+]?\d+(?!\S)/y, 'a numerator')).replace('+', '');
    const denominator = textOf(scanner.expect(/0*[1-9]\d*(?!\S)/y, 'a positive denominator'));
    const factors = [denominator === '1' ? numerator : `${numerator}/${denominator}`];
    while (!scanner.sees(ZERO) && !scanner.sees('+')) {
      const place = variable('a variable, "+", or the 0 that ends a polynomial');
      factors.push(names.require(place, written(place)));
    }
    return factors.join('*').replace(/^(-?)1\*/, '$1');
  };
  const relations: string[] = [];
  while (!scanner.isAtEnd) {
    const terms = [term()];
    while (scanner.accept('+')) terms.push(term());
    scanner.accept(ZERO);
    relations.push(`${terms.join(' + ').replaceAll('+ -', '- ')} = 0`);
  }
  return { ...blockOrder(blocks), characteristic: textOf(characteristic), relations };
}

/** A file for f4ncgb, in the format `msolve`, `poly` or `sympoly`. */
export function readF4ncgb(whole: Span): Presentation {
  const scanner = new Scanner(whole);
  return scanner.accept(HEADER) ? readPoly(scanner) : readMsolve(scanner, whole);
}
