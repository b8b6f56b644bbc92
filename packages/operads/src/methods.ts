import { type Method, multilinearByShapes } from '@shirshov/rewriting-core';
import { dimensionsByNormalTrees } from './counting/method.ts';
import { dimensionsByWeights } from './dimensions/method.ts';
import { shuffleMethods } from './shuffle-methods.ts';

/** The methods that answer a question with `multilinear` for the shuffle operad of a system's identities. */
export const operadMethods: readonly Method[] = [
  ...shuffleMethods,
  dimensionsByNormalTrees,
  // Counting shapes is far cheaper than elimination, so it keeps its place before it.
  ...[multilinearByShapes, dimensionsByWeights],
];
