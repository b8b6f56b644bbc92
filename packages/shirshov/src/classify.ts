import {
  type Classification,
  type ClassificationReport,
  type ClassificationReportOptions,
  type ClassifyOptions,
  classify as classifyWith,
  classificationReport as reportWith,
} from '@shirshov/experiments';
import type { Theory } from '@shirshov/rewriting-core';
import { builtInTheories } from './built-in.ts';
import { withAllKinds } from './compile.ts';

/**
 * The values of the parameters for which a theory is a Gröbner-Shirshov basis, as irreducible families.
 * It knows the products and methods that `compile` knows.
 */
export const classify = (theory: Theory, options: ClassifyOptions = {}): Classification =>
  classifyWith(theory, withAllKinds(options));

/** Prepares a classification to be written. Without `known`, families are named by the built-in theories. */
export const classificationReport = (
  theory: Theory,
  classification: Classification,
  options: ClassificationReportOptions = {},
): ClassificationReport => reportWith(theory, classification, withAllKinds({ known: builtInTheories, ...options }));
