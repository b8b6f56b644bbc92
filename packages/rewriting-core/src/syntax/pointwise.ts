import { InputError, type Span } from '@shirshov/scalars';
import type { SymbolId } from '../terms/alphabet.ts';
import type { Polynomial } from '../terms/polynomial.ts';
import { Lexer } from './lexer.ts';
import { isOperation } from './meaning.ts';
import type { Vocabulary } from './vocabulary.ts';

const LONGEST = 2000;

/** Passes over what may stand between an operator and its argument, as in P_a^{n + 1}(1). */
function skipScripts<K>(lexer: Lexer<K>): void {
  lexer.accept('index');
  if (lexer.accept('superscript') || !lexer.accept('^')) return;
  let depth = 0;
  do {
    const { kind } = lexer.take();
    depth += kind === '(' || kind === '{' ? 1 : kind === ')' || kind === '}' ? -1 : 0;
  } while (depth > 0 && !lexer.sees('end'));
}

/** For an equation between operators, such as d∘P = id or P^2 = -P, a variable to apply both sides to. */
export function impliedArgument<K>(text: Span, vocabulary: Vocabulary<K>): SymbolId | undefined {
  if (vocabulary.alphabet.operators.length === 0 || text.end - text.start > LONGEST) return undefined;
  let hasOperator = false;
  try {
    // Any symbol lets the lexer read "∘" and "id".
    for (const lexer = new Lexer(text, vocabulary, true, { argument: 0 }); !lexer.sees('end'); ) {
      const { kind, meaning } = lexer.take();
      if (kind === '⌊' || kind === 'prime' || (meaning && 'symbol' in meaning && !isOperation(meaning)))
        return undefined;
      if (!isOperation(meaning)) continue;
      skipScripts(lexer);
      if (meaning.arity > 1 || lexer.sees('(') || lexer.sees('{') || lexer.sees('[')) return undefined;
      hasOperator = true;
    }
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  if (!hasOperator) return undefined;
  const { alphabet } = vocabulary.scope.algebra.words;
  const isFree = (name: string): boolean => !vocabulary.find(name) && alphabet.find('generator', name) === undefined;
  let name = 'u';
  for (let i = 1; !isFree(name); i++) name = `u${i}`;
  return alphabet.letter(vocabulary.scope.variables[0] ?? name, 'variable');
}

/** Each term must be a composite applied to the argument: no scalar alone, and no product of two sums. */
export function requireApplied<K>(side: Polynomial<K>, argument: SymbolId, at: Span): void {
  const { words } = side.algebra;
  if (side.words.some((word) => words.variables(word).filter((symbol) => symbol === argument).length !== 1))
    throw new InputError(
      'in an equation between operators, each term is a multiple of a composite such as d∘P, or of id; or write the argument, as in P(u)',
      at,
    );
}
