import { fixityOf } from '../terms/arguments.ts';
import { printScalar, printWord } from '../terms/print.ts';
import type { WordTable } from '../terms/word-table.ts';
import type { SchematicAlgebra, SchematicPolynomial, SchematicRule } from './algebra.ts';
import { cleared, powersOf } from './display.ts';
import { type Exponent, type Form, printForm } from './form.ts';
import type { Exponential, ExponentialTerm, SchematicScalar, SchematicScalars } from './scalars.ts';
import { type Item, isPlain, type SchematicWord, wordAt } from './words.ts';

const ATOM = /^[\p{L}\p{N}_]+$/u;

const grouped = (text: string): string => (ATOM.test(text) ? text : `(${text})`);

const superscript = (form: Form): string => `^${grouped(printForm(form))}`;

function printItem(words: WordTable, item: Item, hasNeighbour: boolean): string {
  const { alphabet } = words;
  if (item.kind === 'letter') return alphabet.name(item.symbol);
  if (item.kind === 'power') return grouped(printWord(words, item.base)) + superscript(item.exponent);
  const name = alphabet.name(item.symbol);
  if (item.kind === 'iterate')
    return `${name}${superscript(item.exponent)}(${printSchematicWord(words, item.content)})`;
  const values = alphabet.shape(item.symbol)
    ? item.content.flatMap((slot) => ('content' in slot ? [slot.content] : []))
    : [item.content];
  const texts = values.map((value) => printSchematicWord(words, value));
  const fixity = fixityOf(words, item.symbol);
  if (fixity === 'prefix') return `${name}(${texts.join(', ')})`;
  if (fixity === 'bracket') return `[${texts.join(', ')}]`;
  const text = texts.map(grouped).join(fixity === 'product' ? '*' : ` ${name} `);
  return hasNeighbour ? `(${text})` : text;
}

/** As plain text, which the parser reads back. */
export const printSchematicWord = (words: WordTable, word: SchematicWord): string =>
  isPlain(word)
    ? printWord(words, wordAt(words, word))
    : word.map((item) => printItem(words, item, word.length > 1)).join('*');

/** A text with its sign taken out, which can be followed by a factor. */
interface Signed {
  readonly negative: boolean;
  readonly text: string;
}

const joinSigned = (terms: readonly Signed[]): string =>
  terms.map(({ negative, text }, i) => (negative ? (i === 0 ? '-' : ' - ') : i === 0 ? '' : ' + ') + text).join('') ||
  '0';

const product = (factors: readonly string[]): string => factors.filter((text) => text !== '1').join('*') || '1';

function signedTerm<K>({ ring }: SchematicScalars<K>, term: ExponentialTerm<K>): Signed {
  const { coefficient, powers } = powersOf(ring, term);
  const { above, below } = ring.expand(coefficient);
  const negative = above[0].numerator < 0n;
  const size = printScalar(ring, negative ? ring.neg(coefficient) : coefficient);
  const factors = [
    ...term.growths.map(({ name, degree }) => (degree === 0 ? '1' : degree === 1 ? name : `${name}^${degree}`)),
    ...powers.map(({ base, form }) => grouped(printScalar(ring, base)) + superscript(form)),
  ];
  return { negative, text: product([above.length > 1 && below === undefined ? `(${size})` : size, ...factors]) };
}

function signedScalar<K>(scalars: SchematicScalars<K>, a: SchematicScalar<K>): Signed {
  const sum = (f: Exponential<K>): string => joinSigned(f.map((term) => signedTerm(scalars, term)));
  const { negative } = signedTerm(scalars, cleared(scalars, a).above[0]);
  const { above, below } = cleared(scalars, negative ? scalars.neg(a) : a);
  const top = above.length > 1 ? `(${sum(above)})` : sum(above);
  return { negative, text: [top, ...below.map((factor) => grouped(sum(factor)))].join('/') };
}

/** As plain text, which the parser reads back. */
export const printSchematicScalar = <K>(scalars: SchematicScalars<K>, a: SchematicScalar<K>): string =>
  joinSigned(a.below.length === 0 ? a.above.map((term) => signedTerm(scalars, term)) : [signedScalar(scalars, a)]);

/** As plain text, which the parser reads back. The terms keep their sequence. */
export const printSchematic = <K>({ words, scalars }: SchematicAlgebra<K>, f: SchematicPolynomial<K>): string =>
  joinSigned(
    f.map(({ word, coefficient }) => {
      const { negative, text } = signedScalar(scalars, coefficient);
      const [only] = word;
      const isLoose =
        word.length === 1 && only.kind === 'bracket' && ['infix', 'product'].includes(fixityOf(words, only.symbol));
      const written = printSchematicWord(words, word);
      return { negative, text: product([text, isLoose && text !== '1' ? `(${written})` : written]) };
    }),
  );

/** The conditions of a `where` clause, such as `n >= 2`. */
export const printBounds = (exponents: readonly Exponent[]): string[] =>
  exponents.filter(({ least }) => least > 0).map(({ name, least }) => `${name} >= ${least}`);

/** What follows `relation` in a theory file. By default no variable may be 1, as in the rule itself. */
export function printSchematicRule<K>(
  algebra: SchematicAlgebra<K>,
  { lhs, rhs, exponents, variables }: SchematicRule<K>,
  nonEmpty = algebra.words.signature.unital ? variables : [],
): string {
  const { words } = algebra;
  const clause = [...printBounds(exponents), ...nonEmpty.map((v) => `${words.alphabet.name(v)} != 1`)].join(', ');
  return `${printSchematicWord(words, lhs)} -> ${printSchematic(algebra, rhs)}${clause && ` where ${clause}`}`;
}
