import { type CertifiedTheory, type CriterionData, openTheory, type Reader, type Spend } from '@shirshov/kernel';

const orders = new WeakMap<Reader, ReturnType<typeof openTheory>['order']>();

/** The kernel's reader for a theory, with the parts that the theory uses. */
export function readerOf(theory: CertifiedTheory, spend: Spend): Reader {
  const { relations, order } = openTheory(theory, spend);
  orders.set(relations.reader, order);
  return relations.reader;
}

export const orderOf = (reader: Reader, criteria: readonly CriterionData[]) => orders.get(reader).above(criteria);
