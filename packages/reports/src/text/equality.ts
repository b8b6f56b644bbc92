export const BY_CODE = 'A name with a number after # is one member of a family that is given by code, made monic.';

export const NO_COFACTORS = 'The two sides are the same before any relation is used.';
