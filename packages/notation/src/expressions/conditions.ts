import { InputError, isConstantForm, quote, type Span } from '@shirshov/scalars';
import { readForm, seesExponent } from './exponent-form.ts';
import { Lexer } from './lexer.ts';
import type { Vocabulary } from './vocabulary.ts';
import type { SymbolId } from './words.ts';

/** The condition that the value of one variable is above that of another, under the theory's order. */
export interface ValueComparison {
  readonly greater: SymbolId;
  readonly lesser: SymbolId;
  /** If not, the values may also be equal. */
  readonly strict: boolean;
}

/** What a `where` clause says. */
export interface Conditions {
  readonly nonEmpty: readonly SymbolId[];
  readonly comparisons: readonly (ValueComparison & { readonly span: Span })[];
  /** The least values of some exponents. */
  readonly bounds: ReadonlyMap<string, number>;
}

const LOWER_BOUND = 'a condition can only give an exponent a least value, as in "where n >= 2"';

/** The least value that `>= 2`, `> 1` or `!= 0` allows. */
function readBound(lexer: Lexer, name: string): number {
  const sign = lexer.take();
  const at = lexer.token;
  if (sign.kind !== '!=' && !sign.text.startsWith('>')) throw new InputError(LOWER_BOUND, sign);
  const form = readForm(lexer);
  if (!isConstantForm(form))
    throw new InputError(
      `${LOWER_BOUND}; for one that is at least another, write their sum in place of ${quote(name)}`,
      at,
    );
  if (sign.kind === '!=' && form.constant !== 0) throw new InputError(LOWER_BOUND, sign);
  if (form.constant < (sign.text === '>' ? -1 : 0))
    throw new InputError('exponents range over 0, 1, 2, …, so a bound cannot be negative', at);
  return form.constant + (sign.text === '>=' ? 0 : 1);
}

/** `u != 1, v != 1`, or `u, v != 1`; `u > v`, `u < v <= w`, or `u, v > w`; and `n >= 2`, or `n, m >= 1`. */
function readCondition(
  lexer: Lexer,
  variables: Set<SymbolId>,
  comparisons: Conditions['comparisons'][number][],
  bounds: Map<string, number>,
): void {
  const more = (): boolean => lexer.accept(',');
  const hasExponents = Boolean(lexer.vocabulary.scope.exponents?.length);
  const readVariable = (expected: string): SymbolId => {
    const { meaning } = lexer.token;
    if (meaning?.kind !== 'variable') throw lexer.expected(expected);
    lexer.take();
    return meaning.symbol;
  };
  const readVariables = (): void => {
    const { source, start } = lexer.token;
    let listed: SymbolId[] = [];
    do
      listed.push(
        readVariable(hasExponents ? 'a condition such as "n >= 2" or "u != 1"' : 'a variable, as in "where u != 1"'),
      );
    while (more());
    if (!lexer.sees('comparison')) {
      if (!lexer.accept('!=')) throw lexer.expected('"!= 1", or a comparison such as "u > v"');
      if (!(lexer.token.text === '1' && lexer.accept('number')))
        throw lexer.expected('"1", since "!=" can only say that a variable is not empty');
      for (const variable of listed) variables.add(variable);
      return;
    }
    while (lexer.sees('comparison')) {
      const sign = lexer.take().text;
      const next = readVariable('a variable, as in "where u > v"');
      const span = { source, start, end: lexer.previousEnd };
      for (const one of listed) {
        const [greater, lesser] = sign.startsWith('>') ? [one, next] : [next, one];
        comparisons.push({ greater, lesser, strict: sign.length === 1, span });
      }
      listed = [next];
    }
  };
  const readExponents = (): void => {
    const names: string[] = [];
    do {
      const { meaning } = lexer.token;
      if (meaning?.kind !== 'exponent') throw lexer.expected('an exponent, as in "where n, m >= 1"');
      lexer.take();
      names.push(meaning.name);
    } while (more());
    const least = readBound(lexer, names[0]);
    for (const name of names) bounds.set(name, Math.max(least, bounds.get(name) ?? 0));
  };
  do (seesExponent(lexer) ? readExponents : readVariables)();
  while (more());
  if (!lexer.sees('end')) throw lexer.expected('"," before the next condition');
}

export function readConditions(spans: readonly Span[], vocabulary: Vocabulary): Conditions {
  const variables = new Set<SymbolId>();
  const bounds = new Map<string, number>();
  const comparisons: Conditions['comparisons'][number][] = [];
  for (const span of spans)
    readCondition(new Lexer(span, vocabulary, true, { conditions: true }), variables, comparisons, bounds);
  return { nonEmpty: [...variables], comparisons, bounds };
}
