import { InputError, type Span } from '@shirshov/scalars';
import { Lexer } from './lexer.ts';
import { isOperation } from './meaning.ts';
import type { Vocabulary } from './vocabulary.ts';
import type { SymbolId } from './words.ts';

const LONGEST = 2000;

/** Passes over what may stand between an operator and its argument, as in P_a^{n + 1}(1). */
function skipScripts(lexer: Lexer): void {
  lexer.accept('index');
  if (lexer.accept('superscript') || !lexer.accept('^')) return;
  let depth = 0;
  do {
    const { kind } = lexer.take();
    depth += kind === '(' || kind === '{' ? 1 : kind === ')' || kind === '}' ? -1 : 0;
  } while (depth > 0 && !lexer.sees('end'));
}

/** For an equation between operators, such as d∘P = id or P^2 = -P, a variable to apply both sides to. */
export function impliedArgument(text: Span, vocabulary: Vocabulary): SymbolId | undefined {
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
  const { alphabet } = vocabulary.words;
  const isFree = (name: string): boolean => !vocabulary.find(name) && alphabet.find('generator', name) === undefined;
  let name = 'u';
  for (let i = 1; !isFree(name); i++) name = `u${i}`;
  return alphabet.letter(vocabulary.scope.variables[0] ?? name, 'variable');
}
