import type { Alphabet, SymbolId } from '../words/alphabet.ts';

export type Punctuation =
  '+' | '-' | '*' | '/' | '^' | '**' | '(' | ')' | '{' | '}' | '⌊' | '⌋' | '->' | '=' | '!=' | ',' | 'frac';

const SPELLINGS: Readonly<Record<Punctuation, string>> = {
  '+': '+ ＋',
  '-': '- − ‐ ‑ ‒ – — ﹣ －',
  '*': '* · ⋅ ∙ • × ∗ \\cdot \\times \\ast',
  '/': '/ ∕ ⁄ ÷ \\div',
  '^': '^ ˆ',
  '**': '**',
  '(': '( （',
  ')': ') ）',
  '{': '{',
  '}': '}',
  '⌊': '⌊ \\lfloor',
  '⌋': '⌋ \\rfloor',
  '->': '-> --> −> –> → ⟶ ↦ −→ \\to \\rightarrow \\longrightarrow \\mapsto',
  '=': '= == := ≔ \\coloneqq',
  '!=': '!= <> ≠ =\u0338 \u0338= \\ne \\neq',
  ',': ', ;',
  frac: '\\frac \\dfrac \\tfrac',
};

export const PUNCTUATION: ReadonlyMap<string, Punctuation> = new Map(
  (Object.keys(SPELLINGS) as Punctuation[]).flatMap((kind) =>
    SPELLINGS[kind].split(' ').map((spelling) => [spelling, kind] as const),
  ),
);

/** Each way to write primes, with their number. */
export const PRIMES: ReadonlyMap<string, number> = new Map([
  ...["'", '′', '’', '‘', 'ʼ', 'ʹ', '´', '\\prime'].map((prime) => [prime, 1] as const),
  ['″', 2],
  ['”', 2],
  ['‴', 3],
  ['⁗', 4],
]);

/** The operator that primes stand for. */
export const derivation = (alphabet: Alphabet): SymbolId | undefined => alphabet.find('operator', 'd');

/** The operator that ⌊u⌋ stands for: the only one, or P, or the only one other than d. */
export function floorOperator(alphabet: Alphabet): SymbolId | undefined {
  if (alphabet.operators.length === 1) return alphabet.operators[0];
  const others = alphabet.operators.filter((symbol) => symbol !== derivation(alphabet));
  return alphabet.find('operator', 'P') ?? (others.length === 1 ? others[0] : undefined);
}
