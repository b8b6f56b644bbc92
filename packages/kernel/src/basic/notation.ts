/** The operators that three notations stand for, in every format: x' is `prime` of x, ⌊u⌋ is by preference `floor` of u, and [u, v] is `bracket` of u and v. */
export const NOTATION = { prime: 'd', floor: 'P', bracket: '[,]' } as const;

/** These operators are written around their arguments, as [u, v] and {u, v}. */
export const isBracket = (name: string): boolean => name === NOTATION.bracket || name === '{,}';
