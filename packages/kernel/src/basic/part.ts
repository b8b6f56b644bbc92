import { Algebra } from './algebra.ts';
import type { CertifiedTheory } from './format.ts';
import { Order } from './order.ts';
import { Reader } from './reader.ts';
import { at, cited, reject, type Spend } from './rejection.ts';
import { Relations } from './relations.ts';
import { Scalars } from './scalars.ts';
import { sequences } from './sequences.ts';
import type { Fields, Kinds } from './shape.ts';
import { Signature } from './signature.ts';
import { Verifier } from './verifier.ts';

const BASIC = { product: sequences, Signature, Scalars, Algebra, Reader, Relations, Order, Verifier };

/** All that a certificate is checked with. */
export type Kit = Readonly<typeof BASIC>;

/** What a part adds to the format: optional fields of four objects, kinds of claim and of criterion, and products. */
export interface Syntax {
  readonly certificate?: Fields;
  readonly theory?: Fields;
  readonly relation?: Fields;
  readonly composition?: Fields;
  readonly claims?: Kinds;
  readonly criteria?: Kinds;
  readonly products?: readonly string[];
}

/** A part runs exactly when the certificate holds some of its syntax. So it has no say about any other certificate. */
export interface Part {
  readonly name: string;
  /** The first format that has its syntax. */
  readonly since: number;
  readonly syntax: Syntax;
  /** The other parts whose code it runs. They come before it in the table, and the report names them too. */
  readonly borrows?: readonly Part[];
  /** The work that a certificate may ask for beyond what its length explains. */
  readonly work?: number;
  /** Another product, or subclasses, to stand in for those of the basic part and of the parts before this one. */
  readonly extend: (kit: Kit) => Partial<Kit>;
}

export function kitOf(parts: readonly Part[]): Kit {
  const kit = { ...BASIC };
  for (const { extend } of parts) Object.assign(kit, extend(kit));
  return kit;
}

/** Sets up the words, coefficients and orders of a theory. The table of relations starts empty. */
export function open(kit: Kit, theory: CertifiedTheory, spend: Spend): { relations: Relations; order: Order } {
  const signature = new kit.Signature(theory, spend);
  const scalars = new kit.Scalars(theory.field, theory.parameters.length, spend);
  const reader = new kit.Reader(new kit.Algebra(signature, scalars, kit.product, spend));
  for (const [i, { name, polynomial }] of (theory.roots ?? []).entries()) {
    if (name !== theory.parameters[i]) reject(`the root ${cited(name)} is not parameter number ${i + 1}`);
    at(`the root ${cited(name)}`, () => scalars.adjoin(reader.scalar(polynomial)));
  }
  return { relations: new kit.Relations(reader), order: new kit.Order(reader.algebra) };
}
