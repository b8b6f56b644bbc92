import { MULTIPLICATION, type SymbolId } from '../terms/alphabet.ts';
import type { WordTable } from '../terms/word-table.ts';
import type { Comparison, Criterion, End, Signs } from './order.ts';
import type { Pair } from './schematic/unrolling.ts';

/** The criteria of one kind. */
export type Of<Kind extends Criterion['kind']> = Extract<Criterion, { kind: Kind }>;

/** What a criterion needs to read its arguments. Its methods throw an `InputError` at the criterion's place. */
export interface ArgumentReader {
  /** The text between the parentheses. */
  readonly text: string;
  /** A declared operator or generator, in its declared spelling. */
  readonly symbol: (name: string) => { readonly name: string; readonly isOperator: boolean };
  /** A criterion that is the argument of this one. */
  readonly criterion: (text: string) => Criterion;
  readonly fail: (cause: string) => never;
}

/** What a criterion needs to describe itself in LaTeX. */
export interface OrderTypesetter {
  readonly words: WordTable;
  /** Two letters that mean nothing else in the theory. */
  readonly letters: readonly string[];
  readonly name: (name: string) => string;
  readonly bracket: (operator: SymbolId, content: string) => string;
  /** Whether the words to be compared are paths, which hold only operators. */
  readonly onPaths?: boolean;
  readonly listed: (items: readonly string[]) => string;
}

/**
 * All that the core knows of one kind of criterion.
 *
 * Laws: the comparison is a well-founded preorder on words. Every context keeps its ties and its strict inequalities
 * between non-empty words, and to put 1 for a subword never makes a word greater. So any list of criteria that ends in
 * a total one is a monomial order.
 */
export interface CriterionKind<C extends Criterion> {
  /** What a theory file calls it, if not by its `kind`. */
  readonly keyword?: string;
  /** Whether it leaves no ties. */
  readonly isTotal?: boolean;
  /** Whether it says something about a path, which has neither letters nor brackets with a content. */
  readonly comparesPaths?: boolean;
  read(reader: ArgumentReader): C;
  /** Throws an `InputError` if the laws fail for these arguments. */
  validate?(criterion: C): void;
  comparison(words: WordTable, criterion: C): Required<Comparison>;
  /**
   * The outcomes for two words with exponents. Law: they include that of `compare` at all exponents from 0 on and all
   * non-empty values of the variables, for either product. Without it, the criterion orients no rule with exponents.
   */
  compareWithExponents?(words: WordTable, criterion: C, pair: Pair): Signs;
  /** If it compares words without brackets by a sum over their letters: what each adds. Only speed depends on it. */
  letterWeights?(words: WordTable, criterion: C): (letter: SymbolId) => number;
  /** The text that `read` reads, with the keyword. */
  name(criterion: C): string;
  /** Completes the sentence "Words compare by ...". Neither trees nor paths have factors to speak of. */
  description(criterion: C, on?: 'trees' | 'paths'): string;
  /** The same in LaTeX, an item for each thing that is compared. */
  items(criterion: C, tex: OrderTypesetter): string[];
  /** The data alone, with each name in another spelling. */
  respelt(criterion: C, spell: (name: string) => string): C;
  /** What it means where factors commute, with the same laws, or why it means nothing there. */
  readonly commutative: Partial<Pick<CriterionKind<C>, 'comparison' | 'description' | 'items'>> & {
    readonly refusal?: string;
  };
}

export const entriesOf = (text: string, separator: RegExp): string[] =>
  text.split(separator).flatMap((entry) => entry.trim() || []);

const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

/** Whether the name is that of an argument, as `L.2` is, or of a nonassociative product. */
export const isHiddenName = (name: string): boolean => name === MULTIPLICATION || /.\.\d+$/.test(name);

/** A symbol as a sentence names it. `set` writes the name of a generator or an operator. */
export function inWords(name: string, set: (name: string) => string = String): string {
  const [, operator, place] = /^(.+)\.(\d+)$/.exec(name) ?? [];
  if (operator === undefined) return name === MULTIPLICATION ? 'the product' : set(name);
  const ordinal = ORDINALS[Number(place) - 1];
  return `${ordinal ? `the ${ordinal} argument` : `argument ${place}`} of ${inWords(operator, set)}`;
}

export const inLatex = (name: string, tex: OrderTypesetter): string => inWords(name, (own) => `$${tex.name(own)}$`);

/** An ascending rank, as a sentence has it. */
export const rankInWords = (rank: readonly string[]): string => rank.map((name) => inWords(name)).join(' < ');

export const rankInLatex = (rank: readonly string[], tex: OrderTypesetter): string =>
  rank.some(isHiddenName)
    ? rank.map((name) => inLatex(name, tex)).join(' $<$ ')
    : `$${rank.map(tex.name).join(' < ')}$`;

export const SIZE_ITEM = 'size, the number of letters and brackets';

/** Names with commas, `<` or `>` between them, as an ascending list. */
export function readRank(text: string, { symbol, fail }: ArgumentReader): string[] {
  const rank = entriesOf(text, /[,<>]/).map((entry) => symbol(entry).name);
  if (new Set(rank).size < rank.length || (text.includes('<') && text.includes('>')))
    fail('a rank lists each name once, with only < or only > between them');
  return text.includes('>') ? rank.reverse() : rank;
}

/** Takes `left` or `right` off the arguments. */
export function readEnd(
  { text, fail }: ArgumentReader,
  example: string,
): { readonly from: End; readonly rest: string } {
  const [, from, rest] =
    /^\s*(left|right)\s*(?:[,:]|$)(.*)$/s.exec(text) ?? fail(`expected left or right first, as in ${example}`);
  return { from: from === 'left' ? 'left' : 'right', rest };
}

export const symbolNamed = ({ alphabet }: WordTable, name: string): SymbolId =>
  alphabet.find('operator', name) ?? alphabet.letter(name);
