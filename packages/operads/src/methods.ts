import type { Method } from '@shirshov/rewriting-core';

/** The methods that answer a question with `multilinear` for the shuffle operad of a system's identities. */
export const operadMethods: readonly Method[] = [];
