import type { Certificate, Outline } from '@shirshov/rewriting-core';
import { basisPart } from './basis.ts';
import { type Part, refuse, type Writer } from './claim.ts';
import { equalityPart } from './equality.ts';
import { namesFor } from './names.ts';
import { originOf } from './origin.ts';
import { refutationPart } from './refutation.ts';
import { requireBasicCase } from './scope.ts';
import { readerOf } from './syntax.ts';

const WRITERS: Partial<Record<Certificate['claim']['kind'], Writer>> = {
  proved: basisPart,
  refuted: refutationPart,
  equal: equalityPart,
  reduce: equalityPart,
};

/** The theory's part of the file for a certificate. */
export function partOf(certificate: Certificate, asked?: readonly Outline[]): Part {
  const { kind } = certificate.claim;
  if (WRITERS[kind] !== equalityPart) requireBasicCase(certificate);
  const write = WRITERS[kind] ?? refuse(`its kind is "${kind}"`);
  const read = readerOf(certificate);
  const part = write({
    certificate,
    read,
    asked,
    names: namesFor((names) => write({ certificate, read, asked, names }).text),
  });
  return { ...part, text: `${originOf(certificate)}\n${part.text}` };
}
