/** The operators that two notations stand for, in every format: x' is `prime` of x, and ⌊u⌋ is by preference `floor` of u. */
export const NOTATION = { prime: 'd', floor: 'P' } as const;
