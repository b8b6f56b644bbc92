import { irreducibleBasis } from '../basis/basis.ts';
import { countByAutomaton, countByListing } from '../basis/count.ts';
import { dimensionsByCounting } from '../basis/dimensions.ts';
import { multilinearByElimination, multilinearByShapes } from '../basis/multilinear.ts';
import { shirshovCompletion } from './basic.ts';
import {
  boundedCheck,
  checkOnDomains,
  overlapsOfPatterns,
  overlapsOfWords,
  searchForALoop,
  symbolicCheck,
  trustedPatterns,
  uniquenessByCheck,
} from './checks.ts';
import { completionByElimination, uniquenessByElimination } from './elimination.ts';
import { finishByGuessing, guessing, induction } from './exponents.ts';
import { finiteModel, multidegree, SHORTCUTS } from './identities.ts';
import type { Method } from './method.ts';

/** All the core's methods. Of those for one kind of goal, the earlier is asked first. */
export const METHODS: readonly Method[] = [
  ...[searchForALoop, symbolicCheck, checkOnDomains, induction, trustedPatterns, boundedCheck],
  ...[overlapsOfPatterns, overlapsOfWords],
  ...[uniquenessByElimination, uniquenessByCheck],
  ...[guessing, completionByElimination, multidegree, shirshovCompletion(SHORTCUTS)],
  ...[finishByGuessing, finiteModel],
  ...[countByAutomaton, countByListing],
  irreducibleBasis,
  ...[dimensionsByCounting, multilinearByShapes, multilinearByElimination],
];
