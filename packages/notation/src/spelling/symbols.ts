export type Punctuation =
  '+' | '-' | '*' | '/' | '^' | '**' | '(' | ')' | '{' | '}' | '[' | ']' | '⌊' | '⌋' | '->' | '=' | '!=' | ',' | 'frac';

const SPELLINGS: Readonly<Record<Punctuation, string>> = {
  '+': '+ ＋',
  '-': '- − ‐ ‑ ‒ – — ﹣ －',
  '*': '* · ⋅ ∙ • × ∗ \\cdot \\times \\ast',
  '/': '/ ∕ ⁄ ÷ \\div',
  '^': '^ ˆ',
  '**': '**',
  '(': '( （',
  ')': ') ）',
  '{': '{ \\{',
  '}': '} \\}',
  '[': '[ \\lbrack',
  ']': '] \\rbrack',
  '⌊': '⌊ \\lfloor \\lc',
  '⌋': '⌋ \\rfloor \\rc',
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

/** The number 1 in another font. */
export const UNIT = /\\(?:mathb[bf]|mathds|boldsymbol) *(?:\{1\}|1)|[𝟏𝟙]/uy;

export const isIdentityMap = (name: string): boolean => /^[iI]d(?:_[A-Z])?$/.test(name);
